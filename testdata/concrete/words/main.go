// Words is strings, maps, closures and defer.
package main

func word(n int) string {
	var letters []byte
	for ; n > 0; n /= 26 {
		letters = append(letters, byte('a'+n%26))
	}
	return string(letters) + "."
}

func count(counts map[string]int, key string) (n int) {
	defer func() { n = counts[key] }()
	counts[key]++
	return 0
}

func main() {
	counts, most := map[string]int{}, 0
	for i := range 200_000 {
		most = max(most, count(counts, word(i%5000)))
	}
	if len(counts) != 5000 || most != 40 {
		panic("wrong counts")
	}
}

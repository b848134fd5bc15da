// Package everyday has the loops that ordinary code is full of, with no invariants.
package everyday

type Item struct {
	Name  string
	Price int
	Tags  []string
}

// expect Filter: proved
//
//civl:ensures len(result) <= len(s)
func Filter(s []int) []int {
	var out []int
	for _, x := range s {
		if x > 0 {
			out = append(out, x)
		}
	}
	return out
}

// expect Double: proved
//
//civl:ensures len(result) == len(s)
func Double(s []int) []int {
	out := make([]int, 0, len(s))
	for _, x := range s {
		out = append(out, 2*x)
	}
	return out
}

// expect Index: proved
//
//civl:ensures -1 <= result && result < len(names)
//civl:ensures result >= 0 ==> names[result] == name
func Index(names []string, name string) int {
	for i, n := range names {
		if n == name {
			return i
		}
	}
	return -1
}

// expect Total: proved
//
//civl:check
func Total(items []*Item) (sum int) {
	for _, it := range items {
		if it != nil {
			sum += it.Price
		}
	}
	return sum
}

// expect TotalBlindly: violated panic
//
//civl:check
func TotalBlindly(items []*Item) (sum int) {
	for _, it := range items {
		sum += it.Price
	}
	return sum
}

// expect CountTags: proved
//
//civl:check
func CountTags(items []Item) map[string]int {
	counts := map[string]int{}
	for _, it := range items {
		for _, tag := range it.Tags {
			counts[tag]++
		}
	}
	return counts
}

// expect Trace: proved
//
//civl:check
func Trace(m [][]float64) (sum float64) {
	for i := range m {
		for j := range m[i] {
			if i == j {
				sum += m[i][j]
			}
		}
	}
	return sum
}

// expect Transpose: violated panic
//
//civl:check
func Transpose(m [][]int) {
	for i := range m {
		for j := range i {
			m[i][j], m[j][i] = m[j][i], m[i][j]
		}
	}
}

// expect Reverse: proved
//
//civl:check
func Reverse(s []string) {
	for i, j := 0, len(s)-1; i < j; i, j = i+1, j-1 {
		s[i], s[j] = s[j], s[i]
	}
}

// expect Search: proved
//
//civl:ensures 0 <= result && result <= len(s)
func Search(s []int, x int) int {
	lo, hi := 0, len(s)
	for lo < hi {
		mid := int(uint(lo+hi) >> 1)
		if s[mid] < x {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	return lo
}

// expect Merge: proved
//
//civl:check
func Merge(a, b []int) []int {
	var out []int
	i, j := 0, 0
	for i < len(a) && j < len(b) {
		if a[i] <= b[j] {
			out = append(out, a[i])
			i++
		} else {
			out = append(out, b[j])
			j++
		}
	}
	return append(append(out, a[i:]...), b[j:]...)
}

// expect MergeInto: proved
//
//civl:requires len(out) == len(a)+len(b)
func MergeInto(out, a, b []int) {
	i, j, k := 0, 0, 0
	for i < len(a) && j < len(b) {
		if a[i] <= b[j] {
			out[k] = a[i]
			i++
		} else {
			out[k] = b[j]
			j++
		}
		k++
	}
}

// expect Chunks: proved
//
//civl:requires size > 0
func Chunks(s []byte, size int) (chunks [][]byte) {
	for len(s) > size {
		chunks = append(chunks, s[:size])
		s = s[size:]
	}
	return append(chunks, s)
}

// expect Hex: proved
//
//civl:requires len(src) < 1<<30
//civl:ensures len(result) == 2*len(src)
func Hex(src []byte) []byte {
	const digits = "0123456789abcdef"
	dst := make([]byte, 2*len(src))
	j := 0
	for _, b := range src {
		dst[j], dst[j+1] = digits[b>>4], digits[b&15]
		j += 2
	}
	return dst
}

// expect Fields: proved
//
//civl:check
func Fields(s string) (fields []string) {
	start := -1
	for i := 0; i < len(s); i++ {
		if s[i] != ' ' {
			if start < 0 {
				start = i
			}
		} else if start >= 0 {
			fields = append(fields, s[start:i])
			start = -1
		}
	}
	if start >= 0 {
		fields = append(fields, s[start:])
	}
	return fields
}

// expect Runes: proved
//
//civl:ensures 0 <= result && result <= len(s)
func Runes(s string) (n int) {
	for range s {
		n++
	}
	return n
}

// expect Bubble: proved
//
//civl:check
func Bubble(s []int) {
	for n := len(s); n > 1; n-- {
		for i := 1; i < n; i++ {
			if s[i-1] > s[i] {
				s[i-1], s[i] = s[i], s[i-1]
			}
		}
	}
}

// expect ArgMax: proved
//
//civl:requires len(s) > 0
//civl:ensures 0 <= result && result < len(s)
func ArgMax(s []float64) (best int) {
	for i := range s {
		if s[i] > s[best] {
			best = i
		}
	}
	return best
}

// expect Keys: proved
//
//civl:check
func Keys(m map[string]int) (keys []string) {
	for k := range m {
		keys = append(keys, k)
	}
	return keys
}

type Node struct {
	Value int
	Next  *Node
}

// expect Length: proved
//
//civl:check
func Length(l *Node) (n int) {
	for ; l != nil; l = l.Next {
		n++
	}
	return n
}

// expect Last: proved
//
//civl:requires l != nil
//civl:ensures result != nil && result.Next == nil
func Last(l *Node) *Node {
	for l.Next != nil {
		l = l.Next
	}
	return l
}

type Scanner struct {
	src string
	pos int
}

// expect Scanner.SkipSpace: proved
//
//civl:requires 0 <= s.pos && s.pos <= len(s.src)
//civl:ensures old(s.pos) <= s.pos && s.pos <= len(s.src)
func (s *Scanner) SkipSpace() {
	for s.pos < len(s.src) && s.src[s.pos] == ' ' {
		s.pos++
	}
}

// expect Balanced: proved
//
//civl:check
func Balanced(s string) bool {
	var stack []byte
	for i := range len(s) {
		switch c := s[i]; c {
		case '(', '[':
			stack = append(stack, c)
		case ')', ']':
			if len(stack) == 0 {
				return false
			}
			stack = stack[:len(stack)-1]
		}
	}
	return len(stack) == 0
}

// expect Histogram: proved
//
//civl:check
func Histogram(data []byte) (counts [256]int) {
	for _, b := range data {
		counts[b]++
	}
	return counts
}

// expect SiftUp: proved
//
//civl:requires 0 <= i && i < len(h)
func SiftUp(h []int, i int) {
	for i > 0 && h[(i-1)/2] > h[i] {
		h[i], h[(i-1)/2] = h[(i-1)/2], h[i]
		i = (i - 1) / 2
	}
}

// expect Windows: proved
//
//civl:requires 0 < k
func Windows(s []int, k int) (best int) {
	sum := 0
	for i := range s {
		sum += s[i]
		if i >= k {
			sum -= s[i-k]
		}
		best = max(best, sum)
	}
	return best
}

// expect Records: proved
//
//civl:check
func Records(b []byte) (n int) {
	for i := 0; i < len(b); {
		size := int(b[i])
		if i+1+size > len(b) {
			break
		}
		_ = b[i+1 : i+1+size]
		i += 1 + size
		n++
	}
	return n
}

// expect Fill: violated ensures
//
//civl:requires len(src) > 0 && len(dst) > 0
//civl:ensures src[0] == old(src[0])
func Fill(dst, src []int) {
	for i := range dst {
		dst[i] = 7
	}
}

// expect Late: bounded
// The write that breaks the clause comes after the bound, and inference must not hide it.
//
//civl:requires p != nil && *p == 0
//civl:ensures *p == 0
func Late(p *int, n int) {
	for i := 0; i < n; i++ {
		if i == 50 {
			*p = 1
		}
	}
}

// expect LateThroughList: bounded
//
//civl:ensures result == 0
func LateThroughList(n int) int {
	first := &Node{}
	var held *Node
	for i := 0; i < n; i++ {
		if i == 20 {
			held = first
		}
		if i == 30 && held != nil {
			held.Value = 1
		}
	}
	return first.Value
}

// expect LateFunc: bounded
//
//civl:check
func LateFunc(n int) {
	f := func() {}
	for i := 0; i < n; i++ {
		if i == 20 {
			f = func() { panic("late") }
		}
	}
	f()
}

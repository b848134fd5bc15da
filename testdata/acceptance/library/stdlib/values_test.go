package stdlib

import (
	"bytes"
	"crypto"
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"fmt"
	"hash/crc32"
	"maps"
	"math"
	"math/big"
	"math/bits"
	"math/rand"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"sort"
	"strconv"
	"strings"
	"testing"
	"time"
	"unique"
)

// expect TestSearch: proved
func TestSearch(t *testing.T) {
	const s = "abcabc"
	same(t, fmt.Sprint(strings.Index(s, "ca"), strings.Index(s, ""), strings.Index(s, "cb"), strings.IndexRune("aé", 'é')), "2 0 -1 1")
	same(t, fmt.Sprint(strings.LastIndex(s, "ab"), strings.LastIndex(s, ""), strings.Count(s, "b"), strings.Compare("a", "b")), "3 6 2 -1")
	same(t, bytes.LastIndex([]byte(s), []byte("abcabcd")), -1)
	same(t, strings.NewReplacer("a", "1", "bc", "2").Replace(strings.Repeat(s, 2)), "12121212")
}

// expect TestCollections: proved
func TestCollections(t *testing.T) {
	s := append(make([]int, 0, 8), 1, 2, 3)
	same(t, fmt.Sprint(slices.Insert(s, 1, s[1:]...)), "[1 2 3 2 3]")
	same(t, fmt.Sprint(slices.Replace(s, 0, 2, 9), s), "[9 3] [9 3 0]")
	words := []string{"ccc", "a", "bb"}
	sort.Slice(words, func(i, j int) bool { return len(words[i]) < len(words[j]) })
	same(t, fmt.Sprint(words), "[a bb ccc]")
	m := map[int]int{1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6}
	same(t, maps.Equal(maps.Clone(m), m), true)
	same(t, fmt.Sprint(slices.Sorted(maps.Keys(m))), "[1 2 3 4 5 6]")
	same(t, unique.Make("a"), unique.Make("a"))
}

// expect TestNumbers: proved
func TestNumbers(t *testing.T) {
	same(t, fmt.Sprint(math.Round(-2.5), math.Round(0.49999999999999994), math.Floor(-0.5), math.Mod(7, -4), math.Pow(2, 10)), "-3 0 -1 3 1024")
	same(t, fmt.Sprintf("%.6f %.6f", math.Exp(1), math.Sin(1)), "2.718282 0.841471")
	same(t, fmt.Sprint(bits.Len64(1<<40), bits.TrailingZeros16(0), bits.OnesCount(0xf0f), bits.Reverse8(1)), "41 16 8 128")
	same(t, fmt.Sprint(bits.Mul64(1<<63, 6)), "3 0")
	x, err := strconv.ParseFloat("1.25e3", 64)
	same(t, x == 1250 && err == nil, true)
	same(t, new(big.Int).Exp(big.NewInt(3), big.NewInt(50), nil).String(), "717897987691852588770249")
}

// expect TestRandom: proved
func TestRandom(t *testing.T) {
	same(t, rand.New(rand.NewSource(1)).Intn(100), 81)
	n := rand.Intn(10)
	same(t, 0 <= n && n < 10, true)
}

// expect TestHashes: proved
func TestHashes(t *testing.T) {
	abc := []byte("abc")
	same(t, crc32.ChecksumIEEE(abc), 0x352441c2)
	same(t, fmt.Sprintf("%.4x %.4x %.4x", md5.Sum(abc), sha1.Sum(abc), sha256.Sum256(abc)), "90015098 a9993e36 ba7816bf")
	same(t, fmt.Sprintf("%.4x", hmac.New(crypto.SHA256.New, nil).Sum(nil)), "b613679a")
}

// expect TestParsers: proved
func TestParsers(t *testing.T) {
	same(t, regexp.MustCompile(`(\w+)@(\w+)`).ReplaceAllString("me@home", "$2:$1"), "home:me")
	u, _ := url.Parse("https://example.com:8/a%20b?x=1")
	same(t, u.Port()+u.Path+u.Query().Get("x"), "8/a b1")
	same(t, netip.MustParsePrefix("10.0.0.0/8").Contains(netip.MustParseAddr("10.1.2.3")), true)
	day, _ := time.Parse(time.DateOnly, "2024-02-28")
	same(t, day.Add(36*time.Hour).Format(time.RFC3339), "2024-02-29T12:00:00Z")
}

// expect FuzzBits: proved
func FuzzBits(f *testing.F) {
	f.Add(uint64(40))
	f.Fuzz(func(t *testing.T, x uint64) {
		if n := bits.Len64(x); x>>n != 0 || x != 0 && x>>(n-1) != 1 {
			t.Errorf("Len64(%d) = %d", x, n)
		}
		if n := bits.TrailingZeros64(x); x>>n<<n != x || x != 0 && x>>n&1 != 1 {
			t.Errorf("TrailingZeros64(%d) = %d", x, n)
		}
	})
}

// expect FuzzDecimal: proved
func FuzzDecimal(f *testing.F) {
	f.Add(int8(-100))
	f.Fuzz(func(t *testing.T, x int8) {
		text := fmt.Sprint(x)
		if n, err := strconv.Atoi(text); err != nil || n != int(x) || text[0] == '0' && x != 0 {
			t.Errorf("%d is written %s", x, text)
		}
	})
}

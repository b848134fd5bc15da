package bytealg

// Callers choose between IndexString and searches of their own by these limits.
const (
	MaxBruteForce = 1<<31 - 1
	MaxLen        = 1<<31 - 1
)

// Cutover is how many false starts a caller should accept before it uses IndexString.
func Cutover(n int) int { return 0 }

func Equal(a, b []byte) bool  { return string(a) == string(b) }
func Compare(a, b []byte) int { return CompareString(string(a), string(b)) }

func CompareString(a, b string) int {
	switch {
	case a == b:
		return 0
	case a < b:
		return -1
	}
	return 1
}

func MakeNoZero(n int) []byte { return make([]byte, n) }

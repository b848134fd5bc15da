package interval

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// TestOperationsEncloseTheirResults draws numbers on both sides of where bounds saturate.
func TestOperationsEncloseTheirResults(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	number := func() *big.Int {
		n := big.NewInt(random.Int64N(7) - 3)
		n.Lsh(n, []uint{0, 0, 31, 62, 63, 64, 100, 124, 125, 140}[random.IntN(10)])
		return n.Add(n, big.NewInt(random.Int64N(3)-1))
	}
	around := func(n *big.Int) Interval {
		if random.IntN(2) == 0 {
			return Point(Big(n))
		}
		return Point(Big(n)).Join(Point(Big(number())))
	}
	for range 20000 {
		a, b, shift := number(), number(), random.UintN(129)
		x, y := around(a), around(b)
		quotient, remainder := new(big.Int), new(big.Int).Set(a)
		if b.Sign() != 0 {
			quotient.QuoRem(a, b, remainder)
		}
		for _, c := range []struct {
			op   string
			got  Interval
			want *big.Int
		}{
			{"+", x.Add(y), new(big.Int).Add(a, b)},
			{"-", x.Sub(y), new(big.Int).Sub(a, b)},
			{"*", x.Mul(y), new(big.Int).Mul(a, b)},
			{"/", x.Quo(y), quotient},
			{"%", x.Rem(y), remainder},
			{">>", x.Shr(shift), new(big.Int).Rsh(a, shift)},
			{"wrap", x.Wrap(Of(0, 255), 8), new(big.Int).Mod(a, big.NewInt(256))},
		} {
			if !c.got.Has(Big(c.want)) {
				t.Fatalf("%v %s %v (shift %d) is %v, outside %v..%v", a, c.op, b, shift, c.want, c.got.Lo.Big(), c.got.Hi.Big())
			}
		}
		if sum := new(big.Int).Add(a, b); a.BitLen() < 120 && b.BitLen() < 120 && Big(a).Add(Big(b)).Big().Cmp(sum) != 0 {
			t.Fatalf("%v + %v is not exact", a, b)
		}
	}
}

package lia

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestNumbersAreExact(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	integer := func() *big.Int {
		n := big.NewInt(random.Int64N(25) - 12)
		n.Lsh(n, []uint{0, 0, 0, 30, 60, 63, 64, 121, 124}[random.IntN(9)])
		return n.Add(n, big.NewInt(random.Int64N(2)))
	}
	rational := func() *big.Rat {
		if bottom := integer(); bottom.Sign() != 0 && random.IntN(3) > 0 {
			return new(big.Rat).SetFrac(integer(), bottom)
		}
		return new(big.Rat).SetInt(integer())
	}
	for range 20000 {
		x, y := rational(), rational()
		a, b := ofRat(x), ofRat(y)
		check := func(op string, got number, want *big.Rat) {
			if got.big().Cmp(want) != 0 || got.isInt() != want.IsInt() {
				t.Fatalf("%s of %v and %v: got %v, want %v", op, x, y, got.big(), want)
			}
		}
		check("sum", a.add(b), new(big.Rat).Add(x, y))
		check("difference", a.sub(b), new(big.Rat).Sub(x, y))
		check("product", a.mul(b), new(big.Rat).Mul(x, y))
		check("order", small(int64(a.cmp(b))), big.NewRat(int64(x.Cmp(y)), 1))
		check("floor", a.floor(), new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())))
		if y.Sign() != 0 {
			check("quotient", a.div(b), new(big.Rat).Quo(x, y))
		}
	}
}

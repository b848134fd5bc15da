package shape

type Shape interface {
	//civl:ensures result >= 0
	Area() int
}

//civl:func Small(n int) bool = 0 <= n && n < limit
const limit = 10

type Square struct{ Side int8 }

func (s Square) Area() int { return int(s.Side) * int(s.Side) }

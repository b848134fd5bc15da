package lia

// A variable is an unknown integer.
type variable int32

type multiple struct {
	coef number
	v    variable
}

// A sum is a constant plus multiples of variables, in order. It is never modified.
type sum struct {
	terms    []multiple
	constant number
}

func constant(n number) sum { return sum{constant: n} }

func only(v variable) sum { return sum{terms: []multiple{{small(1), v}}} }

// plus returns a+k*b.
func (a sum) plus(k number, b sum) sum {
	return sum{merge(make([]multiple, 0, len(a.terms)+len(b.terms)), a.terms, k, b.terms, nil), a.constant.add(k.mul(b.constant))}
}

func (a sum) minus(b sum) sum { return a.plus(small(-1), b) }

func (a sum) times(k number) sum { return sum{}.plus(k, a) }

func (a sum) shifted(n number) sum { return sum{a.terms, a.constant.add(n)} }

// merge appends a+k*b to out, and calls added, if not nil, with each variable that only b has.
func merge(out, a []multiple, k number, b []multiple, added func(variable)) []multiple {
	for _, m := range b {
		for len(a) > 0 && a[0].v < m.v {
			out, a = append(out, a[0]), a[1:]
		}
		m.coef = m.coef.mul(k)
		if len(a) > 0 && a[0].v == m.v {
			m.coef, a = m.coef.add(a[0].coef), a[1:]
		} else if added != nil {
			added(m.v)
		}
		if m.coef.sign() != 0 {
			out = append(out, m)
		}
	}
	return append(out, a...)
}

package lower

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// generatedPrelude is what every generated function may use. A function's whole effect is
// the state that it leaves, and the panic that ends it, if any.
const generatedPrelude = `package main

import "math"

type pair struct {
	x int64
	y uint8
}

func (p pair) get() int64    { return p.x - int64(p.y) }
func (p *pair) add(n int64)  { p.x += n }

type number int64

func (n number) get() int64 { return int64(n) }

type getter interface{ get() int64 }

type state struct {
	i8 int8; u8 uint8; i16 int16; u32 uint32; i64 int64; u64 uint64
	flag  bool
	text  string
	array [3]int64
	pair  pair
}

type outcome struct {
	state
	float    uint64
	panicked bool
	message  string
}

type function func(v *state, f *float64)

func run(body function, a, b int64, x float64, s string, exact bool) (o outcome) {
	o.state = state{i8: int8(a), u8: uint8(b), i16: int16(b), u32: uint32(a), i64: a, u64: uint64(b), flag: a < b, text: s}
	defer func() {
		if x == x {
			o.float = math.Float64bits(x)
		}
		r := recover()
		o.panicked = r != nil
		if err, ok := r.(error); ok && exact {
			o.message = err.Error()
		}
	}()
	body(&o.state, &x)
	return o
}

func id[T any](x T) T { return x }

func upTo(n int64) func(func(int64) bool) {
	return func(yield func(int64) bool) {
		for i := int64(0); i < n && yield(i); i++ {
		}
	}
}
`

// A generator writes random functions whose behaviour Go's specification fixes. So no
// statement has two operations that can panic, and no expression has a side effect.
type generator struct {
	*rand.Rand
	risky bool // the statement may still have an operation that can panic
}

func (g *generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g *generator) intType() string {
	return g.pick("int8", "uint8", "int16", "uint32", "int64", "int64", "uint64")
}

func variableOf(t string) string {
	return "v." + strings.NewReplacer("uint", "u", "int", "i").Replace(t)
}

func (g *generator) takeRisk() bool {
	taken := g.risky && g.IntN(2) == 0
	g.risky = g.risky && !taken
	return taken
}

// index is usually in range.
func (g *generator) index() string {
	return fmt.Sprintf("%s%%%s", variableOf(g.intType()), g.pick("2", "2", "3", "5"))
}

func (g *generator) integer(t string, depth int) string {
	if depth == 0 {
		if g.IntN(3) == 0 {
			return fmt.Sprintf("id[%s](%s)", t, g.pick("0", "1", "2", "7", "100", "127"))
		}
		return variableOf(t)
	}
	x := func() string { return g.integer(t, depth-1) }
	if g.takeRisk() {
		switch g.IntN(3) {
		case 0:
			return fmt.Sprintf("(%s %s %s)", x(), g.pick("/", "%"), x())
		case 1:
			return fmt.Sprintf("(%s %s v.i8)", x(), g.pick("<<", ">>"))
		}
		i := g.index()
		return t + "(" + g.pick("v.array["+i+"]", "slice["+i+"]", "v.text["+i+"]", "ptr.x", "iface.get()", "iface.(number)", "len(slice["+i+":])", "[2]int64(slice)[1]") + ")"
	}
	switch g.IntN(8) {
	case 0:
		return fmt.Sprintf("%s(%s)", t, g.integer(g.intType(), depth-1))
	case 1:
		return fmt.Sprintf("%s(%s)", g.pick("-", "^"), x())
	case 2:
		return fmt.Sprintf("(%s %s)", x(), g.pick("<< 3", ">> 2", "<< v.u8", ">> v.u8", "/ 3", "% 5", "* 9"))
	case 3:
		return fmt.Sprintf("%s(%s, %s)", g.pick("min", "max"), x(), x())
	case 4:
		return t + "(" + g.pick("len(v.text)", "len(slice)", "len(table)", "table[v.u8&3]", "v.pair.get()", "v.array[v.u8&1]") + ")"
	}
	return fmt.Sprintf("(%s %s %s)", x(), g.pick("+", "+", "-", "-", "*", "&", "|", "^", "&^"), x())
}

// float converts each result, which forbids fused operations.
func (g *generator) float() string {
	return fmt.Sprintf("float64(%s)", g.pick(
		"*f "+g.pick("+", "-", "*", "/")+" "+g.pick("0.1", "3", "float64(v.i8)"),
		"-*f", "float32(*f)", "min(*f, 0)", "max(*f, -1)", variableOf(g.intType())))
}

func (g *generator) condition(depth int) string {
	switch n := g.IntN(6); {
	case n == 0 && depth > 0:
		return fmt.Sprintf("(%s %s %s)", g.condition(depth-1), g.pick("&&", "||", "!="), g.condition(depth-1))
	case n <= 1:
		return g.pick("v.flag", "!v.flag", "(*f < 1)", "(*f != *f)", `(v.text < "b")`, `(v.text == "a")`, "(ptr == nil)",
			"(v.pair == pair{})", "(iface == number(v.i64))", "(v.array != [3]int64{})")
	}
	t := g.intType()
	return fmt.Sprintf("(%s %s %s)", g.integer(t, depth), g.pick("<", "<=", "==", "!=", ">"), g.integer(t, 0))
}

func (g *generator) block(n, depth int, inLoop bool) string {
	var out strings.Builder
	for range n {
		out.WriteString(g.statement(depth, inLoop) + "\n")
	}
	return "{\n" + out.String() + "}"
}

func (g *generator) statement(depth int, inLoop bool) string {
	g.risky = true
	switch n := g.IntN(10); {
	case n < 3 && depth > 0:
		return g.compound(depth-1, inLoop)
	case n < 6:
		t := g.intType()
		return fmt.Sprintf("%s %s %s", variableOf(t), g.pick("=", "=", "+=", "^="), g.integer(t, 2))
	case n == 6:
		return g.pick("v.flag = "+g.condition(1), "*f = "+g.float())
	}
	g.risky = false
	x, i := g.integer("int64", 1), g.index()
	return g.pick(
		"v.array["+i+"] = "+x, "slice["+i+"] = "+x, "slice = slice[:"+i+"]", "slice = slice[1:]", "slice = slice[:1:"+i+"]",
		"slice = append(slice[:len(slice):len(slice)], "+x+"); slice = slice[:len(slice):len(slice)]",
		"slice = make([]int64, "+i+")", "copy(v.array[1:], slice)", "clear(slice)",
		"table[v.u8&3] = "+x, "delete(table, v.u8&1)", "_, v.flag = table[1]", "table = nil",
		"ptr = nil", "ptr = &pair{x: "+x+"}", "ptr.add("+x+")", "v.pair = *ptr", "v.pair.y++",
		"iface = number("+x+")", "iface = v.pair", "iface = &v.pair", "iface = nil", "_, v.flag = iface.(pair)",
		`v.text += "é"`, "v.text = v.text["+i+":]", "v.text = string(rune(v.i16))", "v.text = string([]byte{v.u8, 'a'})",
		"v.i64, v.array[0] = v.array[0], v.i64", "defer v.pair.add("+x+")")
}

func (g *generator) compound(depth int, inLoop bool) string {
	cond := g.condition(1)
	switch g.IntN(8) {
	case 0:
		header := g.pick("i := range v.u8 & 3", "i := range upTo(v.i64 & 3)", "i := 2; i > 0; i--", "_, i := range v.array", "_, i := range v.text")
		return fmt.Sprintf("for %s {\nv.i64 += int64(i)\n%s\n}", header, g.block(2, depth, true))
	case 1:
		return fmt.Sprintf("switch v.u8 %% 4 {\ncase 0:\n%s\nfallthrough\ncase 1, 2:\n%s\n}", g.block(1, depth, inLoop), g.block(1, depth, inLoop))
	case 2:
		return fmt.Sprintf("%sfunc() {\n%s\n%s\n}()", g.pick("", "defer "), g.pick("", "defer func() { v.flag = recover() != nil }()"), g.block(2, depth, false))
	case 3:
		if inLoop {
			return fmt.Sprintf("if %s { %s }", cond, g.pick("break", "continue", "return"))
		}
		return fmt.Sprintf("if %s { %s }", cond, g.pick("return", "panic(1)"))
	}
	return fmt.Sprintf("if %s %s else %s", cond, g.block(2, depth, inLoop), g.block(1, depth, inLoop))
}

func (g *generator) function(name string) string {
	return fmt.Sprintf(`func %s(v *state, f *float64) {
slice, table, ptr, iface := v.array[:], map[uint8]int64{2: 5}, &v.pair, getter(number(v.i64))
_, _, _, _ = slice, table, ptr, iface
%s
}
`, name, g.block(5, 2, false))
}

// input returns literals for a, b, x and s.
func (g *generator) input() [4]string {
	integer := func() string {
		return g.pick("0", "1", "2", "-1", "6", "-128", "255", "-9223372036854775808", "9223372036854775807", fmt.Sprint(g.Int64()), fmt.Sprint(g.IntN(100)))
	}
	return [4]string{integer(), integer(), g.pick("0.5", "-2.5", "1e308", "16777217"), g.pick(`""`, `"a"`, `"ba"`, `"é"`, `"\xff"`)}
}

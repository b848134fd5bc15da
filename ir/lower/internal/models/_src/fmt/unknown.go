package fmt

// Each function here runs the real one on known values. For an unknown value it
// writes exact text where a formula gives that, and otherwise approximate text,
// so that formatting does not multiply executions.

import (
	"civl/digits"
	"civl/prim"
	"civl/world"
	"reflect"
)

func (f *fmt) approximate(atLeast int) {
	f.buf.writeString(world.Text("the text that fmt makes of an unknown value", max(atLeast, f.wid)))
}

//model:real doKnownPrintf
func (p *pp) doPrintf(format string, a []any) {
	format, known := world.Known(format)
	if known {
		p.doKnownPrintf(format, a)
		return
	}
	if p.wrapErrs && (!prim.IsConcrete(len(a)) || len(a) > 0) {
		prim.RestsOn("an unknown format has no %w")
	}
	p.doPrint(a)
	p.buf = buffer(world.Text("the text that fmt makes of an unknown format", 0))
}

//model:real doKnownPrintln
func (p *pp) doPrintln(a []any) {
	if prim.IsConcrete(len(a)) {
		p.doKnownPrintln(a)
		return
	}
	p.opaque()
	p.buf.writeString("\n")
}

func (p *pp) doPrint(a []any) {
	if !prim.IsConcrete(len(a)) {
		p.opaque()
		return
	}
	spaced := false
	for _, arg := range a {
		other := arg == nil || prim.IsOpaque(arg) || reflect.TypeOf(arg).Kind() != reflect.String
		if spaced && other && !prim.IsOpaque(arg) {
			p.buf.writeString(" ")
		}
		p.printArg(arg, 'v')
		spaced = other && !prim.IsOpaque(arg)
	}
}

// opaque writes the text of values whose methods, if they have any, are not called.
func (p *pp) opaque() {
	prim.RestsOn("formatting a value of unknown type or size has no side effects")
	p.fmt.approximate(0)
}

//model:real printKnownArg
func (p *pp) printArg(arg any, verb rune) {
	if prim.IsOpaque(arg) {
		p.opaque()
		return
	}
	p.printKnownArg(arg, verb)
}

func getField(v reflect.Value, i int) reflect.Value {
	field := v.Field(i)
	if field.Kind() != reflect.Interface || field.IsNil() || field.CivlIsOpaque() {
		return field
	}
	return field.Elem()
}

//model:real printKnownValue
func (p *pp) printValue(value reflect.Value, verb rune, depth int) {
	switch kind := value.Kind(); {
	case kind == reflect.Interface && value.CivlIsOpaque():
		p.opaque()
	case (kind == reflect.Slice || kind == reflect.Map) && !knownShape(value):
		if depth > 0 && value.CanInterface() {
			if p.arg = value.Interface(); p.handleMethods(verb) {
				return
			}
		}
		if elem := value.Type().Elem(); kind == reflect.Slice && elem.NumMethod() == 0 && (elem.Kind() <= reflect.Complex128 || elem.Kind() == reflect.String) {
			p.fmt.approximate(0)
		} else {
			p.opaque()
		}
	default:
		p.printKnownValue(value, verb, depth)
	}
}

// knownShape reports whether the length of a slice, or the keys of a map, are known.
func knownShape(value reflect.Value) bool {
	if value.Kind() == reflect.Slice {
		_, known := world.Known(value.Len())
		return known
	}
	if !prim.IsConcrete(value.Len()) {
		return false
	}
	for rest := value.CivlEntries(); len(rest) > 0; rest = rest[2:] {
		switch key := rest[0]; {
		case key.CanInt() && !prim.IsConcrete(key.Int()),
			key.CanUint() && !prim.IsConcrete(key.Uint()),
			key.Kind() == reflect.String && !prim.IsConcrete(key.String()):
			return false
		}
	}
	return true
}

//model:real fmtKnownBytes
func (p *pp) fmtBytes(v []byte, verb rune, typeString string) {
	n, known := world.Known(len(v))
	switch {
	case known:
		p.fmtKnownBytes(v[:n], verb, typeString)
	case verb == 's':
		p.fmt.fmtS(string(v))
	default:
		p.fmt.approximate(0)
	}
}

func (p *pp) fmtPointer(value reflect.Value, verb rune) {
	switch value.Kind() {
	case reflect.Chan, reflect.Func, reflect.Map, reflect.Pointer, reflect.Slice, reflect.UnsafePointer:
	default:
		p.badVerb(verb)
		return
	}
	address := uint64(value.Pointer())
	switch {
	case verb == 'v' && p.fmt.sharpV:
		p.buf.writeString("(" + value.Type().String() + ")(")
		if address == 0 {
			p.buf.writeString("nil")
		} else {
			p.fmt0x64(address, true)
		}
		p.buf.writeString(")")
	case verb == 'v' && address == 0:
		p.fmt.padString("<nil>")
	case verb == 'v' || verb == 'p':
		p.fmt0x64(address, !p.fmt.sharp)
	case verb == 'b' || verb == 'o' || verb == 'd' || verb == 'x' || verb == 'X':
		p.fmtInteger(address, unsigned, verb)
	default:
		p.badVerb(verb)
	}
}

//model:real fmtKnownInteger
func (f *fmt) fmtInteger(u uint64, base int, isSigned bool, verb rune, alphabet string) {
	u, known := world.Known(u)
	switch {
	case known:
		f.fmtKnownInteger(u, base, isSigned, verb, alphabet)
	case base != 10 || f.widPresent || f.precPresent || f.plus || f.space:
		if f.precPresent && f.prec == 0 {
			f.approximate(0)
		} else {
			f.approximate(1)
		}
	case isSigned:
		f.buf.writeString(digits.Signed(int64(u)))
	default:
		f.buf.writeString(digits.Unsigned(u))
	}
}

//model:real fmtKnownFloat
func (f *fmt) fmtFloat(v float64, size int, verb rune, prec int) {
	if v, known := world.Known(v); known {
		f.fmtKnownFloat(v, size, verb, prec)
		return
	}
	f.approximate(1)
}

//model:real fmtKnownUnicode
func (f *fmt) fmtUnicode(u uint64) {
	if u, known := world.Known(u); known {
		f.fmtKnownUnicode(u)
		return
	}
	f.approximate(len("U+0000"))
}

//model:real fmtKnownQc
func (f *fmt) fmtQc(c uint64) {
	if c, known := world.Known(c); known {
		f.fmtKnownQc(c)
		return
	}
	f.approximate(len("'c'"))
}

//model:real fmtKnownC
func (f *fmt) fmtC(c uint64) {
	if c, known := world.Known(c); known || !f.widPresent {
		f.fmtKnownC(c)
		return
	}
	f.approximate(1)
}

//model:real fmtKnownQ
func (f *fmt) fmtQ(s string) {
	if s, known := world.Known(s); known {
		f.fmtKnownQ(s)
		return
	}
	f.approximate(len(`""`))
}

func (f *fmt) fmtBs(b []byte) { f.fmtS(string(b)) }

//model:real fmtKnownS
func (f *fmt) fmtS(s string) {
	if !f.widPresent && !f.precPresent {
		f.buf.writeString(s)
	} else if s, known := world.Known(s); known {
		f.fmtKnownS(s)
	} else {
		f.approximate(0)
	}
}

func (f *fmt) fmtSbx(s string, b []byte, alphabet string) {
	s += string(b)
	if n, known := world.Known(len(s)); known {
		f.fmtHex(f.hexadecimal(s[:n], alphabet))
	} else {
		f.approximate(0)
	}
}

// fmtHex pads text that is known to be ASCII.
func (f *fmt) fmtHex(text string) {
	if !f.minus {
		f.writePadding(f.wid - len(text))
	}
	f.buf.writeString(text)
	if f.minus {
		f.writePadding(f.wid - len(text))
	}
}

package check

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

const longestNumber = 10000 // in digits, those that an exponent stands for included

// constant translates the predeclared names that are not functions.
func (t *translator) constant(e *syntax.Ident, hint *typ) (value, bool) {
	u := t.types
	switch e.Name {
	case "$true", "$false":
		return plain(u.boolean, truth(e.Name == "$true")), true
	case "$proc_null":
		return plain(u.proc, &ir.Zero{T: ir.Proc}), true
	case "$self":
		return plain(u.proc, &ir.Builtin{T: ir.Proc, Op: ir.Self}), true
	case "$result":
		return t.result(e), true
	case "NULL":
		if hint == nil || hint.kind != pointerKind && (!t.extended() || hint.ir == nil || hint.ir.Kind < ir.KindPointer || hint.ir.Kind > ir.KindFunc) {
			hint = u.pointer(u.void)
		}
		return plain(hint, &ir.Zero{T: hint.ir}), true
	case "$undef":
		if hint == nil || hint.ir == nil {
			fail(e, "$undef has no type here: it can only be assigned")
		}
		return plain(hint, &ir.Undef{T: hint.ir}), true
	case "$counted":
		return plain(u.boolean, truth(t.file.Mentions("$set_size") || t.file.Mentions("$rel_size"))), t.scope.library
	case "$monitored":
		return plain(u.boolean, truth(t.monitored)), t.scope.library
	}
	return value{}, false
}

func (t *translator) literal(e *syntax.Literal, hint *typ, negative bool) value {
	u, text := t.types, e.Value
	if negative {
		text = "-" + text
	}
	switch e.Kind {
	case syntax.Int:
		of := u.integer
		if hint != nil && hint.isInteger() && (t.extended() || hint.ir.IsSized()) {
			of = hint
		} else if t.fn.core {
			of = u.int64
		}
		return plain(of, integerConstant(e, text, of))
	case syntax.Real:
		return plain(u.real, &ir.Const{T: ir.Real, Num: exact(e, text)})
	case syntax.Float:
		return t.floatLiteral(e, text)
	case syntax.Char:
		r, size := utf8.DecodeRuneInString(text)
		if size != len(text) {
			fail(e, "%s is not one character", source(e))
		}
		if size == 1 {
			r = rune(text[0])
		}
		return plain(u.char, &ir.Const{T: ir.Int32, Bits: uint64(r)})
	}
	if t.extended() || hint == u.str {
		return plain(u.str, &ir.Const{T: ir.String, Text: text})
	}
	var chars []ir.Expr
	for _, r := range text {
		chars = append(chars, &ir.Const{T: ir.Int32, Bits: uint64(r)})
	}
	of := u.array(u.char)
	if hint != nil && hint.kind == collectionKind && hint.name == "$seq" && hint.elem == u.char {
		of = hint
	}
	return plain(of, u.sliceOf(of.ir, chars))
}

func exact(at syntax.Node, text string) *big.Rat {
	digits := len(text)
	if _, exponent, found := strings.Cut(strings.ToLower(text), "e"); found && !strings.ContainsAny(text, "xX") {
		n, err := strconv.ParseInt(strings.TrimLeft(exponent, "+-"), 10, 16)
		if digits += int(n); err != nil {
			digits = longestNumber + 1
		}
	}
	if digits > longestNumber {
		fail(at, "the number is too long: the limit is %d digits", longestNumber)
	}
	number, ok := new(big.Rat).SetString(text)
	if !ok {
		fail(at, "malformed number %s", text)
	}
	return number
}

func integerConstant(at syntax.Node, text string, of *typ) *ir.Const {
	if digits := strings.TrimPrefix(text, "-"); len(digits) > 1 && digits[0] == '0' && digits[1] <= '9' {
		text = strings.Replace(text, "0", "0o", 1) // octal, as in C
	}
	n := exact(at, text)
	if !of.ir.IsSized() {
		return &ir.Const{T: ir.Int, Num: n}
	}
	var bits uint64
	var err error
	if of.ir.Kind <= ir.KindInt64 {
		var signed int64
		signed, err = strconv.ParseInt(n.Num().String(), 10, 8<<(of.ir.Kind-ir.KindInt8))
		bits = uint64(signed)
	} else {
		bits, err = strconv.ParseUint(n.Num().String(), 10, 8<<(of.ir.Kind-ir.KindUint8))
	}
	if err != nil {
		fail(at, "%s does not fit in %s", text, of)
	}
	return &ir.Const{T: of.ir, Bits: bits}
}

func (t *translator) floatLiteral(e *syntax.Literal, text string) value {
	of, width := t.types.float64, 64
	if strings.HasSuffix(strings.ToLower(text), "f") {
		of, width = t.types.float32, 32
	}
	x, err := strconv.ParseFloat(text[:len(text)-1], width)
	if err != nil {
		fail(e, "%s does not fit in %s", text, of)
	}
	return plain(of, floatConstant(of.ir, x))
}

func floatConstant(t *ir.Type, x float64) *ir.Const {
	if t == ir.Float32 {
		return &ir.Const{T: t, Bits: uint64(math.Float32bits(float32(x)))}
	}
	return &ir.Const{T: t, Bits: math.Float64bits(x)}
}

func (t *translator) composite(e *syntax.Composite, hint *typ) value {
	of := hint
	if e.Type != nil {
		of = t.resolve(t.scope, e.Type)
	}
	switch {
	case of == nil:
		fail(e, "the literal needs a type")
	case of.record != nil || of.kind == fixedKind:
		return t.recordLiteral(e, of)
	case of.kind == erasedKind:
		return t.erasedLiteral(e, of)
	case of.name == "$mem":
		return t.memLiteral(e)
	case !of.isSlice() || of.isHerbrand():
		fail(e, "there are no literals of type %s", of)
	}
	if array, ok := e.Type.(*syntax.ArrayType); ok && array.Len != nil {
		n, isConst := t.integer(array.Len).total.(*ir.Const)
		if !isConst || n.Num == nil || n.Num.Cmp(big.NewRat(int64(len(e.Elems)), 1)) != 0 {
			fail(e, "the literal has %s, and its length must be that constant or be left out", count(len(e.Elems), "element"))
		}
	}
	elems := make([]value, len(e.Elems))
	for i, elem := range e.Elems {
		elems[i] = t.stored(elem, of.elem)
	}
	return t.collection(e, of, elems)
}

func (t *translator) collection(at syntax.Node, of *typ, elems []value) value {
	v := combine(of, func(x []ir.Expr) ir.Expr { return t.types.sliceOf(of.ir, x) }, elems...)
	switch {
	case len(elems) < 2:
	case of.name == "$map":
		v = t.applyLibrary(at, "mapOf", of.args, v)
	case of.name == "$set" || of.name == "$rel":
		v = t.applyLibrary(at, "compacted", []*typ{of.elem}, v)
	}
	return t.retype(v, of)
}

func (t *translator) recordLiteral(e *syntax.Composite, of *typ) value {
	want := of.ir.Len
	if of.record != nil {
		want = int64(len(of.record.fields))
	}
	if of.kind == unionKind {
		want = min(want, 1)
	}
	if int64(len(e.Elems)) != want {
		fail(e, "a literal of type %s has %s, not %d", of, count(int(want), "part"), len(e.Elems))
	}
	parts := make([]value, len(e.Elems))
	for i, elem := range e.Elems {
		if of.record != nil {
			parts[i] = t.stored(elem, of.record.fields[i].t)
		} else {
			parts[i] = t.stored(elem, of.elem)
		}
	}
	return combine(of, func(x []ir.Expr) ir.Expr {
		if of.kind == unionKind {
			return replaced(of, nil, 0, append(x, nil)[0])
		}
		return &ir.Composite{T: of.ir, Elems: x}
	}, parts...)
}

// Package term holds the symbolic values of the engine: hash-consed terms
// with Go's exact meaning, simplified as they are built.
//
// Equal IDs mean equal terms, and a term's arguments have smaller IDs than it
// has. Terms are kept in a normal form, so some operators are accepted but
// never seen again:
//
//   - a || b is !(!a && !b);
//   - on integers and reals, a <= b is !(b < a);
//   - integer sums, differences, negations and constant left shifts are sums
//     of multiples (see [Table.Linear]);
//   - ^x and &^ on machine integers use exclusive or;
//   - exists is a negated forall.
package term

import "github.com/civlvet/civlvet/engine/internal/term/interval"

// An ID names a term of one Table.
type ID uint32

// The terms that every table has.
const (
	None ID = iota // no term
	False
	True
)

// A Func names an uninterpreted function of one Table.
type Func uint32

// A Sort is the type of a term.
//
// The bits of a constant are 0 or 1 for Bool, the value extended to 64 bits
// for an integer, and the IEEE encoding for a float.
type Sort uint8

// The sorts.
const (
	Bool Sort = iota
	I8
	I16
	I32
	I64
	U8
	U16
	U32
	U64
	Int // unbounded
	Real
	F32
	F64
)

// Width returns the number of bits, or 0 for Int and Real.
func (s Sort) Width() int {
	switch {
	case s == Bool:
		return 1
	case s.Machine():
		return 8 << ((s - I8) & 3)
	case s.Float():
		return 32 << (s - F32)
	}
	return 0
}

// Signed reports whether s is an integer sort with negative values.
func (s Sort) Signed() bool { return I8 <= s && s <= I64 || s == Int }

// Machine reports whether s is a sized integer sort.
func (s Sort) Machine() bool { return I8 <= s && s <= U64 }

// Integer reports whether s is a sized integer sort or Int.
func (s Sort) Integer() bool { return I8 <= s && s <= Int }

// Float reports whether s is an IEEE sort.
func (s Sort) Float() bool { return s >= F32 }

// Bounds returns the values of Bool or an integer sort, and every integer for the others.
func (s Sort) Bounds() interval.Interval {
	switch {
	case s == Bool:
		return interval.Of(0, 1)
	case !s.Machine():
		return interval.All()
	case s.Signed():
		return interval.Of(-1<<(s.Width()-1), 1<<(s.Width()-1)-1)
	}
	return interval.Interval{Hi: interval.Uint(^uint64(0) >> (64 - s.Width()))}
}

// Wrap reduces bits to the form that a constant of sort s has.
//
//civl:ensures s.Machine() ==> uint8(result) == uint8(bits) && s.Wrap(result) == result
//civl:ensures s.Machine() && !s.Signed() ==> result>>s.Width() == 0
func (s Sort) Wrap(bits uint64) uint64 {
	switch s {
	case Bool:
		return bits & 1
	case I8:
		return uint64(int8(bits))
	case I16:
		return uint64(int16(bits))
	case I32:
		return uint64(int32(bits))
	case U8:
		return uint64(uint8(bits))
	case U16:
		return uint64(uint16(bits))
	case U32, F32:
		return uint64(uint32(bits))
	}
	return bits
}

func (s Sort) String() string {
	return [...]string{"bool", "i8", "i16", "i32", "i64", "u8", "u16", "u32", "u64", "int", "real", "f32", "f64"}[s]
}

// An Op is the operator at the root of a term.
type Op uint8

// The operators. Arithmetic wraps and division truncates, as in Go.
const (
	OpConst Op = iota
	OpVar
	OpApply
	OpIte
	OpNot
	OpAnd
	OpOr
	OpForall // see [Table.Quantifier]
	OpConvert

	OpAdd
	OpSub
	OpMul
	OpDiv // integer or real x/0 is 0
	OpRem // x%0 is x
	OpBitAnd
	OpBitOr
	OpBitXor
	OpAndNot
	OpShl // the count has any unsigned sort, and may exceed the width
	OpShr
	OpEq // IEEE on floats
	OpLt
	OpLe
	OpSame // identity: NaN is the same as NaN, and +0 is not -0
	OpMin
	OpMax
	OpMulHigh // the high half of U64*U64

	OpNeg
	OpBitNot
	OpAbs
	OpSqrt
	OpFloor
	OpCeil
	OpTrunc
	OpRoundEven
	OpFloatBits
	OpFloatFromBits
)

func (op Op) String() string {
	return [...]string{
		"const", "var", "apply", "ite", "!", "&&", "||", "forall", "convert",
		"+", "-", "*", "/", "%", "&", "|", "^", "&^", "<<", ">>", "==", "<", "<=", "same", "min", "max", "mulhigh",
		"neg", "bitnot", "abs", "sqrt", "floor", "ceil", "trunc", "roundeven", "floatbits", "floatfrombits",
	}[op]
}

// Comparison reports whether op compares two operands.
func (op Op) Comparison() bool { return OpEq <= op && op <= OpSame }

package lower

import (
	"go/ast"
	"go/constant"
	"go/token"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

const nilError = "runtime error: invalid memory address or nil pointer dereference"

// check goes on where safe holds. Elsewhere fail sets the value of a panic and throws.
// A nil condition always holds.
func (b *builder) check(safe ir.Expr, fail func()) {
	if safe != nil {
		b.branch(safe, nil, fail)
	}
}

// checkError is check, for a runtime.Error with a fixed text.
func (b *builder) checkError(safe ir.Expr, text, message string, args ...ir.Expr) {
	b.check(safe, func() {
		b.raise("RaiseError", stringConst(text))
		b.throw(message, args...)
	})
}

// raise calls a function of the run-time support that cannot throw.
func (b *builder) raise(name string, args ...ir.Expr) {
	catch := b.catch
	b.catch = nil
	b.call(nil, b.p.rt(name), args...)
	b.catch = catch
}

func (b *builder) throw(message string, args ...ir.Expr) {
	b.finish(&ir.Throw{Message: message, Args: args})
}

// checkNotNil checks the operand of the expression at pos.
func (b *builder) checkNotNil(v ssa.Value, pos token.Pos) {
	if !b.knownNotNil(v) {
		b.checkError(notNil(b.value(v)), nilError, b.source.nilMessage(pos))
	}
}

// knownNotNil reports whether v needs no check, and notes that from here on it has had one.
func (b *builder) knownNotNil(v ssa.Value) bool {
	switch v := v.(type) {
	case *ssa.Alloc, *ssa.Global, *ssa.FieldAddr, *ssa.IndexAddr, *ssa.Function, *ssa.MakeClosure, *ssa.MakeMap, *ssa.MakeInterface:
		return true
	case *ssa.FreeVar:
		if v.Parent().Parent() != nil {
			return true // the address of a captured variable
		}
	}
	if b.block == nil {
		return false
	}
	if slices.ContainsFunc(b.checked[v], func(block *ssa.BasicBlock) bool { return block.Dominates(b.block) }) {
		return true
	}
	b.checked[v] = append(b.checked[v], b.block)
	return false
}

// checkBound checks that 0 <= x and that x is below limit, or at it if op is Le. The
// format is the run time's own, with the two as %x and %y.
func (b *builder) checkBound(x ir.Expr, op ir.Op, limit ir.Expr, format string, pos token.Pos) {
	wide := b.widen(x)
	safe := both(compare(ir.Le, intConst(wide.Type(), 0), wide), compare(op, wide, retype(wide.Type(), limit)))
	b.check(safe, func() {
		b.raise("RaiseBounds", stringConst(format), convert(ir.Int64, x), convert(ir.Int64, limit), boolConst(isUnsigned(x.Type())))
		args := []ir.Expr{x, limit}
		if strings.Index(format, "%y") < strings.Index(format, "%x") {
			slices.Reverse(args)
		}
		b.throw(b.source.context(pos)+strings.ReplaceAll(strings.ReplaceAll(format, "%x", "%v"), "%y", "%v"), args...)
	})
}

// widen converts an integer to a type that also holds every length.
func (b *builder) widen(x ir.Expr) ir.Expr {
	if t := x.Type(); t.IsSized() && bitsOf(t) < bitsOf(b.p.word) {
		return convert(b.p.word, x)
	}
	return x
}

// retype converts a natural number to a type that holds it.
func retype(t *ir.Type, n ir.Expr) ir.Expr {
	if length, ok := n.(*ir.Builtin); ok && isNatural(length) {
		return builtin(t, length.Op, length.Args...)
	}
	return convert(t, n)
}

func (b *builder) explicitPanic(instr *ssa.Panic) {
	if text, ok := loopMisuse(instr); ok {
		b.raise("RaiseError", b.loopMisuseError(text))
		b.throw(text)
		return
	}
	b.panicWith(b.value(instr.X))
}

func (b *builder) panicWith(value ir.Expr) {
	b.raise("Raise", value)
	b.throw("panic: %v", value)
}

// loopMisuse recognizes a panic that go/ssa adds to a range over a function.
func loopMisuse(instr *ssa.Panic) (string, bool) {
	if box, ok := instr.X.(*ssa.MakeInterface); ok && !instr.Pos().IsValid() {
		if text, ok := box.X.(*ssa.Const); ok && text.Value != nil && text.Value.Kind() == constant.String {
			if strings.HasPrefix(constant.StringVal(text.Value), "iterator") {
				return "range function recovered a loop body panic and did not resume panicking", true
			}
			return "range function continued iteration after function for loop body returned false", true
		}
	}
	return "", false
}

// loopMisuseError tells apart the ways in which a loop's body can be called too late, by
// go/ssa's state variable: -1 while the body runs, and -2 once the loop is over.
func (b *builder) loopMisuseError(text string) ir.Expr {
	result := ir.Expr(stringConst("runtime error: " + text))
	if _, inBody := b.fn.Syntax().(*ast.RangeStmt); !inBody || b.block.Idom() != b.fn.Blocks[0] || b.block.Comment != "yield-invalid" {
		return result
	}
	entry := b.fn.Blocks[0].Instrs
	state := b.value(entry[len(entry)-1].(*ssa.If).Cond.(*ssa.BinOp).X)
	for i, when := range []string{"loop body panic", "whole loop exit"} {
		result = &ir.Cond{
			If:   binary(ir.Eq, state, intConst(state.Type(), int64(-1-i))),
			Then: stringConst("runtime error: range function continued iteration after " + when),
			Else: result,
		}
	}
	return result
}

// checkComparable checks that comparing or hashing x and y meets no dynamic type that forbids it.
func (b *builder) checkComparable(x, y ssa.Value, problem string, pos token.Pos) {
	if !b.mayBeIncomparable(x) || !b.mayBeIncomparable(y) {
		return
	}
	left := b.value(x)
	b.check(builtin(ir.Bool, ir.Comparable, left, b.value(y)), func() {
		culprit := left
		if left.Type() != ir.Interface {
			culprit = &ir.Box{Dynamic: b.p.runtimeType(x.Type()), X: left}
		}
		b.raise("RaiseType", stringConst("runtime error: "+problem+" "), culprit, stringConst(""))
		b.throw(b.source.context(pos)+problem+" in %v", left)
	})
}

func (b *builder) mayBeIncomparable(v ssa.Value) bool {
	switch v := v.(type) {
	case *ssa.Const:
		return false
	case *ssa.MakeInterface:
		dynamic := b.p.runtimeType(v.X.Type())
		return !dynamic.Comparable || hasInterface(dynamic.Type)
	}
	return hasInterface(b.p.typ(v.Type()))
}

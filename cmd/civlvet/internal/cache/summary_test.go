package cache

import (
	"bytes"
	"testing"

	"github.com/civlvet/civlvet/ir"
)

// A program has one of each lazy part of the IR, with a knob for each.
type program struct {
	line                         int32
	constant, method, init, idle uint64
	hidden                       uint64
	usage                        ir.Mutability
	aliased                      bool
}

func (p program) target() *ir.Target {
	function := func(exprs ...ir.Expr) *ir.Func {
		f := &ir.Func{Pos: ir.Pos{File: "p.go", Line: p.line}}
		f.LoadBody = func() (*ir.Body, error) {
			call := &ir.Call{Method: &ir.Method{Key: "$name"}, Args: exprs}
			return &ir.Body{Locations: []*ir.Location{{Edges: []*ir.Edge{{Stmt: call}}}}}, nil
		}
		return f
	}
	used := func(exprs ...ir.Expr) *ir.Func {
		f := function(exprs...)
		_, _ = f.Body()
		return f
	}
	number := func(n uint64) ir.Expr { return &ir.Const{T: ir.Int64, Bits: n} }
	initializer := used(number(p.init))
	global := &ir.Var{T: ir.Int64, Global: &ir.Global{
		Init:  func() *ir.Func { return initializer },
		Usage: func() ir.Usage { return ir.Usage{Mutability: p.usage} },
	}}
	methods := map[string]*ir.Func{"M": used(number(p.method)), "$name": used(number(p.hidden))}
	dynamic := &ir.RuntimeType{Methods: []string{"M"}, Method: func(key string) *ir.Func { return methods[key] }}
	x, y := &ir.Var{T: ir.Int64}, &ir.Var{T: ir.Int64}
	if p.aliased {
		y = x
	}
	root := used(number(p.constant), global, x, y, &ir.Box{Dynamic: dynamic}, &ir.Closure{Func: function(number(p.idle))})
	return &ir.Target{Kind: ir.TargetContract, Instances: []*ir.Instance{{Func: root}}}
}

func TestFingerprint(t *testing.T) {
	old := new(summaries).take(program{}.target())
	for p, matters := range map[program]bool{
		{}: false, {line: 9}: false, {idle: 1}: false,
		{constant: 1}: true, {method: 1}: true, {hidden: 1}: true, {init: 1}: true, {usage: ir.Frozen}: true, {aliased: true}: true,
	} {
		now := new(summaries).retake(p.target(), old)
		if changed := !bytes.Equal(now.Meaning, old.Meaning); changed != matters {
			t.Errorf("%+v: changed = %t", p, changed)
		}
		if !matters && bytes.Equal(now.Positions, old.Positions) != (p.line == 0) {
			t.Errorf("%+v: the positions are misjudged", p)
		}
	}
}

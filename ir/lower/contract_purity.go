package lower

import (
	"cmp"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"
)

// An impurity says what a function is known to do besides computing its result. What
// this analysis cannot tell, the engine sees when it evaluates the clause.
//
// Each description completes "it ...": "calls take, which writes t.issued".
type impurity struct {
	always  string
	through map[ssa.Value]string // for each parameter and free variable that it writes through
}

// sideEffect describes a side effect of a clause or a specification function, or returns "".
func (p *Package) sideEffect(fn *ssa.Function) string {
	e := p.impurityOf(fn)
	found := e.always
	for _, param := range fn.Params {
		found = cmp.Or(found, e.through[param])
	}
	return found
}

func (p *Package) impurityOf(fn *ssa.Function) *impurity {
	if e := p.impurities[fn]; e != nil {
		return e
	}
	e := &impurity{through: map[ssa.Value]string{}}
	put(&p.impurities, fn, e)
	for _, block := range fn.Blocks {
		for _, instr := range block.Instrs {
			switch instr := instr.(type) {
			case *ssa.Store:
				e.write(instr.Addr, "writes "+describeAddress(instr.Addr))
			case *ssa.MapUpdate:
				e.write(instr.Map, "writes an entry of a map")
			case *ssa.Send, *ssa.Select:
				e.always = cmp.Or(e.always, "uses a channel")
			case *ssa.UnOp:
				if instr.Op == token.ARROW {
					e.always = cmp.Or(e.always, "receives from a channel")
				}
			case *ssa.Go:
				e.always = cmp.Or(e.always, "starts a goroutine")
			case ssa.CallInstruction:
				p.addCall(e, fn, instr.Common())
			}
		}
	}
	return e
}

func describeAddress(v ssa.Value) string {
	switch v := v.(type) {
	case *ssa.Global:
		return v.Name()
	case *ssa.FieldAddr:
		if pointer, ok := v.X.Type().Underlying().(*types.Pointer); ok {
			if fields, ok := pointer.Elem().Underlying().(*types.Struct); ok {
				return "the field " + fields.Field(v.Field).Name()
			}
		}
	case *ssa.IndexAddr:
		return "an element"
	}
	return "through a pointer"
}

// write records a write to what v refers to, if that surely can be older than the call.
func (e *impurity) write(v ssa.Value, what string) {
	seen := map[ssa.Value]bool{}
	for work := []ssa.Value{v}; len(work) > 0; work = work[1:] {
		if seen[work[0]] {
			continue
		}
		seen[work[0]] = true
		switch v := work[0].(type) {
		case *ssa.Global:
			e.always = cmp.Or(e.always, what)
		case *ssa.Parameter, *ssa.FreeVar:
			e.through[v] = cmp.Or(e.through[v], what)
		case *ssa.Phi:
			work = append(work, v.Edges...)
		case *ssa.FieldAddr, *ssa.IndexAddr, *ssa.Field, *ssa.Index, *ssa.Slice, *ssa.UnOp, *ssa.ChangeType, *ssa.MakeInterface, *ssa.Lookup:
			work = append(work, *v.(ssa.Instruction).Operands(nil)[0])
		}
	}
}

func (p *Package) addCall(e *impurity, caller *ssa.Function, call *ssa.CallCommon) {
	if builtin, ok := call.Value.(*ssa.Builtin); ok {
		switch builtin.Name() {
		case "copy", "clear", "delete", "close":
			e.write(call.Args[0], "calls "+builtin.Name())
		case "print", "println":
			e.always = cmp.Or(e.always, "prints")
		}
		return
	}
	callee := call.StaticCallee()
	if callee == nil {
		return
	}
	if p.markerOf(p.function(caller), callee) != nil {
		for _, arg := range call.Args {
			if code, ok := arg.(*ssa.Function); ok && code.Parent() == caller && p.function(caller).ir.Spec {
				e.always = cmp.Or(e.always, p.sideEffect(code))
			}
		}
		return
	}
	f := p.function(callee)
	if f.obj != nil && f.unit != nil && f.unit.Std {
		addStandardCall(e, f, call)
		return
	}
	if f.obj != nil && p.writtenFor(f.obj) != nil && p.writtenFor(f.obj).Trusted {
		if len(p.writtenFor(f.obj).Frame) > 0 {
			e.always = cmp.Or(e.always, "calls "+f.ir.Name+", whose contract lets it write")
		}
		return
	}
	body, err := p.ssaBody(f)
	if err != nil {
		return
	}
	inner := p.impurityOf(body)
	via := func(what string) string {
		if f.obj == nil {
			return what
		}
		return "calls " + f.ir.Name + ", which " + what
	}
	if inner.always != "" {
		e.always = cmp.Or(e.always, via(inner.always))
	}
	for i, param := range body.Params {
		if what := inner.through[param]; what != "" {
			e.write(call.Args[i], via(what))
		}
	}
	if closure, ok := call.Value.(*ssa.MakeClosure); ok {
		for i, free := range body.FreeVars {
			if what := inner.through[free]; what != "" {
				e.write(closure.Bindings[i], via(what))
			}
		}
	}
}

// addStandardCall judges a standard function by its name, since its body is costly
// to load and may keep caches that no caller can observe.
func addStandardCall(e *impurity, f *function, call *ssa.CallCommon) {
	path, name := f.unit.Path, f.obj.Name()
	startsWith := func(prefixes ...string) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	}
	what, isMethod := "calls "+f.unit.Name+"."+f.ir.Name, f.obj.Signature().Recv() != nil
	switch {
	case path == "fmt" && startsWith("Print", "Scan"),
		path == "log" && startsWith("Print", "Fatal"),
		path == "time" && name == "Sleep",
		strings.HasPrefix(path, "math/rand") && !isMethod && !startsWith("New"):
		e.always = cmp.Or(e.always, what)
	case path == "sync" && isMethod && !startsWith("Load", "Range"),
		path == "sync/atomic" && startsWith("Store", "Add", "Swap", "CompareAndSwap", "And", "Or"),
		path == "slices" && (name == "Reverse" || startsWith("Sort") && !startsWith("Sorted")),
		path == "sort" && slices.Contains([]string{"Ints", "Strings", "Float64s", "Slice", "SliceStable"}, name):
		e.write(call.Args[0], what)
	}
}

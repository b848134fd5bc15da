package lower

import (
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// effects is what code may do with a package-level variable.
type effects uint8

const (
	writes  effects = 1 << iota // it stores into the variable
	leaks                       // its address goes where it cannot be followed
	changes                     // it stores into what the variable refers to
	shares                      // a reference in it goes where it cannot be followed
	calls                       // it calls a func value that the variable holds
)

// mostTracked limits the values followed from one function. Past it, they count as lost.
const mostTracked = 5000

// A link says how a value leads to the variable.
type link struct {
	own  bool // it points into the variable itself, rather than to what that refers to
	held int  // it is that many loads away, through local variables
}

type tracked struct {
	value ssa.Value
	link  link
}

// A tracker follows the uses of a variable forwards, also into the functions that it is passed to.
type tracker struct {
	p        *Package
	found    effects
	seen     map[tracked]bool
	root     *ssa.Function
	callers  map[*ssa.Function][]ssa.Value
	returned map[*ssa.Function][]link
}

// effects returns what a piece of code does with a variable as it runs, and what its
// function literals may do later.
func (p *Package) effects(u *load.Unit, c *code, v *types.Var) (now, later effects) {
	fn, err := p.ssaBody(p.actionFunc(u, c))
	if err != nil {
		if u.Std {
			return 0, 0
		}
		return 0, writes | leaks | changes | shares
	}
	var visit func(fn *ssa.Function, into *effects)
	visit = func(fn *ssa.Function, into *effects) {
		*into |= p.effectsIn(fn, v)
		for _, literal := range fn.AnonFuncs {
			if p.function(literal).ir.Spec {
				continue // a clause changes nothing, though assigns takes addresses
			}
			if calledAtOnce(literal) {
				visit(literal, into)
			} else {
				visit(literal, &later)
			}
		}
	}
	visit(fn, &now)
	return now, later
}

func calledAtOnce(literal *ssa.Function) bool {
	var v ssa.Value = literal
	users := uses(v)
	if len(users) == 1 {
		if closure, ok := users[0].(*ssa.MakeClosure); ok {
			v, users = closure, uses(closure)
		}
	}
	return len(users) == 1 && isCallOf(users[0], v)
}

func (p *Package) effectsIn(fn *ssa.Function, v *types.Var) effects {
	t := &tracker{
		p: p, root: fn, seen: map[tracked]bool{},
		callers: map[*ssa.Function][]ssa.Value{}, returned: map[*ssa.Function][]link{},
	}
	var operands []*ssa.Value
	for _, block := range fn.Blocks {
		for _, instr := range block.Instrs {
			operands = instr.Operands(operands[:0])
			for _, operand := range operands {
				if global, ok := (*operand).(*ssa.Global); ok && global.Object() == v {
					t.use(instr, global, link{own: true})
				}
			}
		}
	}
	return t.found
}

func (t *tracker) follow(v ssa.Value, l link) {
	if t.seen[tracked{v, l}] || !l.own && isImmutable(v.Type()) {
		return
	}
	if _, isScalar := v.Type().Underlying().(*types.Basic); isScalar && isImmutable(v.Type()) {
		return
	}
	if len(t.seen) > mostTracked || l.held > 3 {
		t.lose(l)
		return
	}
	t.seen[tracked{v, l}] = true
	for _, instr := range uses(v) {
		t.use(instr, v, l)
	}
}

func (t *tracker) write(l link) {
	switch {
	case l.held > 0:
	case l.own:
		t.found |= writes
	default:
		t.found |= changes
	}
}

func (t *tracker) lose(l link) {
	if l.own {
		t.found |= leaks
	} else {
		t.found |= shares
	}
}

// loaded returns the link of what is loaded through a value with this link.
func (l link) loaded() link {
	if l.held > 0 {
		return link{l.own, l.held - 1}
	}
	return link{}
}

func (t *tracker) use(instr ssa.Instruction, v ssa.Value, l link) {
	switch instr := instr.(type) {
	case *ssa.DebugRef, *ssa.BinOp, *ssa.If:
	case *ssa.UnOp:
		if instr.Op == token.ARROW {
			t.write(l)
		}
		t.follow(instr, l.loaded())
	case *ssa.Lookup:
		if instr.X == v {
			t.follow(instr, l.loaded())
		}
	case *ssa.Range:
		t.follow(instr, l.loaded())
	case *ssa.FieldAddr, *ssa.IndexAddr, *ssa.Slice, *ssa.SliceToArrayPointer, *ssa.Field, *ssa.Index, *ssa.Extract,
		*ssa.Next, *ssa.Phi, *ssa.ChangeType, *ssa.ChangeInterface, *ssa.MakeInterface, *ssa.TypeAssert:
		t.follow(instr.(ssa.Value), l)
	case *ssa.Convert:
		if basicInfo(instr.Type())&types.IsString == 0 {
			t.lose(l)
		}
	case *ssa.Store:
		t.store(instr, v, l)
	case *ssa.MapUpdate:
		if instr.Map == v {
			t.write(l)
		}
		if instr.Key == v || instr.Value == v {
			t.lose(l)
		}
	case *ssa.MakeClosure:
		for i, binding := range instr.Bindings {
			if binding == v {
				t.follow(instr.Fn.(*ssa.Function).FreeVars[i], l)
			}
		}
	case *ssa.Return:
		t.ret(instr.Parent(), l)
	case ssa.CallInstruction:
		t.call(instr, v, l)
	default:
		t.write(l)
		t.lose(l)
	}
}

func (t *tracker) store(instr *ssa.Store, v ssa.Value, l link) {
	if instr.Addr == v {
		t.write(l)
	}
	if instr.Val != v {
		return
	}
	if local, ok := baseOf(instr.Addr).(*ssa.Alloc); ok {
		t.follow(local, link{l.own, l.held + 1})
	} else {
		t.lose(l)
	}
}

func (t *tracker) ret(fn *ssa.Function, l link) {
	if fn == t.root || fn.Parent() != nil || len(t.callers[fn]) == 0 {
		t.lose(l)
		return
	}
	t.returned[fn] = append(t.returned[fn], l)
	for _, result := range t.callers[fn] {
		t.follow(result, l)
	}
}

func (t *tracker) call(instr ssa.CallInstruction, v ssa.Value, l link) {
	call := instr.Common()
	if builtin, ok := call.Value.(*ssa.Builtin); ok {
		t.builtin(builtin.Name(), instr, v, l)
		return
	}
	if call.Value == v && call.IsInvoke() {
		t.lose(l)
	} else if call.Value == v {
		t.found |= calls
	}
	if !slices.Contains(call.Args, v) {
		return
	}
	if primitive(call) != "" {
		t.write(l)
		return
	}
	_, spawns := instr.(*ssa.Go)
	if call.StaticCallee() == nil || spawns {
		t.lose(l)
		return
	}
	f := t.p.function(call.StaticCallee())
	if onlyReads(f) && !l.own {
		return
	}
	callee, err := t.p.ssaBody(f)
	if err != nil {
		t.lose(l)
		return
	}
	if result := instr.Value(); result != nil {
		t.callers[callee] = append(t.callers[callee], result)
		for _, returned := range t.returned[callee] {
			t.follow(result, returned)
		}
	}
	for i, arg := range call.Args {
		if arg == v {
			t.follow(callee.Params[i], l)
		}
	}
}

// onlyReads knows the common functions that are too dynamic to be followed.
func onlyReads(f *function) bool {
	name := f.ir.Package + "." + f.ir.Name
	return strings.HasPrefix(name, "fmt.Sprint") || strings.HasPrefix(name, "fmt.Print") || strings.HasPrefix(name, "log.Print") ||
		name == "fmt.Errorf" || name == "reflect.DeepEqual"
}

func (t *tracker) builtin(name string, instr ssa.CallInstruction, v ssa.Value, l link) {
	args := instr.Common().Args
	switch name {
	case "len", "cap", "print", "println":
	case "delete", "clear", "close":
		if args[0] == v {
			t.write(l)
		}
	case "append", "copy":
		if args[0] == v {
			t.write(l)
			if name == "append" {
				t.follow(instr.Value(), l)
			}
		}
		if slice, ok := v.Type().Underlying().(*types.Slice); args[1] == v && (!ok || !isImmutable(slice.Elem())) {
			t.lose(l.loaded())
		}
	case "ssa:wrapnilchk":
		t.follow(instr.Value(), l)
	default:
		t.lose(l)
	}
}

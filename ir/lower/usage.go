package lower

import (
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// usage says what may have changed in a variable since its package was initialized. It
// looks at that package and, if the variable is exported, at the checked package and all
// that it imports outside the standard library.
func (p *Package) usage(u *load.Unit, v *types.Var) ir.Usage {
	usage := p.mutability(u, v)
	if !u.Std {
		const altering = writes | leaks | changes | shares
		usage.WrittenElsewhere = p.effectsAfterInit(u, v)&^p.homeUses[v]&altering != 0
		usage.Exposed = usage.Mutability != ir.Mutable && v.Exported() && u.Name != "main" && v.Type() != types.Universe.Lookup("error").Type()
	}
	return usage
}

func (p *Package) mutability(u *load.Unit, v *types.Var) ir.Usage {
	if u.Std && !v.Exported() && !p.isUser(u) {
		return ir.Usage{Mutability: ir.Frozen} // caches and defaults, which start as they are initialized
	}
	effects := p.effectsAfterInit(u, v)
	switch {
	case effects&(writes|leaks) != 0:
		return ir.Usage{Mutability: ir.Mutable, Escapes: effects&leaks != 0 || v.Exported()}
	case effects&(changes|shares) != 0:
		return ir.Usage{Mutability: ir.Fixed}
	case u.Std || isImmutable(v.Type()):
		return ir.Usage{Mutability: ir.Frozen}
	case p.sharesWithOthers(u, v, effects&calls != 0):
		return ir.Usage{Mutability: ir.Fixed}
	}
	return ir.Usage{Mutability: ir.Frozen}
}

func (p *Package) effectsAfterInit(u *load.Unit, v *types.Var) effects {
	if known, ok := p.uses[v]; ok {
		return known
	}
	units := []*load.Unit{u}
	if v.Exported() {
		units = append(units, slices.DeleteFunc(p.initOrder(), func(other *load.Unit) bool { return other == u })...)
	}
	var all effects
	for _, user := range units {
		s := p.loader.scan(user)
		for _, c := range s.mentions[v.Name()] {
			if user.Std && (c.fn == nil || s.initOnly[c] || p.origin(user, c.fn.Obj.Pos()) == ir.OriginModel) {
				continue // a model's state starts afresh with each target
			}
			now, later := p.effects(user, c, v)
			if user == u && s.initOnly[c] {
				now &^= writes | changes
			}
			switch found := now | later; {
			case user.Std:
				all |= found & (writes | changes) // the standard library keeps to itself what it leaks
			case u.Std:
				all |= found &^ shares // and nobody changes its tables
			default:
				if all |= found; user == u && !p.isInTest(c) {
					put(&p.homeUses, v, p.homeUses[v]|found)
				}
			}
		}
	}
	p.uses[v] = all
	return all
}

func (p *Package) isInTest(c *code) bool {
	var pos token.Pos
	if c.fn != nil {
		pos = c.fn.Obj.Pos()
	} else {
		pos = c.spec.Pos()
	}
	return strings.HasSuffix(p.pos(pos).File, "_test.go")
}

// sharesWithOthers reports whether what a variable refers to may change though no code
// changes it through that variable: initialization may have shared it with another
// variable, or with a closure that is called.
func (p *Package) sharesWithOthers(u *load.Unit, v *types.Var, called bool) bool {
	group := p.groupOf(u, v)
	if group == nil {
		return false
	}
	// All that initialization runs is searched for other variables, in whatever package.
	var work []*function
	seen := map[*function]bool{}
	add := func(f *function) {
		if !seen[f] {
			seen[f], work = true, append(work, f)
		}
	}
	for _, action := range group.actions {
		add(p.actionFunc(u, action))
	}
	for ; len(work) > 0; work = work[1:] {
		fn, err := p.ssaBody(work[0])
		if err != nil {
			return true
		}
		for _, block := range fn.Blocks {
			for _, instr := range block.Instrs {
				if p.mayShare(instr, v, called, add) {
					return true
				}
			}
		}
	}
	return false
}

func (p *Package) mayShare(instr ssa.Instruction, v *types.Var, called bool, follow func(*function)) bool {
	switch instr := instr.(type) {
	case *ssa.DebugRef:
		return false
	case *ssa.Go:
		return true
	case *ssa.MakeClosure:
		if users := uses(instr); called && (len(users) != 1 || !isCallOf(users[0], instr)) {
			return true
		}
	case ssa.CallInstruction:
		call := instr.Common()
		_, isBuiltin := call.Value.(*ssa.Builtin)
		switch callee := call.StaticCallee(); {
		case isBuiltin:
		case callee == nil:
			if !isImmutable(call.Signature().Results()) {
				return true
			}
		case p.function(callee).unit == nil || !p.function(callee).unit.Std:
			follow(p.function(callee))
		case isImmutable(call.Signature().Results()):
		case p.function(callee).unit.Path == "flag" || p.function(callee).unit.Path == "expvar":
			return true // they keep what they return, and change it
		case called && p.function(callee).unit.Path != "sync": // what OnceValue returns may as well not have run yet
			return true
		}
	}
	for _, operand := range instr.Operands(nil) {
		if global, ok := (*operand).(*ssa.Global); ok && global.Object() != v {
			other := global.Object().(*types.Var)
			risky := leaks | changes | shares | calls
			if isImmutable(other.Type()) {
				risky = leaks
			}
			if p.effectsAfterInit(p.unitOf(other.Pkg()), other)&risky != 0 {
				return true
			}
		}
	}
	return false
}

func isCallOf(instr ssa.Instruction, callee ssa.Value) bool {
	call, ok := instr.(ssa.CallInstruction)
	_, spawns := instr.(*ssa.Go)
	return ok && !spawns && call.Common().Value == callee
}

// isImmutable reports whether values of a type refer to nothing that can change, by the
// language's rules or by firm convention.
func isImmutable(t types.Type) bool {
	if named := receiverType(t); named != nil {
		name := named.Obj().Name()
		if pkg := named.Obj().Pkg(); pkg != nil {
			name = pkg.Path() + "." + name
		}
		_, isPointer := types.Unalias(t).(*types.Pointer)
		switch name {
		case "error", "reflect.Type", "time.Time", "net/netip.Addr", "net/netip.Prefix", "encoding/binary.ByteOrder":
			return !isPointer
		case "regexp.Regexp", "strings.Replacer", "unicode.RangeTable", "time.Location", "hash/crc32.Table",
			"hash/crc64.Table", "encoding/base64.Encoding", "encoding/base32.Encoding":
			if isPointer {
				return true
			}
		}
	}
	switch t := t.Underlying().(type) {
	case *types.Basic:
		return t.Kind() != types.UnsafePointer
	case *types.Array:
		return isImmutable(t.Elem())
	case *types.Struct:
		return !slices.ContainsFunc(slices.Collect(t.Fields()), isMutableVar)
	case *types.Tuple:
		return !slices.ContainsFunc(slices.Collect(t.Variables()), isMutableVar)
	}
	return false
}

func isMutableVar(v *types.Var) bool { return !isImmutable(v.Type()) }

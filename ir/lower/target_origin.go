package lower

import (
	"go/types"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// GeneratedTests is the name of the file that replays a package's counterexamples.
const GeneratedTests = load.GeneratedTests

// IsGenerated reports whether a file is that one. It is not to be loaded: it would only repeat findings, and may be too stale to compile.
func IsGenerated(file string) bool { return load.IsGenerated(file) }

// A Declaration is the Go function behind an [ir.Func].
type Declaration struct {
	Func      *types.Func
	TypeArgs  []types.Type
	Signature *types.Signature // at those arguments
}

// A WrittenClause is the source of an [ir.Clause] of a contract.
type WrittenClause struct {
	*contracts.Clause
	Package  *types.Package // where it stands
	TypeArgs contracts.Replacements
	// Subject, for a type's invariant, is the value that the clause's parameter points to or is.
	Subject *contracts.Slot
}

func (h *host) record(clause *ir.Clause, written *WrittenClause) {
	written.Package = h.f.obj.Pkg()
	for i, param := range typeParamsOf(h.f.obj) {
		put(&written.TypeArgs, types.Type(param), h.f.typeArgs[i])
	}
	put(&h.p.sources, clause, written)
}

func (p *Package) declaration(f *function) *Declaration {
	return &Declaration{Func: f.obj, TypeArgs: f.typeArgs, Signature: p.signatureOf(f)}
}

// Origins leads from a package's IR back to Go.
type Origins struct {
	Types *types.Package
	Dir   string
	p     *Package
}

// Origins returns the way back from the package's IR. It must not be used while targets are being checked.
func (p *Package) Origins() *Origins { return &Origins{Types: p.unit.Types, Dir: p.unit.Dir, p: p} }

// Func returns the declaration of a function, or nil.
func (o *Origins) Func(f *ir.Func) *Declaration {
	for _, candidate := range o.p.declaredFuncs {
		if candidate.ir == f {
			return o.p.declaration(candidate)
		}
	}
	for _, candidate := range o.p.otherFuncs {
		if candidate.ir == f && candidate.obj != nil {
			return o.p.declaration(candidate)
		}
	}
	return o.p.standsFor[f]
}

// Clause returns the source of a clause, or nil if it is in a body or only implied.
func (o *Origins) Clause(c *ir.Clause) *WrittenClause { return o.p.sources[c] }

// Contracts returns what a package's directives say, which may be nil, and the types of their syntax.
func (o *Origins) Contracts(pkg *types.Package) (*contracts.Package, *types.Info) {
	if written := o.p.loader.writtenIn(pkg); written != nil {
		return written, o.p.unitOf(pkg).Info
	}
	return nil, nil
}

// Fuzzed returns the signature of the function that a fuzz test passes to Fuzz, or nil.
func (o *Origins) Fuzzed(test *types.Func) *types.Signature { return o.p.fuzzed[test] }

// Global returns the declaration of a package-level variable, or nil.
func (o *Origins) Global(v *ir.Var) *types.Var {
	for declared, lowered := range o.p.globals {
		if lowered == v {
			return declared
		}
	}
	return nil
}

// Dynamic returns the Go type of an interface's value, or nil.
func (o *Origins) Dynamic(rt *ir.RuntimeType) types.Type {
	for _, t := range o.p.runtimeTypes.Keys() {
		if o.p.runtimeTypes.At(t) == rt {
			return t
		}
	}
	return nil
}

// Underlying returns a Go type that is stored as t, or nil.
func (o *Origins) Underlying(t *ir.Type) types.Type {
	var found types.Type
	for _, candidate := range o.p.irTypes.Keys() {
		if o.p.irTypes.At(candidate) == t && (found == nil || candidate.String() < found.String()) {
			found = candidate
		}
	}
	return found
}

// MethodKey returns the [ir.Method] key of a method.
func (o *Origins) MethodKey(m *types.Func) string { return o.p.methodKey(m) }

// IsModelled reports whether a model, not the real package, declares an object.
func (o *Origins) IsModelled(obj types.Object) bool {
	return o.p.origin(o.p.unitOf(obj.Pkg()), obj.Pos()) == ir.OriginModel
}

// Opaque maps each opaque type argument that has no methods to a type that can take its place.
func (o *Origins) Opaque() contracts.Replacements { return o.p.plainTypes }

package lower

import (
	"errors"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

type loaderContracts struct {
	written map[*types.Package]*contracts.Package
}

type packageContracts struct {
	externs    map[*types.Func]*contracts.Contract // nil until asked for
	bindings   map[*types.Func][]conversion        // likewise
	opaque     map[*types.Func]*types.Func         // the constraint's method behind each of an opaque type
	contracts  map[*ir.Func]*ir.Contract
	sources    map[*ir.Clause]*WrittenClause
	standsFor  map[*ir.Func]*Declaration        // of the functions that only call another
	fuzzed     map[*types.Func]*types.Signature // what each function passes to Fuzz
	plainTypes contracts.Replacements           // for the opaque types with no methods
	impurities map[*ssa.Function]*impurity
}

func (l *Loader) elaborated(u *load.Unit) {
	if l.written == nil {
		l.written = map[*types.Package]*contracts.Package{}
	}
	l.written[u.Types] = contracts.Elaborate(contracts.Source{
		Fset: u.Fset, Files: u.Files, Types: u.Types, Info: u.Info,
		Contracts: l.writtenIn,
		Import: func(path string) (*types.Package, error) {
			imported, err := u.Import(path)
			if err != nil {
				return nil, err
			}
			return imported.Types, nil
		},
	})
}

// writtenIn returns the contracts that a package's source holds, or nil.
func (l *Loader) writtenIn(pkg *types.Package) *contracts.Package { return l.written[pkg] }

func (p *Package) overrideType(t *types.Named) *ir.Type {
	if contracts.IsMathInt(t) {
		return ir.Int
	}
	return nil
}

// externOf returns the extern contract that the checked package, or the nearest
// of its dependencies, gives a function; or nil.
func (p *Package) externOf(obj *types.Func) *contracts.Contract {
	if p.externs == nil {
		p.externs = map[*types.Func]*contracts.Contract{}
		seen := map[*types.Package]bool{}
		for queue := []*types.Package{p.unit.Types}; len(queue) > 0; queue = queue[1:] {
			if written := p.loader.writtenIn(queue[0]); written != nil {
				for fn, c := range written.Externs {
					if p.externs[fn] == nil {
						p.externs[fn] = c
					}
				}
			}
			for _, imported := range queue[0].Imports() {
				if u := p.unitOf(imported); u != nil && !u.Std && !seen[imported] {
					seen[imported], queue = true, append(queue, imported)
				}
			}
		}
	}
	return p.externs[obj]
}

// ownContract returns what the directives above a function or interface method say, or nil.
func (p *Package) ownContract(obj *types.Func) *contracts.Contract {
	written := p.loader.writtenIn(obj.Pkg())
	switch {
	case written == nil:
		return nil
	case written.Methods[obj] != nil:
		return written.Methods[obj]
	}
	return written.Funcs[obj]
}

// writtenFor returns the contract that is in force for a function, or nil.
func (p *Package) writtenFor(obj *types.Func) *contracts.Contract {
	if c := p.externOf(obj); c != nil {
		return c
	}
	return p.ownContract(obj)
}

// declared gives a new function what its directives say.
func (p *Package) declared(f *function) {
	var written *contracts.Package
	if f.unit != nil {
		written = p.loader.writtenIn(f.unit.Types)
	}
	if f.parent != nil {
		lit, _ := f.ssa.Syntax().(*ast.FuncLit)
		if f.ir.Spec = f.parent.ir.Spec || written != nil && written.Code[lit]; f.ir.Spec {
			f.noOverflow, f.ir.Name = false, f.parent.ir.Name
			if f.parent.obj != nil && written.Hosts[f.parent.obj] != "" {
				f.ir.Name = written.Hosts[f.parent.obj]
			}
		}
		return
	}
	if f.obj == nil {
		return
	}
	if written != nil && written.Specs[f.obj] != nil {
		f.ir.Spec = true
		if written.Specs[f.obj].Body == nil {
			f.ir.LoadBody = func() (*ir.Body, error) { return nil, errors.New(f.ir.Name + " is invalid") }
		}
		return
	}
	if f.ir.Origin == ir.OriginModel && p.externOf(f.obj) != nil {
		f.ir.Origin = ir.OriginLibrary // the user's word replaces the model, and proofs must say so
	}
	own := p.writtenFor(f.obj)
	f.noOverflow = own != nil && own.NoOverflow
	isExported := f.unit == p.unit && f.obj.Exported()
	if own != nil || isExported || p.opaque[f.obj] != nil || len(p.bindingsOf(f.obj)) > 0 || p.hasInvariants(f.obj) {
		f.ir.LoadContract = func() (c *ir.Contract) {
			p.locked(func() { c = p.contractOf(f) })
			return c
		}
	}
}

// abstractMethod returns the function that carries the contract of an interface's method, or nil.
func (p *Package) abstractMethod(m *types.Func) *ir.Func {
	written := p.writtenFor(m.Origin())
	if written == nil {
		return nil
	}
	f := p.newFunc(written.Name, m.Signature())
	f.Name, f.Params[0].Name, f.Params[0].Source = funcName(m), "self", "self"
	f.Package, f.Pos, f.Origin = m.Pkg().Path(), p.pos(m.Pos()), p.origin(p.unitOf(m.Pkg()), m.Pos())
	f.LoadContract = func() (c *ir.Contract) {
		p.locked(func() {
			b := p.newContract(f)
			b.add(written, interfaceArgs(m), b.params)
			c = b.Contract
			c.Trusted = true
		})
		return c
	}
	return f
}

// interfaceArgs returns the type arguments of the interface that declares m.
func interfaceArgs(m *types.Func) []types.Type {
	if named := receiverType(m.Signature().Recv().Type()); named != nil {
		return slices.Collect(named.TypeArgs().Types())
	}
	return nil
}

// contractOf returns the contract of a declared function, or nil.
func (p *Package) contractOf(f *function) *ir.Contract {
	if c, known := p.contracts[f.ir]; known {
		return c
	}
	b, own := p.newContract(f.ir), p.writtenFor(f.obj)
	sig := p.signatureOf(f)
	b.requireReceiver(f, sig)
	if p.externOf(f.obj) == nil {
		b.ensureInvariants(f.obj, sig, own != nil && own.NilReceiver)
	}
	if bound, merged := p.mergedBinding(f); merged {
		b.addBinding(bound, sig.Recv().Type())
	}
	if own != nil {
		b.add(own, f.typeArgs, b.params)
	}
	if m := p.opaque[f.obj]; m != nil {
		if written := p.writtenFor(m.Origin()); written != nil {
			b.addBinding(binding{written, interfaceArgs(m)}, sig.Recv().Type())
		}
		b.Trusted = true
	}
	c := b.Contract
	c.Unproved = f.ir.Origin != ir.OriginModel && !p.isCheckedInstance(f)
	if own == nil && len(c.Requires)+len(c.Ensures)+len(c.Modes)+len(c.Faults)+len(c.Panics) == 0 && !c.Trusted && !c.HasFrame {
		c = nil
	}
	put(&p.contracts, f.ir, c)
	return c
}

// requireReceiver adds what a method takes for granted of its receiver.
func (b *contractBuilder) requireReceiver(f *function, sig *types.Signature) {
	recv, own := sig.Recv(), b.p.writtenFor(f.obj)
	if recv == nil {
		return
	}
	mayBeNil := own != nil && own.NilReceiver
	// An atomic function of a model is called too often to pay for a clause that says nothing.
	if isPointerType(recv.Type()) && !mayBeNil && (f.ir.Origin != ir.OriginModel || f.unit == b.p.unit) {
		b.requireNotNil(f.ir.Pos)
	}
	if f.obj.Exported() && b.p.externOf(f.obj) == nil {
		b.Requires = append(b.Requires, b.invariants(f.obj.Pkg(), recv.Type(), b.Params[0], contracts.Slot{}, mayBeNil)...)
	}
}

func (b *contractBuilder) requireNotNil(pos ir.Pos) {
	receiver := b.Params[0]
	b.Requires = append(b.Requires, &ir.Clause{Category: ir.CatInvariant, Pos: pos, Text: receiver.Name + " != nil", Expr: notNil(receiver)})
}

func isPointerType(t types.Type) bool {
	_, ok := types.Unalias(t).(*types.Pointer)
	return ok
}

// signatureOf returns the signature of a declared function, at its type arguments.
func (p *Package) signatureOf(f *function) *types.Signature {
	if len(f.typeArgs) > 0 && f.ssa != nil {
		return f.ssa.Signature
	}
	return f.obj.Signature()
}

// put sets an entry of a map that may not have been made yet.
func put[M ~map[K]V, K comparable, V any](m *M, key K, value V) {
	if *m == nil {
		*m = M{}
	}
	(*m)[key] = value
}

package lower

import (
	"go/types"
	"slices"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// A binding is the contract of an interface's method, as it binds an implementation.
type binding struct {
	written  *contracts.Contract
	typeArgs []types.Type // of the interface
}

// A conversion binds a method, because its type is converted to an interface.
type conversion struct {
	binding
	method       *types.Func  // of the interface
	receiverArgs []types.Type // of the converted type
}

// conversionsIn returns the methods that a unit's conversions bind.
func (p *Package) conversionsIn(u *load.Unit) map[*types.Func][]conversion {
	var found []contracts.Conversion
	if written := p.loader.writtenIn(u.Types); written != nil {
		found = written.Conversions
	} else if !u.Std && len(u.Errors) == 0 && contracts.ImportsInterfaceContracts(u.Types, p.loader.writtenIn) {
		found = contracts.Conversions(u.Types, u.Files, u.Info)
	}
	bound := map[*types.Func][]conversion{}
	for _, c := range found {
		iface, ok := c.To.Underlying().(*types.Interface)
		if !ok {
			continue
		}
		for m := range iface.Methods() {
			written := p.ownContract(m.Origin())
			if written == nil || len(written.Faults) > 0 {
				continue
			}
			obj, _, _ := types.LookupFieldOrMethod(c.From, true, m.Pkg(), m.Name())
			method, ok := obj.(*types.Func)
			if !ok || types.IsInterface(method.Signature().Recv().Type()) || p.unitOf(method.Pkg()) == nil || !p.isUser(p.unitOf(method.Pkg())) {
				continue
			}
			next := conversion{binding{written, interfaceArgs(m)}, m.Origin(), interfaceArgs(method)}
			if !slices.ContainsFunc(bound[method.Origin()], func(c conversion) bool { return c.written == written }) {
				bound[method.Origin()] = append(bound[method.Origin()], next)
			}
		}
	}
	return bound
}

// bindingsOf returns the interface contracts that the checked package binds a method by.
func (p *Package) bindingsOf(method *types.Func) []conversion {
	if p.bindings == nil {
		p.bindings = p.conversionsIn(p.unit)
	}
	return p.bindings[method]
}

// bindingsAt returns those of them that an instance of the method fits.
func (p *Package) bindingsAt(f *function) []binding {
	var list []binding
	for _, c := range p.bindingsOf(f.obj) {
		// What the interface and the receiver were both given, they go on sharing.
		shared := slices.Clone(c.typeArgs)
		for i, arg := range shared {
			if j := slices.IndexFunc(c.receiverArgs, func(t types.Type) bool { return types.Identical(t, arg) }); j >= 0 {
				shared[i] = f.typeArgs[j]
			}
		}
		for _, args := range [][]types.Type{shared, c.typeArgs} {
			if fits(c.method, args, p.signatureOf(f)) {
				list = append(list, binding{c.written, args})
				break
			}
		}
	}
	return list
}

// fits reports whether an interface's method has a signature, at the interface's type arguments.
func fits(m *types.Func, args []types.Type, sig *types.Signature) bool {
	if len(args) == 0 {
		return types.Identical(m.Type(), sig)
	}
	iface, err := types.Instantiate(nil, receiverType(m.Signature().Recv().Type()).Origin(), args, false)
	if err != nil {
		return false
	}
	instance, _, _ := types.LookupFieldOrMethod(iface, false, m.Pkg(), m.Name())
	return instance != nil && types.Identical(instance.Type(), sig)
}

// mergedBinding returns the binding that can simply be added to a method's own
// contract, if there is one. Otherwise each is checked by a [Package.caller].
func (p *Package) mergedBinding(f *function) (binding, bool) {
	bindings, own := p.bindingsAt(f), p.writtenFor(f.obj)
	if len(bindings) != 1 || own != nil && (len(own.Clauses) > 0 || own.HasFrame || own.Trusted) {
		return binding{}, false
	}
	return bindings[0], true
}

func (b *contractBuilder) addBinding(bound binding, receiver types.Type) {
	dynamic := b.p.runtimeType(receiver)
	args := append([]ir.Expr{&ir.Box{Dynamic: dynamic, X: convert(dynamic.Type, b.params[0])}}, b.params[1:]...)
	b.add(bound.written, bound.typeArgs, args)
	b.Trusted, b.Atomic, b.When, b.Ample = false, false, nil, nil
}

// caller returns a function that has an interface's contract and only calls the method.
func (p *Package) caller(f *function, bound binding) *ir.Func {
	sig := p.signatureOf(f)
	params := p.newFunc(f.ir.Name, sig).Params
	caller := p.synthesize(f.ir.Name, params, f.ir.Result, func(g *graph) { g.tailCall(f.ir, params) })
	caller.Pos, caller.Origin, caller.Package = f.ir.Pos, f.ir.Origin, f.ir.Package
	put(&p.standsFor, caller, p.declaration(f))
	b := p.newContract(caller)
	if own := p.contractOf(f); own != nil {
		b.requireReceiver(f, sig)
		b.Unwind = own.Unwind
	}
	b.addBinding(bound, sig.Recv().Type())
	caller.LoadContract = func() *ir.Contract { return b.Contract }
	return caller
}

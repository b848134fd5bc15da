package lower

import (
	"cmp"
	"go/types"
	"slices"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
)

func (t *targetList) addMachines() {
	if !t.wants(ir.TargetMachine) {
		return
	}
	for name, described := range t.written.Types {
		if !described.IsMachine {
			continue
		}
		t.covered[described.Constructor] = true
		for m := range name.Type().(*types.Named).Methods() {
			t.covered[m] = m.Exported()
		}
		t.add(ir.TargetMachine, name.Name(), name.Pos(), func(target *ir.Target) { t.p.fillMachine(target, described) })
	}
}

func (p *Package) fillMachine(target *ir.Target, described *contracts.Type) {
	if target.Faults = p.typeFaults(described); len(target.Faults) > 0 {
		return
	}
	p.eachInstance(target, typeParamsOf(described.Constructor), func(typeArgs []types.Type, shown string) {
		constructor := p.funcOf(described.Constructor, typeArgs...)
		target.Faults = addFaults(target.Faults, p.faultsOf(constructor))
		named, _ := contracts.NamedOf(p.signatureOf(constructor).Results().At(0).Type())
		self := types.NewPointer(named)
		m := &ir.Machine{Self: &ir.Var{Name: "self", Source: "self", T: p.typ(self), Pos: target.Pos}}
		m.Invariants = p.newContract(new(ir.Func)).invariants(p.unit.Types, self, m.Self, contracts.Slot{}, false)
		steps := slices.SortedFunc(types.NewMethodSet(self).Methods(), func(a, b *types.Selection) int {
			return cmp.Or(comparePos(p.pos(a.Obj().Pos()), p.pos(b.Obj().Pos())), cmp.Compare(a.Obj().Name(), b.Obj().Name()))
		})
		for _, step := range steps {
			method := step.Obj().(*types.Func)
			switch u := p.unitOf(method.Pkg()); {
			case !method.Exported():
			case len(step.Index()) == 1:
				f := p.funcOf(method)
				target.Faults, m.Methods = addFaults(target.Faults, p.faultsOf(f)), append(m.Methods, f.ir)
			case u == nil || u.Path != "sync": // an embedded lock is not part of the protocol
				m.Methods = append(m.Methods, p.promotedStep(target.Name, step))
			}
		}
		target.Instances = append(target.Instances, &ir.Instance{TypeArgs: shown, Func: constructor.ir, Machine: m})
	})
}

// promotedStep returns a step that calls the method of an embedded field, within its requires.
func (p *Package) promotedStep(machine string, selection *types.Selection) *ir.Func {
	method := selection.Obj().(*types.Func)
	wrapper := p.lookupMethod(selection.Recv(), p.methodKey(method), method)
	var params []*ir.Var
	for _, param := range wrapper.Params {
		copied := *param
		params = append(params, &copied)
	}
	step := p.synthesize(machine+"."+method.Name(), params, wrapper.Result, func(g *graph) { g.tailCall(wrapper, params) })
	step.Pos = p.pos(method.Pos())
	put(&p.standsFor, step, &Declaration{Func: method, Signature: method.Signature()})
	written := p.writtenFor(method.Origin())
	if written == nil {
		return step
	}
	b := p.newContract(step)
	receiver := b.params[0]
	for _, index := range selection.Index()[:len(selection.Index())-1] {
		if receiver.Type().Kind == ir.KindPointer {
			receiver = &ir.Deref{X: receiver}
		}
		receiver = &ir.Field{X: receiver, Index: index}
	}
	switch want := p.typ(method.Signature().Recv().Type()); {
	case want.Kind == ir.KindPointer && receiver.Type().Kind != ir.KindPointer:
		receiver = &ir.AddrOf{T: want, X: receiver}
	case want.Kind != ir.KindPointer && receiver.Type().Kind == ir.KindPointer:
		receiver = &ir.Deref{X: receiver}
	}
	b.add(written, interfaceArgs(method), append([]ir.Expr{receiver}, b.params[1:]...))
	c := &ir.Contract{Params: b.Params, Result: b.Result, Requires: b.Requires, Panics: b.Panics}
	step.LoadContract = func() *ir.Contract { return c }
	return step
}

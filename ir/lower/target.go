package lower

import (
	"cmp"
	"fmt"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// Targets returns the package's targets of the given kinds, in source order.
// Asking for contracts also gives the machines, and the faulty specification functions.
func (p *Package) Targets(kinds ...ir.TargetKind) []*ir.Target {
	t := &targetList{p: p, kinds: kinds, covered: map[*types.Func]bool{}, written: new(contracts.Package)}
	if t.wants(ir.TargetContract) {
		t.kinds = append([]ir.TargetKind{ir.TargetMachine, ir.TargetSpec}, kinds...)
	}
	p.locked(func() {
		t.written = cmp.Or(p.loader.writtenIn(p.unit.Types), t.written)
		t.addMachines()
		t.addFunctions()
		t.addForeignMethods()
		t.addDeclarations()
	})
	slices.SortStableFunc(t.targets, func(a, b *ir.Target) int {
		return cmp.Or(comparePos(a.Pos, b.Pos), cmp.Compare(a.Name, b.Name))
	})
	return t.targets
}

func comparePos(a, b ir.Pos) int {
	return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Col, b.Col))
}

type targetList struct {
	p       *Package
	written *contracts.Package
	kinds   []ir.TargetKind
	covered map[*types.Func]bool // by a machine
	targets []*ir.Target
}

func (t *targetList) wants(kind ir.TargetKind) bool { return slices.Contains(t.kinds, kind) }

// add adds the target that fill describes. A crash spoils only that target.
func (t *targetList) add(kind ir.TargetKind, name string, pos token.Pos, fill func(*ir.Target)) {
	target := &ir.Target{Kind: kind, Package: t.p.Path, Name: name, Pos: t.p.pos(pos)}
	var err error
	func() {
		defer recoverAs(&err, "preparing "+name)
		fill(target)
	}()
	if err != nil {
		target.Instances = []*ir.Instance{undecidable(target, err)}
	}
	slices.SortStableFunc(target.Faults, func(a, b ir.Fault) int { return comparePos(a.Pos, b.Pos) })
	if len(target.Faults)+len(target.Instances) > 0 {
		t.targets = append(t.targets, target)
	}
}

// undecidable returns an instance whose verdict is unknown, for a reason.
func undecidable(target *ir.Target, reason error) *ir.Instance {
	return &ir.Instance{Func: &ir.Func{
		Name: target.Name, Package: target.Package, Pos: target.Pos,
		LoadBody: func() (*ir.Body, error) { return nil, reason },
	}}
}

// faultsOf returns all that is wrong with the directives of a function.
func (p *Package) faultsOf(f *function) []ir.Fault {
	var faults []ir.Fault
	if c := p.contractOf(f); c != nil {
		faults = addFaults(faults, c.Faults)
	}
	return addFaults(faults, p.bodyFaults(f))
}

func (t *targetList) addFunctions() {
	p := t.p
	for _, decl := range p.unit.Funcs() {
		obj := decl.Obj
		if t.covered[obj] || t.written.Specs[obj] != nil || t.written.Hosts[obj] != "" {
			continue
		}
		own := t.written.Funcs[obj]
		isModel := p.unit.Std && p.unit.IsModel(decl.File)
		isTestFile := strings.HasSuffix(p.unit.Fset.File(obj.Pos()).Name(), "_test.go")
		hasContract := t.wants(ir.TargetContract) && !isModel && (own != nil && own.IsTarget || p.hasInvariants(obj) || len(p.bindingsOf(obj)) > 0)
		switch closed := p.closedKind(obj, isTestFile); {
		case closed != 0 && (t.wants(closed) || hasContract):
			t.add(closed, obj.Name(), obj.Pos(), func(target *ir.Target) { p.fillClosed(target, obj) })
		case hasContract:
			t.add(ir.TargetContract, funcName(obj), obj.Pos(), func(target *ir.Target) { p.fillOpen(target, obj) })
		case t.wants(ir.TargetExported) && !isTestFile && isAPI(obj):
			t.add(ir.TargetExported, funcName(obj), obj.Pos(), func(target *ir.Target) { p.fillOpen(target, obj) })
		case own != nil && !isModel && t.wants(ir.TargetSpec): // only atomic, which may still be faulty
			t.add(ir.TargetSpec, funcName(obj), obj.Pos(), func(target *ir.Target) {
				p.fillOpen(target, obj)
				target.Instances = nil
			})
		}
	}
}

func isAPI(obj *types.Func) bool {
	recv := obj.Signature().Recv()
	return obj.Exported() && (recv == nil || receiverType(recv.Type()) != nil && receiverType(recv.Type()).Obj().Exported())
}

// addForeignMethods adds the methods of other packages that only this one's conversions bind.
func (t *targetList) addForeignMethods() {
	if !t.wants(ir.TargetContract) {
		return
	}
	p := t.p
	p.bindingsOf(nil)
	for method, bound := range p.bindings {
		if method.Pkg() == p.unit.Types {
			continue
		}
		atHome := p.conversionsIn(p.unitOf(method.Pkg()))[method]
		if slices.ContainsFunc(bound, func(c conversion) bool {
			return !slices.ContainsFunc(atHome, func(other conversion) bool { return other.written == c.written })
		}) {
			t.add(ir.TargetContract, funcName(method), method.Pos(), func(target *ir.Target) { p.fillOpen(target, method) })
		}
	}
}

func (p *Package) fillOpen(target *ir.Target, obj *types.Func) {
	p.eachInstance(target, typeParamsOf(obj), func(typeArgs []types.Type, shown string) {
		f := p.funcOf(obj, typeArgs...)
		if f.err != nil && len(typeArgs) > 0 {
			target.Instances = append(target.Instances, undecidable(target, fmt.Errorf("it cannot be instantiated with %s: %w", shown, f.err)))
			return
		}
		target.Faults = addFaults(target.Faults, p.faultsOf(f))
		target.Instances = append(target.Instances, &ir.Instance{TypeArgs: shown, Func: f.ir})
		if _, merged := p.mergedBinding(f); !merged {
			for _, bound := range p.bindingsAt(f) {
				target.Instances = append(target.Instances, &ir.Instance{TypeArgs: shown, Func: p.caller(f, bound)})
			}
		}
	})
}

// closedKind says whether the go command would run a function as a test, a fuzz
// test or a program. It returns 0 for any other.
func (p *Package) closedKind(obj *types.Func, inTestFile bool) ir.TargetKind {
	sig := obj.Signature()
	if sig.Recv() != nil || sig.TypeParams() != nil || sig.Results().Len() > 0 {
		return 0
	}
	named := func(prefix, param string) bool {
		rest, ok := strings.CutPrefix(obj.Name(), prefix)
		next, _ := utf8.DecodeRuneInString(rest)
		return inTestFile && ok && !unicode.IsLower(next) && sig.Params().Len() == 1 && isTestingPointer(sig.Params().At(0).Type(), param)
	}
	switch {
	case obj.Name() == "main" && p.Name == "main":
		return ir.TargetMain
	case named("Test", "T"):
		return ir.TargetTest
	case named("Fuzz", "F"):
		return ir.TargetFuzz
	}
	return 0
}

func (p *Package) fillClosed(target *ir.Target, obj *types.Func) {
	f := p.funcOf(obj)
	target.Faults = p.faultsOf(f)
	harness := p.synthesize(target.Name, nil, nil, func(g *graph) {
		g.call(nil, p.initializer())
		if target.Kind == ir.TargetMain {
			g.call(nil, f.ir)
			g.call(nil, p.system(ir.SysHalt, nil))
			return
		}
		runner := map[ir.TargetKind]string{ir.TargetTest: "CivlRunTest", ir.TargetFuzz: "CivlRunFuzz"}[target.Kind]
		run := func(g *graph) { g.call(nil, p.model("testing", runner), stringConst(target.Name), p.funcValue(f.ir)) }
		if main := p.testMain(); main != nil {
			g.call(nil, p.model("testing", "CivlRunMain"), p.funcValue(p.funcOf(main).ir), p.funcValue(p.synthesize(target.Name, nil, nil, run)))
		} else {
			run(g)
		}
	})
	harness.Pos = target.Pos
	if own := p.ownContract(obj); own != nil {
		c := &ir.Contract{Unwind: own.Unwind, Trusted: own.Trusted}
		harness.LoadContract = func() *ir.Contract { return c }
	}
	target.Instances = []*ir.Instance{{Func: harness}}
}

func (p *Package) funcValue(f *ir.Func) ir.Expr { return &ir.Closure{T: p.funcType(f), Func: f} }

// testMain returns the TestMain of the package or, for an external test, of the one that it tests; or nil.
func (p *Package) testMain() *types.Func {
	for _, pkg := range append([]*types.Package{p.unit.Types}, p.unit.Types.Imports()...) {
		main, ok := pkg.Scope().Lookup("TestMain").(*types.Func)
		if ok && (pkg == p.unit.Types || pkg.Path()+"_test" == p.Path) && main.Signature().Params().Len() == 1 && isTestingPointer(main.Signature().Params().At(0).Type(), "M") {
			return main
		}
	}
	return nil
}

// addDeclarations adds what has directives and no body to check.
func (t *targetList) addDeclarations() {
	if !t.wants(ir.TargetSpec) {
		return
	}
	p := t.p
	for _, stray := range t.written.Strays {
		t.add(ir.TargetSpec, stray.Name, stray.Pos, func(target *ir.Target) { target.Faults = p.faults([]contracts.Fault{stray.Fault}) })
	}
	for obj, spec := range t.written.Specs {
		t.add(ir.TargetSpec, obj.Name(), obj.Pos(), func(target *ir.Target) { p.fillSpec(target, spec) })
	}
	for _, group := range []map[*types.Func]*contracts.Contract{t.written.Methods, t.written.Externs} {
		for obj, written := range group {
			t.add(ir.TargetContract, written.Name, written.Pos, func(target *ir.Target) { p.fillAbstract(target, obj, written) })
		}
	}
	for name, described := range t.written.Types {
		bindsSomething := slices.ContainsFunc(p.unit.Funcs(), func(f *load.Func) bool { return slices.Contains(p.boundBy(f.Obj), described) })
		if !described.IsMachine && !bindsSomething {
			t.add(ir.TargetSpec, name.Name(), name.Pos(), func(target *ir.Target) { target.Faults = p.typeFaults(described) })
		}
	}
}

func (p *Package) typeFaults(described *contracts.Type) []ir.Fault {
	faults := p.faults(described.Faults)
	for _, invariant := range described.Invariants {
		h := p.host(described.Host, p.firstInstance(typeParamsOf(described.Host)))
		faults = append(faults, p.clauseFaults(invariant.OfPointer, h.code(invariant.OfPointer))...)
	}
	return faults
}

func (p *Package) fillSpec(target *ir.Target, spec *contracts.Spec) {
	if target.Faults = p.faults(spec.Faults); len(target.Faults) > 0 {
		return
	}
	if fn, err := p.ssaBody(p.funcOf(spec.Func, p.firstInstance(typeParamsOf(spec.Func))...)); err == nil {
		if effect := p.sideEffect(fn); effect != "" {
			message := fmt.Sprintf("specification function %s has a side effect: it %s", target.Name, effect)
			target.Faults = []ir.Fault{{Category: ir.CatContract, Pos: target.Pos, Message: message}}
		}
	}
}

// fillAbstract describes an extern or an interface's method. It is a target only
// if it is faulty, or has modes, which can be checked without a body.
func (p *Package) fillAbstract(target *ir.Target, obj *types.Func, written *contracts.Contract) {
	p.eachInstance(target, typeParamsOf(written.Host), func(typeArgs []types.Type, shown string) {
		f := p.newFunc(written.Name, written.SignatureAt(typeArgs))
		f.Package, f.Pos = p.Path, target.Pos
		b := p.newContract(f)
		if recv := obj.Signature().Recv(); recv != nil && !written.NilReceiver && (isPointerType(recv.Type()) || types.IsInterface(recv.Type())) {
			b.requireNotNil(f.Pos)
		}
		b.add(written, typeArgs, b.params)
		b.Trusted, target.Faults = true, addFaults(target.Faults, b.Faults)
		f.LoadContract = func() *ir.Contract { return b.Contract }
		target.Instances = append(target.Instances, &ir.Instance{TypeArgs: shown, Func: f})
	})
	if len(written.Modes) == 0 {
		target.Instances = nil
	}
}

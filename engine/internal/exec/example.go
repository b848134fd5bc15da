package exec

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strconv"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// maxSequentialSteps is how many lines of a path, the last ones, a counterexample without goroutines shows.
const maxSequentialSteps = 12

// maxAliasPairs is how many pairs of references a counterexample tries to keep apart.
const maxAliasPairs = 32

// simplest returns a model of some constraints with short slices, little aliasing and small numbers.
func (m *Machine) simplest(constraints []term.ID, model *term.Model) *term.Model {
	t := m.t
	var sizes, apart, rest, ids []term.ID
	t.Symbols(t.And(constraints...), func(x term.ID) {
		lo, hi, ok := t.Range(x)
		switch {
		case !t.Closed(x):
		case m.regionOf(x) != nil:
			ids = append(ids, x)
		case ok && lo >= 0 && hi > maxTypeTag && t.Sort(x) == term.I64:
			sizes = append(sizes, x)
		default:
			rest = append(rest, x)
		}
	})
	for i, a := range ids {
		for _, b := range ids[:i] {
			if same := t.Eq(a, b); same != term.False && len(apart) < maxAliasPairs {
				apart = append(apart, same)
			}
		}
	}
	if len(sizes)+len(apart)+len(rest) == 0 {
		return m.spreadOut(model, constraints, nil)
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(m.ctx), branchLimit)
	defer cancel()
	return m.spreadOut(cmp.Or(m.solver.Shrink(ctx, constraints, model, slices.Concat(sizes, apart, rest)), model), constraints, ids)
}

// spreadOut gives the references that no constraint mentions objects of their own, as by default they would all be one.
func (m *Machine) spreadOut(model *term.Model, constraints, constrained []term.ID) *term.Model {
	spread := model.Clone()
	for _, v := range slices.Sorted(maps.Keys(m.varGen)) {
		if r := m.regionOf(v); r != nil && r.kind != kindString && !slices.Contains(constrained, v) {
			spread.Set(v, m.t.Value(m.t.Int64(r.firstID()+regionIDs-1-int64(v))))
		}
	}
	if !spread.Holds(constraints...) {
		return model
	}
	return spread
}

// example describes the execution that leads to s.
func (r *reader) example(s *State) *result.Example {
	ex := &result.Example{TypeArgs: r.instance.TypeArgs}
	events := r.history(s.trace)
	var inputs []*result.Input
	for _, e := range events {
		switch {
		case e.call != nil && !r.target.Kind.Closed():
			r.s.memory = *e.call.before
			ex.Calls = append(ex.Calls, result.Call{Func: e.call.fn.Func, Args: r.inputsOf(e.call, len(ex.Calls) > 0), Modes: r.activeModes(r, s, e.call)})
			if len(ex.Calls) == 1 {
				ex.Globals = r.globalInputs()
			}
		case e.choice != nil:
			r.s.memory = *e.choice.memory
			r.noteChoice(ex, e.choice)
		}
		ex.Unreplayable = cmp.Or(ex.Unreplayable, e.unreplayable)
	}
	for _, call := range ex.Calls {
		for i := range call.Args {
			inputs = append(inputs, &call.Args[i])
		}
	}
	for _, list := range [][]result.Input{ex.Globals, ex.Chosen} {
		for i := range list {
			inputs = append(inputs, &list[i])
		}
	}
	if s.concurrent {
		ex.Unreplayable = "it depends on how goroutines are scheduled"
	}
	ex.Objects = r.order
	r.names.Describe(inputs)
	r.s.memory = s.memory
	for i, e := range slices.Backward(events) {
		if e.call != nil && len(ex.Calls) > 1 {
			events = events[i:] // of a machine's calls, only the last is traced
			break
		}
	}
	ex.Trace = r.steps(s, events)
	return ex
}

// inputsOf returns the arguments of a call. The receiver of a machine's step is not an input.
func (r *reader) inputsOf(call *entry, step bool) (inputs []result.Input) {
	for i, arg := range r.arguments(call.fn, call.args) {
		if step && i == 0 {
			continue
		}
		param := call.fn.Params[i]
		name := cmp.Or(param.Source, param.Name, "_")
		inputs = append(inputs, result.Input{Name: name, Var: param, Value: r.value(arg.Layout, arg.cells)})
	}
	return inputs
}

// globalInputs returns the user's package-level variables that the target did not find as they were initialized.
func (r *reader) globalInputs() (inputs []result.Input) {
	for id, o := range r.atStart {
		if o != r.initial[id] && o.origin != nil && !o.origin.indirect && o.origin.variable.Global.Package == r.target.Package {
			v := o.origin.variable
			if l := r.layout(v.T); l.Size <= maxReadValues {
				inputs = append(inputs, result.Input{Name: v.Name, Var: v, Value: r.value(l, r.load(objID(id), 0, l))})
			}
		}
	}
	return inputs
}

func (r *reader) noteChoice(ex *result.Example, c *choice) {
	if c.answers == nil {
		name := c.name
		for n := 2; slices.ContainsFunc(ex.Chosen, func(in result.Input) bool { return in.Name == name }); n++ {
			name = c.name + " #" + strconv.Itoa(n)
		}
		ex.Chosen = append(ex.Chosen, result.Input{Name: name, Value: r.value(c.Layout, c.cells)})
		return
	}
	answer := result.Return{Method: c.answers.method}
	if c.Size > 0 {
		answer.Value = r.value(c.Layout, c.cells)
	}
	for _, v := range r.unknown[r.int(c.answers.box)] {
		v.Returns = append(v.Returns, answer)
	}
}

func (r *reader) steps(s *State, events []*event) (steps []result.Step) {
	if s.concurrent {
		return r.interleaving(s, events)
	}
	for _, e := range events {
		if e.describe == nil {
			continue
		}
		if text := e.describe(r); text != "" {
			steps = append(steps, result.Step{Pos: e.pos, Text: text})
		}
	}
	if skipped := len(steps) - maxSequentialSteps; skipped > 1 {
		steps = steps[skipped-1:]
		steps[0].Text = "… (" + strconv.Itoa(skipped) + " steps up to here)"
	}
	return steps
}

// placeName returns the user's name for the start of some memory, in a counterexample that r has described.
func (r *reader) placeName(sp span) string {
	name, _ := r.nameOf(sp)
	return cmp.Or(name, "memory that was there on entry")
}

// frameTarget returns a frame target that covers some memory, or "".
func (r *reader) frameTarget(sp span) string {
	_, target := r.nameOf(sp)
	return target
}

func (r *reader) nameOf(sp span) (name, frameTarget string) {
	if sp.wholeRegion() {
		return "", ""
	}
	id := r.int(r.cell(r.objTerm(sp.site)))
	o, _ := r.objectFor(id)
	class := r.classOf(id)
	if class.Type.Kind == ir.KindMap && o.IsMap || class.Size == 0 {
		return r.names.Entries(o)
	}
	off := r.int(sp.off)
	leaf := class.LeafAt(max(off, 0)).Layout
	if sp.words.is(class.Size) && off%class.Size == 0 && leaf.Size < class.Size {
		leaf = class
	}
	return r.names.Place(o, pathTo(class, off, leaf, false))
}

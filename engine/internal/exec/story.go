package exec

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// This file tells what processes do, for the traces of concurrent counterexamples.

const (
	maxRecordedLines = 1 << 14 // past which a schedule is too long to be worth telling
	maxShownLines    = 200
	maxChanges       = 6 // of one step
)

// A change is a value that a process stored.
type change struct {
	name string
	leaf leafCells
	*code.Layout
}

func edgePos(edge *ir.Edge) ir.Pos {
	if edge == nil {
		return ir.Pos{}
	}
	return edge.Pos
}

// tell adds an event of p to the trace of a concurrent state.
func (m *Machine) tell(s *State, p *Proc, e *event) {
	e.prev, e.process, e.line = s.trace, p.id, s.lines
	s.trace = e
	s.lines++
}

func (s *State) isTold() bool {
	return s.concurrent && s.host == nil && s.lines < maxRecordedLines
}

// addLine adds a line at the end of a trace, however long that is.
func (m *Machine) addLine(s *State, process int64, pos ir.Pos, describe func(*reader) string) {
	s.trace = &event{prev: s.trace, process: process, pos: pos, describe: describe, line: s.lines}
}

// narrateCallSite notes the user's statement in which the running process has passed a scheduling point.
func (m *Machine) narrateCallSite(s *State) {
	if p := s.proc; s.isTold() && (p.atomic == 0 || p.top().fn.Interleaved) {
		if edge := p.site(); edge != nil && edge != p.spawnedBy {
			m.tell(s, p, &event{pos: edge.Pos, statement: edge})
		}
	}
}

func (m *Machine) narrateSpawn(s *State, in *code.Instr, child int64) {
	edge := s.proc.site()
	if !s.isTold() || edge == nil {
		return
	}
	interleaved := s.proc.top().fn.Interleaved
	m.tell(s, s.proc, &event{pos: edge.Pos, describe: func(r *reader) string {
		text := edge.Text
		switch {
		case edge != in.Edge || interleaved:
			return cmp.Or(text, "the call") + " starts " + r.processName(child)
		case text == "" && in.X.Callee != nil:
			text = in.X.Callee.Name
		}
		return "go " + cmp.Or(text, "func") + " (" + r.processName(child) + ")"
	}})
}

func (m *Machine) narrateEnd(s *State) {
	if len(s.procs) > 1 {
		m.addLine(s, mainProcess, ir.Pos{}, func(*reader) string { return "returns" })
		s.lines++
	}
}

// selectLabel returns the source of the channel of a case of p's select, and that of the case.
func (m *Machine) selectLabel(s *State, p *Proc, index int) (channel, whole string) {
	text, _ := m.text(s, p.cells(p.top(), p.top().instr().X.Operands[1]))
	if lines := strings.Split(text, "\n"); index < len(lines) {
		channel, whole, _ = strings.Cut(lines[index], "\t")
	}
	return channel, whole
}

func (m *Machine) narrateSelect(s *State, p *Proc, index int, open bool) {
	if !s.isTold() {
		return
	}
	edge, plan := p.site(), m.selectOf(p).selectPlan
	if edge == nil {
		return
	}
	if p.top().fn.Origin != ir.OriginUser {
		if edge != p.spawnedBy {
			m.tell(s, p, &event{pos: edge.Pos, statement: edge})
		} else if index >= 0 && open && m.existing(s, m.selectOf(p).caseAt(index).channel).port.started {
			m.tell(s, p, &event{pos: edge.Pos, describe: func(*reader) string { return "the timer of " + statementText(edge) + " fires" }})
		}
		return
	}
	if plan.told == nil {
		plan.told = map[int][2]func(*reader) string{}
	}
	told, known := plan.told[index]
	if !known {
		text := "default"
		if index >= 0 {
			_, text = m.selectLabel(s, p, index)
		}
		if !plan.isPlain() {
			text = "select takes " + text
		}
		told[0], told[1] = func(*reader) string { return text + ", which is closed" }, func(*reader) string { return text }
		plan.told[index] = told
	}
	m.tell(s, p, &event{pos: edge.Pos, describe: told[boolCell(open || index < 0).Bits]})
}

// narrateStore notes a write of a variable that others may see.
func (m *Machine) narrateStore(s *State, obj, off Cell, src []Cell, l *code.Layout) {
	fn := s.proc.top().fn
	isShown := fn.Origin == ir.OriginUser || !fn.Unmonitored && s.proc.atomicAt == [2]Cell{obj, off}
	if !isShown || !s.isTold() || s.changes >= maxChanges || !l.IsLeaf() || l.HasRefs && l.Type.Kind != ir.KindString ||
		!obj.concrete() || !off.concrete() || !isObject(obj.int()) || obj.int() >= s.private {
		return
	}
	s.changes++
	edge := s.proc.site()
	made := &change{leaf: toLeaf(src, l), Layout: l}
	if made.name = accessText(edge); made.name == "" || fn.Interleaved {
		made.name = m.placeIn(s, obj.int(), off.int())
	}
	m.tell(s, s.proc, &event{pos: edgePos(edge), change: made})
}

// accessText returns the source of the variable that a statement loads or stores, if it is known.
func accessText(edge *ir.Edge) string {
	if edge != nil {
		switch s := edge.Stmt.(type) {
		case *ir.Assign:
			return edge.Text
		case *ir.Call:
			if callee, ok := s.Callee.(*ir.Closure); ok && callee.Func.System == ir.SysMapPut {
				return edge.Text
			}
		}
	}
	return ""
}

// placeIn names a word of an object, by its variable or else by its type.
func (m *Machine) placeIn(s *State, id objID, off int64) string {
	var o *Object
	if isObject(id) {
		o = m.object(s, id)
	}
	switch {
	case o == nil:
		return "memory"
	case o.kind == kindMap:
		return "a map"
	case o.port != nil:
		return "a channel"
	}
	name, l := "", o.class
	if o.origin != nil && !o.origin.indirect {
		name = cmp.Or(o.origin.variable.Source, o.origin.variable.Name)
	} else if o.madeBy != nil && isIdentifier(o.madeBy.Text) {
		name = o.madeBy.Text
	}
	if size := max(l.Size, 1); name != "" && !o.words.is(size) {
		name += "[" + strconv.FormatInt(off/size, 10) + "]"
	}
	if name == "" && l.Type.Name != "" {
		name = "some " + l.Type.Name
	}
	for off %= max(l.Size, 1); !l.IsLeaf() && l.Size > 0 && !l.Type.ZeroInput && !isWrapper(l); {
		if l.Elem != nil {
			name, off, l = name+"["+strconv.FormatInt(off/l.Elem.Size, 10)+"]", off%l.Elem.Size, l.Elem
			continue
		}
		i := l.FieldAt(off)
		name, off, l = strings.TrimPrefix(name+"."+l.Type.Fields[i].Name, "."), off-l.Fields[i].Off, l.Fields[i].Layout
	}
	return cmp.Or(name, "a variable")
}

// isWrapper reports whether a struct holds just one leaf, so that its name will do for that.
func isWrapper(l *code.Layout) bool { return len(l.Fields) == 1 && l.Fields[0].IsLeaf() }

func isIdentifier(text string) bool { return text != "" && !strings.ContainsAny(text, " ([{.") }

// processName numbers processes in the order in which a trace mentions them.
func (r *reader) processName(id int64) string { return "g" + strconv.Itoa(r.processNumber(id)) }

func (r *reader) processNumber(id int64) int {
	if r.processes == nil {
		r.processes = map[int64]int{mainProcess: 1}
	}
	if r.processes[id] == 0 {
		r.processes[id] = len(r.processes) + 1
	}
	return r.processes[id]
}

// interleaving returns the lines of a concurrent trace.
func (r *reader) interleaving(s *State, events []*event) (steps []result.Step) {
	for _, e := range events {
		if e.describe == nil && e.statement == nil && e.change == nil {
			continue
		}
		step := result.Step{Process: r.processNumber(e.process), Pos: e.pos}
		switch {
		case e.describe != nil:
			step.Text = e.describe(r)
		case e.statement != nil:
			step.Text = statementText(e.statement)
		default:
			shown := result.Change{Name: e.change.name, Value: r.show(value{e.change.Layout, e.change.leaf[:]})}
			step.Text, step.Changes = shown.Name+" = "+shown.Value, []result.Change{shown}
		}
		// A statement may take several steps, and then change something.
		n := len(steps) - 1
		switch same := n >= 0 && steps[n].Process == step.Process && steps[n].Pos == step.Pos && steps[n].Changes == nil; {
		case same && e.change != nil:
			steps[n].Changes = step.Changes
		case same && steps[n].Text == step.Text && e.statement != nil:
		case same && strings.HasPrefix(step.Text, steps[n].Text+" starts "):
			steps[n] = step
		case step.Text != "":
			steps = append(steps, step)
		}
	}
	if skipped := len(steps) - maxShownLines; skipped > 0 {
		gap := steps[maxShownLines/4]
		if gap.Text, gap.Changes = fmt.Sprintf("… (%d steps)", skipped+1), nil; s.lines >= maxRecordedLines {
			gap.Text = "… (too many steps to show)"
		}
		steps = slices.Replace(steps, maxShownLines/4, maxShownLines/4+skipped+1, gap)
	}
	return steps
}

func statementText(edge *ir.Edge) string {
	if edge.Text != "" && edge.Guard != nil {
		return "tests " + edge.Text
	}
	if edge.Text != "" {
		return edge.Text
	}
	switch s := edge.Stmt.(type) {
	case *ir.Call:
		if callee, ok := s.Callee.(*ir.Closure); ok {
			return "calls " + callee.Func.Name
		}
		return "makes a call"
	case *ir.Wait:
		return "waits"
	case *ir.Spawn:
		return ""
	}
	return "takes a step"
}

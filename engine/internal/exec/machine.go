package exec

import (
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
	"time"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Config holds the settings of a machine.
type Config struct {
	Unwind      int
	Slack       time.Duration
	NoReduction bool
	CheckAmple  bool
	MemoryLimit int64
	Contract    func(*ir.Func) *ir.Contract
	Clause      func(*ir.Clause) *ir.Clause
	Externals   map[ir.SystemName]External
}

// A Machine checks one instance of one target. It is not safe for concurrent use.
type Machine struct {
	Config
	ctx      context.Context
	program  *code.Program
	t        *term.Table
	solver   *solver.Solver
	target   *ir.Target
	instance *ir.Instance

	linker
	staticMemory
	inputMemory
	learnt
	axioms []term.ID // true of every execution

	nextObject objID
	nextEpoch  epoch
	bytesSpent int
	steps      int64

	findings          []*result.Finding
	spentSinceFinding effort
	*pass
	walk  *walk
	bound []term.ID // the variables of the quantifiers being evaluated
	quiet int       // while positive, nothing is checked or reported

	approximations map[term.ID]string // what each term that depends on an approximation stands for; "" if it does not
	alternativesOf map[term.ID][]alternative
	ruledOut       map[ruledOut]bool
	stringIDs      []stringID
	methodTests    []methodTest
	keysNamed      []term.ID           // the lengths of the maps for which nameKeys has been called
	standing       []result.Assumption // on which initializers rest
	keysSeen       map[mapBase][]seenKey
	inferred       map[*code.Loop]bool // loops to be cut by inferred invariants, or, if false, never
	settled        map[*function]bool  // trusted functions whose bodies turned out to be unsupported
	recursions     map[*function]*recursion

	localHeaps   map[objID]bool // the heaps that can die, and have had objects
	aliasSerials map[[2]term.ID]int64
	scratch      *canon
	scanned      int64             // processes that were looked through for waiters, which is work
	waiting      map[objID][]int64 // during a probe, the processes that have waited on each channel

	slowRefutations  int
	guarding         bool // a when clause is being evaluated
	matched          bool // states have been compared
	predicateClauses map[ir.Expr]bool
	roles            []*role
	trial            *trial     // if failures are being collected
	explainer        *explainer // if a clause is being explained
	unknownCalls     int

	states, transitions int
}

// New returns a machine for an instance of a target. It must be closed.
func New(program *code.Program, pool *solver.Pool, target *ir.Target, instance *ir.Instance, config Config) *Machine {
	m := &Machine{
		Config: config, program: program, t: term.NewTable(), target: target, instance: instance,
		nextObject:     firstDynamic,
		alternativesOf: map[term.ID][]alternative{},
		ruledOut:       map[ruledOut]bool{},
		keysSeen:       map[mapBase][]seenKey{},
		inferred:       map[*code.Loop]bool{},
		settled:        map[*function]bool{},
		recursions:     map[*function]*recursion{},
	}
	m.solver, m.predicateClauses = pool.Open(m.t), map[ir.Expr]bool{}
	m.linker, m.learnt, m.aliasSerials = newLinker(), newLearnt(), map[[2]term.ID]int64{}
	m.staticMemory = newStaticMemory()
	m.initInputs()
	return m
}

// Close releases the machine's solver.
func (m *Machine) Close() { m.solver.Close() }

// The executor leaves deep calls by panicking with one of these.
type (
	endOfPath struct{} // the current execution is over; recovered for each state
	endOfPass struct{} // the pass has its answer, or is out of time or memory
	startOver struct{} // something that the pass took for granted turned out false
)

func (m *Machine) endPath() { panic(endOfPath{}) }

// restart runs the pass again, after the machine has learnt something that makes its work so far incomplete.
func (m *Machine) restart() { panic(startOver{}) }

// tick counts a unit of work, and now and then checks the budget.
func (m *Machine) tick() {
	if m.steps++; m.steps&0xfff == 0 {
		m.poll()
	}
}

// spend counts work on some bytes of memory, so that a few large steps cannot overrun the budget.
func (m *Machine) spend(bytes int) {
	const bytesBetweenPolls = 8 << 20
	if m.bytesSpent += bytes; m.bytesSpent > bytesBetweenPolls {
		m.bytesSpent = 0
		m.poll()
	}
}

// poll ends the pass if time or memory has run out.
func (m *Machine) poll() {
	if m.ctx.Err() != nil {
		m.exhausted = "time ran out; -timeout sets the limit"
		panic(endOfPass{})
	}
	if m.MemoryLimit > 0 && heapBytes() > m.MemoryLimit {
		runtime.GC()
		if heapBytes() > m.MemoryLimit*3/4 {
			m.exhausted = fmt.Sprintf("memory ran out at %d MB; -memory sets the limit", m.MemoryLimit>>20)
			panic(endOfPass{})
		}
	}
}

func heapBytes() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

func (m *Machine) layout(t *ir.Type) *code.Layout {
	l := m.layouts[t]
	if l == nil {
		l = m.program.Layout(t)
		m.layouts[t] = l
	}
	return l
}

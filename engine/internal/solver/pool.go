package solver

import (
	"fmt"
	"os"
	"os/exec"
	"sync"

	"github.com/civlvet/civlvet/engine/internal/solver/smtlib"
)

// A Kind says which solvers may be used.
type Kind string

// The kinds.
const (
	Auto    Kind = "auto" // the built-in solver, then whichever others are installed
	Builtin Kind = "builtin"
	Z3      Kind = "z3"
	CVC5    Kind = "cvc5"
)

// A program is an installed solver.
type program struct {
	dialect smtlib.Dialect
	path    string
}

// A Pool keeps solver subprocesses for reuse. It starts one only when a query
// needs it. It is safe for concurrent use.
type Pool struct {
	kind     Kind
	programs func() []program

	mu     sync.Mutex
	idle   map[program][]*smtlib.Process
	closed bool
}

// NewPool returns a pool of the given kind. The empty kind is Auto.
func NewPool(kind Kind) *Pool {
	if kind == "" {
		kind = Auto
	}
	return &Pool{kind: kind, idle: map[program][]*smtlib.Process{}, programs: sync.OnceValue(func() []program {
		var found []program
		for _, dialect := range []smtlib.Dialect{smtlib.Z3, smtlib.CVC5} {
			if kind != Auto && kind != Kind(dialect) {
				continue
			}
			if path, err := exec.LookPath(string(dialect)); err == nil {
				found = append(found, program{dialect, path})
			}
		}
		return found
	})}
}

func (p *Pool) usesBuiltin() bool { return p.kind == Auto || p.kind == Builtin }

// Identity names the solvers in use, without starting them. It changes when one is installed or replaced.
func (p *Pool) Identity() string {
	identity := string(p.kind)
	for _, prog := range p.programs() {
		identity += " " + prog.path
		if info, err := os.Stat(prog.path); err == nil {
			identity += fmt.Sprintf(":%d:%d", info.Size(), info.ModTime().UnixNano())
		}
	}
	return identity
}

// Close ends the idle subprocesses. One that is answering a query ends with that query.
func (p *Pool) Close() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.closed = true
	for _, processes := range p.idle {
		for _, process := range processes {
			process.Stop()
		}
	}
	clear(p.idle)
}

func (p *Pool) borrow(prog program) (*smtlib.Process, error) {
	if process := p.takeIdle(prog); process != nil {
		return process, nil
	}
	return smtlib.Start(prog.dialect, prog.path)
}

func (p *Pool) takeIdle(prog program) *smtlib.Process {
	p.mu.Lock()
	defer p.mu.Unlock()
	for len(p.idle[prog]) > 0 {
		last := len(p.idle[prog]) - 1
		process := p.idle[prog][last]
		if p.idle[prog] = p.idle[prog][:last]; process.Alive() {
			return process
		}
		process.Stop()
	}
	return nil
}

func (p *Pool) giveBack(prog program, process *smtlib.Process) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.closed || !process.Alive() {
		process.Stop()
		return
	}
	p.idle[prog] = append(p.idle[prog], process)
}

package smtlib

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"

	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// A Dialect is a solver program, named as its executable is.
type Dialect string

// The solvers that can be run.
const (
	Z3   Dialect = "z3"
	CVC5 Dialect = "cvc5"
)

func (d Dialect) arguments() []string {
	if d == Z3 {
		return []string{"-in", "-smt2", "-memory:2048"}
	}
	return []string{"--lang=smt2", "--quiet"}
}

// preamble makes the solver forget all earlier queries, so that they cannot
// affect this one. The solver's own time limit saves restarting it, and stops
// it if this process dies where nothing else would.
func (d Dialect) preamble(l logic, limit time.Duration) string {
	text := "(reset)\n(set-option :produce-models true)\n"
	if d == Z3 {
		return text + fmt.Sprintf("(set-option :timeout %d)\n", limit.Milliseconds()+1)
	}
	text += fmt.Sprintf("(set-option :tlimit-per %d)\n", limit.Milliseconds()+1)
	if l.nonlinear {
		text += "(set-option :nl-ext-tplanes true)\n"
	}
	return text + list("set-logic", l.String()) + "\n"
}

// question asks for the answer. Z3's usual plan for products of integers spends
// seconds, by the clock, looking for small models, which guessing has already done.
func (d Dialect) question(l logic) string {
	if d == Z3 && l == (logic{functions: l.functions, integers: true, nonlinear: true}) {
		return "(check-sat-using smt)\n"
	}
	return "(check-sat)\n"
}

func (l logic) String() string {
	if l.quantifiers || l.floats || l.reals || l.vectors == l.integers {
		return "ALL"
	}
	name := "QF_"
	if l.functions {
		name += "UF"
	}
	switch {
	case l.vectors:
		return name + "BV"
	case l.nonlinear:
		return name + "NIA"
	}
	return name + "LIA"
}

// A Process is a running solver. It answers one query at a time.
type Process struct {
	dialect Dialect
	cmd     *exec.Cmd
	in, out *os.File
	replies *bufio.Reader
	exited  chan struct{}
	stopped bool
}

// Start runs the solver at path.
func Start(dialect Dialect, path string) (*Process, error) {
	stdin, in, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	out, stdout, err := os.Pipe()
	if err != nil {
		return nil, errors.Join(err, stdin.Close(), in.Close())
	}
	p := &Process{dialect: dialect, in: in, out: out, replies: bufio.NewReader(out), exited: make(chan struct{})}
	p.cmd = exec.Command(path, dialect.arguments()...)
	p.cmd.Stdin, p.cmd.Stdout, p.cmd.SysProcAttr = stdin, stdout, processAttributes()
	started := make(chan error)
	go func() {
		// Linux ties the child's life to the thread that started it, so that thread must last.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		defer close(p.exited)
		err := p.cmd.Start()
		if started <- err; err == nil {
			_ = p.cmd.Wait() // the status is read from ProcessState
		}
	}()
	err = <-started
	_, _ = stdin.Close(), stdout.Close() // the child has its own
	if err != nil {
		return nil, errors.Join(err, in.Close(), out.Close())
	}
	return p, nil
}

// Alive reports whether p can take another query.
func (p *Process) Alive() bool {
	select {
	case <-p.exited:
		return false
	default:
		return !p.stopped
	}
}

// Stop ends the process and waits for it.
func (p *Process) Stop() {
	if p.stopped {
		return
	}
	p.stopped = true
	kill(p.cmd.Process)
	_, _ = p.in.Close(), p.out.Close() // nothing more is wanted from either
	<-p.exited
}

// ErrTimeout is returned when a solver has used all its time.
var ErrTimeout = errors.New("ran out of time")

// grace is how long a solver may overrun its own time limit before it is killed.
const grace = 500 * time.Millisecond

type result struct {
	status sat.Status
	model  *term.Model
	err    error
}

// Check runs a script for about limit at most. Unknown with no error means
// that the solver gave up. The text of an error continues a sentence that
// starts with the solver's name. The model is as the solver gave it.
func (p *Process) Check(ctx context.Context, script *Script, limit time.Duration) (sat.Status, *term.Model, error) {
	start := time.Now()
	ctx, cancel := context.WithTimeout(ctx, limit+grace)
	defer cancel()
	done := make(chan result, 1)
	go func() { done <- p.converse(script, limit) }()
	var r result
	select {
	case <-ctx.Done():
		p.Stop()
		<-done
		return sat.Unknown, nil, ErrTimeout
	case r = <-done:
	}
	switch {
	case errors.Is(r.err, io.EOF):
		p.Stop()
		r.err = fmt.Errorf("stopped unexpectedly (%v)", p.cmd.ProcessState)
	case r.err != nil:
		p.Stop()
	}
	if r.status == sat.Unknown && time.Since(start) >= limit {
		r.err = ErrTimeout
	}
	return r.status, r.model, r.err
}

func (p *Process) converse(script *Script, limit time.Duration) result {
	reply, err := p.ask(p.dialect.preamble(script.logic, limit) + script.text + p.dialect.question(script.logic))
	switch {
	case err != nil:
		return result{err: err}
	case reply.atom == "unsat":
		return result{status: sat.Unsat}
	case reply.atom == "unknown":
		return result{}
	case reply.atom != "sat":
		return result{err: fmt.Errorf("answered %.200q", reply)}
	}
	if reply = (expr{}); len(script.symbols) > 0 {
		if reply, err = p.ask("(get-value (" + strings.Join(script.readouts, " ") + "))\n"); err != nil {
			return result{err: err}
		}
	}
	model, err := script.model(reply)
	if err != nil {
		return result{err: err}
	}
	return result{status: sat.Sat, model: model}
}

// ask reads while it writes, since a solver that complains at length would otherwise block both sides.
func (p *Process) ask(commands string) (expr, error) {
	go func() {
		_, _ = p.in.WriteString(commands) // a solver that is gone shows in the reply
	}()
	return readExpr(p.replies)
}

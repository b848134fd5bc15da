//go:build !linux

package smtlib

import (
	"os"
	"syscall"
)

// processAttributes asks for nothing. If this process dies, the solver ends
// when it next reads its input, which its time limit brings about.
func processAttributes() *syscall.SysProcAttr { return nil }

func kill(p *os.Process) {
	_ = p.Kill() // fails only if it has ended
}

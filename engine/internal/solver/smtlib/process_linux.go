package smtlib

import (
	"os"
	"syscall"
)

// processAttributes gives the solver a process group, which takes in whatever
// a wrapper script starts, and has the kernel kill it when this process dies.
func processAttributes() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
}

func kill(p *os.Process) {
	_ = syscall.Kill(-p.Pid, syscall.SIGKILL) // fails only if all have ended
}

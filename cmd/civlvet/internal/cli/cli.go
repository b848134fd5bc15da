// Package cli is the civlvet command: its flags, and the order in which it does things.
package cli

import (
	"context"
	"errors"
	"flag"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/sirupsen/logrus"

	"github.com/civlvet/civlvet/cmd/civlvet/internal/console"
)

// Exit statuses.
const (
	exitClean       = 0
	exitFailed      = 1
	exitUsage       = 2
	exitFindings    = 3
	exitInterrupted = 130
)

// A command is one run of civlvet.
type command struct {
	*flags
	dir     string
	stdin   io.Reader
	stdout  io.Writer
	console *console.Console
}

// Main runs the command, and returns its exit status.
func Main(args []string) int {
	f := newFlags()
	err := f.parse(args)
	out := console.New(os.Stderr, f.colour)
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		out.Say("%v\nRun 'civlvet help' for the flags.", err)
		return exitUsage
	}
	logrus.SetLevel(logrus.WarnLevel)
	if f.debug {
		logrus.SetLevel(logrus.DebugLevel)
	}
	c := &command{flags: f, stdin: os.Stdin, stdout: os.Stdout, console: out}
	if c.dir, err = os.Getwd(); err != nil {
		return c.fail(err)
	}
	stopProfiles, err := c.startProfiles()
	if err != nil {
		return c.fail(err)
	}
	defer stopProfiles()
	tuneGC(int64(f.config.Memory))

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once
	return c.check(ctx)
}

// fail reports why the command could not run.
func (c *command) fail(err error) int {
	c.console.Say("%v", err)
	return exitFailed
}

// Package cli is the civlvet command: its flags, and the order in which it does things.
package cli

import (
	"context"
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
	stdout  io.Writer
	console *console.Console
}

// Main runs the command, and returns its exit status.
func Main(args []string) int {
	if calledByVet(args) {
		if err := vet(args); err != nil {
			console.New(os.Stderr, "never").Say("%v", err)
			return exitFailed
		}
		return exitClean
	}
	f := newFlags()
	err := f.parse(args)
	out := console.New(os.Stderr, f.colour)
	if err != nil {
		out.Say("%v\nRun 'civlvet help' for the flags.", err)
		return exitUsage
	}
	logrus.SetLevel(logrus.WarnLevel)
	if f.debug || os.Getenv("CIVLVET_DEBUG") != "" {
		logrus.SetLevel(logrus.DebugLevel)
	}
	c := &command{flags: f, stdout: os.Stdout, console: out}
	if c.dir, err = os.Getwd(); err != nil {
		return c.fail(err)
	}
	switch {
	case len(args) > 0 && args[0] == "help":
		return c.printHelp(args[1:])
	case f.help:
		return c.printHelp(nil)
	case f.version || len(args) == 1 && args[0] == "version":
		return c.printVersion()
	case f.replay != "":
		return c.replayReport()
	}
	if err := c.checkDestinations(); err != nil {
		return c.fail(err)
	}
	if f.merge {
		return c.mergeReports()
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

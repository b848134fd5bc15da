package console

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/civlvet/civlvet/analyzers/report"
)

const (
	progressDelay    = 500 * time.Millisecond // a quick run shows nothing
	progressInterval = 200 * time.Millisecond
	clearLine        = "\r\x1b[K"
)

// A Progress keeps one line of a terminal up to date. Anywhere else it prints nothing.
type Progress struct {
	stop func()

	mu       sync.Mutex
	total    int
	finished int
	running  []running
}

type running struct {
	target *report.Target
	since  time.Time
}

// Progress starts a progress line. Nothing else may be printed until it is stopped.
func (c *Console) Progress() *Progress {
	p := &Progress{stop: func() {}}
	if c.width == nil {
		return p
	}
	quit, gone := make(chan struct{}), make(chan struct{})
	p.stop = sync.OnceFunc(func() {
		close(quit)
		<-gone
	})
	go func() {
		defer close(gone)
		for wait := progressDelay; ; wait = progressInterval {
			select {
			case now := <-time.After(wait):
				c.write(clearLine + p.line(now, c.width()))
			case <-quit:
				if wait != progressDelay {
					c.write(clearLine)
				}
				return
			}
		}
	}()
	return p
}

// Expect says that some more targets have been loaded.
func (p *Progress) Expect(total int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.total += total
}

// Begin notes that work on a target starts, and returns what to call when it ends.
func (p *Progress) Begin(target *report.Target) (end func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.running = append(p.running, running{target, time.Now()})
	return func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.finished++
		p.running = slices.DeleteFunc(p.running, func(r running) bool { return r.target == target })
	}
}

// Stop erases the line.
func (p *Progress) Stop() { p.stop() }

func (p *Progress) line(now time.Time, width int) string {
	p.mu.Lock()
	defer p.mu.Unlock()
	text := "civlvet: loading"
	if p.total > 0 {
		names := make([]string, len(p.running))
		for i, r := range p.running {
			names[i] = fmt.Sprintf("%s (%ds)", report.Printable(r.target.Name), int(now.Sub(r.since).Seconds()))
		}
		text = fmt.Sprintf("civlvet: %d/%d %s", min(p.finished, p.total), p.total, strings.Join(names, ", "))
	}
	// A line that wraps could not be erased.
	runes := []rune(text)
	return string(runes[:min(len(runes), max(width-1, 0))])
}

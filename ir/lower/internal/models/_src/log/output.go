package log

import (
	"civl/prim"
	"os"
)

// output makes no header for text that nobody will read: that of standard output and error, and
// of a logger that is an input. The lock is still taken, as it orders the goroutines that log.
//
//model:real write
func (l *Logger) output(pc uintptr, calldepth int, appendOutput func([]byte) []byte) error {
	if prim.IsInput(l) {
		prim.RestsOn("a log.Logger that is an input writes to nothing that the code reads")
		appendOutput(nil)
		return nil
	}
	if l.isDiscard.Load() {
		return nil
	}
	if file, ok := l.Writer().(*os.File); ok && file.CivlDiscards() {
		appendOutput(nil)
		return nil
	}
	return l.write(pc, calldepth, appendOutput)
}

// CivlOutput writes a line for the default handler of log/slog.
func CivlOutput(pc uintptr, data []byte) error {
	return std.output(pc, 0, func(line []byte) []byte { return append(line, data...) })
}

func init() {}

func getBuffer() *[]byte  { return new([]byte) }
func putBuffer(p *[]byte) {}

package log

import "os"

// output makes no header for text that nobody will read. The lock is still taken,
// as it orders the goroutines that log.
//
//model:real write
func (l *Logger) output(pc uintptr, calldepth int, appendOutput func([]byte) []byte) error {
	if l.isDiscard.Load() {
		return nil
	}
	if file, ok := l.out.(*os.File); ok && file.CivlDiscards() {
		appendOutput(nil)
		l.Writer()
		return nil
	}
	return l.write(pc, calldepth, appendOutput)
}

func getBuffer() *[]byte  { return new([]byte) }
func putBuffer(p *[]byte) {}

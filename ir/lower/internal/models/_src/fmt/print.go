package fmt

// Printing uses no pool and no standard output, and collects its text in a string,
// which has no capacity for an execution to branch on.

import (
	"civl/world"
	"io"
)

var ppFree, ssFree struct{}

func newPrinter() *pp {
	p := new(pp)
	p.fmt.buf = &p.buf
	return p
}

func (p *pp) free() {}

type buffer string

func (b *buffer) write(p []byte)       { *b += buffer(p) }
func (b *buffer) writeString(s string) { *b += buffer(s) }
func (b *buffer) writeByte(c byte)     { *b += buffer([]byte{c}) }
func (b *buffer) writeRune(r rune)     { *b += buffer(r) }

func Fprint(w io.Writer, a ...any) (n int, err error)   { return w.Write([]byte(Sprint(a...))) }
func Fprintln(w io.Writer, a ...any) (n int, err error) { return w.Write([]byte(Sprintln(a...))) }

func Fprintf(w io.Writer, format string, a ...any) (n int, err error) {
	return w.Write([]byte(Sprintf(format, a...)))
}

func (f *fmt) writePadding(n int) {
	fill := " "
	if f.zero && !f.minus {
		fill = "0"
	}
	for ; n > 0; n-- {
		f.buf.writeString(fill)
	}
}

func (f *fmt) hexadecimal(s string, digits string) (text string) {
	for i := 0; i < len(s) && (!f.precPresent || i < f.prec); i++ {
		if f.space && i > 0 {
			text += " "
		}
		if f.sharp && (f.space || i == 0) {
			text += "0" + digits[16:]
		}
		text += string([]byte{digits[s[i]/16], digits[s[i]%16]})
	}
	return text
}

func Print(a ...any) (n int, err error)                 { return len(Sprint(a...)), nil }
func Println(a ...any) (n int, err error)               { return len(Sprintln(a...)), nil }
func Printf(format string, a ...any) (n int, err error) { return len(Sprintf(format, a...)), nil }

func Scan(a ...any) (n int, err error)                 { return world.IO[int]("fmt.Scan"), nil }
func Scanln(a ...any) (n int, err error)               { return world.IO[int]("fmt.Scanln"), nil }
func Scanf(format string, a ...any) (n int, err error) { return world.IO[int]("fmt.Scanf"), nil }

func newScanState(r io.Reader, nlIsSpace, nlIsEnd bool) (s *ss, old ssave) {
	runes, ok := r.(io.RuneScanner)
	if !ok {
		runes = &readRune{reader: r, peekRune: -1}
	}
	limits := ssave{validSave: true, nlIsSpace: nlIsSpace, nlIsEnd: nlIsEnd, limit: hugeWid, argLimit: hugeWid, maxWid: hugeWid}
	return &ss{rs: runes, ssave: limits}, ssave{}
}

func (s *ss) free(old ssave) {}

func (s *ss) Token(skipSpace bool, f func(rune) bool) (tok []byte, err error) {
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case scanError:
			err = failure.err
		default:
			panic(failure)
		}
	}()
	if f == nil {
		f = notSpace
	}
	s.buf = ""
	return s.token(skipSpace, f), nil
}

func (s *ss) token(skipSpace bool, f func(rune) bool) []byte {
	if skipSpace {
		s.SkipSpace()
	}
	for r := s.getRune(); r != eof; r = s.getRune() {
		if !f(r) {
			s.UnreadRune()
			break
		}
		s.buf.writeRune(r)
	}
	return []byte(s.buf)
}

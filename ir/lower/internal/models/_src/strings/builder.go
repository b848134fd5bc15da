package strings

import "unicode/utf8"

// A Builder is the real one without its unsafe parts.
type Builder struct {
	home builderHome
	buf  []byte
}

// A builderHome is where a Builder was first written. One that is an input was not copied.
//
//model:zeroinput
type builderHome struct{ at *Builder }

func (b *Builder) copyCheck() {
	switch b.home.at {
	case b:
	case nil:
		b.home.at = b
	default:
		panic("strings: illegal use of non-zero Builder copied by value")
	}
}

func (b *Builder) String() string { return string(b.buf) }
func (b *Builder) Len() int       { return len(b.buf) }
func (b *Builder) Cap() int       { return cap(b.buf) }
func (b *Builder) Reset()         { *b = Builder{} }

func (b *Builder) Grow(n int) {
	b.copyCheck()
	if n < 0 {
		panic("strings.Builder.Grow: negative count")
	}
	if n > cap(b.buf)-len(b.buf) {
		b.buf = append(make([]byte, 0, n+2*cap(b.buf)), b.buf...)
	}
}

func (b *Builder) WriteString(s string) (int, error) {
	b.copyCheck()
	b.buf = append(b.buf, s...)
	return len(s), nil
}

func (b *Builder) Write(p []byte) (int, error) { return b.WriteString(string(p)) }

func (b *Builder) WriteByte(c byte) error {
	b.copyCheck()
	b.buf = append(b.buf, c)
	return nil
}

func (b *Builder) WriteRune(r rune) (int, error) {
	if 0 <= r && r < utf8.RuneSelf {
		return 1, b.WriteByte(byte(r))
	}
	return b.WriteString(string(r))
}

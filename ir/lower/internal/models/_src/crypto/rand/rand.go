package rand

import (
	"civl/prim"
	"civl/random"
	"io"
)

var Reader io.Reader = anyBytes{}

type anyBytes struct{}

func (anyBytes) Read(b []byte) (n int, err error) {
	// Programs rightly count on long keys never being equal, so a failure that needs
	// particular values of more than a few bytes is not a finding.
	const guessable = 8
	random.Fill("rand.Read()", b[:min(len(b), guessable)])
	if len(b) > guessable {
		rest := prim.Approximate[string]("a long run of bytes from crypto/rand")
		prim.Assume(len(rest) == len(b)-guessable)
		copy(b[guessable:], rest[:len(b)-guessable])
	}
	return len(b), nil
}

func Read(b []byte) (n int, err error) {
	if _, err := io.ReadFull(Reader, b); err != nil {
		panic("crypto/rand: failed to read random data: " + err.Error())
	}
	return len(b), nil
}

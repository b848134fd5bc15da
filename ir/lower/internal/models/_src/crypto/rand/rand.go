package rand

import (
	"civl/random"
	"io"
)

var Reader io.Reader = anyBytes{}

type anyBytes struct{}

func (anyBytes) Read(b []byte) (n int, err error) {
	random.Fill("rand.Read()", b)
	return len(b), nil
}

func Read(b []byte) (n int, err error) {
	if _, err := io.ReadFull(Reader, b); err != nil {
		panic("crypto/rand: failed to read random data: " + err.Error())
	}
	return len(b), nil
}

package ir

import (
	"errors"
	"io"
)

// Print writes the targets, and all that they reach, as one CIVL-IR file.
// contractOf gives the contract to show for a function; nil means [Func.Contract].
func Print(w io.Writer, targets []*Target, contractOf func(*Func) *Contract) error {
	return errors.New("printing is not supported yet")
}

package smtlib

import (
	"bufio"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// An expr is an atom, or a list if atom is empty.
type expr struct {
	atom  string
	items []expr
}

func (x expr) String() string {
	if x.atom != "" {
		return x.atom
	}
	items := make([]string, len(x.items))
	for i, item := range x.items {
		items[i] = item.String()
	}
	return list(items...)
}

// maxReply limits one reply, in bytes, and maxNesting its depth.
const (
	maxReply   = 16 << 20
	maxNesting = 1000
)

var errGarbled = errors.New("gave a reply that is not SMT-LIB")

func readExpr(in *bufio.Reader) (expr, error) {
	var open []expr
	var atom []byte
	quoted := false
	for range maxReply {
		c, err := in.ReadByte()
		if err != nil {
			return expr{}, err
		}
		if quoted = quoted != (c == '"'); quoted || !strings.ContainsRune("() \t\r\n", rune(c)) {
			atom = append(atom, c)
			continue
		}
		if len(atom) > 0 {
			if len(open) == 0 {
				return expr{atom: string(atom)}, nil
			}
			top := &open[len(open)-1]
			top.items, atom = append(top.items, expr{atom: string(atom)}), atom[:0]
		}
		switch depth := len(open); {
		case c == '(' && depth == maxNesting, c == ')' && depth == 0:
			return expr{}, errGarbled
		case c == '(':
			open = append(open, expr{})
		case c == ')' && depth == 1:
			return open[0], nil
		case c == ')':
			open[depth-2].items = append(open[depth-2].items, open[depth-1])
			open = open[:depth-1]
		}
	}
	return expr{}, errGarbled
}

// number returns the value of a Bool, bit-vector, Int or Real constant, or nil.
func (x expr) number() *big.Rat {
	switch {
	case x.atom == "false":
		return new(big.Rat)
	case x.atom == "true":
		return big.NewRat(1, 1)
	case x.atom != "":
		text := strings.Replace(x.atom, "#", "0", 1) // #x1f and #b101 are Go literals but for that
		if !strings.HasPrefix(text, "0x") && strings.ContainsAny(text, "eEpP") {
			return nil
		}
		r, _ := new(big.Rat).SetString(text)
		return r
	case len(x.items) == 2 && x.items[0].atom == "-":
		if r := x.items[1].number(); r != nil {
			return r.Neg(r)
		}
	case len(x.items) == 3 && x.items[0].atom == "/":
		if a, b := x.items[1].number(), x.items[2].number(); a != nil && b != nil && b.Sign() != 0 {
			return a.Quo(a, b)
		}
	case len(x.items) == 3 && x.items[0].atom == "_":
		return expr{atom: strings.TrimPrefix(x.items[1].atom, "bv")}.number()
	}
	return nil
}

// ErrInexact is returned for a model with a value, such as an irrational number, that no constant has.
var ErrInexact = errors.New("found only a solution that is not rational")

// model reads the reply to get-value.
func (s *Script) model(reply expr) (*term.Model, error) {
	if len(reply.items) != len(s.symbols) {
		return nil, fmt.Errorf("gave %.200q for a model", reply)
	}
	values := make([]term.Value, len(s.symbols))
	for i, pair := range reply.items {
		if len(pair.items) != 2 {
			return nil, fmt.Errorf("gave %.200q for a model", reply)
		}
		r, sort := pair.items[1].number(), s.table.Sort(s.symbols[i])
		switch {
		case r == nil && sort == term.Real:
			return nil, ErrInexact
		case r == nil || sort != term.Real && !r.IsInt():
			return nil, fmt.Errorf("gave %.200q for a value", pair.items[1])
		case sort == term.Real:
			values[i] = term.ValueOfRat(r)
			continue
		}
		n := r.Num()
		if width := s.signed[i]; width > 0 && n.BitLen() == width {
			n.Sub(n, pow2(width))
		}
		values[i] = term.ValueOfInt(sort, n)
	}
	m, _ := s.table.ModelOf(s.symbols, values)
	return m, nil
}

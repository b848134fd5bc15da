package term

import (
	"fmt"
	"strings"
)

// maxPrinted is the length past which String elides, since a shared term is exponentially long as text.
const maxPrinted = 1000

// String returns x as text, for logs and tests.
func (t *Table) String(x ID) string {
	p := printer{Table: t}
	p.term(x)
	return p.out.String()
}

type printer struct {
	*Table
	out strings.Builder
}

func (p *printer) term(x ID) {
	if p.out.Len() > maxPrinted {
		p.out.WriteString("…")
		return
	}
	args := p.Args(x)
	switch op := p.Op(x); {
	case op == OpConst:
		p.constant(x)
	case op == OpVar:
		p.out.WriteString(p.Name(x))
	case op == OpApply:
		p.list(p.Name(x), args, ", ")
	case op == OpConvert:
		p.list(p.Sort(x).String(), args, "")
	case op == OpNot:
		p.out.WriteString("!")
		p.term(args[0])
	case op == OpForall:
		p.out.WriteString("(forall " + p.Name(args[0]))
		if len(args) > 2 {
			p.list(" in ", args[2:], " .. ")
		}
		p.out.WriteString(" :: ")
		p.term(args[1])
		p.out.WriteString(")")
	case op == OpAnd || op >= OpAdd && op <= OpLe:
		p.list("", args, " "+op.String()+" ")
	default:
		p.list(op.String(), args, ", ")
	}
}

func (p *printer) list(head string, args []ID, separator string) {
	p.out.WriteString(head + "(")
	for i, arg := range args {
		if i > 0 {
			p.out.WriteString(separator)
		}
		p.term(arg)
	}
	p.out.WriteString(")")
}

func (p *printer) constant(x ID) {
	switch s := p.Sort(x); {
	case s == Bool:
		fmt.Fprint(&p.out, x == True)
	case s.Float():
		fmt.Fprint(&p.out, toFloat(s, p.Value(x).Bits))
	default:
		p.out.WriteString(p.RatValue(x).RatString())
	}
}

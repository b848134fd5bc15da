package lower

import (
	"go/ast"
	"go/token"
	"go/types"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

// maxChanBytes is the largest buffer that Go's run time agrees to make.
const maxChanBytes = 1<<48 - 128

func (p *Package) chanType(*types.Chan) *ir.Type {
	return p.types.Pointer(p.shallowType(p.lookup(rtPath, "Channel").Type()))
}

func chanElem(ch ssa.Value) types.Type { return ch.Type().Underlying().(*types.Chan).Elem() }

func (b *builder) makeChan(instr *ssa.MakeChan) {
	const problem = "makechan: size out of range"
	size, elem := b.temp("size", retype(ir.Int64, b.value(instr.Size))), chanElem(instr)
	inRange := compare(ir.Ge, size, intConst(ir.Int64, 0))
	if bytes := types.SizesFor("gc", "amd64").Sizeof(elem); bytes > 0 {
		inRange = both(inRange, compare(ir.Le, size, intConst(ir.Int64, maxChanBytes/bytes)))
	}
	b.checkError(inRange, problem, problem)
	b.systemCall(b.result(instr), ir.SysMakeChan, size, zero(b.p.types.Pointer(b.p.typ(elem))))
}

func (b *builder) send(instr *ssa.Send) {
	b.communicate([]*ssa.SelectState{{Dir: types.SendOnly, Chan: instr.Chan, Send: instr.X, Pos: instr.Pos()}}, true, nil)
}

func (b *builder) receive(instr *ssa.UnOp) {
	used := len(uses(instr)) > 0 && (!instr.CommaOk || isExtracted(instr, 0))
	parts := b.communicate([]*ssa.SelectState{{Dir: types.RecvOnly, Chan: instr.X, Pos: instr.Pos()}}, true, []bool{used})
	if instr.CommaOk {
		b.parts[instr] = []ir.Expr{parts[2], parts[1]}
	} else {
		b.define(instr, parts[2])
	}
}

func (b *builder) selectCase(instr *ssa.Select) {
	var used []bool
	for _, state := range instr.States {
		if state.Dir == types.RecvOnly {
			used = append(used, isExtracted(instr, 2+len(used)))
		}
	}
	b.text = "select"
	parts := b.communicate(instr.States, instr.Blocking, used)
	parts[0] = retype(b.p.word, parts[0])
	b.parts[instr] = parts
}

func isExtracted(tuple ssa.Value, index int) bool {
	for _, user := range uses(tuple) {
		if extract, ok := user.(*ssa.Extract); ok && extract.Index == index && len(uses(extract)) > 0 {
			return true
		}
	}
	return false
}

// communicate returns the index of the case taken, whether its channel was open, and
// a value for each receive. Those that are not used are not fetched. It emits
//
//	index, ok, values... = select(kinds, labels, operands...)
//	if !ok && index is that of a send { panic }
//	if ok && index is that of a time.Time { value = time.received(channel, value) }
func (b *builder) communicate(cases []*ssa.SelectState, blocks bool, used []bool) []ir.Expr {
	var kinds []byte
	var labels []string
	var operands []ir.Expr
	results := []*ir.Type{ir.Int64, ir.Bool}
	for _, c := range cases {
		operands, labels = append(operands, b.value(c.Chan)), append(labels, b.source.channelLabel(c.Pos))
		elem := b.p.typ(chanElem(c.Chan))
		if c.Dir == types.SendOnly {
			kinds, operands = append(kinds, ir.CaseSend), append(operands, b.valueAs(elem, c.Send))
			continue
		}
		if kinds = append(kinds, ir.CaseDiscard); used[0] {
			kinds[len(kinds)-1], results = ir.CaseReceive, append(results, elem)
		}
		used = used[1:]
	}
	if !blocks {
		kinds = append(kinds, ir.CaseDefault)
	}
	outcome := b.local("outcome", b.p.tuple(results...))
	header := []ir.Expr{stringConst(string(kinds)), stringConst(strings.Join(labels, "\n"))}
	b.systemCall(outcome, ir.SysSelect, append(header, operands...)...)

	index, ok := field(outcome, 0), field(outcome, 1)
	parts, next := []ir.Expr{index, ok}, 2
	for i, c := range cases {
		taken := binary(ir.Eq, index, intConst(ir.Int64, int64(i)))
		switch kinds[i] {
		case ir.CaseSend:
			b.branch(ok, nil, func() {
				b.checkError(&ir.Unary{Op: ir.Not, X: taken}, "send on closed channel", "send on closed channel")
			})
		case ir.CaseDiscard:
			parts = append(parts, zero(b.p.typ(chanElem(c.Chan))))
		default:
			value := field(outcome, next)
			if parts, next = append(parts, value), next+1; isTime(chanElem(c.Chan)) {
				b.when(both(taken, ok), func() { b.call(value, b.p.model("time", "received"), b.value(c.Chan), value) })
			}
		}
	}
	return parts
}

func isTime(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Name() == "Time" && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == "time"
}

func (b *builder) chanBuiltin(name string, ch ir.Expr, call *ssa.CallCommon, result *ir.Var) {
	b.text = b.source.text(b.source.at(call.Pos()))
	switch name {
	case "close":
		wasOpen := b.local("open", ir.Bool)
		b.systemCall(wasOpen, ir.SysClose, ch)
		b.branch(wasOpen, nil, func() {
			b.checkError(notNil(ch), "close of nil channel", "close of nil channel")
			b.checkError(wasOpen, "close of closed channel", "close of closed channel")
		})
	case "len":
		b.systemCall(result, ir.SysChanLen, ch)
	default:
		b.systemCall(result, ir.SysChanCap, ch)
	}
}

// channelLabel returns the channel and the whole operation at pos, with a tab between them.
func (s *sourceIndex) channelLabel(pos token.Pos) string {
	label := func(ch ast.Expr, whole string) string {
		return strings.ReplaceAll(s.text(ch), "\t", " ") + "\t" + whole
	}
	if e, ok := s.at(pos).(*ast.UnaryExpr); ok && e.Op == token.ARROW {
		return label(e.X, s.text(e))
	}
	switch stmt := s.others[pos].(type) {
	case *ast.SendStmt:
		return label(stmt.Chan, s.text(stmt.Chan)+" <- "+s.text(stmt.Value))
	case *ast.RangeStmt:
		return label(stmt.X, "range "+s.text(stmt.X))
	}
	return "a channel\ta channel operation"
}

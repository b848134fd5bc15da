package lower

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// schedule returns a block's instructions in the order in which the gc compiler runs them.
//
// Go does not say whether "return v, decode(&v)" reads v before or after the call, and
// go/ssa reads it before. But programs rely on gc, which makes a statement's calls first,
// each after only what it needs, and evaluates the rest of the statement afterwards.
func (b *builder) schedule(block *ssa.BasicBlock) []ssa.Instruction {
	instrs := block.Instrs
	firstLoad := slices.IndexFunc(instrs, isLoad)
	for last := len(instrs) - 1; firstLoad >= 0 && last > firstLoad; last-- {
		if !isEvent(instrs[last]) {
			continue
		}
		first := b.statementStart(instrs, last)
		if slices.ContainsFunc(instrs[first:last], isLoad) {
			if &instrs[0] == &block.Instrs[0] {
				instrs = slices.Clone(instrs)
			}
			copy(instrs[first:], eventsFirst(instrs[first:last+1]))
		}
		last = first
	}
	return instrs
}

// statementStart returns the index of the first instruction of the statement that instrs[last] is in.
func (b *builder) statementStart(instrs []ssa.Instruction, last int) int {
	statement, first := b.source.statementAt(instrs[last].Pos()), last
	for i := last - 1; statement != nil && i >= 0; i-- {
		if pos := instrs[i].Pos(); !isPartOfExpression(instrs[i]) {
			break
		} else if _, isDebug := instrs[i].(*ssa.DebugRef); pos.IsValid() && !isDebug {
			if pos < statement.Pos() || pos >= statement.End() {
				break
			}
			first = i
		}
	}
	return first
}

// eventsFirst moves each instruction that can wait to just before its first use, or to the end.
func eventsFirst(instrs []ssa.Instruction) []ssa.Instruction {
	var order []ssa.Instruction
	waiting := map[ssa.Instruction]bool{}
	var emit func(ssa.Instruction)
	emit = func(instr ssa.Instruction) {
		delete(waiting, instr)
		for _, operand := range instr.Operands(nil) {
			if needed, ok := (*operand).(ssa.Instruction); ok && waiting[needed] {
				emit(needed)
			}
		}
		order = append(order, instr)
	}
	for _, instr := range instrs {
		if canWait(instr) {
			waiting[instr] = true
		} else {
			emit(instr)
		}
	}
	for _, instr := range instrs {
		if waiting[instr] {
			emit(instr)
		}
	}
	return order
}

func isLoad(instr ssa.Instruction) bool {
	op, ok := instr.(*ssa.UnOp)
	return ok && op.Op == token.MUL
}

// isEvent reports whether instr is a call or a receive, which Go does keep in order.
func isEvent(instr ssa.Instruction) bool {
	switch instr := instr.(type) {
	case *ssa.Call:
		builtin, ok := instr.Call.Value.(*ssa.Builtin)
		return !ok || builtin.Name() == "copy"
	case *ssa.UnOp:
		return instr.Op == token.ARROW
	}
	return false
}

func canWait(instr ssa.Instruction) bool {
	switch instr := instr.(type) {
	case *ssa.DebugRef, *ssa.FieldAddr, *ssa.IndexAddr, *ssa.Field, *ssa.Index, *ssa.BinOp,
		*ssa.ChangeType, *ssa.ChangeInterface, *ssa.MakeInterface:
		return true
	case *ssa.Convert:
		return basicInfo(instr.Type())&types.IsNumeric != 0
	case *ssa.UnOp:
		return instr.Op != token.ARROW
	}
	return false
}

// isPartOfExpression excludes the instructions that write a variable of the program.
func isPartOfExpression(instr ssa.Instruction) bool {
	switch instr := instr.(type) {
	case *ssa.Phi, *ssa.Select, *ssa.Next:
		return false
	case *ssa.Store:
		alloc, ok := baseOf(instr.Addr).(*ssa.Alloc)
		return ok && slices.Contains([]string{"complit", "slicelit", "varargs", "new"}, alloc.Comment)
	}
	_, isValue := instr.(ssa.Value)
	_, isDebug := instr.(*ssa.DebugRef)
	return isValue || isDebug
}

// baseOf returns the pointer or slice that an address was selected from.
func baseOf(address ssa.Value) ssa.Value {
	switch address := address.(type) {
	case *ssa.FieldAddr:
		return baseOf(address.X)
	case *ssa.IndexAddr:
		return baseOf(address.X)
	}
	return address
}

// statementAt returns the simple statement, or else the whole expression, with the call or receive at pos.
func (s *sourceIndex) statementAt(pos token.Pos) ast.Node {
	if s.statements == nil && s.root != nil {
		s.statements = map[token.Pos]ast.Node{}
		ast.Inspect(s.root, func(n ast.Node) bool {
			switch n.(type) {
			case *ast.ReturnStmt, *ast.AssignStmt, *ast.SendStmt, *ast.IncDecStmt, *ast.ValueSpec, ast.Expr:
				if n != s.root || isValueSpec(n) {
					s.noteEvents(n)
					return false
				}
			}
			return true
		})
	}
	return s.statements[pos]
}

func isValueSpec(n ast.Node) bool {
	_, ok := n.(*ast.ValueSpec)
	return ok
}

func (s *sourceIndex) noteEvents(statement ast.Node) {
	if !statement.Pos().IsValid() {
		return
	}
	ast.Inspect(statement, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			return false
		case *ast.CallExpr:
			s.statements[n.Lparen] = statement
		case *ast.UnaryExpr:
			s.statements[n.OpPos] = statement
		}
		return true
	})
	delete(s.statements, token.NoPos)
}

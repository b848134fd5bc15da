package lower

import (
	"go/token"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

// key returns a key of the map m, having checked that it can be hashed.
func (b *builder) key(m ir.Expr, key ssa.Value, pos token.Pos) ir.Expr {
	b.checkComparable(key, key, "hash of unhashable type", pos)
	return b.valueAs(m.Type().Key, key)
}

func (b *builder) lookup(instr *ssa.Lookup) {
	m := b.value(instr.X)
	key := b.key(m, instr.Index, instr.Pos())
	elem := builtin(m.Type().Elem, ir.Lookup, m, key)
	b.nameVariable(instr.Pos())
	if !instr.CommaOk {
		b.assign(b.result(instr), elem) // even if unused, since it may race
		return
	}
	b.parts[instr] = []ir.Expr{zero(elem.Type()), b.temp("ok", builtin(ir.Bool, ir.Has, m, key))}
	if usesPart(instr, 0) {
		b.parts[instr][0] = b.temp("elem", elem)
	}
}

func usesPart(tuple ssa.Value, index int) bool {
	for _, use := range uses(tuple) {
		if part, ok := use.(*ssa.Extract); !ok || part.Index == index && len(uses(part)) > 0 {
			return true
		}
	}
	return false
}

func (b *builder) mapUpdate(instr *ssa.MapUpdate) {
	m := b.value(instr.Map)
	if !b.knownNotNil(instr.Map) {
		const text = "assignment to entry in nil map"
		b.checkError(notNil(m), text, b.source.context(instr.Pos())+text)
	}
	key := b.key(m, instr.Key, instr.Pos())
	b.nameVariable(instr.Pos())
	b.systemCall(nil, ir.SysMapPut, m, key, b.valueAs(m.Type().Elem, instr.Value))
}

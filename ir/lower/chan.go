package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

const noChannels = "channels are not modelled"

func (p *Package) chanType(t *types.Chan) *ir.Type { return ir.VoidPointer }

func (b *builder) makeChan(instr *ssa.MakeChan) { b.unsupported(noChannels) }

func (b *builder) send(instr *ssa.Send) { b.unsupported(noChannels) }

func (b *builder) receive(instr *ssa.UnOp) { b.unsupported(noChannels) }

func (b *builder) selectCase(instr *ssa.Select) { b.unsupported(noChannels) }

func (b *builder) chanBuiltin(name string, ch ir.Expr, t *types.Chan, result *ir.Var) {
	b.unsupported(noChannels)
}

package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

func (p *Package) hiddenMethod(t types.Type, key string) *ir.Func { return nil }

func (b *builder) interceptReflect(call *ssa.Call) bool { return false }

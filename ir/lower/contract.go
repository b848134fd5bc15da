package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

type loaderContracts struct{}

type packageContracts struct{}

func (l *Loader) elaborate(u *load.Unit) {}

func (l *Loader) elaborated(u *load.Unit) {}

func (p *Package) overrideType(t *types.Named) *ir.Type { return nil }

func (p *Package) declared(f *function) {}

func (b *builder) interceptCall(call *ssa.Call) bool { return false }

func (p *Package) abstractMethod(m *types.Func) *ir.Func { return nil }

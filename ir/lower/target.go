package lower

import "github.com/civlvet/civlvet/ir"

// Targets returns the package's targets of the given kinds, in source order.
func (p *Package) Targets(kinds ...ir.TargetKind) []*ir.Target { return nil }

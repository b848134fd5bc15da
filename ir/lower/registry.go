package lower

import (
	"go/types"
	"slices"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// registrars returns the standard packages whose init functions add to a variable of another.
func registrars(v *types.Var) []string {
	switch v.Pkg().Path() + "." + v.Name() {
	case "crypto.hashes":
		return []string{"crypto/md5", "crypto/sha1", "crypto/sha256", "crypto/sha3", "crypto/sha512"}
	case "image.atomicFormats":
		return []string{"image/gif", "image/jpeg", "image/png"}
	}
	return nil
}

// registryInit returns the function that initializes such a variable and then runs the
// init functions of those of its registrars that the program has, or nil for any other variable.
func (p *Package) registryInit(u *load.Unit, v *types.Var) *ir.Func {
	if registrars(v) == nil {
		return nil
	}
	return p.synthesize("init", nil, nil, func(g *graph) {
		if own := p.initOf(u, v); own != nil {
			g.call(nil, own)
		}
		linked := p.loader.units.StandardClosure(append(p.initOrder(), p.unit))
		for _, path := range slices.DeleteFunc(registrars(v), func(path string) bool { return !linked[path] }) {
			registrar, err := u.ImportStandard(path)
			if err != nil {
				g.unsupported(err.Error())
				return
			}
			for _, action := range p.loader.scan(registrar).actions {
				if action.fn != nil {
					g.call(nil, p.actionFunc(registrar, action).ir)
				}
			}
		}
	})
}

package image

import "civl/prim"

// sniff cannot tell which formats are linked: they register themselves in init functions.
func sniff(r reader) format {
	prim.Unsupported("the formats that image.Decode knows are not modelled")
	return format{}
}

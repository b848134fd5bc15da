package crypto

// The standard hashes register themselves in init functions, which nothing would run.

import (
	"civl/prim"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"hash"
)

func (h Hash) standard() hash.Hash {
	switch h {
	case MD5:
		return md5.New()
	case SHA1:
		return sha1.New()
	case SHA224:
		return sha256.New224()
	case SHA256:
		return sha256.New()
	case SHA384:
		return sha512.New384()
	case SHA512:
		return sha512.New()
	case SHA512_224, SHA512_256, SHA3_224, SHA3_256, SHA3_384, SHA3_512:
		prim.Unsupported("crypto." + h.String() + " is not modelled")
	}
	return nil
}

//model:real newRegistered
func (h Hash) New() hash.Hash {
	if made := h.standard(); made != nil {
		prim.RestsOn("the program links the package of crypto." + h.String())
		return made
	}
	return h.newRegistered()
}

//model:real isRegistered
func (h Hash) Available() bool { return h.isRegistered() || h.standard() != nil && h.New() != nil }

package contracts

import (
	"go/token"
	"go/types"
)

// mathInt stands for the unbounded integers. Its underlying type only tells
// go/types which operators apply.
var mathInt = types.NewNamed(types.NewTypeName(token.NoPos, nil, "mathint", nil), types.Typ[types.Int64], nil)

// IsMathInt reports whether t is the type of unbounded integers.
func IsMathInt(t types.Type) bool { return types.Unalias(t) == mathInt }

package syntax

import (
	"go/ast"
	"go/token"
	"reflect"
)

// MoveTo returns a copy of a parsed tree that is all at one position.
func MoveTo(x ast.Expr, pos token.Pos) ast.Expr {
	return relocate(x, func(token.Pos) token.Pos { return pos })
}

// relocate copies a tree, and maps each valid position in it.
func relocate[N ast.Node](node N, move func(token.Pos) token.Pos) N {
	copyInPlace(reflect.ValueOf(&node).Elem(), move)
	return node
}

func copyInPlace(v reflect.Value, move func(token.Pos) token.Pos) {
	switch v.Kind() {
	case reflect.Int:
		if pos := token.Pos(v.Int()); v.Type() == reflect.TypeFor[token.Pos]() && pos.IsValid() {
			v.SetInt(int64(move(pos)))
		}
	case reflect.Interface:
		if !v.IsNil() {
			inner := reflect.New(v.Elem().Type()).Elem()
			inner.Set(v.Elem())
			copyInPlace(inner, move)
			v.Set(inner)
		}
	case reflect.Pointer:
		if !v.IsNil() {
			copied := reflect.New(v.Type().Elem())
			copied.Elem().Set(v.Elem())
			copyInPlace(copied.Elem(), move)
			v.Set(copied)
		}
	case reflect.Slice:
		v.Set(reflect.AppendSlice(reflect.Zero(v.Type()), v))
		for i := range v.Len() {
			copyInPlace(v.Index(i), move)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			copyInPlace(v.Field(i), move)
		}
	}
}

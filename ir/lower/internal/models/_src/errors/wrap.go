package errors

// The chain of an error of unknown type has no known end. Is and As therefore take
// the answer for the rest of such a chain as one unknown.

import (
	"civl/mirror"
	"civl/prim"
)

func Is(err, target error) bool {
	if err == nil || target == nil {
		return err == target
	}
	unknown := prim.IsOpaque(target)
	canCompare := !unknown && mirror.Describe(mirror.TypeOf(target)).Comparable
	return search(err, func(link error) (found, opaque bool) {
		if canCompare && link == target || unknown && equalIfComparable(link, target) {
			return true, false
		}
		if prim.IsOpaque(link) {
			return wraps(link, target), true
		}
		custom, ok := link.(interface{ Is(error) bool })
		return ok && custom.Is(target), false
	})
}

func equalIfComparable(a, b error) bool {
	defer func() { _ = recover() }()
	return a == b
}

// wraps reports whether an error of unknown type has target in its chain.
//
//model:abstract
func wraps(err, target error) bool

func As(err error, target any) bool {
	if err == nil {
		return false
	}
	if target == nil {
		panic("errors: target cannot be nil")
	}
	pointer := mirror.Of(target)
	if mirror.Kind(pointer) != mirror.KindPointer || mirror.IsNil(pointer) {
		panic("errors: target must be a non-nil pointer")
	}
	variable := mirror.Deref(pointer)
	if mirror.Kind(variable) != mirror.KindInterface {
		if _, ok := mirror.Load(mirror.New(variable)).(error); !ok {
			panic("errors: *target must be interface or implement error")
		}
	}
	return search(err, func(link error) (found, opaque bool) {
		if mirror.Store(variable, link) {
			return true, false
		}
		if prim.IsOpaque(link) {
			return wrapsType(link, mirror.Describe(variable).String) && storeCause(variable), true
		}
		custom, ok := link.(interface{ As(any) bool })
		return ok && custom.As(target), false
	})
}

func AsType[E error](err error) (E, bool) {
	var found E
	ok := As(err, &found)
	if !ok {
		return *new(E), false
	}
	return found, true
}

// wrapsType reports whether an error of unknown type has one of the named type in its chain.
//
//model:abstract
func wrapsType(err error, name string) bool

// storeCause sets a variable to some error from the chain of an unknown one.
func storeCause(variable mirror.Ref) bool {
	prim.Assume(mirror.Store(variable, prim.Arbitrary[error]("the wrapped error")))
	return true
}

// search visits the tree of err in preorder, but not below a link that is opaque.
func search(err error, visit func(link error) (found, opaque bool)) bool {
	if err == nil {
		return false
	}
	if found, opaque := visit(err); found || opaque {
		return found
	}
	if one, ok := err.(interface{ Unwrap() error }); ok {
		return search(one.Unwrap(), visit)
	}
	if many, ok := err.(interface{ Unwrap() []error }); ok {
		for _, cause := range many.Unwrap() {
			if search(cause, visit) {
				return true
			}
		}
	}
	return false
}

// The real helpers need more of reflectlite than its model has.
var errorType struct{}

func is() {}
func as() {}

func (e *joinError) Error() string {
	text := ""
	for i, err := range e.errs {
		if i > 0 {
			text += "\n"
		}
		text += err.Error()
	}
	return text
}

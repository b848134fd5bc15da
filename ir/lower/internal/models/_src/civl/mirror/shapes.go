package mirror

import (
	"civl/prim"
	"unsafe"
)

// The first type parameter of each function is the type operated on, and the others
// are its key and element types.

func anyOf[T any](x T) Ref                    { return &x }
func anyTypeOf[T any](T) Ref                  { return (*T)(nil) }
func anyType[T any](*T) Ref                   { return (*T)(nil) }
func anySliceOf[T any](*T) Ref                { return (*[]T)(nil) }
func anyNew[T any](*T) Ref                    { return new(T) }
func anyAt[T any](_ *T, p unsafe.Pointer) Ref { return (*T)(p) }
func anyPointer[T any](p *T) unsafe.Pointer   { return unsafe.Pointer(p) }
func anyLoad[T any](p *T) any                 { return *p }

func anyAssign[T any](p *T, from unsafe.Pointer) { *p = *(*T)(from) }

func anyStore[T any](p *T, x any) bool {
	value, ok := x.(T)
	if ok {
		*p = value
	}
	return ok
}

func anyAddress[T any](p *T) uint64 { return prim.Address(*p) }

func ptrElem[T, E any](*T) Ref         { return (*E)(nil) }
func ptrIsNil[T ~*E, E any](p *T) bool { return *p == nil }
func ptrDeref[T ~*E, E any](p *T) Ref  { return (*E)(*p) }

func arrayElem[T, E any](*T) Ref { return (*E)(nil) }

func sliceElem[T, E any](*T) Ref                          { return (*E)(nil) }
func sliceIsNil[T ~[]E, E any](p *T) bool                 { return *p == nil }
func sliceLen[T ~[]E, E any](p *T) int                    { return len(*p) }
func sliceCap[T ~[]E, E any](p *T) int                    { return cap(*p) }
func sliceClear[T ~[]E, E any](p *T)                      { clear(*p) }
func sliceIndex[T ~[]E, E any](p *T, i int) Ref           { return &(*p)[i] }
func sliceReslice[T ~[]E, E any](p *T, lo, hi, limit int) { *p = (*p)[lo:hi:limit] }

func sliceCopyElems[T ~[]E, E any](p *T, from unsafe.Pointer) int { return copy(*p, *(*[]E)(from)) }

func sliceMake[T ~[]E, E any](_ *T, length, capacity int) Ref {
	s := make(T, length, capacity)
	return &s
}

func sliceGrow[T ~[]E, E any](p *T, n int) {
	if s := *p; n > cap(s)-len(s) {
		*p = append(s[:cap(s)], make([]E, len(s)+n-cap(s))...)[:len(s)]
	}
}

func sliceSwapper[T ~[]E, E any](p *T) func(i, j int) {
	s := *p
	return func(i, j int) { s[i], s[j] = s[j], s[i] }
}

func sliceAddress[T ~[]E, E any](p *T) uint64 {
	const noElements = 8
	switch s := *p; {
	case s == nil:
		return 0
	case cap(s) > 0:
		return prim.Address(&s[:1][0])
	}
	return noElements
}

func mapElem[T any, K comparable, E any](*T) Ref          { return (*E)(nil) }
func mapKey[T any, K comparable, E any](*T) Ref           { return (*K)(nil) }
func mapIsNil[T ~map[K]E, K comparable, E any](p *T) bool { return *p == nil }
func mapLen[T ~map[K]E, K comparable, E any](p *T) int    { return len(*p) }
func mapClear[T ~map[K]E, K comparable, E any](p *T)      { clear(*p) }

func mapMake[T ~map[K]E, K comparable, E any](_ *T, _, _ int) Ref {
	m := make(T)
	return &m
}

func mapLookup[T ~map[K]E, K comparable, E any](p *T, key unsafe.Pointer) Ref {
	if elem, ok := (*p)[*(*K)(key)]; ok {
		return &elem
	}
	return nil
}

func mapPut[T ~map[K]E, K comparable, E any](p *T, key, elem unsafe.Pointer) {
	(*p)[*(*K)(key)] = *(*E)(elem)
}

func mapDelete[T ~map[K]E, K comparable, E any](p *T, key unsafe.Pointer) {
	delete(*p, *(*K)(key))
}

// mapEntries is for callers to which the order makes no difference.
func mapEntries[T ~map[K]E, K comparable, E any](p *T) (entries []Ref) {
	for key, elem := range prim.AnyOrder(*p) {
		entries = append(entries, anyOf(key), anyOf(elem))
	}
	return entries
}

// mapKeys returns the keys in every order.
func mapKeys[T ~map[K]E, K comparable, E any](p *T) (keys []Ref) {
	for key := range *p {
		keys = append(keys, anyOf(key))
	}
	return keys
}

func chanElem[T, E any](*T) Ref          { return (*E)(nil) }
func chanIsNil[T, E any](p *chan E) bool { return *p == nil }
func chanLen[T, E any](p *chan E) int    { return len(*p) }
func chanCap[T, E any](p *chan E) int    { return cap(*p) }
func chanClose[T, E any](p *chan E)      { close(*p) }

func chanMake[T ~chan E, E any](_ *T, _, capacity int) Ref {
	c := make(T, capacity)
	return &c
}

func chanSend[T, E any](p *chan E, elem unsafe.Pointer, wait bool) bool {
	if wait {
		*p <- *(*E)(elem)
		return true
	}
	select {
	case *p <- *(*E)(elem):
		return true
	default:
		return false
	}
}

func chanReceive[T, E any](p *chan E, wait bool) (Ref, bool) {
	if wait {
		elem, ok := <-*p
		return &elem, ok
	}
	select {
	case elem, ok := <-*p:
		return &elem, ok
	default:
		return nil, false
	}
}

// Package memprd rewrites memory predicates so that assuming one can build the
// structure that it describes.
//
// A memory predicate is a function that calls fresh, owned, inrange or obeys,
// directly or through other functions. The pass collects the predicates that a clause
// reaches, orders them callees first, and makes a new function of each, in which
//
//   - a parameter that ends up as a core predicate's operand is a reference, and
//   - a last parameter carries the write set, which says whether the clause is assumed
//     or asserted and which objects it has named.
//
// So
//
//	isList(l *List, n) = n == 0 ? l == nil : fresh(l) && isList(l.next, n-1)
//
// becomes
//
//	isList(l **List, n, set) = n == 0 ? *l == nil : fresh(l, set) && isList(&(*l).next, n-1, set)
//
// The original functions are left as they are, and only the bodies that a clause
// reaches are loaded.
package memprd

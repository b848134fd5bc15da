// Package contracts reads the //civl: directives of Go source.
//
// [Scan] needs only syntax. It finds the directives of a file and attaches each
// to what it describes.
//
// [Elaborate] needs a type-checked package. It parses each clause, has go/types
// check it in the scope where it stands, and adds it to the package's syntax as an
// ordinary function literal, so that go/ssa builds it with Go's exact meaning.
// What Go cannot say, such as a quantifier, is a call of a literal that is listed
// as a [Marker].
package contracts

// Package stdlib exercises the models of the standard library. Each test passes
// under go test, which checks its expected values, and is proved by civlvet.
package stdlib

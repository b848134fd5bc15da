// Package grammar is the parser that ANTLR generates from Clause.g4.
package grammar

//go:generate sh ../../../.ci/antlr Clause.g4

// Package grammar is the lexer and parser that ANTLR generates from CIVL.g4.
package grammar

//go:generate sh ../../../../.ci/antlr CIVL.g4

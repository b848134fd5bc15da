#!/bin/sh
# Regenerates the parser. It needs Node.js.
set -eu
npx --yes antlr-ng@1.0.10 -Dlanguage=Go --package grammar --generate-listener false -- CIVL.g4
rm -f ./*.interp ./*.tokens
# ANTLR keeps a label in use by a jump after the return, which go vet rejects.
sed -e '/goto errorExit \/\/ Trick/d' -e 's/^errorExit:/goto errorExit\
errorExit:/' civl_parser.go >civl_parser.tmp
mv civl_parser.tmp civl_parser.go
gofmt -w .

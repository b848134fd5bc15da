#!/bin/sh
# Regenerates the parser. It needs Node.js.
set -eu
npx --yes antlr-ng@1.0.10 -Dlanguage=Go --package grammar --generate-listener false -- Clause.g4
rm -f ./*.interp ./*.tokens
# ANTLR keeps a label in use by a jump after the return, which go vet rejects.
sed -e '/goto errorExit \/\/ Trick/d' -e 's/^errorExit:/goto errorExit\
errorExit:/' clause_parser.go >clause_parser.tmp
mv clause_parser.tmp clause_parser.go
for file in clause_lexer.go clause_parser.go; do
	printf '// Code generated from Clause.g4 by ANTLR. DO NOT EDIT.\n\n' | cat - "$file" >"$file.tmp"
	mv "$file.tmp" "$file"
done
gofmt -w .

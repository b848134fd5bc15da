package contracts

import (
	"go/token"
	"strings"
	"unicode"
)

// standardPath returns the standard package that a clause may name without the
// file importing it, or "". Go rejects an import that only a comment uses.
func standardPath(name string) string {
	switch name {
	case "math", "strings", "bytes", "slices", "maps", "cmp", "errors", "unicode", "sort", "strconv", "time", "io":
		return name
	case "bits":
		return "math/bits"
	case "utf8":
		return "unicode/utf8"
	}
	return ""
}

// externPaths returns the ways to read "import/path.Func" or "import/path.Type.Method":
// each is an import path and the names after it.
func externPaths(name string) (paths []string, members [][]string) {
	name = strings.NewReplacer("(", "", ")", "", "*", "").Replace(name)
	var member []string
	for range 2 {
		dot := strings.LastIndexByte(name, '.')
		if dot <= 0 || !token.IsIdentifier(name[dot+1:]) {
			break
		}
		name, member = name[:dot], append([]string{name[dot+1:]}, member...)
		// An exported name before the last dot is a type, not the end of a path.
		if last := strings.LastIndexByte(name, '.'); last < 0 || !token.IsExported(name[last+1:]) || strings.Contains(name[last:], "/") {
			paths, members = append(paths, name), append(members, member)
		}
	}
	return paths, members
}

func endsDottedName(r rune) bool {
	return r != '.' && r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r)
}

package strings

// These contracts stand in for loops over text of unknown length. They say only what
// callers commonly rely on: where that is too little, the real code is run after all.

//model:real trimSpace
//civl:assigns nothing
//civl:ensures len(result) <= len(s)
//civl:ensures result != "" ==> !blank(result[0]) && !blank(result[len(result)-1])
//civl:ensures s != "" && visible(s[0]) ==> result != "" && result[0] == s[0]
//civl:ensures s != "" && visible(s[0]) && visible(s[len(s)-1]) ==> result == s
func TrimSpace(s string) string { return trimSpace(s) }

//civl:func blank(c byte) bool = c == ' ' || '\t' <= c && c <= '\r'
//civl:func visible(c byte) bool = ' ' < c && c < 0x80

//model:real toLower
//civl:assigns nothing
//civl:ensures len(result) <= 3*len(s) && len(s) <= 3*len(result)
func ToLower(s string) string { return toLower(s) }

//model:real toUpper
//civl:assigns nothing
//civl:ensures len(result) <= 3*len(s) && len(s) <= 3*len(result)
func ToUpper(s string) string { return toUpper(s) }

//model:real fields
//civl:assigns nothing
//civl:ensures len(result) <= len(s)
//civl:ensures forall i in 0..len(result) :: 0 < len(result[i]) && len(result[i]) <= len(s)
func Fields(s string) []string { return fields(s) }

//model:real split
//civl:assigns nothing
//civl:ensures len(result) <= len(s)+1
//civl:ensures sep != "" ==> len(result) >= (Contains(s, sep) ? 2 : 1)
func Split(s, sep string) []string { return split(s, sep) }

//model:real splitN
//civl:assigns nothing
//civl:ensures len(result) <= len(s)+1 && (n < 0 || len(result) <= n)
//civl:ensures sep != "" && n != 0 ==> len(result) >= (n != 1 && Contains(s, sep) ? 2 : 1)
func SplitN(s, sep string, n int) []string { return splitN(s, sep, n) }

//model:real join
//civl:assigns nothing
//civl:ensures len(elems) == 0 ? result == "" : len(result) >= len(elems[0])
//civl:ensures len(elems) > 1 ==> len(result) >= len(sep)
func Join(elems []string, sep string) string { return join(elems, sep) }

//model:real replace
//civl:assigns nothing
//civl:ensures len(new) <= len(old) ==> len(result) <= len(s)
//civl:ensures len(new) >= len(old) ==> len(result) >= len(s)
func Replace(s, old, new string, n int) string { return replace(s, old, new, n) }

package unicode

// These contracts stand in for searches of large tables for an unknown rune. ASCII never gets here.

//model:real searchPastLatin
//civl:assigns nothing
//civl:ensures result ==> r > MaxLatin1 && r <= MaxRune
func isExcludingLatin(rangeTab *RangeTable, r rune) bool { return searchPastLatin(rangeTab, r) }

//model:real searchCase
//civl:assigns nothing
//civl:ensures result == r || 0 < result && result <= MaxRune
func To(_case int, r rune) rune { return searchCase(_case, r) }

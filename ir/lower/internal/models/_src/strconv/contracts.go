package strconv

// Number parsing by floating-point arithmetic is beyond a solver, so it has a contract.

//model:real parseFloat
//civl:assigns nothing
//civl:ensures s == "" ==> result1 != nil
func ParseFloat(s string, bitSize int) (float64, error) { return parseFloat(s, bitSize) }

// IsPrint has a contract for the same reason: past Latin-1 it searches tables.
//
//model:real isPrint
//civl:assigns nothing
//civl:ensures r < 0x80 ==> result == (' ' <= r && r <= '~')
func IsPrint(r rune) bool { return isPrint(r) }

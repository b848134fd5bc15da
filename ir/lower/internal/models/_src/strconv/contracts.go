package strconv

// Number parsing by floating-point arithmetic is beyond a solver, so it has a contract.

//model:real parseFloat
//civl:assigns nothing
//civl:ensures s == "" ==> result1 != nil
func ParseFloat(s string, bitSize int) (float64, error) { return parseFloat(s, bitSize) }

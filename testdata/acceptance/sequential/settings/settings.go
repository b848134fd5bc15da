package settings

var Retries = 3

// expect Attempts: proved
// No code that this package loads writes the variable.
//
//civl:ensures result == 4
func Attempts() int { return Retries + 1 }

// Package paging has a proof and a counterexample: two ways to count pages.
package paging

// Count is the usual way to round up. It is wrong, as the sum can wrap.
//
//civl:requires total >= 0 && size > 0
//civl:ensures result >= 0
func Count(total, size int32) int32 {
	return (total + size - 1) / size
}

// SafeCount never forms a number larger than total.
//
//civl:requires total >= 0 && size > 0
//civl:ensures result >= 0
func SafeCount(total, size int32) int32 {
	if total == 0 {
		return 0
	}
	return (total-1)/size + 1
}

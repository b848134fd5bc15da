package sort

import "civl/world"

//model:real quicksortFunc
func pdqsort_func(data lessSwap, a, b, limit int) {
	quicksortFunc(data, a, a+world.SortLength(b-a), limit)
}

//model:real quicksort
func pdqsort(data Interface, a, b, limit int) { quicksort(data, a, a+world.SortLength(b-a), limit) }

package fmtsort

import (
	"reflect"
	"slices"
)

// Sort explores one order of iteration, since it sorts the entries anyway.
func Sort(mapValue reflect.Value) (sorted SortedMap) {
	if mapValue.Kind() != reflect.Map {
		return nil
	}
	for rest := mapValue.CivlEntries(); len(rest) > 0; rest = rest[2:] {
		sorted = append(sorted, KeyValue{rest[0], rest[1]})
	}
	slices.SortStableFunc(sorted, func(x, y KeyValue) int { return compare(x.Key, y.Key) })
	return sorted
}

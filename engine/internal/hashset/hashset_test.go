package hashset

import "testing"

func TestIndexNumbersDistinctSequences(t *testing.T) {
	var index Index
	for round := range 2 {
		for n := range 1 << 15 {
			var h Hash
			for bit := range 15 {
				h.Add(uint64(n) >> bit & 1 << 63)
			}
			if number, added := index.Insert(h); number != n || added != (round == 0) || index.Find(h) != n {
				t.Fatalf("round %d: sequence %d has number %d, added %v", round, n, number, added)
			}
		}
	}
	if got := index.Find(Hash{1, 2}); got != -1 {
		t.Errorf("found an absent hash at %d", got)
	}
}

func TestSetKeepsWordsAsItGrows(t *testing.T) {
	var set Set
	for round := range 2 {
		for n := range uint64(5000) {
			if added := set.Insert(Mix(n, 7)); added != (round == 0) {
				t.Fatalf("round %d: word %d added %v", round, n, added)
			}
		}
	}
}

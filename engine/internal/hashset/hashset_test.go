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

func TestSubsetsAdmitOnlyWhatIsNotCovered(t *testing.T) {
	var sets Subsets
	for _, round := range []struct {
		members uint64
		added   bool
	}{{0b011, true}, {0b011, false}, {0b001, false}, {0b110, true}, {0b101, true}, {0b111, true}, {0b110, false}} {
		for n := range uint64(2000) {
			if added := sets.Insert(Mix(n, 7), round.members); added != round.added {
				t.Fatalf("key %d: set %03b added %v", n, round.members, added)
			}
		}
	}
}

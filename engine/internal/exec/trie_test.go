package exec

import (
	"maps"
	"math/rand/v2"
	"testing"
)

// Versions of a trie are modified at random beside plain maps. None may see another's writes.
func TestTrieVersionsAreIndependent(t *testing.T) {
	type version struct {
		trie
		owner epoch
		want  map[int64]*Object
	}
	random := rand.New(rand.NewPCG(1, 2))
	versions := []*version{{owner: 1, want: map[int64]*Object{}}}
	for step := range epoch(4000) {
		v, key := versions[random.IntN(len(versions))], random.Int64N(1<<random.IntN(20))
		switch random.IntN(100) {
		case 0:
			v.owner = 2*step + 2
			versions = append(versions, &version{v.trie, 2*step + 3, maps.Clone(v.want)})
		case 1, 2, 3, 4, 5, 6, 7, 8, 9:
			v.set(key, nil, v.owner)
			delete(v.want, key)
		default:
			v.want[key] = &Object{}
			v.set(key, v.want[key], v.owner)
		}
	}
	for i, v := range versions {
		if got := maps.Collect(v.all); !maps.Equal(got, v.want) || v.size != len(v.want) {
			t.Fatalf("version %d has %d objects and size %d, want %d", i, len(got), v.size, len(v.want))
		}
		patched := maps.Clone(versions[0].want)
		v.differences(versions[0].trie, func(key int64, mine, theirs *Object) bool {
			if mine == theirs || mine != v.get(key) {
				t.Errorf("version %d: a false difference at %d", i, key)
			}
			if patched[key] = mine; mine == nil {
				delete(patched, key)
			}
			return true
		})
		if !maps.Equal(patched, v.want) {
			t.Errorf("version %d: a difference was missed", i)
		}
	}
}

// Package hashset stores the hashes of visited states compactly.
package hashset

import "math/bits"

// Mix combines two words into a well-spread hash.
func Mix(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a^0x9e3779b97f4a7c15, 0xd6e8feb86659fd93)
	hi, lo = bits.Mul64(hi^lo^b^0xa0761d6478bd642f, 0xe7037ed1a0b428db)
	return hi ^ lo
}

// A Hash is a 128-bit digest. Among a billion states, the chance that two share one is
// below one in 10^20.
type Hash struct{ A, B uint64 }

// Add folds a word into h. For a given word that is a permutation, so no history is lost.
func (h *Hash) Add(word uint64) {
	a := (h.A ^ word) * 0x9fb21c651e98df25
	a ^= a >> 32
	b := (bits.RotateLeft64(h.B, 29) + a + 0x2545f4914f6cdd1d) * 0xc2b2ae3d27d4eb4f
	h.A, h.B = a+bits.RotateLeft64(b, 23), b
}

// AddHash folds another digest into h.
func (h *Hash) AddHash(other Hash) {
	h.Add(other.A)
	h.Add(other.B)
}

// AddString folds text into h.
func (h *Hash) AddString(text string) {
	word := uint64(0)
	for i := range len(text) {
		if word = word<<8 | uint64(text[i]); i%8 == 7 {
			h.Add(word)
		}
	}
	h.Add(word)
	h.Add(uint64(len(text)))
}

// Word returns a 64-bit digest of h.
//
//civl:ensures true // the proofs of its callers hold for any word
func (h Hash) Word() uint64 { return Mix(h.A, h.B) }

// An Index numbers hashes from 0, in the order of their arrival. The zero value is empty.
type Index struct {
	hashes []Hash
	slots  []uint32 // a number plus one, or 0
}

//civl:func isSound(x *Index) bool = forall i in 0..len(x.slots) :: int(x.slots[i]) <= len(x.hashes)

// Find returns the number of h, or -1.
//
//civl:requires isSound(x) && (x.slots == nil || len(x.slots) > 0)
//civl:ensures result == -1 || x.hashes[result] == h
func (x *Index) Find(h Hash) int {
	if x.slots == nil {
		return -1
	}
	return int(*x.slot(h)) - 1
}

// Insert returns the number of h, and whether it is new.
func (x *Index) Insert(h Hash) (number int, added bool) {
	if 2*len(x.hashes) >= len(x.slots) {
		x.slots = make([]uint32, max(64, 2*len(x.slots)))
		for i, old := range x.hashes {
			*x.slot(old) = uint32(i + 1)
		}
	}
	slot := x.slot(h)
	if added = *slot == 0; added {
		x.hashes = append(x.hashes, h)
		*slot = uint32(len(x.hashes))
	}
	return int(*slot) - 1, added
}

//civl:requires isSound(x) && len(x.slots) > 0
//civl:assigns nothing
//civl:ensures result != nil && (*result == 0 || x.hashes[*result-1] == h)
func (x *Index) slot(h Hash) *uint32 {
	for i := h.Word(); ; i++ {
		slot := &x.slots[i&uint64(len(x.slots)-1)]
		if *slot == 0 || x.hashes[*slot-1] == h {
			return slot
		}
	}
}

// Subsets holds sets of up to 64 things under well-spread keys, and tells which are within
// none that it has. The zero value is empty.
type Subsets struct {
	slots []subset
	count int
}

type subset struct{ key, members uint64 }

// Insert adds a set that is not empty, and reports whether it is within no other with its key.
func (s *Subsets) Insert(key, members uint64) bool {
	if 4*s.count >= 3*len(s.slots) {
		old := s.slots
		*s = Subsets{slots: make([]subset, max(64, 2*len(old)))}
		for _, held := range old {
			if held.members != 0 {
				s.Insert(held.key, held.members)
			}
		}
	}
	var within *subset
	for i := key; ; i++ {
		switch slot := &s.slots[i&uint64(len(s.slots)-1)]; {
		case slot.members == 0:
			if within == nil {
				within = slot
				s.count++
			}
			*within = subset{key, members}
			return true
		case slot.key != key:
		case members&^slot.members == 0:
			return false
		case slot.members&^members == 0:
			within = slot
		}
	}
}

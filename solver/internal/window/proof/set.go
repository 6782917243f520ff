package proof

import "math/bits"

// maxTracked is the number of vertices that a set can hold: the lowest ones.
const maxTracked = 128

// set is a set of vertices below maxTracked.
type set struct{ lo, hi uint64 }

// only returns the set of v alone, which is empty if v cannot be tracked.
func only(v int) set { return set{1 << uint(v), 1 << uint(v-64)} }

func (s set) or(t set) set      { return set{s.lo | t.lo, s.hi | t.hi} }
func (s set) and(t set) set     { return set{s.lo & t.lo, s.hi & t.hi} }
func (s set) without(t set) set { return set{s.lo &^ t.lo, s.hi &^ t.hi} }
func (s set) meets(t set) bool  { return s.lo&t.lo|s.hi&t.hi != 0 }
func (s set) covers(t set) bool { return t.lo&^s.lo|t.hi&^s.hi == 0 }
func (s set) has(v int) bool    { return s.meets(only(v)) }
func (s set) size() int         { return bits.OnesCount64(s.lo) + bits.OnesCount64(s.hi) }

// bitset is a set of any vertices. It has at least two words.
type bitset []uint64

func wordsFor(vertices int) int { return max(2, (vertices+63)/64) }

func (b bitset) has(v int) bool { return b[v>>6]>>(v&63)&1 != 0 }
func (b bitset) add(v int)      { b[v>>6] |= 1 << (v & 63) }
func (b bitset) tracked() set   { return set{b[0], b[1]} }

func (b bitset) covers(c bitset) bool {
	for i, word := range c {
		if word&^b[i] != 0 {
			return false
		}
	}
	return true
}

func (b bitset) size() (n int) {
	for _, word := range b {
		n += bits.OnesCount64(word)
	}
	return n
}

// mix folds a word into a hash. Its high bits are the good ones.
func mix(hash, word uint64) uint64 {
	return (hash ^ hash>>32 ^ word) * 0x9e3779b97f4a7c15
}

// slots is a hash table with linear probing. Its user holds the keys, and
// stores in each slot an index plus 1, or 0 for none.
type slots struct {
	at    []int32
	shift int
}

// reset empties the table and makes room for that many entries.
func (s *slots) reset(entries int) {
	log := bits.Len(uint(entries)) + 1
	if cap(s.at) < 1<<log {
		s.at = make([]int32, 1<<log)
	}
	s.at, s.shift = s.at[:1<<log], 64-log
	clear(s.at)
}

func (s *slots) home(hash uint64) int { return int(hash >> s.shift) }
func (s *slots) next(slot int) int    { return (slot + 1) & (len(s.at) - 1) }

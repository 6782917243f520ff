package cut

// index numbers hashes in the order in which they are first seen. It is far
// cheaper than a map, since its keys are already well mixed.
type index struct {
	slots []int32 // a number plus 1, or 0
	keys  []uint64
}

// reset empties the index and makes room for about this many keys.
func (x *index) reset(expected int) {
	size := 64
	for size < 2*expected {
		size *= 2
	}
	x.slots, x.keys = zeroed(x.slots, size), x.keys[:0]
}

// number returns the key's number, and whether the key is new.
func (x *index) number(key uint64) (number int32, isNew bool) {
	slot := x.find(key)
	if x.slots[slot] != 0 {
		return x.slots[slot] - 1, false
	}
	x.keys = append(x.keys, key)
	x.slots[slot] = int32(len(x.keys))
	if 2*len(x.keys) > len(x.slots) {
		x.slots = zeroed(x.slots, 4*len(x.slots))
		for i, k := range x.keys {
			x.slots[x.find(k)] = int32(i + 1)
		}
	}
	return int32(len(x.keys) - 1), true
}

// add reports whether the key is new.
func (x *index) add(key uint64) bool {
	_, isNew := x.number(key)
	return isNew
}

func (x *index) find(key uint64) uint64 {
	mask := uint64(len(x.slots) - 1)
	slot := key & mask
	for x.slots[slot] != 0 && x.keys[x.slots[slot]-1] != key {
		slot = (slot + 1) & mask
	}
	return slot
}

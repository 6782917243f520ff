package tour

import "milkrun/solver/internal/legs"

// ends are a node's neighbours in a tour.
type ends struct{ before, after int32 }

func endsOf(order []int32) []ends {
	all, last := make([]ends, len(order)), order[len(order)-1]
	for _, node := range order {
		all[last].after, all[node].before = node, last
		last = node
	}
	return all
}

// Blend returns a tour no longer than either of two. The legs in which they
// differ fall into separate patches; it starts from the shorter tour and takes
// over each patch in which the other is cheaper, if a single tour remains.
//
// This is the partition crossover of Whitley, Hains and Howe (2009).
func Blend(t *legs.Table, one, other []int32) []int32 {
	if t.Length(other) < t.Length(one) {
		one, other = other, one
	}
	kept, offered := endsOf(one), endsOf(other)
	best, trial := append([]int32(nil), one...), make([]int32, 0, t.N)
	seen := make([]bool, t.N)
	var patch []int32
	for node := range int32(t.N) {
		if seen[node] {
			continue
		}
		patch = growPatch(append(patch[:0], node), seen, kept, offered, t.Symmetric)
		if len(patch) == 1 || weigh(t, patch, offered) >= weigh(t, patch, kept) {
			continue
		}
		swapEnds(patch, kept, offered)
		if trial = walk(trial[:0], one[0], kept, t.Symmetric); len(trial) == t.N {
			best, trial = trial, best
		} else {
			swapEnds(patch, kept, offered)
		}
	}
	return best
}

// growPatch adds to a patch all nodes that differing legs connect to it.
func growPatch(patch []int32, seen []bool, a, b []ends, symmetric bool) []int32 {
	seen[patch[0]] = true
	for k := 0; k < len(patch); k++ {
		for _, pair := range [2][2]ends{{a[patch[k]], b[patch[k]]}, {b[patch[k]], a[patch[k]]}} {
			own, rival := pair[0], pair[1]
			for _, leg := range [2][3]int32{{own.before, rival.before, rival.after}, {own.after, rival.after, rival.before}} {
				if shared := leg[0] == leg[1] || symmetric && leg[0] == leg[2]; !shared && !seen[leg[0]] {
					seen[leg[0]], patch = true, append(patch, leg[0])
				}
			}
		}
	}
	return patch
}

// weigh adds up the legs at the nodes of a patch.
func weigh(t *legs.Table, patch []int32, all []ends) (sum int64) {
	for _, node := range patch {
		sum += t.At(all[node].before, node) + t.At(node, all[node].after)
	}
	return sum
}

func swapEnds(patch []int32, a, b []ends) {
	for _, node := range patch {
		a[node], b[node] = b[node], a[node]
	}
}

// walk lists the cycle through start. On symmetric costs a node's two ends
// may be in either order.
func walk(order []int32, start int32, all []ends, symmetric bool) []int32 {
	previous, node := all[start].before, start
	for node != start || len(order) == 0 {
		order = append(order, node)
		next := all[node].after
		if symmetric && next == previous {
			next = all[node].before
		}
		previous, node = node, next
	}
	return order
}

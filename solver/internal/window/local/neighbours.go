package local

import (
	"cmp"
	"slices"
)

// nearCount is the number of neighbours that a node has on each side.
const nearCount = 10

// neighbour is a node with the cost of the leg to or from it.
type neighbour struct {
	node int32
	cost int64
}

// neighbours finds a node's neighbours when it first needs them.
func (d *descent) neighbours(node int32) *[2][]neighbour {
	near := &d.near[node]
	if near[0] == nil {
		near[0] = d.nearest(node, func(other int32) (int32, int32) { return node, other })
		near[1] = d.nearest(node, func(other int32) (int32, int32) { return other, node })
		d.work += 30 * d.Len()
		d.settle()
	}
	return near
}

// nearest returns the least remote of a node's legs, cheapest first.
func (d *descent) nearest(node int32, legWith func(other int32) (from, to int32)) (best []neighbour) {
	var distances []int64
	for other := range int32(d.Len()) {
		if other == node {
			continue
		}
		from, to := legWith(other)
		cost := d.Legs.At(from, to)
		if distance := cost + d.misfit(from, to, cost); len(best) < nearCount || distance < distances[nearCount-1] {
			at, _ := slices.BinarySearch(distances, distance)
			keep := min(len(best)+1, nearCount)
			best, distances = slices.Insert(best, at, neighbour{other, cost})[:keep], slices.Insert(distances, at, distance)[:keep]
		}
	}
	slices.SortStableFunc(best, func(a, b neighbour) int { return cmp.Compare(a.cost, b.cost) })
	return best
}

// misfit weighs the waiting and the lateness that a leg forces.
func (d *descent) misfit(from, to int32, leg int64) int64 {
	time, latest := d.Service[from]+leg, d.Latest[from]
	if from == 0 {
		latest = 0
	}
	return max(d.Earliest[to]-latest-time, 0)/4 + max(d.Earliest[from]+time-d.Latest[to], 0)
}

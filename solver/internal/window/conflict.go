package window

import "slices"

// maxSuspects is the number of late stops that HasConflict looks into.
const maxSuspects = 16

// HasConflict reports whether it can show that no tour is on time, because a
// stop cannot be reached in time or two stops exclude each other. Any tour is
// late at such a stop, so it looks only at the first that this one is late at.
// It needs no table of legs, and so suits problems of any size.
func (p *Problem) HasConflict(tour []int32, meter *Meter) bool {
	var clock int64
	suspects := 0
	for i := 1; i < len(tour) && suspects < maxSuspects && !meter.Stopped(); i++ {
		stop := tour[i]
		clock = max(clock+p.Service[tour[i-1]]+p.Legs.At(tour[i-1], stop), p.Earliest[stop])
		if clock <= p.Latest[stop] {
			continue
		}
		suspects++
		clock = p.Latest[stop]
		if p.excludes(0, stop, meter) || p.excludes(stop, 0, meter) || p.hasRival(stop, meter) {
			return true
		}
	}
	return false
}

// hasRival reports whether the stop that looks most likely to can come neither
// before nor after this one.
func (p *Problem) hasRival(stop int32, meter *Meter) bool {
	var rival int32
	var worst int64
	for other := int32(1); int(other) < p.Len(); other++ {
		if other == stop {
			continue
		}
		if late := min(p.lateDirectly(stop, other), p.lateDirectly(other, stop)); late > worst {
			rival, worst = other, late
		}
	}
	return meter.Spend(50*p.Len()) && worst > 0 && p.excludes(stop, rival, meter) && p.excludes(rival, stop, meter)
}

func (p *Problem) lateDirectly(from, to int32) int64 {
	return p.Earliest[from] + p.Service[from] + p.Legs.At(from, to) - p.Latest[to]
}

// excludes reports whether every way from one node is too late at the other.
// It is Dijkstra's method, since a detour may be quicker than the direct leg.
// It reports false if the meter stops it.
func (p *Problem) excludes(from, to int32, meter *Meter) bool {
	if p.lateDirectly(from, to) <= 0 {
		return false
	}
	start := slices.Repeat([]int64{Forever}, p.Len())
	done := make([]bool, p.Len())
	done[0], start[from] = to != 0, p.Earliest[from]
	for at := from; at != to; {
		if !meter.Spend(30 * p.Len()) {
			return false
		}
		done[at] = true
		leave, next := start[at]+p.Service[at], to
		for v := range int32(p.Len()) {
			if done[v] {
				continue
			}
			if leg := p.Legs.At(at, v); leg != Missing {
				start[v] = min(start[v], max(leave+leg, p.Earliest[v]))
			}
			if start[v] < start[next] {
				next = v
			}
		}
		if at = next; start[at] > p.Latest[to] {
			return true
		}
	}
	return false
}

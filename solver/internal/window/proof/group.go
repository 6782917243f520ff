package proof

import (
	"math/bits"
	"slices"
)

// arrival is a state of the layer before, extended by a leg.
type arrival struct {
	time, dist int64
	from       link
	next       int32 // in the same group, or -1
}

// group gathers the arrivals at one vertex that have the same memory.
type group struct {
	memory      set
	deadline    int64
	first, last int64 // times
	dist        int64 // the least
	head        int32
}

// gather sorts the arrivals at w into groups.
func (b *builder) gather(from *layer, w int) {
	net, into := b.net, b.prices.into(b.net)
	b.groups, b.arrivals = b.groups[:0], b.arrivals[:0]
	b.index.reset(15)
	needed := net.before[w].tracked().and(b.detail.always)
	if w == net.sink {
		needed = b.detail.always
	}
	barred := net.after[w].tracked().or(only(w))
	kept := b.detail.kept(w)
	for _, src := range b.sources[w] {
		leg, price, own := net.time[src.vertex*net.n+w], into[w*net.n+src.vertex], only(src.vertex)
		var g *group
		for i := src.start; i < src.end; i++ {
			if from.dist[i] > src.room {
				continue
			}
			s := &from.states[i]
			visited := s.memory.or(own)
			t := net.arrive(w, s.time+leg)
			if t > net.latest[w] || visited.meets(barred) || !visited.covers(needed) {
				continue
			}
			if memory := visited.and(kept); g == nil || g.memory != memory {
				g = b.group(w, memory)
			}
			if t > g.deadline {
				continue
			}
			if g.deadline == forever && !b.timed {
				t = net.earliest[w] // nothing ahead closes
			}
			dist := from.dist[i] + price
			b.arrivals = append(b.arrivals, arrival{t, dist, newLink(i, src.vertex), g.head})
			g.head = int32(len(b.arrivals) - 1)
			g.first, g.last, g.dist = min(g.first, t), max(g.last, t), min(g.dist, dist)
		}
		b.meter.Spend(4 * (src.end - src.start))
	}
	b.meter.Spend(30*len(b.arrivals) + 60*len(b.groups))
}

// group finds or adds the group with that memory.
func (b *builder) group(w int, memory set) *group {
	slot := b.slot(memory)
	if at := b.index.at[slot]; at != 0 {
		return &b.groups[at-1]
	}
	deadline := b.net.latest[w]
	for _, u := range b.duties[w] {
		if !memory.has(u.vertex) {
			deadline = u.deadline
			break
		}
	}
	b.groups = append(b.groups, group{memory, deadline, forever, -forever, forever, -1})
	b.index.at[slot] = int32(len(b.groups))
	if 2*len(b.groups) > len(b.index.at) {
		b.index.reset(2 * len(b.groups))
		for i := range b.groups {
			b.index.at[b.slot(b.groups[i].memory)] = int32(i + 1)
		}
	}
	return &b.groups[len(b.groups)-1]
}

func (b *builder) slot(memory set) int {
	slot := b.index.home(mix(mix(0, memory.lo), memory.hi))
	for at := b.index.at[slot]; at != 0 && b.groups[at-1].memory != memory; at = b.index.at[slot] {
		slot = b.index.next(slot)
	}
	return slot
}

// findStairs lists the endings that matter to a group: each is dearer than the
// one before and can be taken later.
func (b *builder) findStairs(w int, g *group) {
	b.stairs = b.stairs[:0]
	f, room, reached := b.guide.fitting(w, g.memory), b.limit-g.dist, g.first-1
	endings, i := b.guide.endings[w], 0
	for ; i < len(endings) && endings[i].price <= room; i++ {
		if e := &endings[i]; e.latest > reached && f.admits(e) {
			b.stairs = append(b.stairs, *e)
			if reached = e.latest; reached >= g.last {
				break
			}
		}
	}
	b.meter.Spend(2 * i)
}

// keyBits is the room for an arrival's index in a sort key.
const keyBits = 24

// emit turns a group into states. Going by time, an arrival joins the state
// before it, and so is treated as earlier than it is, unless it is cheaper
// than all earlier ones and later by more than the grain.
func (b *builder) emit(w int, g *group) {
	if g.head < 0 {
		return
	}
	b.findStairs(w, g)
	shift := max(bits.Len64(uint64(g.last-g.first))+keyBits-64, 0)
	b.keys = b.keys[:0]
	for i := g.head; i >= 0; i = b.arrivals[i].next {
		if a := &b.arrivals[i]; a.dist+b.rest(a.time) <= b.limit {
			b.keys = append(b.keys, uint64(a.time-g.first)>>shift<<keyBits|uint64(i))
		}
	}
	if len(b.keys) == 0 {
		return
	}
	if g.last-g.first > b.detail.grain {
		slices.Sort(b.keys)
		b.meter.Spend(6 * len(b.keys) * bits.Len(uint(len(b.keys))))
	}
	time, dist := forever, forever
	for _, key := range b.keys {
		a := &b.arrivals[key&(1<<keyBits-1)]
		if a.time-time > b.detail.grain && a.dist < dist {
			b.out.close(w, state{g.memory, time}, dist)
			time, dist = forever, forever
		}
		time, dist = min(time, a.time), min(dist, a.dist)
		b.out.links = append(b.out.links, a.from)
	}
	b.out.close(w, state{g.memory, time}, dist)
}

// rest returns the least price of finishing from the group at time t.
func (b *builder) rest(t int64) int64 {
	for i := range b.stairs {
		if e := &b.stairs[i]; e.latest >= t {
			return e.price
		}
	}
	return forever
}

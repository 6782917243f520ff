package local

import "milkrun/solver/internal/window"

// blockLen is the number of places whose spans a route keeps joined.
const blockLen = 8

// route is a tour with the sums that let a move be judged without driving it.
// Places 0 and n both hold the depot.
type route struct {
	*window.Problem
	n     int
	order []int32
	place []int32 // by node; the depot's is 0

	ahead, back []int64 // ahead[i] is the cost from place 0 to i, back[i] that from i to 0
	head        []clock // on leaving each place
	tail        []span  // from each place to the end
	stop        []span  // by node
	blocks      [][2]span

	// carry makes a late driver stay late, in place of warping: what head and
	// the route call warp is then the lateness that users see.
	carry bool
	spare []int32
	work  int
}

// piece is the places from first to last, driven backwards if last < first.
type piece struct{ first, last int }

func newRoute(p *window.Problem) *route {
	n := p.Len()
	r := &route{
		Problem: p, n: n, order: make([]int32, n+1), place: make([]int32, n),
		ahead: make([]int64, n+1), back: make([]int64, n+1),
		head: make([]clock, n+1), tail: make([]span, n+1), blocks: make([][2]span, n/blockLen+1),
	}
	for v := range n {
		r.stop = append(r.stop, span{early: min(p.Earliest[v], p.Latest[v]), late: p.Latest[v], shift: p.Service[v]})
	}
	return r
}

// load makes the route a tour, which may leave nodes out.
func (r *route) load(tour []int32) {
	r.n = len(tour)
	r.order = append(append(r.order[:0], tour...), 0)
	r.head[0] = clock{time: r.Service[0]}
	r.tail[r.n] = r.stop[0]
	r.refresh(1, r.n-1)
}

func (r *route) tour() []int32 { return r.order[:r.n] }
func (r *route) cost() int64   { return r.ahead[r.n] }
func (r *route) warp() int64   { return r.head[r.n].warp }

// leg returns the cost from the node at place i to that at place j.
func (r *route) leg(i, j int) int64 { return r.Legs.At(r.order[i], r.order[j]) }

// refresh brings the sums up to date after places from to last have changed.
func (r *route) refresh(from, last int) {
	oldAhead, oldBack := r.ahead[last+1], r.back[last+1]
	for i := from; i <= last+1; i++ {
		r.place[r.order[i]] = int32(i)
		r.ahead[i] = r.ahead[i-1] + r.leg(i-1, i)
		r.back[i] = r.back[i-1] + r.leg(i, i-1)
	}
	r.place[0] = 0
	moreAhead, moreBack := r.ahead[last+1]-oldAhead, r.back[last+1]-oldBack
	for i := last + 2; i <= r.n; i++ {
		r.ahead[i] += moreAhead
		r.back[i] += moreBack
	}
	for i := from; i <= r.n; i++ {
		r.head[i] = r.visit(r.head[i-1], r.ahead[i]-r.ahead[i-1], r.order[i])
	}
	for i := last; i > 0; i-- {
		r.tail[i] = r.leaving(i, r.ahead[i+1]-r.ahead[i]).then(r.tail[i+1])
	}
	for b := from / blockLen; b <= last/blockLen && (b+1)*blockLen <= r.n; b++ {
		start, end := b*blockLen, (b+1)*blockLen-1
		forwards, backwards := r.stop[r.order[end]], r.stop[r.order[start]]
		for i := 1; i < blockLen; i++ {
			forwards = r.leaving(end-i, r.ahead[end-i+1]-r.ahead[end-i]).then(forwards)
			backwards = r.leaving(start+i, r.back[start+i]-r.back[start+i-1]).then(backwards)
		}
		r.blocks[b] = [2]span{forwards, backwards}
	}
	r.work += 8*r.n + 25*(last-from+blockLen)
}

// leaving returns the span of the stop at place i and a leg from it.
func (r *route) leaving(i int, leg int64) span {
	s := r.stop[r.order[i]]
	s.shift += leg
	return s
}

// visit returns the clock after driving a leg to node and serving it.
func (r *route) visit(c clock, leg int64, node int32) clock {
	s := &r.stop[node]
	c.time = max(c.time+leg, s.early)
	if c.time > s.late {
		c.warp = min(c.warp+c.time-s.late, window.Forever)
		if !r.carry {
			c.time = s.late
		}
	}
	c.time += s.shift
	return c
}

// drive returns the clock after driving a leg to a piece, and the piece.
func (r *route) drive(c clock, leg int64, p piece) clock {
	step, sums, side, entry := 1, r.ahead, 0, 0
	if p.last < p.first {
		step, sums, side, entry = -1, r.back, 1, blockLen-1
	}
	for i := p.first; ; i += step {
		r.work += 5
		if i%blockLen == entry && (p.last-i)*step >= blockLen-1 && !r.carry {
			c.time += leg
			c = c.through(&r.blocks[i/blockLen][side])
			i += step * (blockLen - 1)
		} else {
			c = r.visit(c, leg, r.order[i])
		}
		if i == p.last {
			return c
		}
		leg = (sums[i+step] - sums[i]) * int64(step)
	}
}

// finish returns the warp of a tour that drives a leg to place i at c, and
// from there to the end.
func (r *route) finish(c clock, leg int64, i int) int64 {
	if r.carry {
		return r.drive(c, leg, piece{i, r.n}).warp
	}
	c.time += leg
	return c.through(&r.tail[i]).warp
}

// inside returns the cost of the legs within a piece.
func (r *route) inside(p piece) int64 {
	if p.last < p.first {
		return r.back[p.first] - r.back[p.last]
	}
	return r.ahead[p.last] - r.ahead[p.first]
}

// rearrange puts the pieces, which make up the places after keep, in that order.
func (r *route) rearrange(keep int, pieces []piece) {
	r.spare = r.spare[:0]
	for _, p := range pieces {
		if p.first <= p.last {
			r.spare = append(r.spare, r.order[p.first:p.last+1]...)
			continue
		}
		for i := p.first; i >= p.last; i-- {
			r.spare = append(r.spare, r.order[i])
		}
	}
	copy(r.order[keep+1:], r.spare)
	r.refresh(keep+1, keep+len(r.spare))
}

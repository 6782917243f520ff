package local

import (
	"slices"

	"milkrun/solver/internal/window"
)

const (
	nearCount = 10 // neighbours that a node tries to join, on each side
	maxMoved  = 3  // stops in a piece that moves as a whole
	maxSweep  = 60 // places that a stop looks along for a better time
)

// descent makes moves that lower cost plus penalty times warp, around the
// nodes in its queue, until there is none.
type descent struct {
	*route
	meter   *window.Meter
	penalty float64
	near    [][2][]int32 // by node: the best to go on to, and to come from
	queue   []int32
	queued  []bool
}

func newDescent(p *window.Problem, meter *window.Meter) *descent {
	return &descent{route: newRoute(p), meter: meter, near: make([][2][]int32, p.Len()), queued: make([]bool, p.Len())}
}

// weigh rounds its product, so that it is the same function wherever it is
// inlined, and a descent cannot go in circles.
func (d *descent) weigh(cost, warp int64) float64 {
	return float64(cost) + float64(d.penalty*float64(warp))
}

func (d *descent) value() float64 { return d.weigh(d.cost(), d.warp()) }

// settle hands the work done to the meter and reports whether to go on.
func (d *descent) settle() bool {
	work := d.work
	if d.work = 0; d.Legs.Cells == nil {
		work *= 4
	}
	return d.meter.Spend(work)
}

func (d *descent) wake(node int32) {
	if !d.queued[node] {
		d.queued[node] = true
		d.queue = append(d.queue, node)
	}
}

// wakeLate wakes the stops that are late and those just before them.
func (d *descent) wakeLate() {
	for i := 1; i <= d.n; i++ {
		if d.head[i].warp > d.head[i-1].warp {
			for _, node := range d.order[max(i-maxMoved, 0) : i+1] {
				d.wake(node)
			}
		}
	}
}

func (d *descent) descend() {
	for len(d.queue) > 0 && d.settle() {
		node := d.queue[len(d.queue)-1]
		d.queue, d.queued[node] = d.queue[:len(d.queue)-1], false
		if d.improve(node) {
			d.wake(node)
		}
	}
}

// improve makes the first good move that it finds around a node.
func (d *descent) improve(node int32) bool {
	at, near := int(d.place[node]), d.neighbours(node)
	for _, next := range near[0] {
		if d.join(at, d.arrivalPlace(next)) || d.exchange(at, d.arrivalPlace(next)) {
			return true
		}
	}
	for _, previous := range near[1] {
		if d.join(int(d.place[previous]), d.arrivalPlace(node)) {
			return true
		}
	}
	return node != 0 && d.warp() > 0 && d.sweep(at)
}

// arrivalPlace returns the place at which the route arrives at a node.
func (d *descent) arrivalPlace(node int32) int {
	if node == 0 {
		return d.n
	}
	return int(d.place[node])
}

// neighbours finds a node's neighbours when it first needs them. Waiting and
// lateness that a leg forces count against it.
func (d *descent) neighbours(node int32) [2][]int32 {
	if d.near[node][0] != nil {
		return d.near[node]
	}
	for side := range 2 {
		var best []int32
		var distances []int64
		for other := range int32(d.Len()) {
			if other == node {
				continue
			}
			distance := d.remoteness(node, other)
			if side == 1 {
				distance = d.remoteness(other, node)
			}
			if len(best) < nearCount || distance < distances[nearCount-1] {
				at, _ := slices.BinarySearch(distances, distance)
				keep := min(len(best)+1, nearCount)
				best, distances = slices.Insert(best, at, other)[:keep], slices.Insert(distances, at, distance)[:keep]
			}
		}
		d.near[node][side] = best
	}
	d.work += 30 * d.Len()
	return d.near[node]
}

func (d *descent) remoteness(from, to int32) int64 {
	leg := d.Legs.At(from, to)
	time, latest := d.Service[from]+leg, d.Latest[from]
	if from == 0 {
		latest = 0
	}
	return leg + max(d.Earliest[to]-latest-time, 0)/4 + max(d.Earliest[from]+time-d.Latest[to], 0)
}

// try puts the pieces in that order between places keep and resume, if that is
// better.
func (d *descent) try(keep, resume int, pieces ...piece) bool {
	d.work += 12
	cost, at := d.ahead[keep]+d.cost()-d.ahead[resume], keep
	for _, p := range pieces {
		cost += d.leg(at, p.first) + d.inside(p)
		at = p.last
	}
	last := d.leg(at, resume)
	cost += last
	value, c := d.value(), d.head[keep]
	if d.weigh(cost, c.warp+d.tail[resume].warp) >= value {
		return false
	}
	at = keep
	for _, p := range pieces {
		c, at = d.drive(c, d.leg(at, p.first), p), p.last
	}
	if d.weigh(cost, d.finish(c, last, resume)) >= value {
		return false
	}
	d.apply(keep, resume, pieces)
	return true
}

func (d *descent) apply(keep, resume int, pieces []piece) {
	d.wake(d.order[keep])
	d.wake(d.order[resume])
	for _, p := range pieces {
		d.wake(d.order[p.first])
		d.wake(d.order[p.last])
	}
	d.rearrange(keep, pieces)
}

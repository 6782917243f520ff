package local

import (
	"milkrun/solver/internal/window"
)

// nearLate is the number of stops before a late one that look for other places.
const nearLate = 2

// descent makes moves that lower cost plus penalty times warp, around the
// nodes in its queue, until there is none.
type descent struct {
	*route
	meter     *window.Meter
	penalty   float64
	tolerance float64          // how much worse a move may be
	par       int64            // warp that is not charged, so that near it the cost is not lost in rounding
	near      [][2][]neighbour // by node: the best to go on to, and to come from
	queue     []int32
	queued    []bool
}

func newDescent(p *window.Problem, meter *window.Meter) *descent {
	return &descent{route: newRoute(p), meter: meter, near: make([][2][]neighbour, p.Len()), queued: make([]bool, p.Len())}
}

// weigh charges missing legs as warp too, so that no penalty makes one a way
// to be less late. It rounds its product, so that it is the same function
// wherever it is inlined, and a descent cannot go in circles.
func (d *descent) weigh(cost, warp int64) float64 {
	return float64(cost) + float64(d.penalty*float64(warp-d.par+cost&^(window.Missing-1)))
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

func (d *descent) wakeAll() {
	for _, node := range d.tour() {
		d.wake(node)
	}
}

// wakeLate wakes the stops that are late and those just before them.
func (d *descent) wakeLate() {
	for i := 1; i <= d.n; i++ {
		if d.head[i].warp > d.head[i-1].warp {
			for _, node := range d.order[max(i-nearLate, 0) : i+1] {
				d.wake(node)
			}
		}
	}
}

func (d *descent) descend() {
	for len(d.queue) > 0 && d.settle() {
		node := d.queue[len(d.queue)-1]
		d.queue, d.queued[node] = d.queue[:len(d.queue)-1], false
		if d.improveAt(node) {
			d.wake(node)
		}
	}
}

// improveAt makes the first good move that it finds around a node.
func (d *descent) improveAt(node int32) bool {
	ports := d.ports(node)
	if d.relink(ports[0]) || d.relink(ports[1]) {
		return true
	}
	at := int(d.place[node])
	return node != 0 && d.head[min(at+nearLate, d.n)].warp > d.head[at-1].warp && d.sweep(at)
}

// try puts the pieces in that order between places keep and resume, if that is
// better.
func (d *descent) try(keep, resume int, pieces ...piece) bool {
	d.work += 25
	cost, at := d.ahead[keep]+d.cost()-d.ahead[resume], keep
	for _, p := range pieces {
		cost += d.leg(at, p.first) + d.inside(p)
		at = p.last
	}
	last := d.leg(at, resume)
	cost += last
	value, c := d.value()+d.tolerance, d.head[keep]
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

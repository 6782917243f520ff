package local

import (
	"slices"

	"milkrun/solver/internal/window"
)

const maxSweep = 60 // places that a stop looks along for a better time

// port is one end of a leg of the route: 2i is where the leg from place i
// starts, and 2i+1 is where it ends. So p^1 is the other end.
type port int

func (p port) leg() int   { return int(p >> 1) }
func (p port) side() int  { return int(p & 1) }
func (p port) place() int { return int(p+1) >> 1 }

// ports returns the two ports of a node: where it is reached, and left.
func (d *descent) ports(node int32) [2]port {
	if node == 0 {
		return [2]port{port(2*d.n - 1), 0}
	}
	leaves := port(2 * d.place[node])
	return [2]port{leaves - 1, leaves}
}

func (d *descent) costAt(p port) int64 { return d.ahead[p.leg()+1] - d.ahead[p.leg()] }

// nearPort returns the best nodes to join to a port.
func (d *descent) nearPort(p port) []neighbour { return d.neighbours(d.order[p.place()])[p.side()] }

// between returns the cost of a leg that joins two ports. Where both are starts
// or both ends, the direction is a guess.
func (d *descent) between(a, b port) int64 {
	if a.side() == 1 {
		a, b = b, a
	}
	return d.leg(a.place(), b.place())
}

// credit returns the most that a move may add to the cost and still be made.
func (d *descent) credit() int64 {
	return int64(min(d.tolerance+d.penalty*float64(d.warp()), float64(4*window.Missing)))
}

// relink tries the moves that replace two or three legs, the first at port a.
// As in Lin and Kernighan's method, each step must leave a gain in cost.
func (d *descent) relink(a port) bool {
	for _, first := range d.nearPort(a) {
		gain := d.costAt(a) - first.cost
		if gain <= 0 {
			break
		}
		for _, b := range d.ports(first.node) {
			if b.leg() != a.leg() && d.relinkFrom(a, b, gain+d.costAt(b)) {
				return true
			}
		}
	}
	return false
}

// relinkFrom goes on from having joined a to b at some gain.
func (d *descent) relinkFrom(a, b port, gain int64) bool {
	d.work += 20
	credit := d.credit()
	if d.reverse(a, b, gain+credit) {
		return true
	}
	for _, second := range d.nearPort(b ^ 1) {
		if gain <= second.cost {
			break
		}
		d.work += 30
		for _, c := range d.ports(second.node) {
			if d.reconnect(a, b, c, gain+credit-second.cost) {
				return true
			}
		}
	}
	return false
}

// reverse tries to join a to b and their legs' other ends to each other, if
// that makes a tour and the second leg costs less than budget.
func (d *descent) reverse(a, b port, budget int64) bool {
	low, high := min(a.leg(), b.leg()), max(a.leg(), b.leg())
	return a.side() == b.side() && d.between(a^1, b^1) < budget && d.try(low, high+1, piece{high, low + 1})
}

// reconnect tries to join a to b, the other end of b's leg to c, and that of
// c's leg to that of a's; if that makes a tour and the last change fits budget.
func (d *descent) reconnect(a, b, c port, budget int64) bool {
	if c.leg() == a.leg() || c.leg() == b.leg() || d.between(c^1, a^1)-d.costAt(c) >= budget {
		return false
	}
	d.work += 30
	pairs := [6]port{a, b, b ^ 1, c, c ^ 1, a ^ 1}
	low, high := min(a.leg(), b.leg(), c.leg()), max(a.leg(), b.leg(), c.leg())
	middle := a.leg() + b.leg() + c.leg() - low - high
	var pieces [2]piece
	at := port(2 * low)
	for i := range pieces {
		entry := pairs[slices.Index(pairs[:], at)^1]
		switch entry {
		case port(2*low + 1):
			at = port(2 * middle)
		case port(2 * middle):
			at = port(2*low + 1)
		case port(2*middle + 1):
			at = port(2 * high)
		case port(2 * high):
			at = port(2*middle + 1)
		default:
			return false
		}
		pieces[i] = piece{entry.place(), at.place()}
	}
	return d.try(low, high+1, pieces[:]...)
}

// sweep tries the stop at place i in the places around it, near in the tour if
// not on the map: a late stop may have to go far out of its way.
func (d *descent) sweep(i int) bool {
	stop := piece{i, i}
	for gap := 1; gap <= maxSweep; gap++ {
		if i-gap > 0 && d.try(i-gap-1, i+1, stop, piece{i - gap, i - 1}) ||
			i+gap < d.n && d.try(i-1, i+gap+1, piece{i + 1, i + gap}, stop) {
			return true
		}
	}
	return false
}

// insert adds a node that the route lacks at the best place.
func (d *descent) insert(node int32) {
	best, bestValue := 0, 0.0
	for i := range d.n {
		in, out := d.Legs.At(d.order[i], node), d.Legs.At(node, d.order[i+1])
		cost := d.cost() + in + out - (d.ahead[i+1] - d.ahead[i])
		if i > 0 && d.weigh(cost, d.head[i].warp+d.tail[i+1].warp) >= bestValue {
			continue
		}
		if value := d.weigh(cost, d.finish(d.visit(d.head[i], in, node), out, i+1)); i == 0 || value < bestValue {
			best, bestValue = i, value
		}
	}
	d.work += 10 * d.n
	d.spare = append(append(append(d.spare[:0], d.order[:best+1]...), node), d.order[best+1:d.n]...)
	d.load(d.spare)
	for _, around := range d.order[best : best+3] {
		d.wake(around)
	}
}

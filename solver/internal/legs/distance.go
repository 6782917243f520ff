package legs

// Placed says of each node whether its position bounds its legs.
func (t *Table) Placed() []bool {
	placed := make([]bool, t.N)
	if t.Positions == nil {
		return placed
	}
	for node := range placed {
		placed[node] = true
	}
	for _, node := range t.Unplaced {
		placed[node] = false
	}
	return placed
}

// Square returns the squared distance between two positions.
func Square(p, q *[3]float64) float64 {
	x, y, z := p[0]-q[0], p[1]-q[1], p[2]-q[2]
	return x*x + y*y + z*z
}

// RulesOut reports whether a leg between placed nodes at the given squared
// distance is sure to cost limit or more. Such a leg is never negative, and
// the last factor outweighs the few roundings, of 2^-53 each, on both sides.
func RulesOut(square, limit float64) bool {
	return limit <= 0 || square > (limit+1)*(limit+1)*(1+1e-12)
}

// pollEvery is how many legs are looked at between two calls of a stop rule.
const pollEvery = 4096

// poller spaces out the calls of a stop rule, which may be nil.
type poller struct {
	stop func() bool
	work int
}

// stopped counts work done and reports whether to give up.
func (p *poller) stopped(work int) bool {
	p.work -= work
	if p.work > 0 || p.stop == nil {
		return false
	}
	p.work = pollEvery
	return p.stop()
}

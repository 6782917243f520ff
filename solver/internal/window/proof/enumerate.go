package proof

const (
	// maxLabels is the most labels that one dynamic programme may keep.
	maxLabels = 12 << 20
	// maxFront is the most bytes that the labels of one length may take.
	maxFront = 8 << 20
	// workPerWidth sets the first width of a round by the work that went into
	// its graph, for each vertex.
	workPerWidth = 20_000
)

// enumerate runs dynamic programming: narrowly at first, and then at greater
// widths for as long as that looks like closing the gap. On a full graph it
// goes one step wider each round, up to the widest.
func (p *Prover) enumerate(work int64) {
	n := p.forward.n
	widest := min(maxLabels/n, maxFront/(labelBytes+8*wordsFor(n)))
	if p.full() {
		p.width = min(4*p.width, widest)
		p.search()
		p.spent = p.width == widest
		return
	}
	p.width = min(max(int(work/int64(workPerWidth*n)), 16), widest)
	reached := p.search()
	for gained := (reached - p.graph.least()) / 4; !p.over() && p.width < widest && p.limit()-reached <= 3*gained; {
		p.width = min(4*p.width, widest)
		gained = p.search() - reached
		reached += gained
	}
}

// search runs dynamic programming, and returns a price that no path that
// matters is below.
func (p *Prover) search() int64 {
	e := newExact(p.opposite(), p.prices, p.limit(), p.width, p.meter)
	path, done := e.run(p.graph)
	p.Labels += e.count
	if !done {
		return p.graph.least()
	}
	if path != nil {
		p.hint = e.net.tour(path)
		p.record.Offer(p.hint)
	}
	p.raise(e.lost)
	return e.lost
}

package cut

// flow finds the light cuts of a graph by augmenting paths.
type flow struct {
	residual     []float64 // by arc id
	isSink       []bool
	visited      []int32 // the number of the last search that reached each node
	searches     int32
	via          []int32 // the arc id by which it did
	queue, order []int32
}

// lightSets reports sets whose border is violated: every component but for a
// lone one, and within each a set that separates a node from all nodes before
// it, for every node that has one. A lightest cut is among them.
//
// As in the method of Hao and Orlin, each node joins the sink after its turn
// and its flow stays, which keeps later paths short.
func (f *flow) lightSets(g *graph, stop func() bool, report func(set []int32)) {
	n := len(g.size)
	f.residual, f.isSink = zeroed(f.residual, 2*len(g.edges)), zeroed(f.isSink, n)
	f.visited, f.via, f.searches = zeroed(f.visited, n), zeroed(f.via, n), 0
	for i, e := range g.edges {
		f.residual[2*i], f.residual[2*i+1] = e.X, e.X
	}
	for root := range g.nodes() {
		if f.isSink[root] {
			continue
		}
		f.search(g, root) // reaches no sink, and so lists the component
		f.order = append(f.order[:0], f.queue...)
		report(f.order)
		f.isSink[root] = true
		for i, v := range f.order[1:] {
			if i%64 == 63 && stop() {
				return
			}
			if !f.drain(g, v) {
				report(f.queue)
			}
			f.isSink[v] = true
		}
	}
}

// drain sends flow from a node to the sink, and reports whether enough fits.
// If not, the queue holds the nodes on its side of a lightest cut.
func (f *flow) drain(g *graph, source int32) bool {
	for sent := 0.0; sent < violated; {
		end := f.search(g, source)
		if end < 0 {
			return false
		}
		amount := 2 - sent
		for v := end; v != source; v = tail(g, f.via[v]) {
			if room := f.residual[f.via[v]]; room < amount {
				amount = room
			}
		}
		for v := end; v != source; v = tail(g, f.via[v]) {
			f.residual[f.via[v]] -= amount
			f.residual[f.via[v]^1] += amount
		}
		sent += amount
	}
	return true
}

func tail(g *graph, id int32) int32 {
	if id&1 == 0 {
		return g.edges[id/2].U
	}
	return g.edges[id/2].V
}

// search returns the sink node nearest to source in the residual graph, or -1.
func (f *flow) search(g *graph, source int32) int32 {
	f.searches++
	f.visited[source] = f.searches
	f.queue = append(f.queue[:0], source)
	for next := 0; next < len(f.queue); next++ {
		v := f.queue[next]
		for _, a := range g.from(v) {
			id := a.id(v)
			if f.visited[a.to] == f.searches || f.residual[id] < 1e-9 {
				continue
			}
			f.visited[a.to], f.via[a.to] = f.searches, id
			if f.isSink[a.to] {
				return a.to
			}
			f.queue = append(f.queue, a.to)
		}
	}
	return -1
}

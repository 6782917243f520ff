package cut

// spanningTree is a breadth-first tree of a graph from node 0.
type spanningTree struct {
	order  []int32 // parents before children
	parent []int32
	edge   []int32 // to each node's parent
	inTree []bool  // by edge
	// edgeKey holds random keys whose exclusive or is zero over any border.
	edgeKey, nodeKey []uint64
}

// span builds the tree, and reports whether the graph is connected.
func (t *spanningTree) span(g *graph) bool {
	n := len(g.size)
	t.parent, t.edge, t.inTree = zeroed(t.parent, n), zeroed(t.edge, n), zeroed(t.inTree, len(g.edges))
	t.edgeKey, t.nodeKey = zeroed(t.edgeKey, len(g.edges)), zeroed(t.nodeKey, n)
	for v := 1; v < n; v++ {
		t.parent[v] = -1
	}
	t.order = append(t.order[:0], 0)
	for next := 0; next < len(t.order); next++ {
		v := t.order[next]
		for _, a := range g.from(v) {
			if t.parent[a.to] < 0 {
				t.parent[a.to], t.edge[a.to], t.inTree[a.edge] = v, a.edge, true
				t.order = append(t.order, a.to)
			}
		}
	}
	for i, e := range g.edges {
		if !t.inTree[i] {
			t.edgeKey[i] = mix(uint64(i))
			t.nodeKey[e.U] ^= t.edgeKey[i]
			t.nodeKey[e.V] ^= t.edgeKey[i]
		}
	}
	for k := len(t.order) - 1; k > 0; k-- {
		v := t.order[k]
		t.edgeKey[t.edge[v]] = t.nodeKey[v]
		t.nodeKey[t.parent[v]] ^= t.nodeKey[v]
	}
	return len(t.order) == n
}

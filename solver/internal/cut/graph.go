package cut

// arc is one direction of an edge.
type arc struct {
	to, edge int32
	x        float64
}

// id numbers the two directions of each edge 2·edge and 2·edge+1.
func (a *arc) id(from int32) int32 {
	if from > a.to {
		return 2*a.edge + 1
	}
	return 2 * a.edge
}

// graph is the support of a solution, in which each node stands for a group
// of the problem's nodes. It has no loops, and its edges have U < V.
type graph struct {
	edges  []Edge
	first  []int32 // of each node's arcs
	arcs   []arc
	degree []float64
	size   []int32  // of each group
	key    []uint64 // the exclusive or of its nodes' keys
	group  []int32  // by node of the problem
}

func (g *graph) nodes() int32 { return int32(len(g.size)) }

func (g *graph) from(v int32) []arc { return g.arcs[g.first[v]:g.first[v+1]] }

// link builds the arcs and degrees from the edges.
func (g *graph) link() {
	n := len(g.size)
	g.first, g.degree, g.arcs = zeroed(g.first, n+2), zeroed(g.degree, n), zeroed(g.arcs, 2*len(g.edges))
	next := g.first[1:]
	for _, e := range g.edges {
		next[e.U+1]++
		next[e.V+1]++
		g.degree[e.U] += e.X
		g.degree[e.V] += e.X
	}
	for v := 1; v <= n; v++ {
		next[v] += next[v-1]
	}
	for i, e := range g.edges {
		g.arcs[next[e.U]] = arc{e.V, int32(i), e.X}
		g.arcs[next[e.V]] = arc{e.U, int32(i), e.X}
		next[e.U]++
		next[e.V]++
	}
}

// alone marks a node that is not to be merged.
const alone = -1

// contractor merges nodes of a graph in pairs.
type contractor struct {
	mate, renamed, slot []int32
	weight              []float64
	spare               graph
}

// begin returns a pairing of g's nodes in which all are alone.
func (c *contractor) begin(g *graph) []int32 {
	c.mate = zeroed(c.mate, len(g.size))
	for v := range c.mate {
		c.mate[v] = alone
	}
	return c.mate
}

// contract makes out the graph g with the pairs merged. They may be the same.
func (c *contractor) contract(out, g *graph) {
	h := &c.spare
	h.edges, h.size, h.key = h.edges[:0], h.size[:0], h.key[:0]
	c.renamed = zeroed(c.renamed, len(g.size))
	for v, mate := range c.mate {
		if mate != alone && int(mate) < v {
			w := c.renamed[mate]
			c.renamed[v] = w
			h.size[w] += g.size[v]
			h.key[w] ^= g.key[v]
			continue
		}
		c.renamed[v] = int32(len(h.size))
		h.size, h.key = append(h.size, g.size[v]), append(h.key, g.key[v])
	}
	c.slot = zeroed(c.slot, len(h.size))
	for v, mate := range c.mate {
		if mate != alone && int(mate) < v {
			continue
		}
		from := int32(len(h.edges))
		c.addEdges(c.renamed[v], g.from(int32(v)), from)
		if mate != alone {
			c.addEdges(c.renamed[v], g.from(mate), from)
		}
	}
	h.group = zeroed(h.group, len(g.group))
	for v, group := range g.group {
		h.group[v] = c.renamed[group]
	}
	h.link()
	*out, *h = *h, *out
}

// addEdges adds arcs to the edges from new node u to higher ones, which start at from.
func (c *contractor) addEdges(u int32, arcs []arc, from int32) {
	h := &c.spare
	for _, a := range arcs {
		v := c.renamed[a.to]
		if v <= u {
			continue
		}
		if c.slot[v] > from {
			h.edges[c.slot[v]-1].X += a.x
			continue
		}
		h.edges = append(h.edges, Edge{u, v, a.x})
		c.slot[v] = int32(len(h.edges))
	}
}

// shrinkSafely makes out the graph g without the detail that no violated cut
// needs. By Padberg and Rinaldi's rule, the ends of an edge of value 1 may be
// merged if together they have value 1 with a third node.
func (c *contractor) shrinkSafely(out, g *graph) {
	for merged := true; merged; g = out {
		mate := c.begin(g)
		c.weight, merged = zeroed(c.weight, len(mate)), false
		for _, e := range g.edges {
			if isOne(e.X) && mate[e.U] == alone && mate[e.V] == alone && c.haveThird(g, e.U, e.V) {
				mate[e.U], mate[e.V], merged = e.V, e.U, true
			}
		}
		if merged || g != out {
			c.contract(out, g)
		}
	}
}

func (c *contractor) haveThird(g *graph, u, v int32) bool {
	found := false
	for _, a := range g.from(u) {
		c.weight[a.to] = a.x
		found = found || a.to != v && isOne(a.x)
	}
	for _, a := range g.from(v) {
		found = found || a.to != u && isOne(a.x+c.weight[a.to])
	}
	for _, a := range g.from(u) {
		c.weight[a.to] = 0
	}
	return found
}

const tolerance = 1e-6

func isOne(x float64) bool { return x > 1-tolerance && x < 1+tolerance }

package cut

import (
	"math/bits"
)

const (
	setSlack    = 0.6 // the most by which a border may exceed 2
	setsPerNode = 5   // the size at which the library takes only borders of 2
	growthSteps = 12
)

// set is a set of a graph's nodes whose border is near the least of 2.
type set struct {
	border   float64
	key      uint64
	size     int32 // in nodes of the problem
	from, to int32 // its outgoing arcs in library.arcs
}

// library collects sets with light borders, from which dominoes are made.
type library struct {
	g     *graph
	sets  []set
	arcs  []int32  // arc ids
	bits  []uint64 // the nodes of each set
	words int      // of bits per set
	known index
	room  int

	nodes, frontier []int32
	pull            []float64 // the value between each node and a growing set
}

// reset starts the library with the single nodes of g.
func (l *library) reset(g *graph) {
	n := len(g.size)
	l.g, l.words, l.room = g, (n+63)/64, setsPerNode*n
	l.sets, l.arcs, l.bits = l.sets[:0], l.arcs[:0], l.bits[:0]
	l.pull = zeroed(l.pull, n)
	l.known.reset(l.room)
	for v := range g.nodes() {
		l.known.add(g.key[v])
		l.store([]int32{v})
	}
}

func (l *library) members(i int32) []uint64 { return l.bits[int(i)*l.words:][:l.words] }

func (l *library) outgoing(i int32) []int32 { return l.arcs[l.sets[i].from:l.sets[i].to] }

func (l *library) disjoint(i, j int32) bool {
	other := l.members(j)
	for w, word := range l.members(i) {
		if word&other[w] != 0 {
			return false
		}
	}
	return true
}

// appendNodes lists the nodes of a set.
func (l *library) appendNodes(nodes []int32, i int32) []int32 {
	for w, word := range l.members(i) {
		for ; word != 0; word &= word - 1 {
			nodes = append(nodes, int32(64*w+bits.TrailingZeros64(word)))
		}
	}
	return nodes
}

// wants reports whether a set is new and light enough to be stored, and
// counts it as known if so. The fuller the library, the lighter it must be.
func (l *library) wants(border float64, key uint64, size int32) bool {
	free := 1 - float64(len(l.sets))/float64(l.room)
	return border < 2+setSlack*min(1, 2*free)+tolerance && 2*int(size) <= len(l.g.group) && l.known.add(key)
}

func (l *library) store(nodes []int32) {
	s := set{from: int32(len(l.arcs))}
	for range l.words {
		l.bits = append(l.bits, 0)
	}
	members := l.members(int32(len(l.sets)))
	for _, v := range nodes {
		members[v>>6] |= 1 << (v & 63)
		s.key ^= l.g.key[v]
		s.size += l.g.size[v]
	}
	for _, v := range nodes {
		for _, a := range l.g.from(v) {
			if members[a.to>>6]&(1<<(a.to&63)) == 0 {
				l.arcs = append(l.arcs, a.id(v))
				s.border += a.x
			}
		}
	}
	s.to = int32(len(l.arcs))
	l.sets = append(l.sets, s)
}

// offer stores a set if it is wanted.
func (l *library) offer(nodes []int32) {
	if len(nodes) > 1 && l.wants(l.measure(nodes)) {
		l.store(nodes)
	}
}

func (l *library) measure(nodes []int32) (border float64, key uint64, size int32) {
	for _, v := range nodes {
		l.pull[v] = 1
	}
	for _, v := range nodes {
		key ^= l.g.key[v]
		size += l.g.size[v]
		for _, a := range l.g.from(v) {
			border += a.x * (1 - l.pull[a.to])
		}
	}
	for _, v := range nodes {
		l.pull[v] = 0
	}
	return border, key, size
}

// grow offers the sets that arise from a node by adding, again and again, the
// node most strongly tied to them.
func (l *library) grow(v int32) {
	const taken = -100
	g, pull := l.g, l.pull
	nodes, frontier := l.nodes[:0], l.frontier[:0]
	var (
		border float64
		key    uint64
		size   int32
	)
	for {
		border += g.degree[v] - 2*pull[v]
		key ^= g.key[v]
		size += g.size[v]
		nodes, pull[v] = append(nodes, v), taken
		if l.wants(border, key, size) {
			l.store(nodes)
		}
		for _, a := range g.from(v) {
			if pull[a.to] == 0 {
				frontier = append(frontier, a.to)
			}
			pull[a.to] += a.x
		}
		if len(nodes) >= growthSteps || len(frontier) == 0 {
			break
		}
		best := 0
		for k, w := range frontier {
			if pull[w] > pull[frontier[best]] {
				best = k
			}
		}
		v, frontier[best] = frontier[best], frontier[len(frontier)-1]
		frontier = frontier[:len(frontier)-1]
	}
	for _, w := range nodes {
		pull[w] = 0
	}
	for _, w := range frontier {
		pull[w] = 0
	}
	l.nodes, l.frontier = nodes, frontier
}

package tour

import (
	"cmp"
	"math"
	"slices"
)

// Greedy returns a tour that starts at node 0. It takes the preferred legs in
// order where they fit, then the candidate legs from the cheapest up, and joins
// what is left nearest end first. A leg that every tour must use precedes all.
func (s *Searcher) Greedy(preferred [][2]int32) []int32 {
	type leg struct {
		from, to int32
		cost     int64
	}
	f := newFragments(s.table.N, s.table.Symmetric)
	for _, from := range s.forcedEnds() {
		f.link(from, s.out[from][0].node)
	}
	for _, p := range preferred {
		if p[0] != p[1] && s.table.At(p[0], p[1]) != s.table.Missing {
			f.link(int(p[0]), int(p[1]))
		}
	}
	var fitting []leg
	for from, list := range s.out {
		for _, to := range list {
			if f.fits(from, to.node) && (from < to.node || !s.table.Symmetric || len(s.out[to.node]) >= reverseLimit) {
				fitting = append(fitting, leg{int32(from), int32(to.node), to.cost})
			}
		}
	}
	slices.SortFunc(fitting, func(a, b leg) int { return cmp.Compare(a.cost, b.cost) })
	for _, l := range fitting {
		f.link(int(l.from), int(l.to))
	}
	order := s.joinFragments(f)
	depot := slices.Index(order, 0)
	return slices.Concat(order[depot:], order[:depot])
}

// forcedEnds returns the nodes whose cheapest candidate every tour must use.
func (s *Searcher) forcedEnds() (ends []int) {
	for node, list := range s.out {
		if len(list) > 0 && list[0].cost == -s.table.Missing {
			ends = append(ends, node)
		}
	}
	return ends
}

// joinFragments walks along one path after another, each time going on to the
// nearest end at which an unvisited one can be entered.
func (s *Searcher) joinFragments(f *fragments) []int32 {
	var entries []int
	for node := range f.links {
		if f.opening(node, entering) >= 0 {
			entries = append(entries, node)
		}
	}
	order := make([]int32, 0, s.table.N)
	for entry := entries[0]; ; {
		order = f.appendPath(order, entry)
		if len(order) == s.table.N {
			return order
		}
		exit, kept := f.otherEnd[entry], entries[:0]
		next, cheapest := -1, int64(math.MaxInt64)
		for _, node := range entries {
			if node == entry || node == exit {
				continue
			}
			kept = append(kept, node)
			if cost := s.costBelow(exit, node, cheapest); cost < cheapest {
				next, cheapest = node, cost
			}
		}
		entry, entries = next, kept
	}
}

// The two links of a node. On a symmetric table either serves for both.
const (
	entering = iota
	leaving
)

// fragments is a set of paths that cover all nodes.
type fragments struct {
	symmetric bool
	links     [][2]int // each node's neighbours on its path, or -1
	otherEnd  []int    // valid at the ends of a path
}

func newFragments(n int, symmetric bool) *fragments {
	f := &fragments{symmetric, make([][2]int, n), make([]int, n)}
	for node := range n {
		f.links[node], f.otherEnd[node] = [2]int{-1, -1}, node
	}
	return f
}

// opening returns a free link of the node that can serve as the given one, or -1.
func (f *fragments) opening(node, side int) int {
	switch {
	case f.links[node][side] < 0:
		return side
	case f.symmetric && f.links[node][1-side] < 0:
		return 1 - side
	}
	return -1
}

func (f *fragments) fits(from, to int) bool {
	return f.opening(from, leaving) >= 0 && f.opening(to, entering) >= 0 && f.otherEnd[from] != to
}

// link joins two paths by a leg, if it fits.
func (f *fragments) link(from, to int) {
	if !f.fits(from, to) {
		return
	}
	f.links[from][f.opening(from, leaving)] = to
	f.links[to][f.opening(to, entering)] = from
	a, b := f.otherEnd[from], f.otherEnd[to]
	f.otherEnd[a], f.otherEnd[b] = b, a
}

// appendPath appends the path that starts at the node.
func (f *fragments) appendPath(order []int32, node int) []int32 {
	for previous := -1; node >= 0; {
		order = append(order, int32(node))
		previous, node = node, f.links[node][0]+f.links[node][1]-previous
	}
	return order
}

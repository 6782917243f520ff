package cut

// violated is the border value below which a set violates its subtour constraint.
const violated = 2 - 1e-4

// Subtours returns violated subtour constraints, at least one if there is any.
//
// Invariant: after each merge, a violated set has either been recorded or
// survives in the merged graph.
func (s *Separator) Subtours() []*Cut {
	var cuts []*Cut
	g := &s.shrunk
	for g.nodes() > 1 {
		for v, degree := range g.degree {
			if degree < violated {
				cuts = s.appendSubtour(cuts, g, []int32{int32(v)})
			}
		}
		if !s.pairHeavyEdges(g) {
			break
		}
		s.contractor.contract(&s.scratch, g)
		g = &s.scratch
	}
	s.flow.lightSets(g, s.stop, func(set []int32) {
		cuts = s.appendSubtour(cuts, g, set)
	})
	return cuts
}

// pairHeavyEdges pairs nodes with a neighbour that takes half their degree:
// moving such a node to that neighbour's side makes no border heavier.
func (s *Separator) pairHeavyEdges(g *graph) bool {
	mate, found := s.contractor.begin(g), false
	for _, e := range g.edges {
		if e.X > 1-tolerance && mate[e.U] == alone && mate[e.V] == alone {
			mate[e.U], mate[e.V], found = e.V, e.U, true
		}
	}
	return found
}

func (s *Separator) appendSubtour(cuts []*Cut, g *graph, set []int32) []*Cut {
	var key uint64
	for _, v := range set {
		key ^= g.key[v]
	}
	hash := s.borderHash(key)
	if len(set) == len(g.size) || !s.seen.add(hash) {
		return cuts
	}
	s.groupMarks = zeroed(s.groupMarks, len(g.size))
	for _, v := range set {
		s.groupMarks[v].Sets = HandleBit
	}
	return append(cuts, s.expand(g, 2, hash))
}

package tour

const (
	minKickNodes = 4  // a smaller tour has no four legs to cut
	walkSteps    = 40 // from the site of a kick to each cut
	reverseOneIn = 3  // of the kicks on an asymmetric table
)

// kick makes a double bridge: it cuts four legs near the site and joins the
// pieces in the opposite order, each in its old direction. On an asymmetric
// table it sometimes turns one round too, which chains find hard to afford.
//
// Martin, Otto and Felten, Complex Systems 5(3), 1991.
func (s *Searcher) kick(site int) {
	r, cut := &s.ring, s.chain.cut
	var pieces [4]piece
	for k := range pieces {
		leg := int(r.pos[s.walk(site)])
		for cut[leg] {
			leg = r.wrap(leg + 1)
		}
		cut[leg], pieces[k].rank = true, -leg
	}
	sortPieces(pieces[:])
	for k := range pieces {
		last, previous := -pieces[k].rank, -pieces[(k+1)%len(pieces)].rank
		pieces[k].first, pieces[k].size = r.wrap(previous+1), r.wrap(last-previous)
		cut[last] = false
	}
	if !s.table.Symmetric && s.random.below(reverseOneIn) == 0 {
		pieces[s.random.below(len(pieces))].reversed = true
	}
	s.rearrange(pieces[:])
}

// walk returns the end of a random walk along candidate legs.
func (s *Searcher) walk(node int) int {
	for range walkSteps {
		list := s.out[node]
		if len(list) == 0 {
			return s.random.below(s.ring.n)
		}
		node = list[s.random.below(len(list))].node
	}
	return node
}

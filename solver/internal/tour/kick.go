package tour

// minKickNodes is the size of the smallest tour that has four legs to cut.
const minKickNodes = 4

// kick makes a double bridge: it cuts four legs near each other and joins the
// pieces in the opposite order, each in its old direction. No single chain
// undoes that.
//
// Martin, Otto and Felten, Complex Systems 5(3), 1991.
func (s *Searcher) kick() {
	r, cut := &s.ring, s.chain.cut
	var pieces [4]piece
	start := s.random.below(r.n)
	for k := range pieces {
		leg := int(r.pos[s.walk(start)])
		if Seg > 0 {
			leg = (int(r.pos[start]) + s.random.below(Seg)) % r.n
		}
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
	s.rearrange(pieces[:])
}

// walk returns the end of a random walk along candidate legs.
func (s *Searcher) walk(node int) int {
	for range Walk {
		list := s.out[node]
		if len(list) == 0 {
			return s.random.below(s.ring.n)
		}
		node = list[s.random.below(len(list))].node
	}
	return node
}

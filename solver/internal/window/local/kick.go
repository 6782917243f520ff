package local

import (
	"cmp"
	"slices"
)

const (
	maxRemoved = 12 // stops that one kick takes out and puts back
	maxKicked  = 30 // stops in a piece that a kick moves
)

// kick loads a random change of the current tour. It reports false if the
// meter stops it.
func (s *Search) kick() bool {
	if s.Len() < 4 || s.random.IntN(2) == 0 {
		return s.ruin()
	}
	s.load(s.current.tour)
	longest := 1 + s.random.IntN(maxKicked)
	first := min(1+s.random.IntN(longest), s.n-2)
	second := min(1+s.random.IntN(longest), s.n-1-first)
	keep := s.random.IntN(s.n - first - second)
	a, b := piece{keep + 1, keep + first}, piece{keep + first + 1, keep + first + second}
	resume := b.last + 1
	switch s.random.IntN(4) {
	case 0:
		a = piece{a.last, a.first}
	case 1:
		b = piece{b.last, b.first}
	case 2:
		a, b = piece{a.last, a.first}, piece{b.last, b.first}
	}
	s.apply(keep, resume, []piece{b, a})
	s.wakeLate()
	return true
}

// ruin takes out strings of stops around a node and its neighbours, and puts
// each stop back where it fits best.
func (s *Search) ruin() bool {
	center := 1 + s.random.Int32N(int32(s.Len()-1))
	count := 1 + s.random.IntN(maxRemoved)
	tour := slices.Clone(s.current.tour)
	s.removed = s.removed[:0]
	for _, near := range append([]neighbour{{node: center}}, s.neighbours(center)[s.random.IntN(2)]...) {
		at := slices.Index(tour, near.node)
		if at < 1 || len(s.removed) >= count {
			continue
		}
		length := 1 + s.random.IntN(count-len(s.removed))
		from := max(at-s.random.IntN(length), 1)
		to := min(from+length, len(tour))
		s.removed = append(s.removed, tour[from:to]...)
		tour = slices.Delete(tour, from, to)
		s.wake(tour[from-1])
	}
	return s.rebuild(tour)
}

// complete loads a tour and inserts the nodes it lacks.
// It reports false if the meter stops it.
func (s *Search) complete(tour []int32) bool {
	present := make([]bool, s.Len())
	for _, node := range tour {
		present[node] = true
	}
	s.removed = s.removed[:0]
	for node, there := range present {
		if !there {
			s.removed = append(s.removed, int32(node))
		}
	}
	return s.rebuild(tour)
}

// rebuild loads a tour and inserts the removed nodes.
func (s *Search) rebuild(tour []int32) bool {
	s.random.Shuffle(len(s.removed), func(i, j int) { s.removed[i], s.removed[j] = s.removed[j], s.removed[i] })
	if s.random.IntN(2) == 0 || s.Len() > MaxRebuilt {
		slices.SortStableFunc(s.removed, func(a, b int32) int { return cmp.Compare(s.Latest[a], s.Latest[b]) })
	}
	if len(tour) == 1 {
		tour, s.removed = []int32{0, s.removed[0]}, s.removed[1:]
	}
	s.load(tour)
	for _, node := range s.removed {
		if !s.settle() {
			return false
		}
		s.insert(node)
	}
	return true
}

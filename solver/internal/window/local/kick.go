package local

import "slices"

// kick loads a random change of the current tour. It reports false if the
// meter stops it.
func (s *Search) kick() bool {
	if s.Len() < 4 || s.random.Float64() < 0.5 {
		return s.ruin()
	}
	s.load(s.current)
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
	tour := slices.Clone(s.current)
	s.removed = s.removed[:0]
	for _, node := range append([]int32{center}, s.neighbours(center)[s.random.IntN(2)]...) {
		at := slices.Index(tour, node)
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

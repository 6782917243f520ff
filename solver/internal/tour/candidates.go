package tour

import (
	"slices"

	"milkrun/solver/internal/legs"
)

const (
	nearestCount  = 5 // cheapest legs out of each node
	aroundCount   = 5 // at most, in different directions; most are among the cheapest
	incomingCount = 3 // cheapest legs into each node of an asymmetric table
	// reverseLimit is the length up to which a node's list takes in the nodes
	// that name it. It keeps a hub from listing everybody.
	reverseLimit = 12
)

// Candidates returns for each node the ends of the few outgoing legs that good
// tours mostly use, none of them Missing. It returns nil if stop, which may be
// nil, says so.
func Candidates(t *legs.Table, stop func() bool) [][]int32 {
	nearest := t.Nearest(nearestCount, stop)
	if nearest == nil {
		return nil
	}
	around := t.Around(aroundCount, stop)
	if around == nil {
		return nil
	}
	lists := emptyLists[int32](t.N, nearestCount+incomingCount)
	for from := range lists {
		lists[from] = append(lists[from], nearest[from]...)
		for _, to := range around[from] {
			lists[from] = include(lists[from], to)
		}
	}
	if t.Symmetric {
		return lists
	}
	backwards := legs.Table{N: t.N, Missing: t.Missing, Formula: func(from, to int32) int64 { return t.At(to, from) }}
	incoming := backwards.Nearest(incomingCount, stop)
	if incoming == nil {
		return nil
	}
	for to, sources := range incoming {
		for _, from := range sources {
			lists[from] = include(lists[from], int32(to))
		}
	}
	return lists
}

// emptyLists returns n lists that share one allocation until they outgrow it.
func emptyLists[T any](n, room int) [][]T {
	lists, store := make([][]T, n), make([]T, n*room)
	for i := range lists {
		lists[i] = store[i*room:][:0:room]
	}
	return lists
}

func include(list []int32, node int32) []int32 {
	if slices.Contains(list, node) {
		return list
	}
	return append(list, node)
}

// neighbour is the far end of a candidate leg, and the leg's cost.
type neighbour struct {
	node int
	cost int64
}

// SetCandidates replaces the legs that the search tries to bring into a tour.
// Each node's list holds ends of outgoing legs, in any order.
func (s *Searcher) SetCandidates(candidates [][]int32) {
	t := s.table
	s.out = emptyLists[neighbour](t.N, reverseLimit)
	s.in = s.out
	if !t.Symmetric {
		s.in = emptyLists[neighbour](t.N, reverseLimit)
	}
	for from, list := range candidates {
		for _, to := range list {
			if int(to) != from && s.cost(from, int(to)) != t.Missing {
				s.out[from] = insert(s.out[from], neighbour{int(to), s.cost(from, int(to))})
			}
		}
	}
	for from, list := range s.out {
		for _, to := range list {
			if len(s.in[to.node]) < reverseLimit || !t.Symmetric {
				s.in[to.node] = insert(s.in[to.node], neighbour{from, to.cost})
			}
		}
	}
	s.settled = false
}

// insert adds a neighbour to a list in order of cost, unless it is there.
func insert(list []neighbour, added neighbour) []neighbour {
	if slices.Contains(list, added) {
		return list
	}
	list = append(list, added)
	at := len(list) - 1
	for ; at > 0 && list[at-1].cost > added.cost; at-- {
		list[at] = list[at-1]
	}
	list[at] = added
	return list
}

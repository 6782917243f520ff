package main

import "slices"

// part is one segment, or a loop of segments that is entered at its head.
type part struct {
	head    int
	members []int  // every segment in it
	body    []part // of a loop; nil for one segment
}

// nest orders the segments that can run so that every jump goes forwards or to
// the head of a loop around it.
func nest(segments []segment) []part {
	var all, entries []int
	for k, s := range segments {
		all = append(all, k)
		if s.resumes {
			entries = append(entries, k)
		}
	}
	return order(segments, all, entries, -1)
}

// order returns the strongly connected components of the members, in an order
// in which jumps go forwards, leaving aside jumps to the head.
func order(segments []segment, members, entries []int, head int) []part {
	s := components{segments: segments, head: head, low: make(map[int]int, len(members))}
	for _, member := range members {
		s.low[member] = unseen
	}
	for _, entry := range entries {
		if s.low[entry] == unseen {
			s.visit(entry)
		}
	}
	slices.Reverse(s.parts)
	return s.parts
}

const (
	outside = 0 // not a member, or in a finished component
	unseen  = -1
)

// components is the state of Tarjan's algorithm (SIAM J. Computing 1(2), 1972).
type components struct {
	segments []segment
	head     int
	low      map[int]int // the lowest height on the stack that a segment reaches
	stack    []int
	parts    []part
}

func (s *components) visit(k int) {
	s.stack = append(s.stack, k)
	height, loops := len(s.stack), false
	s.low[k] = height
	// Visiting the last first keeps Go's order where there is a choice.
	for _, next := range slices.Backward(s.segments[k].next) {
		if next == s.head {
			continue
		}
		if s.low[next] == unseen {
			s.visit(next)
		}
		if s.low[next] != outside {
			s.low[k], loops = min(s.low[k], s.low[next]), true
		}
	}
	if s.low[k] < height {
		return
	}
	p := part{head: k, members: slices.Clone(s.stack[height-1:])}
	s.stack = s.stack[:height-1]
	for _, member := range p.members {
		s.low[member] = outside
	}
	if loops {
		p.body = order(s.segments, p.members, []int{k}, k)
	}
	s.parts = append(s.parts, p)
}

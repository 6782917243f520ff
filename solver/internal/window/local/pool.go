package local

import (
	"math/rand/v2"
	"slices"
)

const poolSize = 10

// member is a tour on time.
type member struct {
	tour []int32
	next []int32 // by node
	cost int64
}

func newMember(tour []int32, cost int64) member {
	m := member{slices.Clone(tour), make([]int32, len(tour)), cost}
	for i, node := range tour {
		m.next[node] = tour[(i+1)%len(tour)]
	}
	return m
}

// distance counts the legs of m that other drives in neither direction.
func (m member) distance(other member) (legs int) {
	for from, to := range m.next {
		if other.next[from] != to && other.next[to] != int32(from) {
			legs++
		}
	}
	return legs
}

// pool holds good tours that differ from each other.
type pool []member

// add takes in a tour. Of two that are much alike only the cheaper stays, and
// a full pool loses its dearest.
func (p *pool) add(m member) {
	alike := func(other member) bool { return m.distance(other) <= min(len(m.tour)/7, 15) }
	if slices.ContainsFunc(*p, func(other member) bool { return other.cost <= m.cost && alike(other) }) {
		return
	}
	*p = slices.DeleteFunc(*p, alike)
	at := 0
	for at < len(*p) && (*p)[at].cost <= m.cost {
		at++
	}
	*p = slices.Insert(*p, at, m)
	*p = (*p)[:min(len(*p), poolSize)]
}

// cross returns a tour that has a stretch of one member, at the same place,
// and the other nodes in the order of another. The pool must have two.
func (p pool) cross(random *rand.Rand) []int32 {
	first := random.IntN(len(p))
	giver, taker := p[first].tour, p[(first+1+random.IntN(len(p)-1))%len(p)].tour
	n := len(giver)
	length := 1 + n/8 + random.IntN(n/2)
	from := min(max(random.IntN(n)-length/2, 1), n-length)
	stretch := giver[from : from+length]
	given := make([]bool, n)
	for _, node := range stretch {
		given[node] = true
	}
	rest := slices.DeleteFunc(slices.Clone(taker), func(node int32) bool { return given[node] })
	return slices.Insert(rest, from, stretch...)
}

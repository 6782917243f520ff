package milp

import (
	"fmt"
	"slices"
)

// startTour completes a partial tour by cheapest insertion, so that there is a
// tour to return however early the search is stopped.
func (r *round) startTour(partial []int) ([]int, error) {
	placed := make([]bool, r.size)
	for _, node := range partial {
		if node < 0 || node >= r.size || placed[node] {
			return nil, fmt.Errorf("node %d of the initial tour is repeated or not from 0 to %d", node, r.size-1)
		}
		placed[node] = true
	}
	tour := slices.Clone(partial)
	for node := range r.size {
		if !placed[node] {
			tour = slices.Insert(tour, r.cheapestPlace(tour, node), node)
		}
	}
	depot := slices.Index(tour, 0)
	return slices.Concat(tour[depot:], tour[:depot]), nil
}

func (r *round) cheapestPlace(tour []int, node int) (place int) {
	var least int64
	for k, from := range tour {
		to := tour[(k+1)%len(tour)]
		if detour := r.c[from][node] + r.c[node][to] - r.c[from][to]; k == 0 || detour < least {
			place, least = k+1, detour
		}
	}
	return place
}

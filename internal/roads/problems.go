package roads

import (
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"milkrun/geo/osrm"
	"milkrun/plan"
)

// maxSnapMetres is how far from its road a place may lie without a warning.
const maxSnapMetres = 250

// Problem is a place that the roads do not serve as it stands.
type Problem struct {
	Place int `json:"place"`
	// Text goes on from the name of the place.
	Text string `json:"text"`
	// Road is where the times of a place off the road start and end. It is nil for one that is cut off.
	Road *orb.Point `json:"road,omitempty"`
}

func findOffRoad(table *osrm.Table) []Problem {
	var problems []Problem
	for place, snap := range table.Snaps {
		if snap.Metres <= maxSnapMetres {
			continue
		}
		distance := fmt.Sprintf("%.0f m", snap.Metres)
		if snap.Metres >= 1000 {
			distance = fmt.Sprintf("%.1f km", snap.Metres/1000)
		}
		text := "is " + distance + " from the nearest road, and the times are to and from that road"
		problems = append(problems, Problem{place, text, &snap.To})
	}
	return problems
}

// findCutOff returns the places with no way from the depot, or none on to the finish.
// Where the depot or the finish is what is cut off from all others, it returns that alone.
func findCutOff(p *plan.Plan, table *osrm.Table) []Problem {
	n := len(p.Places)
	hasWay := func(from, to int) bool { return !math.IsNaN(table.Minutes[from][to]) }
	unreached := unconnected(n, p.Depot, hasWay)
	if n > 2 && len(unreached) == n-1 {
		return []Problem{{Place: p.Depot, Text: "cannot be left by road"}}
	}

	finish := p.End
	if finish < 0 && (p.Return == nil || *p.Return) {
		finish = p.Depot
	}
	var trapped []int
	if finish >= 0 {
		trapped = unconnected(n, finish, func(from, to int) bool { return hasWay(to, from) })
	}
	if n > 2 && len(trapped) == n-1 {
		return []Problem{{Place: finish, Text: "cannot be reached by road"}}
	}

	var problems []Problem
	for _, place := range unreached {
		problems = append(problems, Problem{Place: place, Text: "cannot be reached by road"})
	}
	for _, place := range trapped {
		if place != p.Depot && !slices.Contains(unreached, place) {
			problems = append(problems, Problem{Place: place, Text: "cannot be left by road: no way leads on to the finish"})
		}
	}
	return problems
}

// unconnected returns the places to which no chain of ways leads from start.
func unconnected(n, start int, hasWay func(from, to int) bool) []int {
	rest := make([]int, 0, n)
	for place := range n {
		if place != start {
			rest = append(rest, place)
		}
	}
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		rest = slices.DeleteFunc(rest, func(to int) bool {
			if !hasWay(queue[0], to) {
				return false
			}
			queue = append(queue, to)
			return true
		})
	}
	return rest
}

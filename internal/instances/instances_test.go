package instances

import "testing"

func TestEveryInstanceHasItsListedSize(t *testing.T) {
	for _, entry := range List(t) {
		if got := Load(t, entry.File).Costs.Len(); got != entry.Nodes {
			t.Errorf("%s: %d nodes, want %d", entry.File, got, entry.Nodes)
		}
	}
}

func TestPlansCostWhatTheExampleExpects(t *testing.T) {
	// From example/expected.json.
	for entry, tour := range map[Entry][]int{
		{File: "example/bohemia.geojson", Best: 262.658}:              {0, 10, 2, 9, 4, 3, 1, 7, 11, 5, 8, 6, 12},
		{File: "example/bohemia-printed-table.geojson", Best: 315.49}: {0, 12, 6, 8, 5, 11, 7, 1, 3, 4, 9, 2, 10},
	} {
		in := Load(t, entry.File)
		var cost int64
		for k, node := range tour {
			cost += in.Costs.Leg(node, tour[(k+1)%len(tour)])
		}
		if !entry.Matches(in, cost) {
			t.Errorf("%s: %v km, want %v", entry.File, in.InFileUnits(cost), entry.Best)
		}
	}
}

package roads

import (
	"testing"

	"github.com/paulmach/orb"

	"milkrun/plan"
)

func TestALongLineIsThinnedOutAndKeepsItsEnds(t *testing.T) {
	line := make(orb.LineString, 3*maxLinePoints)
	for i := range line {
		line[i] = orb.Point{float64(i) / 1e5, float64(i%7) / 1e5}
	}
	first, last := line[0], line[len(line)-1]
	var s plan.Schedule
	UseLine(&s, line)
	got := s.RoadLine[0]
	if len(got) > maxLinePoints || len(got) < maxLinePoints/4 || got[0] != first || got[len(got)-1] != last {
		t.Errorf("%d points from %v to %v", len(got), got[0], got[len(got)-1])
	}
}

func TestALineIsCutAtTheAntimeridian(t *testing.T) {
	var s plan.Schedule
	UseLine(&s, orb.LineString{{179.99, -16.8}, {-179.99, -16.8}})
	if len(s.RoadLine) != 2 {
		t.Errorf("got %v", s.RoadLine)
	}
}

package window_test

import (
	"testing"

	"milkrun/solver/internal/window"
	"milkrun/solver/internal/window/windowtest"
)

func TestConflictsAndTheCeilingRuleOutNoTourOnTime(t *testing.T) {
	conflicts := 0
	for seed := range uint64(5000) {
		p := windowtest.Random(seed, 2+int(seed%6))
		tour := []int32{0, 1, 2, 3, 4, 5, 6}[:p.Len()]
		conflict := p.HasConflict(tour, window.NewMeter(nil))
		if conflict {
			conflicts++
		}
		if best, found := windowtest.Best(p); found && best.Late == 0 && (conflict || best.Cost >= p.Ceiling()) {
			t.Fatalf("seed %d: conflict %v, ceiling %d, but a tour of %d is on time", seed, conflict, p.Ceiling(), best.Cost)
		}
	}
	if conflicts < 100 {
		t.Errorf("only %d conflicts were found", conflicts)
	}
}

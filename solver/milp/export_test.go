package milp

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"strings"
	"testing"

	"milkrun/solver"
)

func TestWriteLPStatesTheEquations(t *testing.T) {
	// In hours: t0 = 4, m = (0.25, 0.5), u = 4 + 0.75 + (1.5 + 1 + 1.25) = 8.5.
	p := Problem{Costs: solver.Matrix{{0, 2, 4}, {2, 0, 5}, {6, 4, 0}}, Service: []int64{0, 1, 2}, Start: 16, PerHour: 4}
	var out strings.Builder
	if err := WriteLP(&out, p); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"+ 0.5 x_0_1 + 1 x_0_2 + 0.5 x_1_0",            // (1)
		"+ 0.058823529411764705 t_1",                   // (1): 1/17
		"Binary\n x_0_0\n",                             // (2), (8)
		"after_1_2: + 4.75 x_1_2 + 1 t_1 - 1 t_2 <= 3", // (3)
		"after_0_2: + 1 x_0_2 - 1 t_2 <= -4.5",         // (4)
		"leave_1: + 1 x_1_0 + 1 x_1_1 + 1 x_1_2 = 1",   // (5)
		"reach_1: + 1 x_0_1 + 1 x_1_1 + 1 x_2_1 = 1",   // (6)
		"loop_1: + 1 x_1_1 = 0",                        // (7)
		"5.5 <= t_2 <= 8.5",                            // (9)
	} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("no %q in\n%s", want, &out)
		}
	}
}

// solveWithHighs reads a JSON list of LP files and prints their objectives.
const solveWithHighs = `
require('highs')().then((highs) => {
  const files = JSON.parse(require('fs').readFileSync(0, 'utf8'));
  const solve = (file) => highs.solve(file, { output_flag: false, mip_rel_gap: 0 }).ObjectiveValue;
  console.log(JSON.stringify(files.map(solve)));
});`

func TestHighsReadsAndSolvesTheExport(t *testing.T) {
	if _, err := os.Stat("../../node_modules/highs"); err != nil {
		t.Skip("HiGHS is absent: run npm ci")
	}
	var files []string
	var want, got []float64
	for _, name := range []string{"towns", "asymmetric"} {
		for seed := range uint64(10) {
			p := seeded(kinds[name], seed)
			var file strings.Builder
			if err := WriteLP(&file, p); err != nil {
				t.Fatal(err)
			}
			files, want = append(files, file.String()), append(want, leastOverTours(p.Costs.Len(), printedObjective(p)))
		}
	}
	input, _ := json.Marshal(files)
	node := exec.CommandContext(t.Context(), "node", "--input-type=commonjs", "-e", solveWithHighs)
	node.Stdin, node.Stderr = bytes.NewReader(input), os.Stderr
	output, err := node.Output()
	if err != nil || json.Unmarshal(output, &got) != nil || len(got) != len(want) {
		t.Fatalf("HiGHS printed %q, %v", output, err)
	}
	for k := range want {
		if !near(got[k], want[k], 1e-5) {
			t.Errorf("HiGHS finds %v, brute force %v, for\n%s", got[k], want[k], files[k])
		}
	}
}

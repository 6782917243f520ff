package instances

import (
	"math"
	"path/filepath"
	"testing"
)

// Path returns the path of a file such as "tsplib/gr17.tsp" or
// "../cases/clean.csv". It skips the test if the directory is absent.
func Path(t testing.TB, file string) string {
	t.Helper()
	dir, err := Dir()
	if err != nil {
		t.Skip(err)
	}
	return filepath.Join(dir, file)
}

// List returns the rows of optima.tsv, or skips the test.
func List(t testing.TB) []Entry {
	t.Helper()
	entries, err := ReadOptima(Path(t, "."))
	if err != nil {
		t.Fatal(err)
	}
	return entries
}

// Load returns the instance in a file, or skips the test.
func Load(t testing.TB, file string) *Instance {
	t.Helper()
	instance, err := ReadFile(Path(t, file))
	if err != nil {
		t.Fatalf("%s: %v", file, err)
	}
	return instance
}

// Matches reports whether cost is Best, as far as optima.tsv prints it:
// to the metre for plans, to two decimals for other files.
func (e Entry) Matches(in *Instance, cost int64) bool {
	tolerance := 0.00501
	if filepath.Ext(e.File) == ".geojson" {
		tolerance = 0.001
	}
	return math.Abs(in.InFileUnits(cost)-e.Best) <= tolerance
}

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPrice(t *testing.T) {
	path := filepath.Join(t.TempDir(), "three.txt")
	if err := os.WriteFile(path, []byte("3\n0 1 2\n3 0 4.5\n5 6 0\n0 100\n10 20\n0 12\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for tour, want := range map[string]priced{
		"[0,1,2]": {Cost: 10.5, Late: 2.5}, // waits at node 1 until 10
		"[0,2,1]": {Cost: 11},
	} {
		if got, err := price(path, strings.NewReader(tour)); err != nil || *got != want {
			t.Errorf("%s: got %v, %v, want %v", tour, got, err, want)
		}
	}
	for _, tour := range []string{"null", "[0,1]", "[0,1,1]", "[1,0,2]", "[0,1,3]"} {
		if got, err := price(path, strings.NewReader(tour)); err == nil {
			t.Errorf("%s: got %v, want an error", tour, got)
		}
	}
}

// Package instances gives tests and benchmarks the problems with known
// answers in ../shared/instances, which are not ours to copy.
//
// It shares no code with plan and geo, so it is a second opinion on them.
package instances

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"milkrun/internal/format/tsplib"
)

// ErrAbsent says that there is no shared directory beside the module.
var ErrAbsent = errors.New("../shared/instances is absent")

// Entry is a row of optima.tsv.
type Entry struct {
	// File is relative to the instances directory, such as "tsplib/gr17.tsp".
	File  string
	Nodes int
	// Best is in the file's unit, or kilometres for a plan.
	Best float64
	// Proven is false if Best is only the best known.
	Proven bool
	// Concorde is its recorded time in seconds, as written: "0.047", ">60" or "-".
	Concorde string
}

// Instance is a problem ready for solver.Solve. The costs of a plan are
// centimetres, and its times are the centimetres driven in that time.
type Instance struct {
	tsplib.Problem
	// Service is nil unless the file is a plan with windows.
	Service []int64
}

// Dir returns the instances directory, or ErrAbsent.
func Dir() (string, error) {
	dir, err := os.Getwd()
	if err != nil {
		return "", err
	}
	for !exists(filepath.Join(dir, "go.mod")) && dir != filepath.Dir(dir) {
		dir = filepath.Dir(dir)
	}
	dir = filepath.Join(dir, "..", "shared", "instances")
	if !exists(dir) {
		return "", ErrAbsent
	}
	return dir, nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// ReadOptima reads the optima.tsv of a directory.
func ReadOptima(dir string) ([]Entry, error) {
	data, err := os.ReadFile(filepath.Join(dir, "optima.tsv"))
	if err != nil {
		return nil, err
	}
	var entries []Entry
	for i, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		cells := strings.Fields(line)
		if len(cells) != 5 {
			return nil, fmt.Errorf("optima.tsv, line %d: %d cells, want 5", i+2, len(cells))
		}
		nodes, nodesErr := strconv.Atoi(cells[1])
		best, bestErr := strconv.ParseFloat(cells[2], 64)
		if err := errors.Join(nodesErr, bestErr); err != nil {
			return nil, fmt.Errorf("optima.tsv, line %d: %w", i+2, err)
		}
		entries = append(entries, Entry{cells[0], nodes, best, cells[3] == "yes", cells[4]})
	}
	return entries, nil
}

// ReadFile reads a TSPLIB file, a matrix with windows, or a plain plan.
func ReadFile(path string) (*Instance, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if !tsplib.Detect(data) {
		return readPlan(data)
	}
	problem, err := tsplib.Read(data)
	if err != nil {
		return nil, err
	}
	return &Instance{Problem: *problem}, nil
}

package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"

	"milkrun/internal/format/tsplib"
	"milkrun/internal/monitor"
	"milkrun/plan/file"
	"milkrun/solver/milp"
)

// solve runs "milkrun solve", and returns the exit status.
func solve(ctx context.Context, args []string, std streams) int {
	options, err := parseSolveArgs(args)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprint(std.out, solveUsage, exitUsageText)
		return exitWritten
	}
	if err != nil {
		fmt.Fprintf(std.err, "milkrun solve: %v\nSee \"milkrun solve --help\".\n", err)
		return exitUsage
	}
	job := solveJob{options, std}
	if err := job.run(ctx); err != nil {
		fmt.Fprintf(std.err, "milkrun: %s\n", printable(err.Error()))
		return exitRefused
	}
	return exitWritten
}

type solveJob struct {
	*solveOptions
	std streams
}

// run writes nothing until the whole result is there, so a failure leaves an
// existing file as it was.
func (j solveJob) run(ctx context.Context) error {
	data, err := readInput(j.input, j.std.in)
	if err != nil {
		return err
	}
	if err := checkOutput(j.output); err != nil {
		return err
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	var result bytes.Buffer
	if tsplib.Detect(data) {
		err = j.solveBenchmark(ctx, data, &result)
	} else {
		err = j.solvePlan(ctx, data, &result)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", inputName(j.input), err)
	}
	return writeOutput(j.output, j.std.out, result.Bytes())
}

func (j solveJob) solvePlan(ctx context.Context, data []byte, w io.Writer) error {
	p, err := j.imports.read(data)
	if err != nil {
		return err
	}
	if err := j.fetchRoadTimes(ctx, p); err != nil {
		return err
	}
	j.warn(p.Warnings)
	if j.format == "lp" {
		return p.WriteLP(w)
	}
	m, endProgress := j.startMonitor(ctx, " min")
	s, report, err := m.SolvePlan(p, j.paper)
	endProgress()
	if err != nil {
		return err
	}
	if s.Tour == nil {
		return fmt.Errorf("%s: %s", s.Status, s.Explanation)
	}
	j.fetchRoadLine(ctx, p, s)
	j.warn(s.Warnings[len(p.Warnings):])
	switch j.format {
	case "table":
		return writeSchedule(w, p, s)
	case "json":
		return json.NewEncoder(w).Encode(report)
	}
	return file.Write(w, j.format, p, s)
}

func (j solveJob) solveBenchmark(ctx context.Context, data []byte, w io.Writer) error {
	if err := j.imports.checkUnused(); err != nil {
		return err
	}
	problem, err := tsplib.Read(data)
	if err != nil {
		return err
	}
	scale := float64(problem.Scale)
	switch {
	case j.roads != nil:
		return errors.New("it has no places on a map, so --osrm cannot find roads between them")
	case j.format == "lp" && problem.Windows != nil:
		return errors.New("the paper's model has no time windows")
	case j.format == "lp":
		return milp.WriteLP(w, milp.Problem{Costs: problem.Costs, PerHour: scale})
	case j.format != "table" && j.format != "json":
		return fmt.Errorf("it has no places on a map, so it cannot be written as %s; use table, json or lp", j.format)
	}
	m, endProgress := j.startMonitor(ctx, "")
	report, err := m.SolveCosts(monitor.Problem{Costs: problem.Costs, Windows: problem.Windows, Scale: scale}, j.paper)
	endProgress()
	if err != nil {
		return err
	}
	if report.Tour == nil {
		return fmt.Errorf("%s: there is no tour to write", report.Status)
	}
	if report.Status == "infeasible" || report.Status == "unknown" {
		j.warn([]string{report.Status + ": this is the least late tour found, and it breaks a window."})
	}
	if j.format == "json" {
		return json.NewEncoder(w).Encode(report)
	}
	return writeReport(w, report)
}

func (j solveJob) warn(warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(j.std.err, "warning:", printable(warning))
	}
}

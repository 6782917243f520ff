package main

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"

	"milkrun/internal/monitor"
	"milkrun/plan"
	"milkrun/solver"
)

// writeSchedule writes the itinerary and its totals for a person to read.
func writeSchedule(w io.Writer, p *plan.Plan, s *plan.Schedule) error {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "#\tPlace\tArrive\tDepart\tLeg km\tLeg min\t")
	for order, v := range s.Visits {
		fmt.Fprintln(table, strings.Join(visitCells(p, order, v), "\t"))
	}
	fmt.Fprintln(table)
	for _, row := range totals(p, s) {
		fmt.Fprintln(table, row)
	}
	if err := table.Flush(); err != nil {
		return err
	}
	for line := range strings.Lines(text.String()) {
		if _, err := fmt.Fprintln(w, strings.TrimRight(line, " \n")); err != nil {
			return err
		}
	}
	return nil
}

func visitCells(p *plan.Plan, order int, v plan.Visit) []string {
	number, name := strconv.Itoa(order), printable(p.Places[v.Place].Name)
	if name == "" {
		name = p.Label(v.Place)
	}
	arrival, departure := withDay(v.Arrival), withDay(v.Departure)
	km, driving := fmt.Sprintf("%6.2f", v.LegKm), fmt.Sprintf("%7.1f", v.LegMin)
	switch {
	case order == 0:
		arrival, km, driving = "", "", ""
	case v.Place == p.Depot:
		number, departure = "", ""
	case v.Place == p.End:
		departure = ""
	}
	return []string{number, name, arrival, departure, km, driving, remarks(v)}
}

func remarks(v plan.Visit) string {
	var parts []string
	if v.Opens > 0 {
		parts = append(parts, "opens "+withDay(v.Opens))
	}
	if !math.IsInf(float64(v.Closes), 1) {
		parts = append(parts, "closes "+withDay(v.Closes))
	}
	if v.WaitMin >= 0.05 {
		parts = append(parts, fmt.Sprintf("waits %.1f min", v.WaitMin))
	}
	if v.LateMin > 0 {
		parts = append(parts, fmt.Sprintf("LATE by %.1f min", max(v.LateMin, 0.1)))
	}
	return strings.Join(parts, ", ")
}

func totals(p *plan.Plan, s *plan.Schedule) []string {
	rows := []string{
		"Status\t" + verdict(s.Status.String(), s.DrivingMin, s.BoundMin),
		fmt.Sprintf("Distance\t%.3f km", s.DistanceKm),
		"Driving\t" + span(s.DrivingMin),
	}
	if s.WaitingMin >= 0.05 {
		rows = append(rows, "Waiting\t"+span(s.WaitingMin))
	}
	rows = append(rows, fmt.Sprintf("Working\t%s, from %s to %s", span(s.DurationMin), p.Start, withDay(s.Finish)))
	if s.Shortest != nil && s.DrivingMin-s.Shortest.DrivingMin >= 0.05 {
		rows = append(rows, fmt.Sprintf("Costs\t%.3f km and %s more than the shortest tour found",
			s.DistanceKm-s.Shortest.DistanceKm, span(s.DrivingMin-s.Shortest.DrivingMin)))
	} else if s.Entered != nil && s.Entered.DrivingMin-s.DrivingMin >= 0.05 {
		rows = append(rows, fmt.Sprintf("Saves\t%.3f km and %s against the order as entered",
			s.Entered.DistanceKm-s.DistanceKm, span(s.Entered.DrivingMin-s.DrivingMin)))
	}
	if s.LatestStart != nil {
		rows = append(rows, fmt.Sprintf("Leave by\t%s, to keep every window and finish no later", s.LatestStart))
	}
	return rows
}

// writeReport writes the tour of a bare matrix.
func writeReport(w io.Writer, r monitor.Report) error {
	const perLine = 16
	var lines []string
	for nodes := range slices.Chunk(r.Tour, perLine) {
		lines = append(lines, strings.Trim(fmt.Sprint(nodes), "[]"))
	}
	_, err := fmt.Fprintf(w, "Status  %s\nCost    %s\nBound   %s\nTour    %s\n",
		verdict(r.Status, *r.Cost, *r.Bound), plan.Number(*r.Cost), plan.Number(*r.Bound), strings.Join(lines, "\n        "))
	return err
}

func verdict(status string, cost, bound float64) string {
	switch {
	case status == solver.Optimal.String():
		return status + " (proven shortest)"
	case status == solver.Infeasible.String():
		return status + " (proven that no order keeps every window)"
	case status == solver.Unknown.String():
		return status + " (this tour is late)"
	case bound <= 0:
		return status + " (not proven shortest)"
	}
	return fmt.Sprintf("%s (at most %s above the shortest)", status, gap(cost, bound))
}

func withDay(at plan.Clock) string {
	if at.Day() > 0 {
		return fmt.Sprintf("%s +%dd", at, at.Day())
	}
	return at.String()
}

func span(minutes float64) string {
	if whole := int(math.Round(minutes)); whole >= 60 {
		return fmt.Sprintf("%d h %02d min", whole/60, whole%60)
	}
	return fmt.Sprintf("%.1f min", minutes)
}

// printable keeps a user's text from steering the terminal or breaking a row.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return ' '
		}
		return r
	}, text)
}

package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"milkrun/internal/monitor"
)

const solveUsage = `Usage: milkrun solve FILE [flags]

Finds the tour with the least driving. FILE is a plan or a list of stops, a
TSPLIB file or a time-window benchmark; - is standard input. Ctrl-C ends the
search and writes the best tour so far.

  --time-limit D   stop after this long, such as 500ms, 10s or 2m (default 60s)
  --method M       cut, or paper for the paper's model under plain
                   branch-and-bound (default cut)
  --format F       table, json, geojson, csv, gpx, kml, or lp for the paper's
                   model, unsolved (default: by the extension of -o, else table)
  --osrm URL       plan on real roads: send the coordinates to this OSRM server,
                   such as http://localhost:5000, for driving times
  -o FILE          write the result to FILE, not to standard output
` + importUsage

const exitUsageText = `
Exit status: 0 if a result was written, 1 if the input was refused or there is
no tour, 2 for wrong usage.
`

var outputFormats = []string{"table", "json", "geojson", "csv", "gpx", "kml", "lp"}

// solveOptions are the arguments of "milkrun solve".
type solveOptions struct {
	input, output string
	format        string
	timeLimit     time.Duration
	paper         bool
	roads         *roadServer // nil without --osrm
	imports       importOptions
}

func parseSolveArgs(args []string) (*solveOptions, error) {
	o := &solveOptions{timeLimit: monitor.DefaultLimit}
	flags := flag.NewFlagSet("solve", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Func("time-limit", "", o.setTimeLimit)
	flags.Func("method", "", func(method string) (err error) {
		o.paper, err = monitor.IsPaper(method)
		return err
	})
	o.imports.addFlags(flags)
	flags.Func("format", "", o.setFormat)
	flags.Func("osrm", "", o.setRoadServer)
	flags.StringVar(&o.output, "o", "", "")
	flags.StringVar(&o.output, "output", "", "")

	files, err := parseInterleaved(flags, args)
	switch {
	case err != nil:
		return nil, err
	case len(files) == 0:
		return nil, errors.New("no file is given")
	case len(files) > 1:
		return nil, fmt.Errorf("one file at a time: %q follows %q", files[1], files[0])
	}
	o.input = files[0]
	if o.format == "" && o.setFormat(strings.TrimPrefix(filepath.Ext(o.output), ".")) != nil {
		o.format = "table"
	}
	return o, nil
}

// parseInterleaved lets flags follow the other arguments, which it returns.
func parseInterleaved(flags *flag.FlagSet, args []string) (others []string, err error) {
	for {
		if err := flags.Parse(args); err != nil {
			return nil, err
		}
		if flags.NArg() == 0 {
			return others, nil
		}
		others, args = append(others, flags.Arg(0)), flags.Args()[1:]
	}
}

func (o *solveOptions) setTimeLimit(text string) (err error) {
	if strings.Trim(text, "0123456789.") == "" {
		text += "s"
	}
	if o.timeLimit, err = time.ParseDuration(text); err != nil || o.timeLimit < 0 {
		return errors.New("give a length of time such as 500ms, 10s or 2m")
	}
	return nil
}

func (o *solveOptions) setFormat(format string) error {
	if o.format = strings.ToLower(format); !slices.Contains(outputFormats, o.format) {
		return errors.New("the formats are " + strings.Join(outputFormats, ", "))
	}
	return nil
}

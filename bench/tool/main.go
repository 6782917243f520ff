// Command tool does for the benchmark's scripts what is better done in Go.
// Each subcommand prints JSON.
//
//	tool list DIR                  the rows of DIR/optima.tsv
//	tool matrix FILE               an instance as arguments for solveMatrix
//	tool price FILE                the cost and lateness of the tour on standard input
//	tool measure LIMIT COMMAND...  the output, time and memory of a process
//	tool solve LIMIT               solver.Solve on the matrix on standard input
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"milkrun/internal/instances"
)

func main() {
	reply, err := run(os.Args[1:])
	if err == nil {
		err = json.NewEncoder(os.Stdout).Encode(reply)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(args []string) (any, error) {
	if len(args) >= 2 {
		switch args[0] {
		case "list":
			return instances.ReadOptima(args[1])
		case "matrix":
			return matrix(args[1])
		case "price":
			return price(args[1], os.Stdin)
		case "measure":
			return measure(args[1], args[2:])
		case "solve":
			return solve(args[1], os.Stdin)
		}
	}
	return nil, errors.New("usage: tool list|matrix|price|measure|solve ARGUMENT")
}

// Command milkrun plans delivery rounds, and serves the planner's page.
//
// Results go to standard output; progress, warnings and errors to standard error.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
)

// The exit statuses.
const (
	exitWritten = 0
	exitRefused = 1 // the input was refused, or there is no tour to write
	exitUsage   = 2
)

const usage = `milkrun finds the shortest round through your stops, and proves it.

Usage:
  milkrun solve FILE [flags]    solve a plan, a list of stops or a TSPLIB file
  milkrun serve [--port 8080]   serve the planner's page
  milkrun --version

"milkrun solve --help" and "milkrun serve --help" list the flags.
`

// streams are the standard files, which tests replace.
type streams struct {
	in       io.Reader
	out, err io.Writer
}

func main() {
	os.Exit(run(context.Background(), os.Args[1:], streams{os.Stdin, os.Stdout, os.Stderr}))
}

func run(ctx context.Context, args []string, std streams) int {
	if len(args) == 0 {
		fmt.Fprint(std.err, usage)
		return exitUsage
	}
	switch args[0] {
	case "solve":
		return solve(ctx, args[1:], std)
	case "serve":
		ctx, stop := interruptible(ctx)
		defer stop()
		return serve(ctx, args[1:], std.out, std.err)
	case "help", "--help", "-help", "-h":
		if len(args) == 2 && (args[1] == "solve" || args[1] == "serve") {
			return run(ctx, []string{args[1], "--help"}, std)
		}
		fmt.Fprint(std.out, usage)
	case "version", "--version", "-version":
		fmt.Fprintln(std.out, "milkrun", version())
	default:
		fmt.Fprintf(std.err, "milkrun: unknown command %q\n\n%s", args[0], usage)
		return exitUsage
	}
	return exitWritten
}

// interruptible ends the context at the first Ctrl-C. A second one ends the process.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// version is what Go recorded from git: a tag, or the date and hash of the commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "v0.0.0-devel"
}

// Command milkrun plans delivery rounds.
package main

import (
	"context"
	"os"
)

func main() {
	os.Exit(serve(context.Background(), os.Args[min(2, len(os.Args)):], os.Stdout, os.Stderr))
}

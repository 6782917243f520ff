// Reloop rewrites a WebAssembly module from Go's linker so that it runs faster.
//
//	reloop IN.wasm OUT.wasm
//
// Go compiles every jump to "set the block number, go to the top, dispatch",
// because a goroutine must be able to resume after any call. Engines then see
// one giant loop per function and keep almost nothing in registers. Reloop
// turns the jumps into plain branches and loops, and dispatches only to resume.
//
// Invariant: from its entry and from every point at which Go can resume it, a
// function has the same effects in the same order as before. A function that
// departs in any way from the shape that Go emits is left as it is.
//
// The input needs its function names, so link it without -s. The output has none.
package main

import (
	"fmt"
	"os"
)

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: reloop IN.wasm OUT.wasm")
		os.Exit(2)
	}
	if err := rewriteFile(os.Args[1], os.Args[2]); err != nil {
		fmt.Fprintln(os.Stderr, "reloop:", err)
		os.Exit(1)
	}
}

func rewriteFile(in, out string) error {
	data, err := os.ReadFile(in)
	if err != nil {
		return err
	}
	m, err := parseModule(data)
	if err != nil {
		return fmt.Errorf("%s: %w", in, err)
	}
	m.rewrite()
	return os.WriteFile(out, m.encode(), 0o644)
}

// rewrite replaces every body that it understands, and returns the names of the
// functions left as they were, each with the reason.
func (m *module) rewrite() map[string]error {
	left := map[string]error{}
	for k, body := range m.bodies {
		rewritten, err := rewriteBody(body, m.names)
		if err != nil {
			left[m.names[m.imported+int64(k)]] = err
			continue
		}
		m.bodies[k] = rewritten
	}
	return left
}

func rewriteBody(body []byte, names map[int64]string) ([]byte, error) {
	f, err := parseFunction(body, names)
	if err != nil {
		return nil, err
	}
	return emit(f)
}

package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func run(t *testing.T, env []string, name string, args ...string) string {
	t.Helper()
	cmd := exec.Command(name, args...)
	cmd.Env = append(os.Environ(), env...)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", name, args, err, out)
	}
	return string(out)
}

// compile returns the path of testdata/flows as Go's linker leaves it, and its content.
func compile(t *testing.T) (string, *module) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "flows.wasm")
	run(t, []string{"GOOS=js", "GOARCH=wasm"}, "go", "build", "-o", path, "./testdata/flows")
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	m, err := parseModule(data)
	if err != nil {
		t.Fatal(err)
	}
	return path, m
}

func (m *module) bodyOf(t *testing.T, name string) []byte {
	t.Helper()
	for index, other := range m.names {
		if other == name {
			return m.bodies[index-m.imported]
		}
	}
	t.Fatalf("no function %s", name)
	return nil
}

func TestRewrittenProgramPrintsWhatTheNativeOneDoes(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("Node.js is not on PATH")
	}
	path, _ := compile(t)
	want := run(t, nil, "go", "run", "./testdata/flows")
	if got := run(t, []string{"GOGC=10"}, "sh", "exec.sh", path); got != want || strings.Count(want, "\n") != 6 {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// This fails if a new release of Go emits another shape, which would cost speed silently.
func TestNearlyAllCodeIsRewritten(t *testing.T) {
	_, m := compile(t)
	irreducible := m.bodyOf(t, "main.twoWaysIn")
	left := m.rewrite()
	for _, name := range []string{"main.nested", "main.deep", "main.faults", "runtime.mallocgc"} {
		if left[name] != nil {
			t.Errorf("%s: %v", name, left[name])
		}
	}
	if !errors.Is(left["main.twoWaysIn"], errIrreducible) || !bytes.Equal(m.bodyOf(t, "main.twoWaysIn"), irreducible) {
		t.Errorf("a loop with two ways in was not left alone: %v", left["main.twoWaysIn"])
	}
	if len(left) > len(m.bodies)/10 {
		t.Errorf("%d of %d functions were left as they were", len(left), len(m.bodies))
	}
}

func TestWhatIsNotUnderstoodIsRefused(t *testing.T) {
	_, m := compile(t)
	body := m.bodyOf(t, "main.nested")
	for size := range body {
		if _, err := rewriteBody(body[:size], m.names); err == nil {
			t.Fatalf("rewrote a function cut short at %d of %d bytes", size, len(body))
		}
	}
	const vectorPrefix = 0xfd
	unknown := bytes.Replace(body, []byte{opI32Eqz, opIf}, []byte{vectorPrefix, opIf}, 1)
	if _, err := rewriteBody(unknown, m.names); err == nil {
		t.Error("rewrote a function with an unknown instruction")
	}
	for name, data := range map[string][]byte{"text": []byte("hello"), "cut short": m.encode()[:5000], "no names": m.encode()} {
		if _, err := parseModule(data); err == nil {
			t.Errorf("%s: read as a module", name)
		}
	}
}

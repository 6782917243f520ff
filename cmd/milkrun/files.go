package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"

	"milkrun/plan"
)

func inputName(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}

// readInput reads no further than the limit, however long the file is.
func readInput(path string, stdin io.Reader) ([]byte, error) {
	tooLarge := fmt.Errorf("%s: the file is larger than %d MB, which is the limit", inputName(path), plan.MaxFileBytes>>20)
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil && info.Size() > plan.MaxFileBytes {
			return nil, tooLarge
		}
		stdin = file
	}
	data, err := io.ReadAll(io.LimitReader(stdin, plan.MaxFileBytes+1))
	if len(data) > plan.MaxFileBytes {
		return nil, tooLarge
	}
	return data, err
}

// checkOutput finds a mistyped folder before the search, not after it.
func checkOutput(path string) error {
	if info, err := os.Stat(path); err == nil && info.IsDir() && path != "-" {
		return fmt.Errorf("cannot write %s: it is a folder", path)
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

func writeOutput(path string, stdout io.Writer, data []byte) error {
	if path == "" || path == "-" {
		_, err := stdout.Write(data)
		return err
	}
	if info, err := os.Lstat(path); err == nil && info.Mode().IsRegular() {
		if spare, err := os.CreateTemp(filepath.Dir(path), ".milkrun-*"); err == nil {
			return replace(path, spare, info.Mode(), data)
		}
	}
	return os.WriteFile(path, data, 0o666)
}

// replace puts data in place of a file in one step, so that a full disk cannot
// cost the user a plan that is both input and output.
func replace(path string, spare *os.File, mode os.FileMode, data []byte) error {
	defer os.Remove(spare.Name())
	_, err := spare.Write(data)
	if closeErr := spare.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = os.Chmod(spare.Name(), mode)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return os.Rename(spare.Name(), path)
}

package main

import (
	"context"
	"errors"
	"os/exec"
	"strings"
	"time"
)

// measured is one run of a process, from its start to its end.
type measured struct {
	Stdout   string  `json:"stdout"`
	Stderr   string  `json:"stderr"`
	Killed   bool    `json:"killed"`
	Seconds  float64 `json:"seconds"`
	MemoryMB float64 `json:"memoryMB,omitempty"`
}

func measure(limit string, command []string) (*measured, error) {
	timeout, err := time.ParseDuration(limit)
	if err != nil || len(command) == 0 {
		return nil, errors.New("usage: tool measure 30s COMMAND")
	}
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	var stdout, stderr strings.Builder
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Stdout, process.Stderr = &stdout, &stderr
	start := time.Now()
	if err := process.Run(); process.ProcessState == nil {
		return nil, err
	}
	seconds := time.Since(start).Seconds()
	return &measured{stdout.String(), stderr.String(), ctx.Err() != nil, seconds, peakMB(process.ProcessState)}, nil
}

//go:build !linux

package main

import "os"

// peakMB returns 0: memory is measured on Linux only.
func peakMB(*os.ProcessState) float64 { return 0 }

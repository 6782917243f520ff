//go:build js && wasm

// Command sheets is the second WebAssembly module. The page loads it only for
// a file that the main one cannot read: XLSX, KMZ, or an East Asian encoding.
package main

import (
	"milkrun/internal/call"
	"milkrun/internal/format/intake/full"
	"milkrun/wasm/internal/bridge"
)

func main() { bridge.Serve(map[string]call.Handler{"import": full.Reader.Preview}) }

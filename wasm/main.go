//go:build js && wasm

// Command wasm is the main WebAssembly module: the solver and the plan format.
package main

import (
	"milkrun/internal/api"
	"milkrun/wasm/internal/bridge"
)

func main() { bridge.Serve(api.Handlers) }

// Package api holds the requests that the main WebAssembly module answers: those
// of the JavaScript API, and those of the page alone, which are not promised.
//
// Invariant: a handler keeps no state between calls, beyond a cache of road
// times and the one fetch under way, so a new module can take over
// from one that has crashed.
package api

import "milkrun/internal/call"

// Request is one call from JavaScript.
type Request = call.Request

// Handlers holds every handler by name.
var Handlers = map[string]call.Handler{}

func register(name string, handler call.Handler) { Handlers[name] = handler }

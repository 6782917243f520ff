#!/bin/sh
# Rewrites a Go program for js/wasm in place and runs it under Node.js: for `go test -exec`.
set -e
GOOS='' GOARCH='' go run milkrun/tools/reloop "$1" "$1"
exec "$(go env GOROOT)/lib/wasm/go_js_wasm_exec" "$@"

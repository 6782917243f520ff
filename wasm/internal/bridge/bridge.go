//go:build js && wasm

// Package bridge lets web/engine/worker.js call plain Go handlers. It only translates.
//
// Invariant: every call is answered once, by resolve, reject or crash.
package bridge

import (
	"fmt"
	"syscall/js"
	"time"

	"milkrun/internal/call"
)

// pauseEvery is how long a handler may keep messages waiting. Go has no
// preemption here, so a Cancel or another call gets through only in a pause.
const pauseEvery = 15 * time.Millisecond

// Serve hands the worker a function that takes calls, and never returns.
func Serve(handlers map[string]call.Handler) {
	js.Global().Call("milkrunReady", js.FuncOf(func(_ js.Value, args []js.Value) any {
		go answer(handlers, args[0]) // a js.Func must not block
		return nil
	}))
	select {}
}

// answer serves one call. Its shape is Call in worker.js.
func answer(handlers map[string]call.Handler, c js.Value) {
	defer func() {
		if cause := recover(); cause != nil {
			c.Call("crash", fmt.Sprint(cause))
		}
	}()
	name := c.Get("name").String()
	handler := handlers[name]
	if handler == nil {
		c.Call("reject", "unknown request "+name)
		return
	}
	body := c.Get("body")
	request := call.Request{Args: []byte(c.Get("args").String()), Body: make([]byte, body.Length()), Cancelled: poller(c)}
	js.CopyBytesToGo(request.Body, body)
	if c.Get("wantsProgress").Bool() {
		request.Progress = func(report []byte) { c.Call("progress", string(report)) }
	}
	reply, err := handler(request)
	if err != nil {
		c.Call("reject", err.Error())
		return
	}
	bytes := js.Global().Get("Uint8Array").New(len(reply))
	js.CopyBytesToJS(bytes, reply)
	c.Call("resolve", bytes)
}

// poller returns a function that reports whether the call has been cancelled,
// and lets the event loop run now and then.
func poller(c js.Value) func() bool {
	cancelled, lastPause := c.Get("cancelled").Bool(), time.Now()
	return func() bool {
		if !cancelled && time.Since(lastPause) >= pauseEvery {
			pause(c)
			cancelled, lastPause = c.Get("cancelled").Bool(), time.Now()
		}
		return cancelled
	}
}

// pause waits for one turn of the event loop. time.Sleep would wait for a
// timer, which browsers delay by 4 ms, and by a second in a hidden tab.
func pause(c js.Value) {
	resumed := make(chan struct{})
	resume := js.FuncOf(func(js.Value, []js.Value) any {
		close(resumed)
		return nil
	})
	defer resume.Release()
	c.Call("pause", resume)
	<-resumed
}

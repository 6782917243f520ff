package main

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
)

var smallSite = fstest.MapFS{
	"index.html":               {Data: []byte("<!doctype html>")},
	"web/milkrun.js":           {Data: []byte("export {}")},
	"web/engine/milkrun.wasm":  {Data: []byte("\x00asm")},
	"web/manifest.webmanifest": {Data: []byte("{}")},
}

func TestServeSiteAnswersUntilCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	printed, stdout := io.Pipe()
	done := make(chan error)
	go func() { done <- serveSite(ctx, smallSite, "127.0.0.1:0", stdout) }()
	line, _ := bufio.NewReader(printed).ReadString('\n')
	base := regexp.MustCompile(`http://localhost:\d+/`).FindString(line)

	for path, wantType := range map[string]string{
		"":                         "text/html",
		"index.html":               "text/html",
		"web/milkrun.js":           "javascript",
		"web/engine/milkrun.wasm":  "application/wasm",
		"web/manifest.webmanifest": "application/manifest+json",
		"web/":                     "",
		"missing.js":               "",
	} {
		reply, err := http.Get(base + path)
		if err != nil {
			t.Fatal(err)
		}
		reply.Body.Close()
		found := reply.StatusCode == http.StatusOK
		if found != (wantType != "") || !strings.Contains(reply.Header.Get("Content-Type"), wantType) {
			t.Errorf("/%s: status %d, type %q; want type %q", path, reply.StatusCode, reply.Header.Get("Content-Type"), wantType)
		}
	}
	cancel()
	if err := <-done; err != nil {
		t.Error(err)
	}
}

func TestServeListensOnLoopbackByDefault(t *testing.T) {
	if got, err := parseServeArgs(nil); got != "127.0.0.1:8080" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestServeRefusesWrongUsage(t *testing.T) {
	for _, args := range []string{"--port 70000", "--port x", "--host=", "--nonsense", "plan.geojson"} {
		var stderr strings.Builder
		if status := serve(t.Context(), strings.Fields(args), io.Discard, &stderr); status != 2 || stderr.Len() == 0 {
			t.Errorf("%s: status %d, message %q", args, status, stderr.String())
		}
	}
}

func TestServeSiteNamesABusyPort(t *testing.T) {
	busy, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer busy.Close()
	err = serveSite(t.Context(), smallSite, busy.Addr().String(), io.Discard)
	if err == nil || !strings.Contains(err.Error(), busy.Addr().String()) {
		t.Errorf("got %v, want an error that names %s", err, busy.Addr())
	}
}

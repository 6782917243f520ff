package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"mime"
	"net"
	"net/http"
	"path"
	"strconv"
	"strings"
	"time"
)

const serveUsage = `Usage: milkrun serve [--port 8080] [--host 127.0.0.1]

Serves the planner's page until interrupted.

  --port N      the port to listen on; 0 picks a free one (default 8080)
  --host ADDR   the address to listen on; 0.0.0.0 lets other devices in (default 127.0.0.1)
`

// serve runs "milkrun serve" until ctx ends, and returns the exit status.
func serve(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	address, err := parseServeArgs(args)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprint(stdout, serveUsage)
		return 0
	}
	if err != nil {
		fmt.Fprintf(stderr, "milkrun serve: %v\n\n%s", err, serveUsage)
		return 2
	}
	site, err := siteFiles()
	if err == nil {
		err = serveSite(ctx, site, address, stdout)
	}
	if err != nil {
		fmt.Fprintf(stderr, "milkrun serve: %v\n", err)
		return 1
	}
	return 0
}

// parseServeArgs returns the address to listen on.
func parseServeArgs(args []string) (string, error) {
	flags := flag.NewFlagSet("serve", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	port := flags.Int("port", 8080, "")
	host := flags.String("host", "127.0.0.1", "")
	switch err := flags.Parse(args); {
	case err != nil:
		return "", err
	case flags.NArg() > 0:
		return "", fmt.Errorf("unexpected argument %q", flags.Arg(0))
	case *port < 0 || *port > 65535:
		return "", fmt.Errorf("--port %d is not between 0 and 65535", *port)
	case *host == "":
		return "", errors.New("--host is empty")
	}
	return net.JoinHostPort(*host, strconv.Itoa(*port)), nil
}

func serveSite(ctx context.Context, site fs.FS, address string, stdout io.Writer) error {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return fmt.Errorf("%w (--port picks another port)", err)
	}
	fmt.Fprintf(stdout, "Serving milkrun at %s (Ctrl-C stops it)\n", browsableURL(listener.Addr().(*net.TCPAddr)))

	server := &http.Server{Handler: siteHandler(site), ReadHeaderTimeout: 10 * time.Second}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func browsableURL(address *net.TCPAddr) string {
	if address.IP.IsUnspecified() || address.IP.Equal(net.IPv4(127, 0, 0, 1)) {
		return fmt.Sprintf("http://localhost:%d/", address.Port)
	}
	return fmt.Sprintf("http://%s/", address)
}

// siteHandler serves the files of site, and lists no folder.
func siteHandler(site fs.FS) http.Handler {
	_ = mime.AddExtensionType(".webmanifest", "application/manifest+json") // fails only without the dot
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := strings.TrimPrefix(path.Clean(r.URL.Path), "/")
		if name == "" {
			name = "index.html"
		}
		file, err := site.Open(name)
		if err != nil {
			http.NotFound(w, r)
			return
		}
		defer file.Close()
		content, seekable := file.(io.ReadSeeker)
		if info, err := file.Stat(); err != nil || info.IsDir() || !seekable {
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Cache-Control", "no-cache") // so that a new build never mixes with an old one
		w.Header().Set("X-Content-Type-Options", "nosniff")
		http.ServeContent(w, r, name, time.Time{}, content)
	})
}

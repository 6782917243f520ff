//go:build !site

package main

import (
	"errors"
	"io/fs"
	"os"
)

// siteFiles returns dist/ of the working directory, since this build holds no site.
func siteFiles() (fs.FS, error) {
	site := os.DirFS("dist")
	if _, err := fs.Stat(site, "web/milkrun.js"); err != nil {
		return nil, errors.New(`this build has no page inside: build it with "make install", or run "make dist" here first`)
	}
	return site, nil
}

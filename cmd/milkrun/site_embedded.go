//go:build site

package main

import (
	"embed"
	"io/fs"
)

// embeddedSite is the copy of dist/ that "make install" puts beside this file.
//
//go:embed all:site
var embeddedSite embed.FS

func siteFiles() (fs.FS, error) { return fs.Sub(embeddedSite, "site") }

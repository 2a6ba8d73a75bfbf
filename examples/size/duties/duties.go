// Package duties holds the sample duty files.
package duties

import (
	"embed"
	"io/fs"
)

//go:embed *.json
var files embed.FS

// Files returns the samples, under names such as "gantry.json".
func Files() fs.FS { return files }

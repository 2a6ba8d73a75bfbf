// Package duties holds the sample duty files, for the tools that offer one to edit.
package duties

import (
	"embed"
	"fmt"
	"io/fs"
	"strings"

	"github.com/camdrive/camdrive/sizing/selection"
)

//go:embed *.json
var files embed.FS

// Files returns the samples, under names such as "gantry.json".
func Files() fs.FS { return files }

// First returns the sample of a kind that comes first by file name.
func First(kind selection.Kind) (selection.Duty, error) {
	entries, err := files.ReadDir(".")
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		data, err := files.ReadFile(entry.Name())
		if err != nil {
			return nil, err
		}
		duty, err := selection.ParseDuty(data)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", entry.Name(), err)
		}
		if duty.Kind() == kind {
			return duty, nil
		}
	}
	return nil, fmt.Errorf("no kind %.60q; the kinds are %s", kind, KindNames())
}

// KindNames lists the kinds of duty, with commas between.
func KindNames() string {
	var names []string
	for _, kind := range selection.Kinds() {
		names = append(names, string(kind))
	}
	return strings.Join(names, ", ")
}

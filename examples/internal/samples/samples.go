// Package samples picks the sample duty that a tool offers to edit.
package samples

import (
	"fmt"
	"io/fs"
	"strings"

	"github.com/camdrive/camdrive/examples/size/duties"
	"github.com/camdrive/camdrive/sizing/selection"
)

// First returns the sample of a kind that comes first by file name.
func First(kind selection.Kind) (selection.Duty, error) {
	entries, err := fs.ReadDir(duties.Files(), ".")
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		data, err := fs.ReadFile(duties.Files(), entry.Name())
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

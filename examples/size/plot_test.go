package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/examples/internal/samples"
	"github.com/camdrive/camdrive/sizing/selection"
)

func TestAPlotIsWrittenWholeOrNotAtAll(t *testing.T) {
	for _, c := range []struct {
		kind       selection.Kind
		file, want string // want is in the picture, or else in the error
		drawn      bool
	}{
		{"linear-cycle", "a.svg", "Force", true},
		{"rotary-cycle", "a.svg", "Torque", true},
		{"rotary", "a.png", "PNG", true},
		{"linear", "a.bmp", "svg", false},
		{"overrunning", "a.svg", "a rack or a ring", false},
	} {
		duty, err := samples.First(c.kind)
		if err != nil {
			t.Fatal(err)
		}
		r, err := selection.Select(duty)
		if err != nil {
			t.Fatal(err)
		}
		name := filepath.Join(t.TempDir(), c.file)
		err = writePlot(name, r)
		text, errRead := os.ReadFile(name)
		if err != nil {
			text = []byte(err.Error())
		}
		if (err == nil) != c.drawn || (errRead == nil) != c.drawn || !strings.Contains(string(text), c.want) {
			t.Errorf("%s to %s: %v, %v; want %q", c.kind, c.file, err, errRead, c.want)
		}
	}
}

// Package doctest keeps the generated parts of the manual equal to the code.
package doctest

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// Block checks that the Markdown file holds want between the lines
//
//	<!-- generated: name -->
//	<!-- end: name -->
//
// With UPDATE_DOCS=1 in the environment it rewrites the block instead.
func Block(t *testing.T, path, name, want string) {
	t.Helper()
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	opening, closing := "<!-- generated: "+name+" -->\n", "<!-- end: "+name+" -->"
	before, rest, opened := strings.Cut(string(page), opening)
	got, after, closed := strings.Cut(rest, closing)
	if !opened || !closed {
		t.Fatalf("%s has no generated block %q", path, name)
	}
	if got == want {
		return
	}
	if os.Getenv("UPDATE_DOCS") == "" {
		t.Fatalf("%s: block %q is stale; run the test with UPDATE_DOCS=1 (-page +code):\n%s",
			path, name, cmp.Diff(got, want))
	}
	if err := os.WriteFile(path, []byte(before+opening+want+closing+after), 0o644); err != nil {
		t.Fatal(err)
	}
}

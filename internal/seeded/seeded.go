// Package seeded runs property tests from a fixed seed, so that a run can be
// repeated. Pass -rapid.seed=N to try another, or -rapid.seed=0 for a random one.
package seeded

import (
	"flag"
	"runtime/debug"
	"testing"

	"pgregory.net/rapid"
)

// The command line is parsed later, so it still overrides this.
func init() {
	if err := flag.Set("rapid.seed", "1005"); err != nil {
		panic(err)
	}
}

// Check is [rapid.Check] with the fixed seed.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	// Properties make much garbage on a small heap, and collecting it less often saves a quarter of their time.
	debug.SetGCPercent(400)
	rapid.Check(t, property)
}

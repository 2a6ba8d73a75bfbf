package partno_test

import (
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"testing"
)

// The smallest grammar takes over a hundred allocations to build, and the runtime can count a package's at start-up.
func TestImportingBuildsNoGrammar(t *testing.T) {
	self := exec.Command(os.Args[0], "-test.run=^$")
	self.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, err := self.CombinedOutput()
	line := regexp.MustCompile(`init \S+/partno @.* (\d+) allocs`).FindSubmatch(trace)
	if err != nil || line == nil {
		t.Fatalf("%v\n%s", err, trace)
	}
	if allocs, _ := strconv.Atoi(string(line[1])); allocs > 100 {
		t.Errorf("%s", line[0])
	}
}

package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

type outcome struct {
	status         int
	stdout, stderr string
}

func ordercheck(stdin string, args ...string) outcome {
	var stdout, stderr bytes.Buffer
	status := run(args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

// jsonLine has the fields that programs may rely on.
type jsonLine struct {
	Row, Column              int
	Notes                    []struct{ ID string }
	Choices                  []jsonChoice
	Equivalents              []jsonEquivalent
	Sheet                    string
	Input, Status, Canonical string
	Vendors                  []string
	Problems                 []jsonProblem
	Quantity                 *float64
	Finding, Assumption      string
	Rows                     []int
}

type jsonProblem struct {
	ID          string
	Start, End  int
	Suggestions []string
}

func jsonLines(t *testing.T, stdout string) (lines []jsonLine) {
	t.Helper()
	for text := range strings.Lines(stdout) {
		var line jsonLine
		if err := json.Unmarshal([]byte(text), &line); err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		lines = append(lines, line)
	}
	return lines
}

func TestExitStatus(t *testing.T) {
	for args, want := range map[string]int{
		"-h":                            exitOK,
		"TGX35-M OB63":                  exitOK,
		"ORS100":                        exitOK,
		"ORS100 -strict":                exitBadCode,
		"-strict CRP002-P-A-MM065":      exitBadCode,
		"TGX35-M TGX36-M":               exitBadCode,
		"-vendor ras CPA1010B-1A":       exitOK,
		"-vendor Kamo CPA1010B-1A":      exitBadCode,
		"-- -json":                      exitBadCode,
		"":                              exitMisuse,
		"-vendor acme TGX35-M":          exitMisuse,
		"-o out.csv TGX35-M":            exitMisuse,
		"-f testdata/gantry.csv OB63":   exitMisuse,
		"-f testdata/none.csv":          exitMisuse,
		"-f testdata":                   exitMisuse,
		"-f testdata/gantry.csv":        exitBadCode,
		"-f - -encoding morse":          exitMisuse,
		"-f - -code-column Description": exitMisuse,
		"-f -":                          exitOK,
		"-f - -strict":                  exitBadCode,
	} {
		got := ordercheck("ORS100\n", strings.Fields(args)...)
		if got.status != want || (got.stderr != "") != (want == exitMisuse) {
			t.Errorf("ordercheck %s: %+v, want status %d", args, got, want)
		}
	}
}

func TestJSONHasALineForEachCode(t *testing.T) {
	want := []jsonLine{
		{Input: "cpa1610b 1b", Status: "ok", Canonical: "CPA1610B-1B", Vendors: []string{"kamo", "ras"},
			Problems: []jsonProblem{}},
		{Input: "CRA1610A-1BF-L1000", Status: "invalid", Canonical: "CRA1610A-1BF-L1000",
			Vendors:  []string{"kamo", "ras"},
			Problems: []jsonProblem{{"length", 13, 18, []string{"CRA1610A-1BF-L992"}}}},
	}
	if diff := cmp.Diff(want, jsonLines(t, ordercheck("", "-json", want[0].Input, want[1].Input).stdout)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("disk full") }

func TestAWriteErrorIsReported(t *testing.T) {
	for _, args := range [][]string{{"OB63"}, {"-f", "testdata/gantry.csv"}} {
		var stderr bytes.Buffer
		status := run(args, nil, fullDisk{}, &stderr)
		if status != exitMisuse || !strings.Contains(stderr.String(), "disk full") {
			t.Errorf("%v: status %d, %q", args, status, &stderr)
		}
	}
}

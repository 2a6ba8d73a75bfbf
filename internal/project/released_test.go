package project

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
)

// testdata/released holds inputs with what a release made of them, one JSON object a line.

var record = flag.Bool("record", false, "fill in the corpus lines that have no result yet; run it only on a released commit")

// corpus reads a file of the corpus. With -record it first lets fill, unless nil, complete each line.
func corpus[T any](t *testing.T, name string, fill func(*T)) (lines []T) {
	t.Helper()
	name = corpusFile(name)
	var rewritten bytes.Buffer
	encoder := json.NewEncoder(&rewritten)
	encoder.SetEscapeHTML(false)
	for text := range strings.Lines(read(t, name)) {
		var line T
		must(t, json.Unmarshal([]byte(text), &line))
		if *record && fill != nil {
			fill(&line)
			must(t, encoder.Encode(line))
		}
		lines = append(lines, line)
	}
	if *record && fill != nil {
		must(t, os.WriteFile(name, rewritten.Bytes(), 0o644))
	}
	if len(lines) == 0 {
		t.Fatal(name, "is empty")
	}
	return lines
}

func corpusFile(name string) string { return "testdata/released/" + name + ".jsonl" }

// appendToCorpus adds the lines that the file does not have yet.
func appendToCorpus[T any](t *testing.T, name string, lines []T) {
	t.Helper()
	text := read(t, corpusFile(name))
	for _, line := range lines {
		data, err := json.Marshal(line)
		must(t, err)
		if !strings.Contains(text, string(data)) {
			text += string(data) + "\n"
		}
	}
	must(t, os.WriteFile(corpusFile(name), []byte(text), 0o644))
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// leavesOf returns each plain value in a JSON value, by its path.
func leavesOf(text []byte) map[string]string {
	leaves := map[string]string{}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	var walk func(path string)
	walk = func(path string) {
		switch token, _ := decoder.Token(); token {
		case json.Delim('{'):
			for decoder.More() {
				key, _ := decoder.Token()
				walk(fmt.Sprintf("%s.%s", path, key))
			}
			decoder.Token()
		case json.Delim('['):
			for i := 0; decoder.More(); i++ {
				walk(fmt.Sprintf("%s[%d]", path, i))
			}
			decoder.Token()
		default:
			value, _ := json.Marshal(token)
			leaves[path] = string(value)
		}
	}
	walk("")
	return leaves
}

type storedDuty struct {
	File string          `json:"file"`
	Read json.RawMessage `json:"read,omitzero"` // by FormatDuty
}

func TestReleasedDutiesOpenWhole(t *testing.T) {
	open := func(file string) []byte {
		duty, err := selection.ParseDuty([]byte(file))
		if err == nil {
			_, err = selection.Select(duty)
		}
		if err != nil {
			t.Fatalf("%s: %v", file, err)
		}
		text, err := selection.FormatDuty(duty)
		must(t, err)
		return text
	}
	for _, s := range corpus(t, "duties", func(s *storedDuty) {
		if s.Read == nil {
			s.Read = open(s.File)
		}
	}) {
		for _, file := range []string{s.File, string(s.Read)} {
			now := leavesOf(open(file))
			for path, value := range leavesOf(s.Read) {
				if now[path] != value && (value != "0" || now[path] != "null") {
					t.Errorf("%s: %s was %s, and is now %q", file, path, value, now[path])
				}
			}
		}
	}
}

func TestReleasedCodesOpenWhole(t *testing.T) {
	type stored struct {
		Code string `json:"code"`
		Type string `json:"type,omitzero"`
	}
	for _, s := range corpus(t, "codes", func(s *stored) {
		if s.Type == "" {
			s.Type = fmt.Sprintf("%T", partno.MustParse(s.Code))
		}
	}) {
		var back partno.AnyCode
		err := back.UnmarshalText([]byte(s.Code))
		if got := (stored{back.String(), fmt.Sprintf("%T", back.Code)}); err != nil || got != s {
			t.Errorf("%v opens as %v, %v", s, got, err)
		}
		if report := partno.Check(s.Code); report.Status == partno.Invalid {
			t.Error(report)
		}
	}
}

func TestReleasedProgramsKeepTheirMeaning(t *testing.T) {
	type stored struct {
		Program string       `json:"program"`
		States  [][3]float64 `json:"states,omitzero"`
	}
	run := func(text string) (states [][3]float64) {
		program, err := cam.ParseProgram(text)
		if err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		for _, deg := range []float64{17, 83, 151, 223, 311} {
			state, err := program.At(deg)
			must(t, err)
			states = append(states, [3]float64{state.S, state.V, state.A})
		}
		return states
	}
	for _, s := range corpus(t, "programs", func(s *stored) {
		if s.States == nil {
			s.States = run(s.Program)
		}
	}) {
		if diff := cmp.Diff(s.States, run(s.Program), cmpopts.EquateApprox(1e-12, 1e-12)); diff != "" {
			t.Errorf("%q (-released +now):\n%s", s.Program, diff)
		}
	}
}

var (
	listIndex  = regexp.MustCompile(`\[\d+\]`)
	identifier = regexp.MustCompile(`(\.id|\.checks\[\]\.name)$`)
	csvHeader  = regexp.MustCompile(`^\w+(,\w+)+\r?\n`)
)

// keysOf returns what a program may look for in a tool's output: the keys of its
// JSON with their types, its identifiers, or the columns of its CSV by place.
func keysOf(output []byte) []string {
	keys := map[string]bool{}
	for i, column := range strings.Fields(strings.ReplaceAll(string(csvHeader.Find(output)), ",", " ")) {
		keys[fmt.Sprintf("column %d %s", i+1, column)] = true
	}
	for decoder := json.NewDecoder(bytes.NewReader(output)); ; {
		var value json.RawMessage
		if decoder.Decode(&value) != nil {
			return slices.Sorted(maps.Keys(keys))
		}
		for path, value := range leavesOf(value) {
			switch path = listIndex.ReplaceAllString(path, "[]"); {
			case identifier.MatchString(path):
				path += " " + value
			case value[0] == '"':
				path += " text"
			case value == "true", value == "false":
				path += " flag"
			}
			keys[path] = true
		}
	}
}

func TestReleasedCommandsKeepWorking(t *testing.T) {
	type stored struct {
		Command string   `json:"command"`
		Exit    *int     `json:"exit,omitzero"`
		Keys    []string `json:"keys,omitzero"`
		// Corrected is added by hand where the release's result was wrong.
		Corrected struct {
			Reason string `json:"reason"`
			Exit   int    `json:"exit"`
			Null   string `json:"null"` // a key that is now null, and so has none under it
		} `json:"corrected,omitzero"`
	}
	t.Parallel()
	scratch := scratchFolder(t)
	run := func(s *stored) {
		shell := shellIn(scratch, s.Command)
		shell.Stderr = io.Discard
		output, _ := shell.Output()
		s.Exit, s.Keys = new(shell.ProcessState.ExitCode()), keysOf(output)
	}
	for _, s := range corpus(t, "commands", func(s *stored) {
		if s.Exit == nil {
			run(s)
		}
	}) {
		now := stored{Command: s.Command}
		run(&now)
		if c := s.Corrected; c.Reason != "" {
			s.Exit, s.Keys = &c.Exit, append(slices.DeleteFunc(s.Keys, func(key string) bool { return strings.HasPrefix(key, c.Null+".") }), c.Null)
		}
		lost := slices.DeleteFunc(s.Keys, func(key string) bool { return slices.Contains(now.Keys, key) })
		if *now.Exit != *s.Exit || len(lost) > 0 {
			t.Errorf("%s: the exit status was %d and is %d; lost: %q", s.Command, *s.Exit, *now.Exit, lost)
		}
	}
}

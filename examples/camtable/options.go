package main

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
)

const mostPoints = 10_000_000

// commonOptions are the flags that serve several jobs.
type commonOptions struct {
	points              int
	peaks, json, inches bool
	plotFile            string
}

func (t *tool) declareCommon(s *section) {
	s.title = "For several jobs"
	s.about = `A length is in mm unless it has a unit, as in -roller 1in, -base "1 1/2 in" or -tol 5um.`
	s.whole(&t.points, "n", "`points` in the table, both ends included (default 101, or 361 for a program)")
	s.toggle(&t.peaks, "peaks", "print a law's or a motion's peaks in place of its table")
	s.toggle(&t.json, "json", "print peaks or a summary as JSON, with null for infinity")
	s.toggle(&t.inches, "inches", "give the lengths of a cam or of teeth in inches, also in files")
	s.pictureFile(&t.plotFile, "plot", "draw the charts or the outline in a `file`.svg, .png or .pdf")
	s.add(declaredFlag{name: "version"})
}

// take notes the flags that were given, and joins the other words into a program.
func (t *tool) take(words []string) error {
	t.given = map[string]bool{}
	t.flags.Visit(func(f *flag.Flag) { t.given[f.Name] = true })
	if len(words) > 0 {
		if t.given["program"] {
			return errors.New("give the program once, by -program or as an argument")
		}
		t.program, t.given["program"] = strings.Join(words, " "), true
	}
	if t.given["n"] && (t.points < 2 || t.points > mostPoints) {
		return fmt.Errorf("-n is %d, want from 2 to %d points", t.points, mostPoints)
	}
	return t.checkMotionFlags()
}

// anyGiven reports whether the command line has one of the flags, which are parted by spaces.
func (t *tool) anyGiven(flags string) bool {
	return slices.ContainsFunc(strings.Fields(flags), func(name string) bool { return t.given[name] })
}

// byFlag is the test for a job that any of the flags asks for.
func (t *tool) byFlag(flags string) func() bool { return func() bool { return t.anyGiven(flags) } }

// allowOnly refuses a flag that the job would silently ignore.
func (t *tool) allowOnly(job, flags string) error {
	for _, name := range slices.Sorted(maps.Keys(t.given)) {
		if slices.Contains(strings.Fields(flags), name) {
			continue
		}
		if name == "program" {
			return fmt.Errorf("the argument %q does not go with %s", t.program, job)
		}
		return fmt.Errorf("-%s does not go with %s", name, job)
	}
	return nil
}

// expect checks that the job has all the flags it needs and none of the others named.
func (t *tool) expect(job, needed, refused string) error {
	for name := range strings.FieldsSeq(needed) {
		if !t.given[name] {
			return fmt.Errorf("%s needs -%s", job, name)
		}
	}
	for name := range strings.FieldsSeq(refused) {
		if t.given[name] {
			return fmt.Errorf("-%s does not go with %s", name, job)
		}
	}
	return nil
}

package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A job is one thing that the command can do.
type job struct {
	name  string // as in "-n does not go with NAME"
	run   func() error
	flags string // all that it takes
}

// Lists of flags are names parted by spaces. These are the ones that several jobs take.
const (
	lawFlags     = " law breaks reverse stroke time unit plot "
	motionFlags  = " program points master encoding columns fit "
	loadFlags    = " rpm mass spring preload damping friction width modulus poisson force-plot "
	outlineFlags = " dxf csv tol arcs bore mark pitch-curve plot table json inches "
	trackFlags   = motionFlags + " roller depth stl clearance tol csv n plot json inches " +
		"rpm mass spring preload damping friction "
)

// do runs the job that the command line asks for, if all of its flags apply to that job.
func (t *tool) do(words []string) error {
	if err := t.take(words); err != nil {
		return err
	}
	j, ok := t.chosenJob()
	if !ok {
		return errors.New("give -list, -compare, -law, -breaks, -gear, -points or a program; see camtable -h")
	}
	if err := cmp.Or(t.allowOnly(j), t.checkFileNames()); err != nil {
		return err
	}
	t.noteBareLengths()
	return j.run()
}

// chosenJob returns the first that is asked for. The jobs on a motion alone come last, as cams have a motion too.
func (t *tool) chosenJob() (job, bool) {
	switch hasLaw := t.anyGiven("law breaks"); {
	case t.list:
		return job{"-list", t.listLaws, "list"}, true
	case t.compare:
		return job{"-compare", t.compareLaws, "compare json dwells time period damping"}, true
	case hasLaw && t.peaks:
		return job{"-peaks", t.lawPeaks, lawFlags + "peaks json dwells"}, true
	case hasLaw:
		return job{"a law's table", t.lawTable, lawFlags + "n"}, true
	case t.given["follower"]:
		const own = "follower roller offset pivot arm base max-pressure max-fall-pressure min-radius wall groove cw n"
		return job{"-follower", t.cutPlate, motionFlags + loadFlags + outlineFlags + own}, true
	case t.given["barrel"]:
		return job{"-barrel", t.cutTrack, trackFlags + "barrel dxf pitch-curve"}, true
	case t.given["globoidal"]:
		return job{"-globoidal", t.cutTrack, trackFlags + "globoidal arm rollers hand blank inertia"}, true
	case t.given["gear"]:
		return job{"-gear", t.cutTeeth, outlineFlags + "gear rollers circle roller pitch centre teeth tip back"}, true
	case !t.hasMotion():
		return job{}, false
	case t.peaks:
		return job{"a program's -peaks", t.programPeaks, motionFlags + "peaks json rpm unit plot"}, true
	case t.given["export"]:
		return job{"-export", t.export, motionFlags + "export n tol"}, true
	case t.xyva:
		return job{"-xyva", t.export, motionFlags + "xyva n"}, true
	}
	return job{"a program without -follower", t.programTable, motionFlags + "rpm n unit plot"}, true
}

// take notes the flags that were given, joins the other words into a program, and checks what holds for every job.
func (t *tool) take(words []string) error {
	const mostPoints = 10_000_000
	t.given = map[string]bool{}
	t.flags.Visit(func(f *flag.Flag) { t.given[f.Name] = true })
	if len(words) > 0 {
		if t.given["program"] {
			return errors.New("give the program once, by -program or as an argument")
		}
		t.program, t.given["program"] = strings.Join(words, " "), true
	}
	switch {
	case t.given["n"] && (t.points < 2 || t.points > mostPoints):
		return fmt.Errorf("-n is %d, want from 2 to %d points", t.points, mostPoints)
	case t.given["unit"] && t.unit != "mm" && t.unit != "deg":
		return fmt.Errorf("-unit is %q, want mm or deg", t.unit)
	case t.given["master"] && !(t.master >= 1e-6 && t.master <= 1e12):
		return fmt.Errorf("-master is %g, want a length from 1e-06 to 1e+12", t.master)
	}
	return nil
}

// anyGiven reports whether the command line has one of the flags.
func (t *tool) anyGiven(flags string) bool {
	return slices.ContainsFunc(strings.Fields(flags), func(name string) bool { return t.given[name] })
}

// allowOnly refuses a flag that the job would silently ignore.
func (t *tool) allowOnly(j job) error {
	for _, name := range slices.Sorted(maps.Keys(t.given)) {
		if slices.Contains(strings.Fields(j.flags), name) {
			continue
		}
		if name == "program" {
			return fmt.Errorf("the argument %q does not go with %s", t.program, j.name)
		}
		return t.refuse(j.name, name)
	}
	return nil
}

// refuse is an error if the flag is given.
func (t *tool) refuse(what, name string) error {
	if t.given[name] {
		return fmt.Errorf("-%s does not go with %s", name, what)
	}
	return nil
}

// need is an error unless all the flags are given.
func (t *tool) need(what, flags string) error {
	for name := range strings.FieldsSeq(flags) {
		if !t.given[name] {
			return fmt.Errorf("%s needs -%s", what, name)
		}
	}
	return nil
}

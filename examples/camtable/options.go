package main

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/cli"
)

const mostPoints = 10_000_000

// options is the command line.
type options struct {
	flags *flag.FlagSet
	given map[string]bool // by flag name

	list, compare, peaks, json, reverse, table, clockwise, pitchCurve bool
	xyva, arcs, mark                                                  bool

	law, breaks, dwells, unit, program, follower, gear string
	pointsFile, encoding, forcePlotFile                string
	plotFile, dxfFile, csvFile                         string
	points, rollers, teeth                             int

	stroke, timeS, periodS, damping, speedRPM        float64
	rollerMM, offsetMM, pivotMM, armMM, baseMM       float64
	maxPressureDeg, minRadiusMM, toleranceMM         float64
	circleMM, pitchMM, centreMM, tipHeightMM, backMM float64
	master, maxFallPressureDeg, boreMM               float64
	massKg, springNPerMM, preloadN, frictionN        float64
	widthMM, modulusGPa, poisson                     float64
}

func (o *options) declare() {
	f := cli.NewFlags("camtable")
	o.flags = f
	// The flag package's own whole numbers would read 010 as octal.
	whole := func(dst *int, name, usage string) {
		f.Func(name, usage, func(text string) (err error) {
			if *dst, err = strconv.Atoi(text); err != nil {
				return errors.New("want a whole number")
			}
			return nil
		})
	}
	f.BoolVar(&o.list, "list", false, "print the names of the laws")
	f.BoolVar(&o.compare, "compare", false, "print the peaks of all laws side by side")
	f.StringVar(&o.law, "law", "", "the law's `name`, such as modified-sine, MS, 3-4-5 or mcv20")
	f.StringVar(&o.breaks, "breaks", "", "a universal curve's breakpoints `T1,...,T6`; fractions such as 1/8 will do")
	f.BoolVar(&o.reverse, "reverse", false, "run the law backwards in time")
	f.BoolVar(&o.peaks, "peaks", false, "print a law's or a motion's peaks in place of its table")
	f.StringVar(&o.dwells, "dwells", "", "for peaks, the `ends` with a dwell: both, before, after or none")
	f.BoolVar(&o.json, "json", false, "print peaks or a summary as JSON, with null for infinity")
	whole(&o.points, "n", "`points` in the table, both ends included (default 101, or 361 for a program)")
	f.Float64Var(&o.stroke, "stroke", 0, "with -time, give the law in real units over this `stroke`")
	f.Float64Var(&o.timeS, "time", 0, "`seconds` that the move takes")
	f.Float64Var(&o.periodS, "period", 0, "with -compare and -time, the natural period in `seconds` for residual vibration")
	f.Float64Var(&o.damping, "damping", 0, "viscous drag in `N·s/m`; with -compare, the damping ratio for -period")
	f.StringVar(&o.unit, "unit", "", "`unit` of strokes: mm or deg (default mm, or deg if the motion advances)")
	f.StringVar(&o.program, "program", "", "the `program`, if it is not given as an argument")
	f.StringVar(&o.pointsFile, "points", "", "read the motion from a CSV `file`, or -: angle and lift, or x, y, v and a")
	f.Float64Var(&o.master, "master", 360, "`length` of a turn in x, for -points and -xyva (default 360)")
	f.StringVar(&o.encoding, "encoding", "", "the `name` of the encoding of -points, if it is guessed wrongly")
	f.BoolVar(&o.xyva, "xyva", false, "print x, y, v and a for a drive, with v and a per unit of x")
	f.Float64Var(&o.speedRPM, "rpm", 0, "camshaft `speed`; without it a program's derivatives are per radian")
	f.StringVar(&o.plotFile, "plot", "", "draw the charts or the outline in a `file`.svg, .png or .pdf")

	f.StringVar(&o.follower, "follower", "", "make a plate cam for this `kind` of follower: roller, swing, flat or knife")
	f.Float64Var(&o.rollerMM, "roller", 0, "roller diameter in `mm`")
	f.Float64Var(&o.offsetMM, "offset", 0, "offset of a roller or a knife edge in `mm`")
	f.Float64Var(&o.pivotMM, "pivot", 0, "`mm` from the camshaft to a swinging follower's pivot")
	f.Float64Var(&o.armMM, "arm", 0, "length of a swinging follower's arm in `mm`")
	f.Float64Var(&o.baseMM, "base", 0, "base circle radius in `mm`")
	f.Float64Var(&o.maxPressureDeg, "max-pressure", 0, "in place of -base, find the smallest for this pressure angle in `degrees`")
	f.Float64Var(&o.maxFallPressureDeg, "max-fall-pressure", 0, "the same in `degrees` for the falls alone (default -max-pressure)")
	f.Float64Var(&o.minRadiusMM, "min-radius", 0, "in place of -base, find the smallest for this radius of curvature in `mm`")
	f.BoolVar(&o.clockwise, "cw", false, "the cam turns clockwise")

	f.Float64Var(&o.massKg, "mass", 0, "`kg` that move with the follower; for an arm, all loads are as at the roller")
	f.Float64Var(&o.springNPerMM, "spring", 0, "spring rate in `N/mm`")
	f.Float64Var(&o.preloadN, "preload", 0, "force in `N` at the lowest position, weight included")
	f.Float64Var(&o.frictionN, "friction", 0, "steady friction in `N`")
	f.Float64Var(&o.widthMM, "width", 0, "width of the contact in `mm`, for its Hertz stress")
	f.Float64Var(&o.modulusGPa, "modulus", 206, "elastic modulus of cam and follower in `GPa` (default 206)")
	f.Float64Var(&o.poisson, "poisson", 0.3, "their Poisson's `ratio` (default 0.3)")
	f.StringVar(&o.forcePlotFile, "force-plot", "", "chart force, torque and stress in a `file`.svg, .png or .pdf")

	f.StringVar(&o.gear, "gear", "", "make this `kind` of mate for a roller pinion: rack, external or internal")
	whole(&o.rollers, "rollers", "`number` of rollers on the pinion")
	f.Float64Var(&o.circleMM, "circle", 0, "radius of the circle through the rollers' centres in `mm`")
	f.Float64Var(&o.pitchMM, "pitch", 0, "tooth pitch in `mm`")
	f.Float64Var(&o.centreMM, "centre", 0, "in place of -pitch, a ring's centre distance in `mm`")
	whole(&o.teeth, "teeth", "`number` of teeth")
	f.Float64Var(&o.tipHeightMM, "tip", 0, "tip height above the pitch line in `mm`")
	f.Float64Var(&o.backMM, "back", 0, "`mm` of metal under a rack's roots (default one pitch)")

	f.StringVar(&o.dxfFile, "dxf", "", "write the outline as DXF to a `file`, or - for standard output")
	f.BoolVar(&o.arcs, "arcs", false, "make the DXF of tangent arcs and lines, not a polyline; OpenSCAD needs this")
	f.Float64Var(&o.boreMM, "bore", 0, "with -arcs, add a bore of this diameter in `mm`")
	f.BoolVar(&o.mark, "mark", false, "with -arcs, add a timing mark on the +y axis")
	f.BoolVar(&o.pitchCurve, "pitch-curve", false, "with -arcs, add the pitch curve; in a polyline or -csv, it replaces the outline")
	f.StringVar(&o.csvFile, "csv", "", "write the outline's points to a `file`, or - for standard output")
	f.Float64Var(&o.toleranceMM, "tol", 0.001, "tolerance of the outline in `mm` (default 0.001)")
	f.BoolVar(&o.table, "table", false, "print geometry and forces along the turn or the flank in place of the summary")
}

// take checks the flags that were given, and joins the other words into a program.
func (o *options) take(words []string) error {
	o.given = map[string]bool{}
	o.flags.Visit(func(f *flag.Flag) { o.given[f.Name] = true })
	if len(words) > 0 {
		if o.given["program"] {
			return errors.New("give the program once, by -program or as an argument")
		}
		o.program, o.given["program"] = strings.Join(words, " "), true
	}

	switch {
	case o.given["n"] && (o.points < 2 || o.points > mostPoints):
		return fmt.Errorf("-n is %d, want from 2 to %d points", o.points, mostPoints)
	case o.given["unit"] && o.unit != "mm" && o.unit != "deg":
		return fmt.Errorf("-unit is %q, want mm or deg", o.unit)
	case !(o.master >= 1e-6 && o.master <= 1e12):
		return fmt.Errorf("-master is %g, want a length from 1e-06 to 1e+12", o.master)
	}
	for _, name := range []string{"plot", "force-plot"} {
		if _, err := chart.FormatOf(o.flags.Lookup(name).Value.String()); err != nil && o.given[name] {
			return fmt.Errorf("-%s: %w", name, err)
		}
	}
	return nil
}

// allowOnly refuses a flag that the job would silently ignore.
func (o *options) allowOnly(job, flags string) error {
	for _, name := range slices.Sorted(maps.Keys(o.given)) {
		if slices.Contains(strings.Fields(flags), name) {
			continue
		}
		if name == "program" {
			return fmt.Errorf("the argument %q does not go with %s", o.program, job)
		}
		return fmt.Errorf("-%s does not go with %s", name, job)
	}
	return nil
}

// expect checks that the job has all the flags it needs and none of the others named.
func (o *options) expect(job, needed, refused string) error {
	for name := range strings.FieldsSeq(needed) {
		if !o.given[name] {
			return fmt.Errorf("%s needs -%s", job, name)
		}
	}
	for name := range strings.FieldsSeq(refused) {
		if o.given[name] {
			return fmt.Errorf("-%s does not go with %s", name, job)
		}
	}
	return nil
}

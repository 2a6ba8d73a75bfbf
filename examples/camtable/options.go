package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

const mostPoints = 10_000_000

const synopsis = `Usage:
  camtable -list
  camtable -compare [-json] [-time S -period S [-damping RATIO]]
  camtable -law NAME | -breaks T1,...,T6  [-n POINTS | -peaks [-json]] [-plot FILE]
  camtable [-rpm SPEED] [-n POINTS] [-plot FILE] PROGRAM
  camtable -follower roller|swing|flat SIZES [OUTPUTS] PROGRAM
  camtable -gear rack|external|internal SIZES [OUTPUTS]

A PROGRAM is one turn of the cam: "dwell ANGLE" and "rise|fall|index STROKE ANGLE
LAW [reversed]", parted by commas. "-" reads it from standard input.
OUTPUTS are -dxf, -csv, -plot, -table and -json. Tables are CSV.

Examples:
  camtable -law MS -peaks -json
  camtable -rpm 60 "rise 20 120 MS, dwell 60, fall 20 120 MS, dwell 60"
  camtable -follower roller -roller 16 -max-pressure 30 -dxf cam.dxf "rise 20 180 MS, fall 20 180 MS"
  camtable -gear rack -rollers 10 -circle 23.75 -roller 8 -pitch 16 -tip 7 -teeth 6 -plot rack.png

Flags:
`

// options is the command line.
type options struct {
	flags *flag.FlagSet
	given map[string]bool // by flag name

	list, compare, peaks, json, reverse, table, clockwise, pitchCurve bool

	law, breaks, dwells, unit, program, follower, gear string
	plotFile, dxfFile, csvFile                         string
	points, rollers, teeth                             int

	stroke, timeS, periodS, damping, speedRPM        float64
	rollerMM, offsetMM, pivotMM, armMM, baseMM       float64
	maxPressureDeg, minRadiusMM, toleranceMM         float64
	circleMM, pitchMM, centreMM, tipHeightMM, backMM float64
}

func (o *options) declare(f *flag.FlagSet) {
	f.BoolVar(&o.list, "list", false, "print the names of the laws")
	f.BoolVar(&o.compare, "compare", false, "print the peaks of all laws side by side")
	f.StringVar(&o.law, "law", "", "the law's `name`, or MS, MT or MCV")
	f.StringVar(&o.breaks, "breaks", "", "a universal curve's breakpoints `T1,...,T6`; fractions such as 1/8 will do")
	f.BoolVar(&o.reverse, "reverse", false, "run the law backwards in time")
	f.BoolVar(&o.peaks, "peaks", false, "print the law's peaks in place of its table")
	f.StringVar(&o.dwells, "dwells", "", "for peaks, the `ends` with a dwell: both, before, after or none (default: as the law was designed)")
	f.BoolVar(&o.json, "json", false, "print peaks or a summary as JSON, with null for infinity")
	f.IntVar(&o.points, "n", 0, "`points` in the table, both ends included (default 101, or 361 for a program)")
	f.Float64Var(&o.stroke, "stroke", 0, "with -time, give the law in real units over this `stroke`")
	f.Float64Var(&o.timeS, "time", 0, "`seconds` that the move takes")
	f.Float64Var(&o.periodS, "period", 0, "with -compare and -time, add the residual vibration for this natural period in `seconds`")
	f.Float64Var(&o.damping, "damping", 0, "damping `ratio` for -period")
	f.StringVar(&o.unit, "unit", "", "`unit` of strokes: mm or deg (default mm, or deg for an indexer)")
	f.StringVar(&o.program, "program", "", "the `program`, if it is not given as an argument")
	f.Float64Var(&o.speedRPM, "rpm", 0, "camshaft `speed`; without it a program's derivatives are per radian")
	f.StringVar(&o.plotFile, "plot", "", "draw the charts or the outline in a `file`.svg, .png or .pdf")

	f.StringVar(&o.follower, "follower", "", "make a plate cam for this `kind` of follower: roller, swing or flat")
	f.Float64Var(&o.rollerMM, "roller", 0, "roller diameter in `mm`")
	f.Float64Var(&o.offsetMM, "offset", 0, "offset of a roller follower in `mm`")
	f.Float64Var(&o.pivotMM, "pivot", 0, "`mm` from the camshaft to a swinging follower's pivot")
	f.Float64Var(&o.armMM, "arm", 0, "length of a swinging follower's arm in `mm`")
	f.Float64Var(&o.baseMM, "base", 0, "base circle radius in `mm`")
	f.Float64Var(&o.maxPressureDeg, "max-pressure", 0, "in place of -base, find the smallest for this pressure angle in `degrees`")
	f.Float64Var(&o.minRadiusMM, "min-radius", 0, "in place of -base, find the smallest for this radius of curvature in `mm`")
	f.BoolVar(&o.clockwise, "cw", false, "the cam turns clockwise")
	f.BoolVar(&o.pitchCurve, "pitch-curve", false, "-dxf and -csv write the pitch curve in place of the working outline")

	f.StringVar(&o.gear, "gear", "", "make this `kind` of mate for a roller pinion: rack, external or internal")
	f.IntVar(&o.rollers, "rollers", 0, "`number` of rollers on the pinion")
	f.Float64Var(&o.circleMM, "circle", 0, "radius of the circle through the rollers' centres in `mm`")
	f.Float64Var(&o.pitchMM, "pitch", 0, "tooth pitch in `mm`")
	f.Float64Var(&o.centreMM, "centre", 0, "in place of -pitch, a ring's centre distance in `mm`")
	f.IntVar(&o.teeth, "teeth", 0, "`number` of teeth")
	f.Float64Var(&o.tipHeightMM, "tip", 0, "tip height above the pitch line in `mm`")
	f.Float64Var(&o.backMM, "back", 0, "`mm` of metal under a rack's roots (default one pitch)")

	f.StringVar(&o.dxfFile, "dxf", "", "write the outline as DXF to a `file`, or - for standard output")
	f.StringVar(&o.csvFile, "csv", "", "write the outline's points to a `file`, or - for standard output")
	f.Float64Var(&o.toleranceMM, "tol", 0.001, "chord tolerance of the outline in `mm`")
	f.BoolVar(&o.table, "table", false, "print the geometry along the turn or the flank in place of the summary")
}

func (o *options) usage(w io.Writer) {
	fmt.Fprint(w, synopsis)
	o.flags.SetOutput(w)
	o.flags.PrintDefaults()
}

// parse takes flags before, between and after the words of a program.
func (o *options) parse(args []string) error {
	o.flags = flag.NewFlagSet("camtable", flag.ContinueOnError)
	o.flags.SetOutput(io.Discard)
	o.declare(o.flags)
	var words []string
	for {
		if err := o.flags.Parse(args); err != nil {
			return fmt.Errorf("%w; see camtable -h", err)
		}
		if o.flags.NArg() == 0 {
			break
		}
		words, args = append(words, o.flags.Arg(0)), o.flags.Args()[1:]
	}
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
	case o.given["plot"] && !slices.Contains([]string{"svg", "png", "pdf"}, o.plotFormat()):
		return fmt.Errorf("-plot is %q, want a file name that ends in .svg, .png or .pdf", o.plotFile)
	}
	return nil
}

func (o *options) plotFormat() string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(o.plotFile), "."))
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

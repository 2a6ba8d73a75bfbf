package main

import (
	"flag"
	"fmt"
	"io"
	"strings"
)

const synopsis = `Usage:
  camtable -list
  camtable -compare [-json] [-time S -period S [-damping RATIO]]
  camtable -law NAME | -breaks T1,...,T6  [-n POINTS | -peaks [-json]] [-plot FILE]
  camtable [-rpm SPEED] [-n POINTS | -peaks [-json] | -xyva] [-plot FILE] MOTION
  camtable -follower roller|swing|flat|knife SIZES [LOAD] [OUTPUTS] MOTION
  camtable -gear rack|external|internal SIZES [OUTPUTS]

A MOTION is one turn of the cam: -points FILE, or a program of "dwell ANGLE",
"rise|fall|index STROKE ANGLE LAW" and "blend STROKE ANGLE", parted by commas.
Strokes take mm, in or deg; an ANGLE may be a range, 0-120, or a time, 1.2s; a
last bare "dwell" fills the turn. "-" reads standard input. Tables are CSV.

Examples:
  camtable -law "mod sine" -peaks -json
  camtable -rpm 60 -peaks "rise 20mm 120° MS, dwell 60°, return 20mm 120° cycloid, dwell"
  camtable -follower roller -roller 16 -max-pressure 30 -arcs -dxf cam.dxf -points lift.csv
  camtable -follower flat -base 30 -rpm 600 -mass 2 -spring 3 -preload 40 "rise 20 180 SHM, fall 20 180 SHM"
  camtable -gear rack -rollers 10 -circle 23.75 -roller 8 -pitch 16 -tip 7 -teeth 6 -plot rack.png
`

// flagGroups has every flag, under the job that it serves first.
var flagGroups = []struct{ title, flags string }{
	{"Laws", "list compare law breaks reverse dwells stroke time period"},
	{"Programs and tables of points", "program points master encoding rpm unit xyva"},
	{"Plate cams", "follower roller offset pivot arm cw base max-pressure max-fall-pressure min-radius"},
	{"A plate cam's load, at -rpm", "mass spring preload damping friction width modulus poisson force-plot"},
	{"Racks and rings, with -roller", "gear rollers circle pitch centre teeth tip back"},
	{"Outlines for CAD", "dxf arcs bore mark pitch-curve csv tol table"},
	{"For several jobs", "n peaks json plot version"},
}

func (o *options) usage(w io.Writer) {
	fmt.Fprint(w, synopsis)
	for _, group := range flagGroups {
		fmt.Fprintf(w, "\n%s:\n", group.title)
		for name := range strings.FieldsSeq(group.flags) {
			value, usage := flag.UnquoteUsage(o.flags.Lookup(name))
			fmt.Fprintf(w, "  %-27s %s\n", "-"+name+" "+value, usage)
		}
	}
}

package main

import (
	"flag"
	"fmt"
	"io"
)

// synopsis stands above the flags in the help.
const synopsis = `Usage:
  camtable -list
  camtable -compare [-json] [-time S -period S [-damping RATIO]]
  camtable -law NAME | -breaks T1,...,T6  [-n POINTS | -peaks [-json]] [-plot FILE]
  camtable [-rpm SPEED] [-n POINTS | -peaks [-json]] [-plot FILE] MOTION
  camtable -export FORMAT [-tol MM | -n POINTS] | -xyva [-n POINTS]  [-master LENGTH] MOTION
  camtable -follower roller|swing|flat|knife SIZES [LOAD] [OUTPUTS] MOTION
  camtable -barrel RADIUS -roller D -depth L [LOAD] [OUTPUTS] MOTION
  camtable -globoidal DISTANCE -arm R -rollers N -roller D -depth L [LOAD] [OUTPUTS] MOTION
  camtable -gear rack|external|internal SIZES [OUTPUTS]

A MOTION is one turn of the cam: -points FILE, or a program of "dwell ANGLE",
"rise|fall|index STROKE ANGLE LAW" and "blend STROKE ANGLE", parted by commas.
Strokes take mm, in or deg; an ANGLE may be a range, 0-120, or a time, 1.2s; a
last bare "dwell" fills the turn. "-" reads standard input. Tables are CSV.

A length is in mm unless it has a unit, as in -roller 1in, -base "1 1/2 in" or -tol 5um.

Examples:
  camtable -law "mod sine" -peaks -json
  camtable -rpm 60 -peaks "rise 20mm 120° MS, dwell 60°, return 20mm 120° cycloid, dwell"
  camtable -export codesys -points lift.csv
  camtable -follower roller -roller 16 -max-pressure 30 -arcs -dxf cam.dxf -points lift.csv
  camtable -follower roller -roller 1in -groove -base 40 -rpm 600 -mass 2 "rise 20 180 SHM, fall 20 180 SHM"
  camtable -globoidal 180 -arm 84 -rollers 8 -roller 30 -depth 24 -stl cut.stl "index 45 120 MS, dwell"
  camtable -gear rack -rollers 10 -circle 23.75 -roller 8 -pitch 16 -tip 7 -teeth 6 -plot rack.png
`

// usage writes the help for -h.
func (t *tool) usage(w io.Writer) {
	fmt.Fprint(w, synopsis)
	for _, s := range t.sections {
		fmt.Fprintf(w, "\n%s:\n", s.title)
		for _, name := range s.names {
			value, usage := flag.UnquoteUsage(t.flags.Lookup(name))
			fmt.Fprintf(w, "  %-27s %s\n", "-"+name+" "+value, usage)
		}
	}
}

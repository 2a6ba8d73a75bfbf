// Camtable prints and draws cam motion laws and timing programs, tells whether
// a plate cam will run, and writes the outlines of plate cams and roller-pinion
// teeth for CAD.
//
//	camtable -law MS -n 361
//	camtable -rpm 60 "rise 20mm 120° mod sine, dwell 60°, return 20mm 120° cycloid, dwell"
//	camtable -follower roller -roller 16 -base 40 -arcs -dxf cam.dxf -points lift.csv
//
// Run camtable -h for the rest. The exit status is 2 for misuse or bad input, and
// 1 for a shape that cannot be made or output that cannot be written.
package main

import (
	"bufio"
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/camdrive/camdrive/examples/internal/cli"
	"github.com/camdrive/camdrive/examples/internal/outfile"
)

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

const exitFailure = 1

// A tool is one run of the command. To follow it, start at [tool.do].
type tool struct {
	lawOptions
	programOptions
	plateOptions
	loadOptions
	teethOptions
	trackOptions
	outlineOptions
	commonOptions

	flags    *flag.FlagSet
	sections []*section
	given    map[string]bool // by flag name

	in     io.Reader
	out    *bufio.Writer // keeps the first write error for Flush
	notes  io.Writer
	staged []*outfile.File
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	t := &tool{in: stdin, notes: stderr}
	t.declare()
	command := cli.Tool{Flags: t.flags, Usage: t.usage, ExitWriteFailed: exitFailure}
	return command.Run(args, stdout, stderr, func(words []string, stdout io.Writer) (int, error) {
		t.out = bufio.NewWriter(stdout)
		defer t.discard()
		switch err := cmp.Or(t.do(words), t.out.Flush()); {
		case err == nil:
			return 0, nil
		case errors.As(err, new(failure)), cannotBeMade(err):
			return exitFailure, t.withCuresInInches(err)
		default:
			return cli.ExitMisuse, err
		}
	})
}

func (t *tool) note(format string, values ...any) {
	fmt.Fprintln(t.notes, "camtable: note:", fmt.Sprintf(format, values...))
}

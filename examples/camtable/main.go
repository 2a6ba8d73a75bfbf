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
	"fmt"
	"io"
	"os"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/cli"
	"github.com/camdrive/camdrive/examples/internal/outfile"
)

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

const exitFailure = 1

// A tool is one run of the command.
type tool struct {
	options
	in     io.Reader
	out    *bufio.Writer // keeps the first write error for Flush
	notes  io.Writer
	staged []*outfile.File
}

// A failure is an error that is not the fault of the command line.
type failure struct{ error }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	t := &tool{in: stdin, notes: stderr}
	t.declare()
	command := cli.Tool{Flags: t.flags, Usage: t.usage, ExitWriteFailed: exitFailure}
	return command.Run(args, stdout, stderr, func(words []string, stdout io.Writer) (int, error) {
		t.out = bufio.NewWriter(stdout)
		defer t.discard()
		err := t.take(words)
		if err == nil {
			err = t.dispatch()
		}
		switch err = cmp.Or(err, t.out.Flush()); {
		case err == nil:
			return 0, nil
		case errors.As(err, new(failure)), errors.Is(err, profile.ErrUndercut), errors.Is(err, profile.ErrNoBase):
			return exitFailure, err
		}
		return cli.ExitMisuse, err
	})
}

func (t *tool) note(format string, values ...any) {
	fmt.Fprintf(t.notes, "camtable: note: "+format+"\n", values...)
}

// dispatch runs the job that the flags ask for, if all of them apply to it.
func (t *tool) dispatch() error {
	const (
		motionFlags  = "program points master encoding "
		outlineFlags = " dxf csv tol arcs bore mark pitch-curve plot table json"
	)
	do := func(job func() error, name, flags string) error {
		if err := cmp.Or(t.allowOnly(name, flags), t.checkFileNames()); err != nil {
			return err
		}
		return job()
	}
	switch {
	case t.list:
		return do(t.listLaws, "-list", "list")
	case t.compare:
		return do(t.compareLaws, "-compare", "compare json dwells time period damping")
	case t.given["law"] || t.given["breaks"]:
		if t.peaks {
			return do(t.lawPeaks, "-peaks", "law breaks reverse peaks json dwells stroke time unit plot")
		}
		return do(t.lawTable, "a law's table", "law breaks reverse n stroke time unit plot")
	case t.given["gear"]:
		return do(t.cutTeeth, "-gear", "gear rollers circle roller pitch centre teeth tip back"+outlineFlags)
	case t.given["follower"]:
		return do(t.cutPlate, "-follower", motionFlags+loadFlags+" follower roller offset pivot arm base max-pressure max-fall-pressure min-radius cw n"+outlineFlags)
	case !t.given["program"] && !t.given["points"]:
		return errors.New("give -list, -compare, -law, -breaks, -gear, -points or a program; see camtable -h")
	case t.peaks:
		return do(t.programPeaks, "a program's -peaks", motionFlags+"peaks json rpm unit plot")
	case t.xyva:
		return do(t.driveTable, "-xyva", motionFlags+"xyva n")
	}
	return do(t.programTable, "a program without -follower", motionFlags+"rpm n unit plot")
}

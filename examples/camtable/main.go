// Camtable prints and draws cam motion laws and timing programs, and writes the
// outlines of plate cams and roller-pinion teeth for CAD.
//
//	camtable -law MS -n 361
//	camtable -rpm 60 "rise 20 120 MS, dwell 60, fall 20 120 MS, dwell 60"
//	camtable -follower roller -roller 16 -base 40 -dxf cam.dxf "rise 20 180 MS, fall 20 180 MS"
//
// Run camtable -h for the rest. The exit status is 2 for misuse or bad input, and
// 1 for a shape that cannot be made or output that cannot be written.
package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/camdrive/camdrive/cam/profile"
)

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

// A tool is one run of the command.
type tool struct {
	options
	in    io.Reader
	out   *bufio.Writer // keeps the first write error for Flush
	notes io.Writer
}

// A failure is an error that is not the fault of the command line.
type failure struct{ error }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	t := &tool{in: stdin, out: bufio.NewWriter(stdout), notes: stderr}
	err := t.parse(args)
	if errors.Is(err, flag.ErrHelp) {
		t.usage(t.out)
		err = nil
	} else if err == nil {
		err = t.dispatch()
	}
	if flushErr := t.out.Flush(); flushErr != nil {
		err = failure{flushErr}
	}
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "camtable:", err)
	if errors.As(err, new(failure)) || errors.Is(err, profile.ErrUndercut) || errors.Is(err, profile.ErrNoBase) {
		return 1
	}
	return 2
}

// dispatch runs the job that the flags ask for, if all of them apply to it.
func (t *tool) dispatch() error {
	const outlineFlags = " dxf csv tol plot table json"
	do := func(job func() error, name, flags string) error {
		if err := t.allowOnly(name, flags); err != nil {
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
		return do(t.cutPlate, "-follower", "program follower roller offset pivot arm base max-pressure min-radius cw pitch-curve n"+outlineFlags)
	case t.given["program"]:
		return do(t.programTable, "a program without -follower", "program rpm n unit plot")
	}
	return errors.New("give -list, -compare, -law, -breaks, -gear or a program; see camtable -h")
}

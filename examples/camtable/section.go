package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"strconv"

	"github.com/camdrive/camdrive/internal/units"
)

// A section is what one file adds to the command: flags, their help, and jobs.
type section struct {
	title    string   // over its flags in the help
	forms    []string // of the command line, without the command's name
	about    string   // a paragraph under the forms
	examples []string // without the command's name
	jobs     []job

	set   *flag.FlagSet
	flags []declaredFlag // in the order of the help
}

// A job is one thing that the command can do. The first that is asked for is done.
type job struct {
	name     string      // as in "-n does not go with NAME"
	asked    func() bool // whether the command line asks for it
	fallback bool        // it gives way to every job that is not one
	flags    string      // all that it takes, parted by spaces
	run      func() error
}

// A declaredFlag says whether a flag names a file, which is checked before any job runs.
type declaredFlag struct {
	name                   string
	reads, writes, picture bool
}

// add lists a flag in the help, and returns its name.
func (s *section) add(f declaredFlag) string {
	s.flags = append(s.flags, f)
	return f.name
}

func (s *section) toggle(dst *bool, name, usage string) {
	s.set.BoolVar(dst, s.add(declaredFlag{name: name}), false, usage)
}

func (s *section) text(dst *string, name, usage string) {
	s.set.StringVar(dst, s.add(declaredFlag{name: name}), "", usage)
}

func (s *section) inputFile(dst *string, name, usage string) {
	s.set.StringVar(dst, s.add(declaredFlag{name: name, reads: true}), "", usage)
}

func (s *section) outputFile(dst *string, name, usage string) {
	s.set.StringVar(dst, s.add(declaredFlag{name: name, writes: true}), "", usage)
}

func (s *section) pictureFile(dst *string, name, usage string) {
	s.set.StringVar(dst, s.add(declaredFlag{name: name, writes: true, picture: true}), "", usage)
}

// number takes its default from dst, as do quantity, length and whole.
func (s *section) number(dst *float64, name, usage string) {
	s.set.Float64Var(dst, s.add(declaredFlag{name: name}), *dst, usage)
}

// quantity takes any unit of the same dimension as the one that it stores.
func (s *section) quantity(dst *float64, unit units.Unit, name, usage string) {
	s.set.Var(&quantity{value: dst, unit: unit}, s.add(declaredFlag{name: name}), usage)
}

// length stores millimetres.
func (s *section) length(dst *float64, name, usage string) { s.quantity(dst, units.MM, name, usage) }

// whole is in base 10, where package flag would read 010 as octal.
func (s *section) whole(dst *int, name, usage string) {
	s.set.Func(s.add(declaredFlag{name: name}), usage, func(text string) (err error) {
		if *dst, err = strconv.Atoi(text); err != nil {
			return errors.New("want a whole number")
		}
		return nil
	})
}

// usage writes the help for -h.
func (t *tool) usage(w io.Writer) {
	commands := func(lines []string) {
		for _, line := range lines {
			fmt.Fprintln(w, "  camtable", line)
		}
	}
	fmt.Fprintln(w, "Usage:")
	for _, s := range t.sections {
		commands(s.forms)
	}
	for _, s := range t.sections {
		if s.about != "" {
			fmt.Fprintf(w, "\n%s\n", s.about)
		}
	}
	fmt.Fprintln(w, "\nExamples:")
	for _, s := range t.sections {
		commands(s.examples)
	}
	for _, s := range t.sections {
		fmt.Fprintf(w, "\n%s:\n", s.title)
		for _, f := range s.flags {
			value, usage := flag.UnquoteUsage(t.flags.Lookup(f.name))
			fmt.Fprintf(w, "  %-27s %s\n", "-"+f.name+" "+value, usage)
		}
	}
}

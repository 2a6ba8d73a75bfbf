package main

import (
	"errors"
	"flag"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/examples/internal/cli"
	"github.com/camdrive/camdrive/internal/units"
)

// declare adds the flags, in the order of the help.
func (t *tool) declare() {
	t.flags = cli.NewFlags("camtable")
	t.declareLaws()
	t.declarePrograms()
	t.declarePlates()
	t.declareTracks()
	t.declareLoads()
	t.declareTeeth()
	t.declareOutlines()
	t.declareCommon()
}

// commonOptions are the flags that serve several jobs.
type commonOptions struct {
	points              int
	peaks, json, inches bool
	plotFile            string
}

func (t *tool) declareCommon() {
	s := t.newSection("For several jobs")
	s.whole(&t.points, "n", "`points` in the table, both ends included (default 101, or 361 for a program)")
	s.toggle(&t.peaks, "peaks", "print a law's or a motion's peaks in place of its table")
	s.toggle(&t.json, "json", "print peaks or a summary as JSON, with null for infinity")
	s.toggle(&t.inches, "inches", "give the lengths of a cam or of teeth in inches, also in files")
	s.text(&t.plotFile, "plot", "draw the charts or the outline in a `file`.svg, .png or .pdf")
	s.list("version") // which every tool has
}

// A section is the flags under one title of the help. Package flag would sort them all by name.
type section struct {
	set   *flag.FlagSet
	title string
	names []string
}

func (t *tool) newSection(title string) *section {
	s := &section{set: t.flags, title: title}
	t.sections = append(t.sections, s)
	return s
}

// list adds a flag to the help, and returns its name.
func (s *section) list(name string) string {
	s.names = append(s.names, name)
	return name
}

func (s *section) toggle(dst *bool, name, usage string) {
	s.set.BoolVar(dst, s.list(name), false, usage)
}

func (s *section) text(dst *string, name, usage string) {
	s.set.StringVar(dst, s.list(name), "", usage)
}

// number takes its default from dst, as do quantity, length and whole.
func (s *section) number(dst *float64, name, usage string) {
	s.set.Float64Var(dst, s.list(name), *dst, usage)
}

// quantity takes any unit of the same dimension as the one that it stores.
func (s *section) quantity(dst *float64, unit units.Unit, name, usage string) {
	s.set.Var(&quantity{value: dst, unit: unit}, s.list(name), usage)
}

// length stores millimetres.
func (s *section) length(dst *float64, name, usage string) { s.quantity(dst, units.MM, name, usage) }

// whole is in base 10, where package flag would read 010 as octal.
func (s *section) whole(dst *int, name, usage string) {
	s.set.Func(s.list(name), usage, func(text string) (err error) {
		if *dst, err = strconv.Atoi(text); err != nil {
			return errors.New("want a whole number")
		}
		return nil
	})
}

// A quantity is the value of a flag that may have a unit, as in -roller 1in.
type quantity struct {
	value *float64
	unit  units.Unit // of the value, and of a bare number
	typed string
}

func (q *quantity) Set(text string) (err error) {
	q.typed = strings.TrimSpace(text)
	if *q.value, _, err = units.Read(text, q.unit); err != nil {
		return fmt.Errorf("it %w", err)
	}
	return nil
}

func (q *quantity) String() string { return q.typed }

func (q *quantity) isBareLength() bool {
	endsInDigit := strings.TrimRightFunc(q.typed, unicode.IsDigit) != q.typed
	return q.unit == units.MM && endsInDigit && *q.value != 0
}

// Datasheet prints all that the catalogs say of a part, from its ratings to its
// installation, or writes its drilling plan.
//
//	datasheet -vendor kamo CRA1610A-1BF-L992
//	datasheet TGX35
//	datasheet -holes CRA2010A-1AF-L1000X3+L500X1
//	datasheet -dxf run.dxf -plot run.pdf CRA2010A-1AF-L1000X3+L500X1
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/cli"
	"github.com/camdrive/camdrive/examples/internal/outfile"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/drilling"
)

const usage = `usage: datasheet [-vendor NAME] [-json] CODE
       datasheet [-vendor NAME] [-json | -holes] [-dxf FILE] [-plot FILE] CODE

Prints the data sheet of an order code or a bare model: ratings, dimensions,
accuracy, installation, upkeep and errata. With -holes, -dxf or -plot it gives
the drilling plan of a run of racks, a ring or a TGX instead.

Exits 0; 1 if the code is invalid, has no such plan, or a file cannot be
written; 2 for misuse, or if the vendor must be named.

`

const (
	exitOK = iota
	exitFailed
	exitMisuse
)

type settings struct {
	vendor      catalog.Vendor
	json, holes bool
	dxf, plot   string
	format      chart.Format // of the plot
}

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(args []string, stdout, stderr io.Writer) int {
	var s settings
	flags := s.flags()
	tool := cli.Tool{Flags: flags, ExitWriteFailed: exitFailed, Usage: func(w io.Writer) {
		fmt.Fprint(w, usage)
		flags.SetOutput(w)
		flags.PrintDefaults()
	}}
	return tool.Run(args, stdout, stderr, func(operands []string, stdout io.Writer) (int, error) {
		err := s.check(operands)
		if err != nil {
			return exitMisuse, tool.Misuse(err)
		}
		if s.holes || s.dxf != "" || s.plot != "" {
			err = s.drill(operands[0], stdout, stderr)
		} else {
			err = s.printSheets(operands[0], stdout)
		}
		return s.outcome(err)
	})
}

func (s *settings) flags() *flag.FlagSet {
	flags := cli.NewFlags("datasheet")
	flags.Func("vendor", "the vendor's `name`: kamo, ras, sejin, otsuka or tsubaki", func(name string) (err error) {
		s.vendor, err = catalog.ParseVendor(name)
		return err
	})
	flags.BoolVar(&s.json, "json", false, "print a line of JSON for each sheet, or for the plan")
	flags.BoolVar(&s.holes, "holes", false, "print the holes as CSV")
	flags.Func("dxf", "draw the plan to scale in a DXF `file`", func(name string) error {
		if s.dxf = name; name == "" {
			return errors.New("the name is empty")
		}
		return nil
	})
	flags.Func("plot", "draw the dimensioned plan in an .svg, .png or .pdf `file`", func(name string) (err error) {
		s.plot = name
		s.format, err = chart.FormatOf(name)
		return err
	})
	return flags
}

func (s settings) check(operands []string) error {
	switch {
	case len(operands) != 1:
		return errors.New("give one order code, in quotes if it has spaces")
	case s.json && s.holes:
		return errors.New("-holes prints CSV, so it does not go with -json")
	case s.dxf != "" && s.plot != "" && outfile.Same(s.dxf, s.plot):
		return errors.New("-dxf and -plot name the same file")
	}
	return nil
}

// outcome gives the exit status, and words the library's errors for this tool.
func (s settings) outcome(err error) (int, error) {
	if bad, ok := errors.AsType[*partno.ParseError](err); ok {
		return exitFailed, errors.New(partno.Check(bad.Input, partno.ForVendor(s.vendor)).Diagnostic())
	}
	switch {
	case errors.Is(err, drilling.ErrVendorNeeded):
		return exitMisuse, fmt.Errorf("%w; add -vendor kamo or -vendor ras", err)
	case err != nil:
		return exitFailed, err
	}
	return exitOK, nil
}

func (s settings) printSheets(code string, stdout io.Writer) error {
	sheets, err := partno.DataSheets(code, partno.ForVendor(s.vendor))
	for i, sheet := range sheets {
		switch {
		case s.json:
			err = errors.Join(err, json.NewEncoder(stdout).Encode(sheet))
		case i > 0:
			fmt.Fprintf(stdout, "\n\n%s\n", sheet)
		default:
			fmt.Fprintln(stdout, sheet)
		}
	}
	return err
}

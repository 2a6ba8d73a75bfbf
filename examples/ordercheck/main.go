// Ordercheck says what an order code is, whether it can be ordered and, if not,
// what to change. With -f it checks a whole parts list.
//
//	ordercheck CRA1610A-1BF-L992 ORS100-12-270-S-BE-E-33R1
//	ordercheck -choices CRA1610A
//	ordercheck -equivalents -vendor kamo CRA1610A-1BF-L992
//	ordercheck -f gantry.csv -o checked.csv
//	ordercheck -f gantry.xlsx -vendor kamo -order order.csv -sets 4
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/cli"
	"github.com/camdrive/camdrive/partno"
)

const usage = `usage: ordercheck [-json] [-vendor NAME] [-strict] CODE...
       ordercheck [-json] [-vendor NAME] -choices [CODE]
       ordercheck [-json] [-vendor NAME] -equivalents CODE
       ordercheck [-json] [-vendor NAME] [-strict] -f FILE [-o FILE.csv]
                  [-order FILE.csv [-sets N]]

Checks Kamo, RAS, Sejin, Otsuka and Tsubaki order codes against their catalogs.
Quote a code that has spaces in it. FILE is a parts list: text, CSV, a workbook,
an HTML table or an email, or - for standard input. Every cell is searched.
Each guess about a total is printed under the totals, with how to overrule it.

Exits 0; 1 if a code is invalid (with -strict: not ok, or not checked), or the
order cannot be written yet; 2 for misuse or a list that cannot be read.

`

const (
	exitOK = iota
	exitBadCode
	exitMisuse
)

type settings struct {
	json, strict         bool
	choices, equivalents bool
	vendor               catalog.Vendor
	file                 string
	list                 listSettings
}

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	var s settings
	flags := s.flags()
	tool := cli.Tool{Flags: flags, ExitWriteFailed: exitMisuse, Usage: func(w io.Writer) {
		fmt.Fprint(w, usage)
		flags.SetOutput(w)
		flags.PrintDefaults()
	}}
	return tool.Run(args, stdout, stderr, func(codes []string, stdout io.Writer) (status int, err error) {
		if s.choices && len(codes) == 0 {
			codes = []string{""} // whose choices are the series
		}
		passed := false
		switch err = s.vet(codes); {
		case err != nil:
			err = tool.Misuse(err)
		case s.file != "":
			passed, err = checkList(s, stdin, stdout, stderr)
		default:
			passed, err = checkCodes(s, codes, stdout)
		}
		switch {
		case err != nil:
			return exitMisuse, err
		case !passed:
			return exitBadCode, nil
		}
		return exitOK, nil
	})
}

func (s *settings) flags() *flag.FlagSet {
	flags := cli.NewFlags("ordercheck")
	flags.BoolVar(&s.json, "json", false, "print one line of JSON for each code or row")
	flags.BoolVar(&s.strict, "strict", false,
		"fail on special and incomplete codes too, and in a list on doubtful codes and unread cells")
	flags.BoolVar(&s.choices, "choices", false, "list what may come next in a code, or with no code the series")
	flags.BoolVar(&s.equivalents, "equivalents", false,
		"list the other vendors' counterparts of a code, and how they differ")
	const vendorHelp = "check at one vendor, by `name`: kamo, ras, sejin, otsuka or tsubaki\n" +
		"(in a list it only settles Kamo against RAS, where the row does not)"
	flags.Func("vendor", vendorHelp, func(name string) (err error) {
		s.vendor, err = catalog.ParseVendor(name)
		return err
	})
	flags.StringVar(&s.file, "f", "", "check the parts list in `file`")
	s.list.addFlags(flags)
	return flags
}

func (s settings) vet(codes []string) error {
	switch {
	case s.file != "" && (s.choices || s.equivalents):
		return errors.New("-choices and -equivalents take a code, not a list")
	case s.file != "" && len(codes) > 0:
		return fmt.Errorf("give codes or -f, not both (%q is left over)", codes[0])
	case s.file == "" && s.list != listSettings{}:
		return errors.New("-o, -order and the flags on reading a list need one: add -f FILE")
	case s.file == "" && len(codes) == 0:
		return errors.New("give an order code, or a parts list with -f FILE")
	}
	return s.list.vet()
}

func (s settings) accepts(status partno.Status) bool {
	return status == partno.OK || !s.strict && status != partno.Invalid
}

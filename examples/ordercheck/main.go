// Ordercheck says what an order code is, whether it can be ordered and, if not,
// what to change. With -f it checks a whole parts list.
//
//	ordercheck CRA1610A-1BF-L992 ORS100-12-270-S-BE-E-33R1
//	ordercheck -f gantry.csv -o checked.csv
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

const usage = `usage: ordercheck [-json] [-vendor NAME] [-strict] CODE...
       ordercheck [-json] [-vendor NAME] [-strict] -f FILE [-o FILE.csv]

Checks Kamo, RAS, Sejin, Otsuka and Tsubaki order codes against their catalogs.
Quote a code that has spaces in it. FILE is a parts list in text, CSV, TSV or
xlsx, or - for standard input.

Exits 0; 1 if a code is invalid (with -strict: not ok); 2 for misuse or a list
that cannot be read.

`

const (
	exitOK = iota
	exitBadCode
	exitMisuse
)

type settings struct {
	json, strict           bool
	vendor                 catalog.Vendor
	file, output, encoding string
	columns                bom.Options
	codes                  []string
}

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	s, err := parseArgs(args, stdout)
	if errors.Is(err, flag.ErrHelp) {
		return exitOK
	}
	passed := false
	switch {
	case err != nil:
		err = fmt.Errorf("%w\nrun ordercheck -h for usage", err)
	case s.file != "":
		passed, err = checkList(s, stdin, stdout, stderr)
	default:
		passed, err = checkCodes(s, stdout)
	}
	switch {
	case err != nil:
		fmt.Fprintln(stderr, "ordercheck:", err)
		return exitMisuse
	case !passed:
		return exitBadCode
	}
	return exitOK
}

func parseArgs(args []string, help io.Writer) (s settings, err error) {
	flags := flag.NewFlagSet("ordercheck", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.BoolVar(&s.json, "json", false, "print one line of JSON for each code or row")
	flags.BoolVar(&s.strict, "strict", false, "fail on special and incomplete codes too")
	flags.Func("vendor", "check at one vendor, by `name`: kamo, ras, sejin, otsuka or tsubaki\n(in a list it only settles Kamo against RAS, where no maker cell does)", func(name string) (err error) {
		s.vendor, err = catalog.ParseVendor(name)
		return err
	})
	flags.StringVar(&s.file, "f", "", "check the parts list in `file`")
	flags.StringVar(&s.output, "o", "", "write the list to a CSV `file`, with status, canonical code and advice added")
	flags.StringVar(&s.encoding, "encoding", "", "the list's text encoding, by `name`, such as euc-kr, big5 or gbk")
	flags.StringVar(&s.columns.CodeColumn, "code-column", "", "the `column` of the codes, by heading, letter or number")
	flags.StringVar(&s.columns.QuantityColumn, "quantity-column", "", "the `column` of the quantities")
	flags.StringVar(&s.columns.MakerColumn, "maker-column", "", "the `column` of the makers")

	// Flags may follow codes, which package flag alone would take for more codes.
	for len(args) > 0 && err == nil {
		err = flags.Parse(args)
		rest := flags.Args()
		if used := len(args) - len(rest); used > 0 && args[used-1] == "--" {
			s.codes = append(s.codes, rest...)
			break
		}
		if args = rest; len(args) > 0 {
			s.codes, args = append(s.codes, args[0]), args[1:]
		}
	}
	switch {
	case errors.Is(err, flag.ErrHelp):
		fmt.Fprint(help, usage)
		flags.SetOutput(help)
		flags.PrintDefaults()
	case err != nil:
	case s.file != "" && len(s.codes) > 0:
		err = fmt.Errorf("give codes or -f, not both (%q is left over)", s.codes[0])
	case s.file == "" && (s.output != "" || s.encoding != "" || s.columns != bom.Options{}):
		err = errors.New("-o, -encoding and the column flags need a list: add -f FILE")
	case s.file == "" && len(s.codes) == 0:
		err = errors.New("give an order code, or a parts list with -f FILE")
	}
	return s, err
}

func (s settings) accepts(status partno.Status) bool {
	return status == partno.OK || !s.strict && status != partno.Invalid
}

func checkCodes(s settings, stdout io.Writer) (passed bool, err error) {
	out := bufio.NewWriter(stdout)
	encoder := newEncoder(out)
	passed = true
	for i, code := range s.codes {
		report := partno.Check(code, partno.ForVendor(s.vendor))
		passed = passed && s.accepts(report.Status)
		if s.json {
			err = errors.Join(err, encoder.Encode(report))
			continue
		}
		if i > 0 {
			fmt.Fprintln(out)
		}
		fmt.Fprintln(out, report)
	}
	return passed, errors.Join(err, out.Flush())
}

func newEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder
}

// Size picks parts for a machine's duty from five vendors' catalogs, or
// verifies a part already chosen.
//
// Usage:
//
//	size [-json [-best] | -explain] [-headroom] [-part CODE] [-vendor NAME] [-plot FILE] DUTY.json
//	size -template KIND
//	size -schema
//
// It prints the smallest passing part of each series with its order codes. The
// exit status is 0 for an answer, 1 if the duty cannot be met or the named part
// fails, and 2 for misuse or a bad duty. docs/sizing.md describes the duty
// files and the methods.
package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/cli"
	"github.com/camdrive/camdrive/examples/internal/outfile"
	"github.com/camdrive/camdrive/examples/internal/samples"
	"github.com/camdrive/camdrive/examples/internal/summary"
	"github.com/camdrive/camdrive/sizing/selection"
)

const (
	exitOK            = 0
	exitNothingPasses = 1
	exitMisuse        = cli.ExitMisuse
)

// maxReadBytes is past the library's limit, so that it is the one to refuse.
const maxReadBytes = 16 << 20

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

type options struct {
	json, explain, schema bool
	template, plot        string
	selection.Options
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	var opts options
	tool := cli.Tool{Flags: opts.flags(), Usage: usage, ExitWriteFailed: exitMisuse}
	return tool.Run(args, stdout, stderr, func(files []string, stdout io.Writer) (int, error) {
		if err := opts.misuse(files); err != nil {
			return exitMisuse, tool.Misuse(err)
		}
		// Nothing is printed of a run that fails.
		var out bytes.Buffer
		status, err := exitOK, error(nil)
		switch {
		case opts.schema:
			out.Write(selection.Schema())
		case opts.template != "":
			err = writeTemplate(&out, opts.template)
		default:
			status, err = size(&out, stdin, files[0], opts)
		}
		if err != nil {
			return exitMisuse, err
		}
		out.WriteTo(stdout) // the tool reports a write that fails
		return status, nil
	})
}

func usage(w io.Writer) {
	fmt.Fprint(w, `usage: size [flags] DUTY.json
       size -template KIND
       size -schema

Picks the smallest passing part of each vendor's series for a duty.
Give - for DUTY.json to read standard input.

  -part CODE      judge the part that an order code names, and no other
  -vendor NAME    keep to one vendor: kamo, ras, sejin, otsuka, tsubaki or own
  -headroom       add the shortest cycle and the most load for each rack or ring that passes
  -explain        add the calculation sheet, and the verdict on every part
  -json           print every part with its checks and codes, as JSON
  -best           with -json, print only the best part of each series
  -plot FILE      draw a cycle's speed, load and motor against their limits
  -template KIND  print a duty to edit; null marks an optional field
  -schema         print the JSON Schema of duty files
  -version        print the version

Kinds: `+samples.KindNames()+`

Exit status: 0 for an answer, 1 if the duty cannot be met or the part fails,
2 for bad input.
`)
}

func (o *options) flags() *flag.FlagSet {
	flags := cli.NewFlags("size")
	flags.BoolVar(&o.json, "json", false, "")
	flags.BoolVar(&o.explain, "explain", false, "")
	flags.BoolVar(&o.Headroom, "headroom", false, "")
	flags.BoolVar(&o.BestOnly, "best", false, "")
	flags.BoolVar(&o.schema, "schema", false, "")
	flags.StringVar(&o.template, "template", "", "")
	flags.StringVar(&o.plot, "plot", "", "")
	// An empty code, as from an unset variable, must not pass for a plain selection.
	flags.Func("part", "", func(code string) error {
		switch {
		case strings.TrimSpace(code) == "":
			return errors.New("want an order code")
		case o.Part != "":
			return errors.New("only one part can be judged at a time")
		}
		o.Part = code
		return nil
	})
	flags.Func("vendor", "", func(name string) (err error) {
		if name == string(selection.Own) { // the catalog does not know it
			o.Vendor = selection.Own
			return nil
		}
		o.Vendor, err = catalog.ParseVendor(name)
		return err
	})
	return flags
}

func (o options) misuse(files []string) error {
	sizes := len(files) > 0 || o.explain || o.Options != selection.Options{} || o.plot != ""
	switch {
	case o.template != "" && (sizes || o.schema):
		return errors.New("-template takes a kind and nothing else")
	case o.schema && sizes:
		return errors.New("-schema takes nothing else")
	case o.template != "" || o.schema:
		return nil
	case o.json && o.explain:
		return errors.New("give -json or -explain, not both")
	case o.BestOnly && !o.json:
		return errors.New("-best goes with -json; without it, size shows the best already")
	case len(files) != 1:
		return fmt.Errorf("want one duty file, got %d", len(files))
	}
	return nil
}

// writeTemplate prints the first sample of a kind, with its optional fields.
func writeTemplate(out *bytes.Buffer, kind string) error {
	duty, err := samples.First(selection.Kind(kind))
	if err != nil {
		return err
	}
	text, err := selection.FormatDuty(duty)
	out.Write(text)
	return err
}

func size(out *bytes.Buffer, stdin io.Reader, file string, opts options) (int, error) {
	if opts.plot != "" && (outfile.Same(opts.plot, file) || file == "-" && outfile.IsSource(opts.plot, stdin)) {
		return exitMisuse, errors.New("-plot would overwrite the duty file")
	}
	data, name, err := read(stdin, file)
	if err != nil {
		return exitMisuse, err
	}
	result, err := selection.JudgeFile(data, opts.Options)
	if errors.Is(err, selection.ErrPart) { // the fault is in the part, so the file is not named
		return exitMisuse, reworded(err, "")
	} else if err != nil {
		return exitMisuse, reworded(err, name+": ")
	}
	if opts.plot != "" {
		if err := writePlot(opts.plot, result); err != nil {
			return exitMisuse, reworded(err, "")
		}
	}
	if opts.json {
		encoder := json.NewEncoder(out)
		encoder.SetIndent("", "  ")
		err = encoder.Encode(result)
	} else {
		writeSummary(out, summary.Of(result))
	}
	if opts.explain {
		err = writeSheet(out, result)
	}
	if _, missed := result.NearestMiss(); missed {
		return exitNothingPasses, err
	}
	return exitOK, err
}

// read returns a file, and its name for messages.
func read(in io.Reader, name string) ([]byte, string, error) {
	if name == "-" {
		name = "standard input"
	} else {
		file, err := os.Open(name)
		if err != nil {
			return nil, name, err
		}
		defer file.Close()
		in = file
	}
	data, err := io.ReadAll(io.LimitReader(in, maxReadBytes))
	return data, name, err
}

// reworded replaces the package's name, with which each fault's line begins.
func reworded(err error, prefix string) error {
	faults := strings.ReplaceAll("\n"+err.Error(), "\nselection: ", "\n"+prefix)
	return errors.New(faults[1:])
}

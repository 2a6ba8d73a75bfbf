// Size picks parts for a machine's duty from five vendors' catalogs.
//
// Usage:
//
//	size [-json | -explain] DUTY.json
//	size -template KIND
//
// It prints the smallest passing part of each series with its order codes. The
// exit status is 0 for an answer, 1 if the duty cannot be met, and 2 for misuse
// or a bad duty. docs/sizing.md describes the duty files and the methods.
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

	"github.com/camdrive/camdrive/examples/size/duties"
	"github.com/camdrive/camdrive/sizing/selection"
)

const (
	exitOK = iota
	exitNothingPasses
	exitMisuse
)

// maxReadBytes is past the library's limit, so that it is the one to refuse.
const maxReadBytes = 2 << 20

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

type options struct {
	json, explain bool
	template      string
	file          string
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	var out bytes.Buffer
	status, err := exitOK, error(nil)
	switch opts, misuse := parseArgs(args); {
	case errors.Is(misuse, flag.ErrHelp):
		out.WriteString(usage())
	case misuse != nil:
		fmt.Fprintf(stderr, "size: %v\n\n%s", misuse, usage())
		return exitMisuse
	case opts.template != "":
		err = writeTemplate(&out, opts.template)
	default:
		status, err = size(&out, stdin, opts)
	}
	if err == nil {
		_, err = out.WriteTo(stdout)
	}
	if err != nil {
		for line := range strings.SplitSeq(err.Error(), "\n") {
			fmt.Fprintln(stderr, "size:", line)
		}
		return exitMisuse
	}
	return status
}

func usage() string {
	return `usage: size [-json | -explain] DUTY.json
       size -template KIND

Picks the smallest passing part of each vendor's series for a duty.
Give - for DUTY.json to read standard input.

  -explain        add the calculation sheet, and the verdict on every part
  -json           print every part with its checks and codes, as JSON
  -template KIND  print a duty to edit; null marks an optional field

Kinds: ` + duties.KindNames() + `

Exit status: 0 for an answer, 1 if the duty cannot be met, 2 for bad input.
`
}

func parseArgs(args []string) (options, error) {
	var opts options
	flags := flag.NewFlagSet("size", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.BoolVar(&opts.json, "json", false, "")
	flags.BoolVar(&opts.explain, "explain", false, "")
	flags.StringVar(&opts.template, "template", "", "")
	// Parsing resumes after each file name, so flags may follow it.
	var files []string
	for {
		if err := flags.Parse(args); err != nil {
			return opts, err
		}
		if flags.NArg() == 0 {
			break
		}
		files, args = append(files, flags.Arg(0)), flags.Args()[1:]
	}
	switch {
	case opts.template != "" && (len(files) > 0 || opts.explain):
		return opts, errors.New("-template takes a kind and nothing else")
	case opts.template != "":
		return opts, nil
	case opts.json && opts.explain:
		return opts, errors.New("give -json or -explain, not both")
	case len(files) != 1:
		return opts, fmt.Errorf("want one duty file, got %d", len(files))
	}
	opts.file = files[0]
	return opts, nil
}

// writeTemplate prints the first sample of a kind, with its optional fields.
func writeTemplate(out *bytes.Buffer, kind string) error {
	duty, err := duties.First(selection.Kind(kind))
	if err != nil {
		return err
	}
	text, err := selection.FormatDuty(duty)
	out.Write(text)
	return err
}

func size(out *bytes.Buffer, stdin io.Reader, opts options) (int, error) {
	duty, err := readDuty(stdin, opts.file)
	if err != nil {
		return exitMisuse, err
	}
	result, err := selection.Select(duty)
	if err != nil {
		return exitMisuse, err
	}
	if opts.json {
		encoder := json.NewEncoder(out)
		encoder.SetIndent("", "  ")
		err = encoder.Encode(result)
	} else {
		writeSummary(out, result)
	}
	if opts.explain {
		err = writeSheet(out, result)
	}
	if _, missed := result.NearestMiss(); missed {
		return exitNothingPasses, err
	}
	return exitOK, err
}

func readDuty(in io.Reader, name string) (selection.Duty, error) {
	if name == "-" {
		name = "standard input"
	} else {
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		in = file
	}
	data, err := io.ReadAll(io.LimitReader(in, maxReadBytes))
	if err != nil {
		return nil, err
	}
	duty, err := selection.ParseDuty(data)
	if err != nil {
		// Each fault is a line that begins with the package; the file says more.
		faults := strings.ReplaceAll("\n"+err.Error(), "\nselection: ", "\n"+name+": ")
		return nil, errors.New(faults[1:])
	}
	return duty, nil
}

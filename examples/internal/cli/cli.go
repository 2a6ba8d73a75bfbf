// Package cli gives the tools one behaviour at the command line.
package cli

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"runtime/debug"
	"strings"
)

// ExitMisuse is every tool's status for a command line that it cannot read.
const ExitMisuse = 2

// A Tool is a command with its flags.
type Tool struct {
	// Flags is from [NewFlags].
	Flags *flag.FlagSet
	// Usage writes the help for -h.
	Usage func(w io.Writer)
	// ExitWriteFailed is the status when standard output could not be written.
	ExitWriteFailed int
}

// A Job is a tool's own work, once its flags are read.
type Job func(operands []string, stdout io.Writer) (status int, err error)

// NewFlags returns a silent set of flags that has -version.
func NewFlags(tool string) *flag.FlagSet {
	flags := flag.NewFlagSet(tool, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Bool("version", false, "print the version")
	return flags
}

// Run reads the command line, answers -h and -version, or else does the job. It
// prints the job's error, a line for each fault, and returns the exit status.
//
// Flags may stand before, between and after operands; after "--" all is operands.
// The job's stdout is not buffered. If a write to it fails, so does the run, even
// if the job took no notice.
func (t Tool) Run(args []string, stdout, stderr io.Writer, job Job) int {
	name, out, status := t.Flags.Name(), &output{w: stdout}, 0
	operands, err := parse(t.Flags, args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		t.Usage(out)
		err = nil
	case err != nil:
		status, err = ExitMisuse, t.Misuse(err)
	case t.Flags.Lookup("version").Value.String() == "true":
		fmt.Fprintln(out, name, Version())
	default:
		status, err = job(operands, out)
	}
	if out.err != nil {
		status, err = t.ExitWriteFailed, fmt.Errorf("cannot write to standard output: %w", out.err)
	}
	if err != nil {
		for line := range strings.SplitSeq(err.Error(), "\n") {
			fmt.Fprintf(stderr, "%s: %s\n", name, line)
		}
	}
	return status
}

// Misuse points from a fault in the command line to the help.
func (t Tool) Misuse(err error) error { return fmt.Errorf("%w; see %s -h", err, t.Flags.Name()) }

// parse hands package flag one flag at a time, as it would stop at the first operand.
func parse(flags *flag.FlagSet, args []string) (operands []string, err error) {
	for len(args) > 0 {
		taken := 1
		switch arg := args[0]; {
		case arg == "--":
			return append(operands, args[1:]...), nil
		case arg == "-" || !strings.HasPrefix(arg, "-"):
			operands = append(operands, arg)
		default:
			if len(args) > 1 && takesNextArg(flags, arg) {
				taken = 2
			}
			if err := flags.Parse(args[:taken]); err != nil {
				return nil, err
			}
		}
		args = args[taken:]
	}
	return operands, nil
}

func takesNextArg(flags *flag.FlagSet, arg string) bool {
	f := flags.Lookup(strings.TrimPrefix(arg[1:], "-"))
	if f == nil {
		return false
	}
	boolean, ok := f.Value.(interface{ IsBoolFlag() bool })
	return !ok || !boolean.IsBoolFlag()
}

// Version returns the module's version and Go's, as the build recorded them.
func Version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return "(unknown version)"
	}
	return info.Main.Version + " " + info.GoVersion
}

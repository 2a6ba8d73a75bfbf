package cli_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/examples/internal/cli"
)

func echo(args string, stdout io.Writer) (status int, stderr string) {
	flags := cli.NewFlags("echo")
	json, file := flags.Bool("json", false, ""), flags.String("f", "", "")
	var messages strings.Builder
	status = cli.Tool{Flags: flags, Usage: func(w io.Writer) { fmt.Fprint(w, "help") }, ExitWriteFailed: 7}.Run(
		strings.Fields(args), stdout, &messages, func(operands []string, stdout io.Writer) (int, error) {
			fmt.Fprintf(stdout, "%v %q %v", *json, *file, operands)
			return 0, nil
		})
	return status, messages.String()
}

func TestFlagsAndOperands(t *testing.T) {
	for args, want := range map[string]string{
		"a -json b -f x c":   `true "x" [a b c]`,
		"a -- -json -- b":    `false "" [a -json -- b]`,
		"-f -- a -json":      `true "--" [a]`,
		"--f=x - -json=true": `true "x" [-]`,
		"--f -json":          `false "-json" []`,
		"a -h":               "help",
		"a -version":         "echo (devel) " + runtime.Version() + "\n",
	} {
		var got strings.Builder
		if status, stderr := echo(args, &got); status != 0 || stderr != "" || got.String() != want {
			t.Errorf("%s: got %q, %q and status %d, want %q", args, got.String(), stderr, status, want)
		}
	}
}

func TestMisuse(t *testing.T) {
	for args, want := range map[string]string{"a -x": "not defined: -x", "-f": "needs an argument: -f", "---json": "bad flag syntax"} {
		if status, stderr := echo(args, io.Discard); status != cli.ExitMisuse || !strings.Contains(stderr, want) || !strings.HasSuffix(stderr, "see echo -h\n") {
			t.Errorf("%s: got %q and status %d, want %q", args, stderr, status, want)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("disk full") }

func TestAFailedWriteFailsTheRun(t *testing.T) {
	for _, args := range []string{"a", "-h", "-version"} {
		if status, stderr := echo(args, fullDisk{}); status != 7 || stderr != "echo: cannot write to standard output: disk full\n" {
			t.Errorf("%s: got %q and status %d", args, stderr, status)
		}
	}
}

func TestTheNullDeviceIsNoTerminal(t *testing.T) {
	null, err := os.Open(os.DevNull)
	if err != nil {
		t.Fatal(err)
	}
	defer null.Close()
	if cli.IsTerminal(null) || cli.IsTerminal(io.Discard) {
		t.Error("taken for a terminal")
	}
}

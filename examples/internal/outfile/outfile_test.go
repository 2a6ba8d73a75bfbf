//go:build unix

package outfile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"
	"testing"
	"time"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func withOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("out", []byte("old"), 0o640))
}

// wantFiles compares the directory with "name=content ...".
func wantFiles(t *testing.T, want string) {
	t.Helper()
	entries, err := os.ReadDir(".")
	must(t, err)
	var got []string
	for _, e := range entries {
		content, _ := os.ReadFile(e.Name())
		got = append(got, e.Name()+"="+string(content))
	}
	if strings.Join(got, " ") != want {
		t.Errorf("the directory holds %q, want %s", got, want)
	}
}

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func TestReplacesWholeOrNotAtAll(t *testing.T) {
	withOldFile(t)
	broke := errors.New("broke")
	if err := Write("out", func(w io.Writer) error { return errors.Join(writeNew(w), broke) }); !errors.Is(err, broke) {
		t.Errorf("got %v, want the error of fill", err)
	}
	wantFiles(t, "out=old")
	must(t, Write("out", writeNew))
	wantFiles(t, "out=new")
	if info, _ := os.Stat("out"); info.Mode().Perm() != 0o640 {
		t.Errorf("the mode became %v", info.Mode())
	}
}

func TestOneFailedWriteHoldsBackEveryFile(t *testing.T) {
	withOldFile(t)
	good, errGood := Create("out")
	bad, errBad := Create("second")
	must(t, errGood, errBad, writeNew(good), writeNew(bad), bad.temp.Close())
	if err := Commit(good, bad); err == nil || !strings.HasPrefix(err.Error(), "cannot write second: ") ||
		strings.Contains(err.Error(), ".camdrive") {
		t.Errorf("got %v", err)
	}
	wantFiles(t, "out=old")
}

func TestFollowsSymbolicLinks(t *testing.T) {
	withOldFile(t)
	must(t, os.Symlink("out", "link"), os.Symlink("link", "link2"), os.Symlink("absent", "dangling"))
	must(t, Write("link2", writeNew), Write("dangling", writeNew))
	wantFiles(t, "absent=new dangling=new link=new link2=new out=new")
}

func TestRefusals(t *testing.T) {
	withOldFile(t)
	must(t, os.Symlink("loop", "loop"))
	for name, want := range map[string]error{
		".": errNotRegular, "no/such": os.ErrNotExist, "": os.ErrNotExist, "loop": syscall.ELOOP,
	} {
		if err := Write(name, writeNew); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", name, err, want)
		}
	}
	wantFiles(t, "loop= out=old")
}

func TestKeepsOwnerAndGroup(t *testing.T) {
	withOldFile(t)
	if err := os.Chown("out", 1234, 5678); err != nil {
		t.Skip("only root may give a file away")
	}
	must(t, Write("out", writeNew))
	info, err := os.Stat("out")
	must(t, err)
	if got := info.Sys().(*syscall.Stat_t); got.Uid != 1234 || got.Gid != 5678 {
		t.Errorf("the owner became %d:%d", got.Uid, got.Gid)
	}
}

func TestAppendsToWhatTheShellOpened(t *testing.T) {
	self, err := os.Executable()
	must(t, err)
	for script, want := range map[string]string{
		`TO=/dev/stdout "$0" >>out`:                          "out=old<new>",
		`TO=/dev/stdout "$0" >out`:                           "out=<new>",
		`TO=out "$0" >>out`:                                  "out=old<new>",
		`TO=/dev/stderr "$0" 2>>out`:                         "out=oldnew",
		`TO=/dev/fd/3 "$0" 3>>out`:                           "out=oldnew",
		`TO=/dev/null "$0" >>out`:                            "out=old<>",
		`TO=/dev/stdout "$0" | cat >>out`:                    "out=old<new>",
		`ln -s /dev/fd/3 link; TO=link "$0" 3>>out; rm link`: "out=oldnew",
	} {
		t.Run(script, func(t *testing.T) {
			withOldFile(t)
			shell := exec.CommandContext(t.Context(), "sh", "-c", script, self)
			shell.Env = append(os.Environ(), "OUTFILE_TEST_CHILD=append")
			must(t, shell.Run())
			wantFiles(t, want)
		})
	}
}

func TestSame(t *testing.T) {
	withOldFile(t)
	here, err := os.Getwd()
	must(t, err, os.Link("out", "hard"), os.Symlink("absent", "dangling"),
		os.MkdirAll("a/b", 0o777), os.Symlink("a/b", "deep"))
	for pair, want := range map[[2]string]bool{
		{"out", "hard"}: true, {"absent", "./absent"}: true, {"absent", here + "/absent"}: true,
		{"dangling", "absent"}: true, {"deep/../x", "a/x"}: true,
		{"out", "absent"}: false, {"x", "y"}: false, {"x", "a/x"}: false, {"deep/../x", "x"}: false,
	} {
		if got := Same(pair[0], pair[1]); got != want {
			t.Errorf("Same%q = %v", pair, got)
		}
	}
	file, err := os.Open("out")
	must(t, err)
	defer file.Close()
	if !IsSource("hard", file) || IsSource("absent", file) || IsSource("out", strings.NewReader("")) {
		t.Error("IsSource is wrong")
	}
}

// TestMain is also the program that other tests redirect, or cut short.
func TestMain(m *testing.M) {
	switch os.Getenv("OUTFILE_TEST_CHILD") {
	case "":
		os.Exit(m.Run())
	case "append":
		fmt.Print("<")
		err := Write(os.Getenv("TO"), writeNew)
		if fmt.Print(">"); err != nil {
			os.Exit(1)
		}
		os.Exit(0)
	}
	Write("out", func(w io.Writer) error {
		for ; ; time.Sleep(time.Millisecond) {
			if _, err := fmt.Fprintln(io.MultiWriter(w, os.Stdout), "working"); err != nil {
				return err
			}
		}
	})
	os.Exit(2)
}

func TestLeavesNothingBehind(t *testing.T) {
	self, err := os.Executable()
	must(t, err)
	for s, want := range map[syscall.Signal]string{
		syscall.SIGINT: "signal: interrupt", syscall.SIGTERM: "signal: terminated", syscall.SIGPIPE: "exit status 2",
	} {
		t.Run(s.String(), func(t *testing.T) {
			withOldFile(t)
			if s == syscall.SIGINT { // a background job inherits it ignored; a handler here gives the child the default
				caught := make(chan os.Signal, 1)
				signal.Notify(caught, s)
				defer signal.Stop(caught)
			}
			child := exec.CommandContext(t.Context(), self)
			child.Env = append(os.Environ(), "OUTFILE_TEST_CHILD=1")
			stdout, err := child.StdoutPipe()
			must(t, err, child.Start())
			_, err = bufio.NewReader(stdout).ReadString('\n')
			must(t, err)
			if s == syscall.SIGPIPE {
				must(t, stdout.Close())
			} else {
				must(t, child.Process.Signal(s))
			}
			if err := child.Wait(); fmt.Sprint(err) != want {
				t.Errorf("ended with %v, want %s", err, want)
			}
			wantFiles(t, "out=old")
		})
	}
}

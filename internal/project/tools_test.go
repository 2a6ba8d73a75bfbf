package project

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime/debug"
	"sync"
	"testing"
)

// toolsFolder lasts for all the tests, since linking the tools takes seconds.
var toolsFolder string

func TestMain(m *testing.M) {
	// These tests, the linker and the tools all make much garbage on small heaps.
	debug.SetGCPercent(400)
	os.Setenv("GOGC", "400")
	var err error
	if toolsFolder, err = os.MkdirTemp("", "camdrive-tools"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(toolsFolder)
	m.Run()
}

var buildTools = sync.OnceValue(func() error {
	// Without the debugging tables, they link in half the time.
	out, err := exec.Command("go", "build", "-ldflags=-s -w", "-o", toolsFolder, module+"/examples/...").CombinedOutput()
	if err != nil {
		return fmt.Errorf("%w\n%s", err, out)
	}
	return nil
})

// scratchFolder builds the tools, and returns a new folder that has the samples.
func scratchFolder(t *testing.T) string {
	t.Helper()
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("the commands need bash")
	}
	sourceFiles(t) // so that go test does not take a result from its cache after a tool has changed
	scratch := t.TempDir()
	must(t, errors.Join(
		buildTools(),
		os.MkdirAll(scratch+"/docs/img", 0o755),
		os.CopyFS(scratch+"/examples", os.DirFS(root+"/examples")),
	))
	return scratch
}

// shellIn returns a script to run in the folder, with the tools on the path.
func shellIn(folder, script string) *exec.Cmd {
	shell := exec.Command("bash", "-c", script)
	shell.Dir = folder
	shell.Env = append(shell.Environ(), "PATH="+toolsFolder+string(os.PathListSeparator)+os.Getenv("PATH"))
	return shell
}

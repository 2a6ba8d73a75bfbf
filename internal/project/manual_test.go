package project

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/camdrive/camdrive/internal/doctest"
)

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")
	command      = regexp.MustCompile(`(?m)^\$ ((?:.*\\\n)*.*\n)`)
	localLink    = regexp.MustCompile(`\]\(([^:)#]*)(?:#([^)]*))?\)`)
	heading      = regexp.MustCompile(`(?m)^#+ (.*)$`)
)

func read(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func pages() []string {
	names, _ := filepath.Glob(root + "/docs/*.md")
	return append(names, root+"/README.md")
}

// Each console block is run, and must print what it shows; a line "…" stands for any lines.
// The README's run in the checkout, and the others in a scratch folder with the tools installed.
func TestCommandsInTheManual(t *testing.T) {
	t.Parallel()
	scratch := scratchFolder(t)
	ran := 0
	for _, page := range pages() {
		for _, block := range consoleBlock.FindAllStringSubmatch(read(t, page), -1) {
			var script string
			for _, c := range command.FindAllStringSubmatch(block[1], -1) {
				script += c[1]
			}
			shell := shellIn(scratch, script)
			if filepath.Base(page) == "README.md" {
				shell.Dir = root
			}
			got, _ := shell.CombinedOutput() // some show a failure
			want := command.ReplaceAllString(block[1], "")
			if !matches(strings.ReplaceAll(regexp.QuoteMeta(want), "…\n", `(.*\n)+`), string(got)) {
				t.Errorf("%s: %s(-page +run):\n%s", page, script, cmp.Diff(want, string(got)))
			}
			ran++
		}
	}
	if ran == 0 {
		t.Error("no commands were found")
	}
}

func TestTheREADMEShowsTheEmbeddingProgram(t *testing.T) {
	_, body, _ := strings.Cut(read(t, root+"/examples/embed/main.go"), "func main() {\n")
	body = strings.ReplaceAll("\n"+strings.TrimSuffix(body, "}\n"), "\n\t", "\n")
	doctest.Block(t, root+"/README.md", "embed", "```go"+body+"```\n")
}

func TestLinksInTheManualLeadSomewhere(t *testing.T) {
	for _, page := range pages() {
		for _, link := range localLink.FindAllStringSubmatch(read(t, page), -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			_, err := os.Stat(target)
			found := err == nil && link[2] == ""
			if err == nil && !found {
				for _, h := range heading.FindAllStringSubmatch(read(t, target), -1) {
					found = found || strings.ReplaceAll(strings.ToLower(h[1]), " ", "-") == link[2]
				}
			}
			if !found {
				t.Errorf("%s: broken link %s", page, link[0])
			}
		}
	}
}

func TestTheManualHasEveryIdentifier(t *testing.T) {
	declared := regexp.MustCompile(`(?:ProblemID|FindingID) += "(.*?)"`)
	for source, page := range map[string]string{"partno/problem.go": "order-codes.md", "partno/bom/finding.go": "parts-lists.md"} {
		for _, id := range declared.FindAllStringSubmatch(read(t, root+"/"+source), -1) {
			if !strings.Contains(read(t, root+"/docs/"+page), "`"+id[1]+"`") {
				t.Errorf("%s lacks %s", page, id[1])
			}
		}
	}
}

package project

import (
	"fmt"
	"go/ast"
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

func TestTheManualShowsCodeThatRuns(t *testing.T) {
	for _, c := range []struct{ page, block, source, function string }{
		{"README.md", "embed", "examples/embed/main.go", "main"},
		{"docs/importing.md", "field", "example_test.go", "Example_validateAField"},
		{"docs/importing.md", "file", "example_test.go", "Example_checkAFile"},
		{"docs/importing.md", "axis", "example_test.go", "Example_sizeAnAxis"},
		{"docs/importing.md", "formula", "example_test.go", "TestAMeanLoadIsNeverOverThePeak"},
	} {
		function := regexp.MustCompile(`(?s)\nfunc ` + c.function + `\(.*?\{(\n.*?\n)\}\n`)
		body := function.FindStringSubmatch(read(t, root+"/"+c.source))[1]
		doctest.Block(t, root+"/"+c.page, c.block, "```go"+strings.ReplaceAll(body, "\n\t", "\n")+"```\n")
	}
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
	pageOfType := map[string]string{"ProblemID": "order-codes.md", "FindingID": "parts-lists.md"}
	found := map[string]bool{}
	for _, file := range sourceFiles(t) {
		ast.Inspect(file.File, func(node ast.Node) bool {
			if decl, ok := node.(*ast.GenDecl); ok {
				return file.isLibrary() && !isDeprecated(decl.Doc)
			}
			if spec, ok := node.(*ast.ValueSpec); ok && len(spec.Values) == 1 && !isDeprecated(spec.Doc) {
				page := pageOfType[fmt.Sprint(spec.Type)]
				if id, ok := spec.Values[0].(*ast.BasicLit); ok && page != "" {
					found[page] = true
					if !strings.Contains(read(t, root+"/docs/"+page), "`"+strings.Trim(id.Value, `"`)+"`") {
						t.Errorf("%s lacks %s", page, id.Value)
					}
				}
			}
			return true
		})
	}
	if len(found) != len(pageOfType) {
		t.Errorf("identifiers were found only for %v", found)
	}
}

func isDeprecated(doc *ast.CommentGroup) bool { return strings.Contains(doc.Text(), "Deprecated:") }

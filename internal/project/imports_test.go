package project

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

const (
	module = "github.com/camdrive/camdrive"
	root   = "../.."
)

type sourceFile struct {
	*ast.File
	name string // from the module's root
}

func (f sourceFile) isTest() bool { return strings.HasSuffix(f.name, "_test.go") }

func (f sourceFile) isLibrary() bool {
	return !f.isTest() && !strings.HasPrefix(f.name, "examples/") && !strings.Contains(f.name, "internal/")
}

func sourceFiles(t *testing.T) (files []sourceFile) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && name == ".git" && entry.IsDir() {
			return fs.SkipDir
		}
		if err != nil || path.Ext(name) != ".go" {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path.Join(root, name), nil, parser.SkipObjectResolution)
		files = append(files, sourceFile{file, name})
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// mayImport has, for each pattern of folders, the packages it may import besides the standard library.
var mayImport = map[string]string{
	`\.|internal/project`: ``,
	`catalog|life|sizing|cam|internal/(input|peak|near|dutyfile|jsonnum)`: shared,
	`catalog/.*`:                shared + `|catalog|catalog/internal/.*`,
	`cam/profile`:               shared + `|cam`,
	`partno|partno/internal/.*`: shared + `|catalog.*|partno/internal/.*|github.com/alecthomas/participle/.*|golang.org/x/text/.*`,
	`partno/bom.*`:              shared + `|catalog.*|partno|partno/internal/.*|golang.org/x/text/.*`,
	`sizing/selection`:          shared + `|` + library,
	`examples/.*`:               library + `|examples/.*|gonum.org/v1/plot.*|github.com/xuri/excelize/v2|golang.org/x/text/.*|golang.org/x/term`,
	`internal/doctest`:          testTools,
	`internal/seeded`:           testTools,
}

const (
	library   = `catalog.*|partno.*|life|sizing.*|cam.*`
	shared    = `internal/(input|peak|near|dutyfile|jsonnum)`
	testTools = `github.com/google/go-cmp/.*|pgregory.net/rapid|github.com/chromedp/.*|github.com/santhosh-tekuri/jsonschema/.*`
	// With none of these, the library cannot open a file or a connection.
	outsideWorld = `os|os/.*|io/ioutil|net|net/.*|log|log/.*|syscall|unsafe|C`
)

func matches(pattern, s string) bool { return regexp.MustCompile(`^(` + pattern + `)$`).MatchString(s) }

func TestImportsKeepToTheLayers(t *testing.T) {
	for _, file := range sourceFiles(t) {
		allowed, listed := "", false
		for folders, imports := range mayImport {
			if matches(folders, path.Dir(file.name)) {
				allowed, listed = imports, true
			}
		}
		if !listed {
			t.Errorf("%s is in no layer", file.name)
		}
		if file.isTest() {
			allowed += "|" + library + "|internal/.*|" + testTools
		}
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			host, _, _ := strings.Cut(imported, "/")
			if strings.Contains(host, ".") && !matches(allowed, strings.TrimPrefix(imported, module+"/")) || file.isLibrary() && matches(outsideWorld, imported) {
				t.Errorf("%s may not import %s", file.name, imported)
			}
		}
	}
}

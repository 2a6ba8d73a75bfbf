package project

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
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

// hasSurface is false for the generators too, which work only inside a test.
func (f sourceFile) hasSurface() bool {
	return f.isLibrary() && !strings.HasSuffix(f.Name.Name, "test")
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

// A layer is a pattern of folders, and the packages that they may import besides the standard library.
type layer struct{ folders, mayImport string }

// The first row that fits a folder is its layer.
var layers = []layer{
	{`\.|internal/project`, ``},
	{`internal/(doctest|seeded)`, testTools},
	{`internal/.*|catalog|life|sizing`, shared},
	{`catalog/.*`, shared + `|catalog|catalog/internal/.*`},
	{`cam/camtest`, shared + `|cam|` + rapidModule},
	{`cam/profile.*`, shared + `|cam|cam/profile/internal/.*`},
	{`cam.*`, shared + `|cam|cam/internal/.*`},
	{`partno/partnotest`, shared + `|` + codes + `|` + rapidModule},
	{`partno/bom/listfile.*`, shared + `|` + codes + `|partno/bom.*|` + formatReaders},
	{`partno/bom.*`, shared + `|` + codes + `|partno/bom/internal/.*`},
	{`partno.*`, shared + `|` + codes + `|github.com/alecthomas/participle/.*`},
	{`sizing/selection/selectiontest`, shared + `|sizing/selection|cam|` + rapidModule},
	{`sizing/.*`, shared + `|` + codes + `|partno/bom|life|sizing|sizing/.*internal/.*|cam|cam/profile`},
	{`examples/.*`, shared + `|` + library + `|examples/.*|gonum.org/v1/plot.*|golang.org/x/(text/.*|term)`},
}

const (
	library       = `catalog.*|partno.*|life|sizing.*|cam.*`
	shared        = `internal/.*`
	codes         = `catalog.*|partno|partno/(datasheet|internal/.*)|golang.org/x/text/.*`
	formatReaders = `github.com/xuri/.*|github.com/richardlehane/mscfb|golang.org/x/net/html.*`
	rapidModule   = `pgregory.net/rapid`
	testTools     = rapidModule + `|github.com/(google/go-cmp|chromedp|santhosh-tekuri/jsonschema|xuri)/.*`
	// With none of these, the library cannot open a file or a connection.
	outsideWorld = `os|os/.*|io/ioutil|net|net/(http|rpc|smtp).*|log|log/.*|syscall|unsafe|C`
)

var compiled sync.Map

func matches(pattern, s string) bool {
	re, ok := compiled.Load(pattern)
	if !ok {
		re = regexp.MustCompile(`^(` + pattern + `)$`)
		compiled.Store(pattern, re)
	}
	return re.(*regexp.Regexp).MatchString(s)
}

func TestImportsKeepToTheLayers(t *testing.T) {
	for _, file := range sourceFiles(t) {
		layer := slices.IndexFunc(layers, func(l layer) bool { return matches(l.folders, path.Dir(file.name)) })
		if layer < 0 {
			t.Fatalf("%s is in no layer", file.name)
		}
		allowed := layers[layer].mayImport
		if file.isTest() {
			allowed += "|" + library + "|internal/.*|" + testTools
		}
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			host, _, _ := strings.Cut(imported, "/")
			outOfLayer := strings.Contains(host, ".") && !matches(allowed, strings.TrimPrefix(imported, module+"/"))
			if outOfLayer || file.isLibrary() && matches(outsideWorld, imported) {
				t.Errorf("%s may not import %s", file.name, imported)
			}
		}
	}
}

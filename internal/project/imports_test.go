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

func sourceFiles(t *testing.T) []sourceFile {
	t.Helper()
	files, err := parseModule()
	must(t, err)
	return files
}

var parseModule = sync.OnceValues(func() (files []sourceFile, err error) {
	err = fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && name == ".git" && entry.IsDir() {
			return fs.SkipDir
		}
		if err != nil || path.Ext(name) != ".go" {
			return err
		}
		const mode = parser.ParseComments | parser.SkipObjectResolution
		file, err := parser.ParseFile(token.NewFileSet(), path.Join(root, name), nil, mode)
		files = append(files, sourceFile{file, name})
		return err
	})
	return files, err
})

// A layer is a pattern of folders, and the packages that they may import besides the standard library.
type layer struct{ folders, mayImport string }

// The first row that fits a folder is its layer.
var layers = []layer{
	{`\.|internal/project`, ``},
	{`internal/(doctest|seeded)`, testTools},
	{`internal/charset`, `golang.org/x/text/.*`},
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
	testTools     = rapidModule + `|github.com/(google/go-cmp|chromedp|santhosh-tekuri/jsonschema|xuri)/.*|` +
		formatReaders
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

// linked returns all that importing a folder brings in, by way of the module's own packages.
func linked(files []sourceFile, folder string, seen map[string]bool) map[string]bool {
	for _, file := range files {
		if path.Dir(file.name) != folder || file.isTest() {
			continue
		}
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			if imported = strings.TrimPrefix(imported, module+"/"); !seen[imported] {
				seen[imported] = true
				linked(files, imported, seen)
			}
		}
	}
	return seen
}

// The layers let every package import internal ones, and this keeps those from bringing in more.
func TestAnImporterLinksOnlyWhatItNeeds(t *testing.T) {
	const (
		otherModule = `[a-z]+\.[a-z]+/.*`
		fileReader  = formatReaders + `|.*listfile.*|internal/(charset|delimited)|archive/.*|encoding/(xml|csv)|mime.*`
	)
	files := sourceFiles(t)
	for folders, never := range map[string]string{
		"catalog life sizing cam cam/profile": otherModule,
		"partno sizing/selection":             fileReader + `|testing|` + rapidModule,
	} {
		for folder := range strings.FieldsSeq(folders) {
			for imported := range linked(files, folder, map[string]bool{}) {
				if matches(never, imported) {
					t.Errorf("%s links %s", folder, imported)
				}
			}
		}
	}
}

package selection_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/sizing/selection"
)

var (
	symbols      = strings.NewReplacer("×", "*", "−", "-", "π", "3.141592653589793", "²", "^2")
	trigonometry = regexp.MustCompile(`(sin|cos|tan) ([\d.]+)°`)
	bars         = regexp.MustCompile(`\|([^|]+)\|`)
	power        = regexp.MustCompile(`\^(\(10/3\)|[\d.]+)`)
)

// evaluate works out a sheet's arithmetic as a reviewer would, from the printed
// numbers alone. It respells them as a Go expression.
func evaluate(t *testing.T, numbers string) float64 {
	text := symbols.Replace(numbers)
	text = trigonometry.ReplaceAllString(text, "$1($2)")
	text = bars.ReplaceAllString(text, "abs($1)")
	// Go's ^ binds too loosely for a power, but an index binds tightly.
	text = power.ReplaceAllString(text, "[$1]")
	tree, err := parser.ParseExpr(text)
	if err != nil {
		t.Fatalf("%q: %v", numbers, err)
	}
	return arithmetic(tree)
}

func arithmetic(e ast.Expr) float64 {
	switch e := e.(type) {
	case *ast.BasicLit:
		v, _ := strconv.ParseFloat(e.Value, 64)
		return v
	case *ast.ParenExpr:
		return arithmetic(e.X)
	case *ast.IndexExpr:
		return math.Pow(arithmetic(e.X), arithmetic(e.Index))
	case *ast.BinaryExpr:
		x, y := arithmetic(e.X), arithmetic(e.Y)
		return map[token.Token]float64{token.ADD: x + y, token.SUB: x - y, token.MUL: x * y, token.QUO: x / y}[e.Op]
	case *ast.CallExpr:
		x := arithmetic(e.Args[0])
		for _, arg := range e.Args {
			x = max(x, arithmetic(arg))
		}
		least := min(arithmetic(e.Args[0]), arithmetic(e.Args[len(e.Args)-1]))
		sin, cos := math.Sincos(x * math.Pi / 180)
		return map[string]float64{
			"max": x, "min": least, "abs": math.Abs(x), "sin": sin, "cos": cos, "tan": sin / cos,
		}[e.Fun.(*ast.Ident).Name]
	}
	return math.NaN()
}

// sheets keeps what allSheets has worked out, for the next test.
var sheets [][]selection.Step

func allSheets(t *testing.T) [][]selection.Step {
	if sheets != nil {
		return sheets
	}
	owned := owning(func(d *axisDuty, rack *ownRack) {
		d.Drive, d.Drive.ThermalTimeS, rack.LifeExponent = servo, 90, 3
	})
	for _, d := range append(slices.Clip(variants), owned) {
		r := selected(t, d)
		sheets = append(sheets, r.Steps())
		for _, c := range r.Candidates {
			sheets = append(sheets, c.Steps())
			if life := value(c.Steps(), "life_h"); life != c.LifeH {
				t.Errorf("%s: the sheet has a life of %v, the candidate %v", c.Model, life, c.LifeH)
			}
		}
	}
	return sheets
}

func TestSheetsAddUp(t *testing.T) {
	// Operands have five digits, and life raises their error to the power 10/3.
	const relative, absolute = 0.001, 0.005
	worked := map[string]bool{}
	for _, steps := range allSheets(t) {
		keys := map[string]bool{}
		for _, s := range steps {
			if keys[s.Key] {
				t.Errorf("%s stands twice in one sheet", s.Key)
			}
			if keys[s.Key] = true; s.Numbers == "" || worked[s.Working()] {
				continue
			}
			worked[s.Working()] = true
			want := evaluate(t, s.Numbers)
			if got, _ := s.Value.Value(); !(math.Abs(got-want) <= relative*math.Abs(want)+absolute) {
				t.Errorf("%s: %s, but those numbers give %v", s.Key, s.Working(), want)
			}
		}
	}
}

// A misspelt or renamed ID would drop its erratum from the sheets in silence.
func TestEveryCitedErratumExists(t *testing.T) {
	var shown []string
	for _, s := range slices.Concat(allSheets(t)...) {
		for _, e := range s.Errata {
			shown = append(shown, e.ID)
		}
	}
	files, _ := filepath.Glob("*.go")
	cited, citation := 0, regexp.MustCompile(`"((?:kamo|ras|sejin|otsuka|tsubaki)-[a-z0-9-]+)"`)
	for _, name := range files {
		source, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, id := range citation.FindAllSubmatch(source, -1) {
			if cited++; !slices.Contains(shown, string(id[1])) {
				t.Errorf("%s cites %s, which no sheet shows", name, id[1])
			}
		}
	}
	if cited == 0 {
		t.Error("found no citations")
	}
}

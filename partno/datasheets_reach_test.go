package partno_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"math"
	"os"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// sourceUnder parses the code, but not the tests, in a folder of the module and below it.
func sourceUnder(t *testing.T, folder string) (files []*ast.File) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(".."), folder, func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), "../"+name, nil, parser.SkipObjectResolution)
		files = append(files, file)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// tablesIn names the exported functions and the exported constants that are figures.
func tablesIn(file *ast.File) (names []string) {
	for _, decl := range file.Decls {
		switch d := decl.(type) {
		case *ast.FuncDecl:
			// These give rows of a table that has a function of its own.
			isView := strings.HasPrefix(d.Name.Name, "Lookup") && d.Name.Name != "LookupDimensions" ||
				d.Name.Name == "MountingSteps"
			if d.Recv == nil && !isView {
				names = append(names, d.Name.Name)
			}
		case *ast.GenDecl:
			for _, spec := range d.Specs {
				if v, ok := spec.(*ast.ValueSpec); ok && v.Type == nil { // a typed constant is a kind, not a figure
					names = append(names, v.Names[0].Name)
				}
			}
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return !ast.IsExported(name) })
}

func TestEveryTableIsReachedByASheetOrBySelection(t *testing.T) {
	used := map[string]bool{}
	for _, file := range append(sourceUnder(t, "partno/internal/sheets"), sourceUnder(t, "sizing/selection")...) {
		for node := range ast.Preorder(file) {
			if s, ok := node.(*ast.SelectorExpr); ok {
				name := s.Sel.Name
				if name == "LookupPinion" { // it reads the same rows, one at a time
					name = "Pinions"
				}
				used[fmt.Sprint(s.X, ".", name)] = true
			}
		}
	}
	tables := 0
	for _, v := range catalog.Vendors() {
		for _, file := range sourceUnder(t, "catalog/"+string(v)) {
			for _, name := range tablesIn(file) {
				if tables++; !used[string(v)+"."+name] {
					t.Errorf("no sheet and no selection reads %s.%s", v, name)
				}
			}
		}
	}
	if tables < 100 {
		t.Errorf("only %d tables and constants were found", tables)
	}
}

// A tabulated part is a code, with the rows whose every number its sheets must show.
type tabulated struct {
	vendor catalog.Vendor
	code   string
	rows   []reflect.Value
}

// rowsWith picks the rows whose field has a value.
func rowsWith[Row any, V comparable](rows []Row, field string, value V) reflect.Value {
	return reflect.ValueOf(slices.DeleteFunc(rows, func(row Row) bool {
		return reflect.ValueOf(row).FieldByName(field).Interface() != value
	}))
}

func drawn(lookup func(string) (catalog.Dimensions, bool), model string) reflect.Value {
	drawing, _ := lookup(model)
	return reflect.ValueOf(drawing)
}

func tabulatedParts() (parts []tabulated) {
	add := func(v catalog.Vendor, code string, rows ...reflect.Value) {
		parts = append(parts, tabulated{v, code, rows})
	}
	row := reflect.ValueOf
	for _, p := range kamo.Pinions() {
		r, _ := kamo.LookupRack(p.Frame)
		add("kamo", p.Model+"-1A", row(p), drawn(kamo.LookupDimensions, p.Model),
			rowsWith(kamo.PinionMountings(), "Frame", p.Frame), rowsWith(kamo.PinionHolePatterns(), "Frame", p.Frame))
		add("kamo", r.Model, drawn(kamo.LookupDimensions, r.Model),
			rowsWith(kamo.BottomTaps(), "Frame", p.Frame), rowsWith(kamo.RackTolerances(), "Frame", p.Frame))
		add("kamo", p.Model+"/"+r.Model, rowsWith(kamo.Accuracies(), "Frame", p.Frame))
	}
	for _, r := range append(kamo.Racks(), ras.Racks()...) {
		for _, l := range r.Lengths {
			add(r.Vendor, fmt.Sprintf("%s-1AF-L%d", r.Model, l.LengthMM),
				row(l), row(r.PitchMM), row(r.WidthMM), row(r.MinCutMM))
		}
	}
	for _, r := range append(kamo.Rings(), ras.Rings()...) {
		switch r.Series {
		case "RGF":
			add(r.Vendor, strings.Replace(r.Model, "-", "-1A-", 1), row(r), drawn(kamo.LookupDimensions, r.Model))
		case "RGD":
			add(r.Vendor, r.Model, row(r), rowsWith(kamo.RingTolerances(), "Frame", r.Frame))
			jig := fmt.Sprintf("RJ%dB-C%d", r.Frame, r.Teeth)
			add(r.Vendor, jig, rowsWith(kamo.RingJigs(), "Frame", r.Frame),
				drawn(kamo.LookupDimensions, jig), drawn(kamo.LookupDimensions, jig[:7]))
		default:
			add(r.Vendor, r.Model, row(r), rowsWith(ras.RingTolerances(), "Frame", r.Frame))
		}
	}
	for _, j := range kamo.RackJigs() {
		add("kamo", j.Model, drawn(kamo.LookupDimensions, j.Model), drawn(kamo.LookupDimensions, j.Model+" on CRC"))
		add("ras", j.Model, drawn(ras.LookupDimensions, j.Model))
	}
	for _, p := range ras.Pinions() {
		r, _ := ras.LookupRack(p.Frame)
		add("ras", p.Model+"-1A", row(p), rowsWith(ras.PinionDetails(), "Frame", p.Frame))
		add("ras", r.Model, drawn(ras.LookupDimensions, r.Model), rowsWith(ras.RackTolerances(), "Frame", p.Frame))
	}
	for _, p := range ras.UntabulatedPinions() {
		add("ras", p.Model, row(p))
	}
	for _, s := range sejin.Shapes() {
		code := partno.SejinPinion{Size: s.Size, Material: "S", Shape: s.Code}
		if s.Code[0] == 'B' {
			code.Material = "A"
		}
		add("sejin", code.String(), drawn(sejin.LookupDimensions, code.String()))
	}
	for _, r := range sejin.Racks() {
		p, _ := sejin.LookupPinion(r.Size)
		for _, l := range r.Lengths {
			add("sejin", fmt.Sprintf("%s-R-S-%d", r.Model, l.LengthMM), row(l))
		}
		r.Lengths = nil
		bolts := row(sejin.BoltTorques())
		if r.HoleDiameterMM == catalog.Known(18) {
			bolts = rowsWith(sejin.BoltTorques(), "ThreadMM", 16)
		}
		add("sejin", r.Model, row(r), row(p), bolts)
	}
	for _, r := range sejin.Rings() {
		p, _ := sejin.LookupPinion(r.Size)
		add("sejin", r.Model, row(r), row(p.RingPressureAngleDeg))
	}
	for _, x := range otsuka.Indexers() {
		add("otsuka", x.Model, row(x))
	}
	for _, p := range otsuka.PickPlaces() {
		add("otsuka", p.Model, row(p))
	}
	for _, r := range otsuka.Reducers() {
		add("otsuka", r.Model, row(r), drawn(otsuka.LookupDimensions, r.Model))
	}
	add("otsuka", "NHP-5-80", row(otsuka.ReducerOils()), row(otsuka.ReducerOilChanges()))
	for _, l := range otsuka.TorqueLimiters() {
		add("otsuka", l.Model, row(l), drawn(otsuka.LookupDimensions, l.Model[:5]))
	}
	for _, b := range tsubaki.ClutchBoxes() {
		add("tsubaki", b.Model, row(b), drawn(tsubaki.LookupDimensions, b.Model))
	}
	for _, b := range tsubaki.TurningBoxes() {
		add("tsubaki", b.Model, row(b), drawn(tsubaki.LookupDimensions, b.Model))
	}
	for _, c := range tsubaki.Couplings() {
		add("tsubaki", c.Model, row(c))
	}
	return parts
}

// These fields name a row, stand in the words of a figure, or are on the sheet of another part.
var notFigures = strings.Fields(`Frame Size ReducerSize ClutchSize RollerGearSizes ParallelSizes Ratios
	Ratio SpeedRPM MainsHz StrokeMM SwingDeg AboveDegC UpToDegC ThreadMM MaxPreloadKgf
	RingPitchUM RingTotalPitchUM RingPressureAngleDeg`)

func numbersIn(v reflect.Value, name string, found func(name string, x float64)) {
	switch {
	case v.Type() == reflect.TypeFor[catalog.Figure]():
		x, _ := v.Interface().(catalog.Figure).Value()
		found(name, x)
	case v.CanFloat():
		found(name, v.Float())
	case v.CanInt():
		found(name, float64(v.Int()))
	case v.Kind() == reflect.Struct:
		for field, value := range v.Fields() {
			if !slices.Contains(notFigures, field.Name) {
				numbersIn(value, field.Name, found)
			}
		}
	case v.Kind() == reflect.Slice, v.Kind() == reflect.Array, v.Kind() == reflect.Map:
		for key, value := range v.Seq2() {
			numbersIn(value, fmt.Sprint(name, "[", key, "]"), found)
		}
	}
}

// shows allows for a derived figure that the sheet rounds: to whole newtons, or to 0.01 mm.
func shows(sheets []datasheet.Sheet, x float64) bool {
	for _, s := range sheets {
		for _, f := range s.Figures {
			for _, end := range []catalog.Figure{f.Value, f.Max} {
				y, known := end.Value()
				if known && (math.Abs(y-x) <= 2e-4*math.Abs(x) || x > 100 && y == math.Floor(x)) {
					return true
				}
			}
		}
	}
	return false
}

func TestEveryFigureOfARowIsOnItsSheet(t *testing.T) {
	figures, followed := 0, map[string]bool{}
	for _, part := range tabulatedParts() {
		sheets, err := partno.DataSheets(part.code, partno.ForVendor(part.vendor))
		if err != nil {
			t.Error(err)
			continue
		}
		for _, s := range sheets {
			checkSheet(t, s)
			for _, p := range s.Procedures {
				followed[string(s.Vendor)+" "+p.ID] = true
			}
		}
		for _, row := range part.rows {
			numbersIn(row, "", func(name string, x float64) {
				// Zero stands for none, and a whole ring's one segment is the ring.
				if figures++; x != 0 && !(name == "AngleDeg" && x == 360) && !shows(sheets, x) {
					t.Errorf("%s at %s lacks %s, %v", part.code, part.vendor, name, x)
				}
			})
		}
	}
	if figures < 7000 {
		t.Errorf("only %d figures were looked for", figures)
	}
	for v, procedures := range map[string][]catalog.Procedure{
		"kamo": kamo.Procedures(), "ras": ras.Procedures(), "sejin": sejin.Procedures(),
		"otsuka": otsuka.Procedures(), "tsubaki": tsubaki.Procedures(),
	} {
		for _, p := range procedures {
			if !followed[v+" "+p.ID] {
				t.Errorf("no sheet has %s's procedure %s", v, p.ID)
			}
		}
	}
}

// A sheet cites errata by ID, and would drop a misspelt one in silence.
func TestSheetsCiteOnlyErrataThatExist(t *testing.T) {
	errata := slices.Concat(kamo.Errata(), ras.Errata(), sejin.Errata(), otsuka.Errata(), tsubaki.Errata())
	for _, file := range sourceUnder(t, "partno/internal/sheets") {
		for node := range ast.Preorder(file) {
			literal, ok := node.(*ast.BasicLit)
			if !ok {
				continue
			}
			id := strings.Trim(literal.Value, `"`)
			vendor, _, _ := strings.Cut(id, "-")
			exists := slices.ContainsFunc(errata, func(e catalog.Erratum) bool { return e.ID == id })
			if slices.Contains(catalog.Vendors(), catalog.Vendor(vendor)) && !exists {
				t.Errorf("there is no erratum %s", id)
			}
		}
	}
}

// Package sheets writes data sheets from the catalogs' tables: one function for each
// kind of part. It knows no order codes. A zero argument is a choice that the code leaves open.
package sheets

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// A book is what every vendor's package has.
type book struct {
	source     func() catalog.Source
	errata     func() []catalog.Erratum
	procedures func() []catalog.Procedure
	drawing    func(model string) (catalog.Dimensions, bool)
}

var books = map[catalog.Vendor]book{
	catalog.Kamo:    {kamo.Source, kamo.Errata, kamo.Procedures, kamo.LookupDimensions},
	catalog.RAS:     {ras.Source, ras.Errata, ras.Procedures, ras.LookupDimensions},
	catalog.Sejin:   {sejin.Source, sejin.Errata, sejin.Procedures, sejin.LookupDimensions},
	catalog.Otsuka:  {otsuka.Source, otsuka.Errata, otsuka.Procedures, otsuka.LookupDimensions},
	catalog.Tsubaki: {tsubaki.Source, tsubaki.Errata, tsubaki.Procedures, tsubaki.LookupDimensions},
}

// A builder gathers the sheet of one row of a table.
type builder struct {
	book
	vendor catalog.Vendor
	// section, table and choice go on each figure that is added.
	section datasheet.Section
	table   string
	choice  []string

	figures           []datasheet.Figure
	companions        []datasheet.Companion
	notes, missing    []string
	jobs, corrections []string // IDs of procedures and errata
}

func newBuilder(v catalog.Vendor) *builder { return &builder{book: books[v], vendor: v} }

// from says where the next figures go, and which table of the catalog has them.
func (b *builder) from(section datasheet.Section, table string) { b.section, b.table = section, table }

// An entry is the figure that was added last, for saying more of it.
type entry struct{ *datasheet.Figure }

func (b *builder) add(f datasheet.Figure) entry {
	f.Section, f.Source, f.For = b.section, b.table, b.choice
	b.figures = append(b.figures, f)
	return entry{&b.figures[len(b.figures)-1]}
}

func (b *builder) number(key, name string, value float64, unit string) entry {
	return b.add(datasheet.Figure{Key: key, Name: name, Value: catalog.Known(number.Tidy(value)), Unit: unit})
}

func (b *builder) count(key, name string, n int) entry { return b.number(key, name, float64(n), "") }

func (b *builder) words(key, name, text string) entry {
	return b.add(datasheet.Figure{Key: key, Name: name, Text: text})
}

func (b *builder) thread(key, name string, mm int) entry {
	e := b.number(key, name, float64(mm), "mm")
	e.Text = "M" + strconv.Itoa(mm)
	return e
}

func (b *builder) span(key, name string, r catalog.Range, unit string) entry {
	e := b.number(key, name, r.Min, unit)
	if r.Max != r.Min {
		e.Max = catalog.Known(r.Max)
	}
	return e
}

// figure names an unknown figure among what is missing.
func (b *builder) figure(key, name string, f catalog.Figure, unit string) entry {
	if value, known := f.Value(); known {
		return b.number(key, name, value, unit)
	}
	b.lacks(name)
	return entry{new(datasheet.Figure)}
}

func (e entry) when(condition string) entry  { e.Condition = condition; return e }
func (e entry) letter(letter string) entry   { e.Letter = letter; return e }
func (e entry) plusMinus() entry             { e.PlusMinus = true; return e }
func (e entry) derived(formula string) entry { e.Source = "derived: " + formula; return e }
func (e entry) cite(ids ...string) entry     { e.Errata = append(e.Errata, ids...); return e }

func (b *builder) lacks(names ...string) { b.missing = append(b.missing, names...) }
func (b *builder) note(text string)      { b.notes = append(b.notes, text) }
func (b *builder) cite(ids ...string)    { b.corrections = append(b.corrections, ids...) }
func (b *builder) follow(ids ...string)  { b.jobs = append(b.jobs, ids...) }

func (b *builder) citeIf(applies bool, id string) {
	if applies {
		b.cite(id)
	}
}

func (b *builder) goesWith(role, code string) {
	b.companions = append(b.companions, datasheet.Companion{Role: role, Code: code})
}

// A meaning is what a letter of a drawing measures. Our copies have no drawings, so
// a letter has one only where the text or the other figures prove it.
type meaning struct{ letter, key, name string }

// dimensions adds a model's lettered dimensions: those with a meaning, and then the rest.
func (b *builder) dimensions(model string, meanings ...meaning) {
	drawing, _ := b.drawing(model)
	for _, m := range meanings {
		if mm, ok := drawing[m.letter]; ok {
			b.number(m.key, m.name, mm, "mm").letter(m.letter)
		} else {
			b.lacks(m.name + " " + m.letter)
		}
		delete(drawing, m.letter)
	}
	for _, letter := range slices.Sorted(maps.Keys(drawing)) {
		key := "dimension_" + slug(strings.ReplaceAll(letter, "'", " prime")) + "_mm"
		b.number(key, "dimension", drawing[letter], "mm").letter(letter)
	}
}

func (b *builder) factors(key, name string, rows []catalog.Factor) {
	for _, f := range rows {
		b.span(key+"_"+slug(f.Condition), name, catalog.Range{Min: f.Min, Max: f.Max}, "").when("(" + f.Condition + ")")
	}
}

func (b *builder) ratedLife(life catalog.RatedLife) {
	b.number("rated_life_h", "life at the rated load", life.LifeH, "h")
	b.number("rated_life_speed_rpm", "pinion speed for that life", life.SpeedRPM, "rpm")
}

// boltTorques adds the torques for one thread, or with zero for all.
func (b *builder) boltTorques(rows []catalog.BoltTorque, threadMM int) {
	b.from(datasheet.Installation, "tightening torques")
	for _, t := range rows {
		if threadMM != 0 && t.ThreadMM != threadMM {
			continue
		}
		name := "torque of M" + strconv.Itoa(t.ThreadMM) + ", class " + t.Class
		key := slug(name)
		b.number(key+"_in_steel_nm", name, t.SteelNm, "N·m").when("in steel")
		b.number(key+"_in_cast_iron_nm", name, t.CastIronNm, "N·m").when("in cast iron")
		b.number(key+"_in_aluminium_nm", name, t.AluminiumNm, "N·m").when("in aluminium")
	}
}

// slug turns words into a part of a key.
func slug(words string) string {
	parts := strings.FieldsFunc(strings.ToLower(words), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	})
	return strings.Join(parts, "_")
}

func decimal(x float64) string { return number.Format(x, 6) }

func listed[T any](rows []T, word func(T) string) string {
	words := make([]string, len(rows))
	for i, row := range rows {
		words[i] = word(row)
	}
	return strings.Join(words, ", ")
}

func where[Row any](rows []Row, match func(Row) bool) []Row {
	return slices.DeleteFunc(rows, func(row Row) bool { return !match(row) })
}

// first returns the zero row if none matches.
func first[Row any](rows []Row, match func(Row) bool) (row Row, ok bool) {
	if i := slices.IndexFunc(rows, match); i >= 0 {
		return rows[i], true
	}
	return row, false
}

// allows reports whether a field of a code, which may be left open, fits a row's.
func allows[T comparable](given, row T) bool {
	var open T
	return given == open || given == row
}

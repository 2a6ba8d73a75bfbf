package sheets

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/datasheet"
)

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

// forChoice writes the figures of one choice of a field, such as grade B, unless the code has made
// another. Where the code leaves the field open, each figure says which choice it is for.
func forChoice[T comparable](b *builder, given, choice T, name string, write func()) {
	if !allows(given, choice) {
		return
	}
	if given != choice {
		b.choice = []string{name}
	}
	write()
	b.choice = nil
}

// An entry is the figure that was added last, for saying more of it. It holds only until the next is added.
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

// figure adds a figure that may be unknown. Then it is named among what is missing.
func (b *builder) figure(key, name string, f catalog.Figure, unit string) entry {
	if value, known := f.Value(); known {
		return b.number(key, name, value, unit)
	}
	b.lacks(name)
	return entry{new(datasheet.Figure)} // on no sheet, so the caller need not ask which it got
}

func (e entry) when(condition string) entry  { e.Condition = condition; return e }
func (e entry) letter(letter string) entry   { e.Letter = letter; return e }
func (e entry) plusMinus() entry             { e.PlusMinus = true; return e }
func (e entry) from(table string) entry      { e.Source = table; return e }
func (e entry) derived(formula string) entry { return e.from("derived: " + formula) }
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
// a letter has one only where the text or the other figures bear it out.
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
		delete(drawing, m.letter) // the catalog hands out a copy
	}
	for _, letter := range slices.Sorted(maps.Keys(drawing)) {
		key := "dimension_" + slug(strings.ReplaceAll(letter, "'", " prime")) + "_mm"
		b.number(key, "dimension", drawing[letter], "mm").letter(letter)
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

// listed words each row, with commas between.
func listed[T any](rows []T, word func(T) string) string {
	words := make([]string, len(rows))
	for i, row := range rows {
		words[i] = word(row)
	}
	return strings.Join(words, ", ")
}

package bom

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A title may say that the parts under it are not needed, or are needed several times: it has a count, or it names
// an assembly that another row orders. Where its parts end is too unsure to change a total, so this is only said.

// These bound the titles that are kept, and the rows that they may name.
const (
	maxTitles    = 500
	maxNamedRows = 2000
)

// titles keeps the names of sheets and the lines of text that stand over our parts.
type titles struct {
	all     []title
	pending []title // no part has come under them yet
	isFresh bool    // no row has come under the last one yet
	sheet   string
	seen    int                 // rows of other parts
	rows    map[string]namedRow // of other parts, by the key of their code or name, if they order more than one
}

type title struct {
	Place // with no row number for the name of a sheet
	text  string
}

type namedRow struct {
	Place
	quantity float64
}

// titleOf returns the text of a row above the header, or of one that has a single text and no quantity.
func (t *table) titleOf(line *Line) string {
	// A title begins in the first column, even if that is the quantity's. In a bare list, every row would be one.
	column := t.reading.column
	isRow := column < 0 || cell(line.Cells, column) != "" && (column > 0 || isAmount(line.Cells[0]))
	if line.Kind == Header || line.Kind == Skipped && isRow {
		return ""
	}
	var texts []string
	for i := range line.Cells {
		if text := cell(line.Cells, i); isName(text) && t.role(i) != verdictRole && !isFigures(text) {
			texts = append(texts, text)
		}
	}
	if len(texts) > 1 && line.Kind != Title {
		return ""
	}
	return strings.Join(texts[:min(len(texts), 8)], " ")
}

func (s *titles) enter(sheet string) {
	if sheet != s.sheet {
		s.sheet, s.pending, s.isFresh = sheet, []title{{Place: Place{Sheet: sheet}, text: sheet}}, false
	}
}

func (s *titles) add(text string, p Place) {
	if !s.isFresh { // the last title had only other makers' parts
		s.pending = slices.DeleteFunc(s.pending, func(t title) bool { return t.RowNumber > 0 })
	}
	s.isFresh = true
	if len(s.pending) < maxTitles {
		s.pending = append(s.pending, title{Place: p, text: strings.Clone(text)})
	}
}

func (s *titles) addPart() {
	s.all = append(s.all, s.pending[:min(len(s.pending), maxTitles-len(s.all))]...)
	s.pending, s.isFresh = nil, false
}

// addRow remembers a row of another part, which may turn out to order the assembly that a title names.
func (s *titles) addRow(t *table, row Row) {
	s.isFresh = false
	if s.seen >= maxNamedRows {
		return
	}
	s.seen++
	n, why := amountAt(row, t.reading.column).whole(t.reading.mark)
	for _, column := range [...]int{t.code, t.name} {
		if name := cell(row.Cells, column); why == "" && n > 1 && isName(name) && len(name) > 2 {
			s.rows[headingKey(name)] = namedRow{row.Place, n}
		}
	}
}

// countInTitle matches "X axis (2 sets)" and "X axis x2", but not "Plate 40 x 2" or "Plate 40 x".
var countInTitle = pattern(`(?:^|[\s(])(\d{1,4})(?:(?: ?sets| ?off| axes|x)(?:$|\))| ?(?:台分|セット|式|套))|` +
	`\pL[ (]+[x×] ?(\d{1,4})\)?$`)

func (s *titles) assumptions() (found []Assumption) {
	for _, t := range s.all {
		parts := "The parts" + onSheet(t.Sheet)
		if t.RowNumber > 0 {
			parts = "The parts under " + t.Place.words()
		}
		if words := objectionIn(plainWords(t.text), 0).words; words != "" {
			a := Assumption{ID: string(NoteQuestioned), Affects: affectsQuantity}
			a.Taken = parts + " are counted, though the title says " + quote(words) + "."
			a.Otherwise = "If they are not to be ordered, delete their rows or mark each as cancelled."
			if t.RowNumber == 0 {
				a.Affects, a.Otherwise = affectsSheets, "If they are not to be ordered, choose only the other sheets."
			}
			found = append(found, a)
		} else if sign := s.signOfSeveral(t); sign != "" {
			found = append(found, Assumption{
				ID: string(NoteLevels), Affects: affectsQuantity,
				Taken:     parts + " are counted once, though " + sign + ".",
				Otherwise: "If their quantities are for one assembly, multiply them in the list.",
			})
		}
	}
	return found
}

// signOfSeveral says what shows that the parts under a title are needed several times, if anything does.
func (s *titles) signOfSeveral(t title) string {
	if m := countInTitle().FindStringSubmatch(plainWords(t.text)); m != nil {
		if n, _ := strconv.Atoi(m[1] + m[2]); n > 1 {
			return fmt.Sprint("the title gives a count of ", n)
		}
	}
	// The name is the whole title, or follows a label, or is a code among its words.
	names := slices.DeleteFunc(strings.Fields(t.text), func(word string) bool { return !hasDigit(word) })
	for _, name := range append(names, t.text[strings.LastIndex(t.text, ":")+1:]) {
		row, ok := s.rows[headingKey(name)]
		// A row under the title is the assembly's own first row.
		if isUnder := row.Sheet == t.Sheet && row.RowNumber > t.RowNumber; ok && !isUnder {
			return fmt.Sprintf("%s orders %.0f of an assembly of that name", row.Place.words(), row.quantity)
		}
	}
	return ""
}

package bom

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/count"
)

// unitSource is where a table gives the unit of a quantity whose own cell has none.
type unitSource struct {
	column    int    // or -1
	hasPieces bool   // some of its cells have a word for pieces, so that another word may mean something else
	heading   string // as in "Qty (mm)"
}

var (
	unitHeadings = strings.Fields(`unit units uom um un unitofmeasure unitofmeasurement baseunit bun orderunit stockuom
		einheit me bme mengeneinheit unite unidad unita udm 単位 단위 单位 單位 计量单位`)
	unitInHeading = pattern(`(?:[(\[]| in )(\pL+)[)\]]?$`)
	// packs hold so many pieces, or a number that the list does not give.
	packs = map[string]float64{
		"pair": 2, "pairs": 2, "pr": 2, "paar": 2, "paire": 2, "対": 2, "dozen": 12, "doz": 12, "dz": 12,
		"box": 0, "boxes": 0, "pack": 0, "packs": 0, "pk": 0, "pkg": 0, "carton": 0, "bag": 0, "箱": 0, "袋": 0,
	}
)

func isPieces(word string) bool { return word == "" || count.IsWord(word) }

// isMeasure is true of a known unit that is not the piece.
func isMeasure(word string) bool {
	_, isPack := packs[word]
	_, isUnit := units.Named(word, units.Length, units.Mass)
	return isPack || isUnit
}

// unitWord gives a unit its usual name. Some names are too common in other uses to be in the shared tables.
func unitWord(text string) string {
	switch word := strings.TrimSuffix(plainWords(text), "."); word {
	case "米", "メートル", "미터", "mtr", "lfm", "lm":
		return "m"
	case "毫米", "ミリ", "mmt":
		return "mm"
	case "ヶ", "ケ", "コ":
		return "個"
	default:
		return word
	}
}

// findUnits trusts the heading "Unit" only with units under it, because it is as often a part of the machine.
func (t *table) findUnits(data []Row) unitSource {
	u, own := unitSource{column: -1}, t.reading.column
	if m := unitInHeading().FindStringSubmatch(plainWords(t.heading(own).text)); m != nil {
		if _, isLength := units.Named(m[1], units.Length); isLength {
			u.heading = m[1]
		}
	}
	for i := range t.weighedWidth() {
		h := t.heading(i)
		isHeaded := slices.Contains(unitHeadings, h.key) || h.has([]string{"uom", "measure"})
		isBeside := h.role == noRole && (i == own+1 || i == own-1)
		if own < 0 || !isHeaded && !isBeside {
			continue
		}
		var pieces, measures, letters, others int
		for _, row := range data {
			switch word := unitWord(cell(row.Cells, i)); {
			case word == "", word == "x", word == "no": // count words too, but likelier a tick or an answer
			case isPieces(word):
				pieces++
			case !isMeasure(word):
				others++
			case len(word) == 1: // M may be a metre, or a mark of the list's own
				letters++
			default:
				measures++
			}
		}
		if isHeaded && (pieces+measures > 0 || others == 0) || pieces > 0 && pieces+measures+letters > others {
			u.column, u.hasPieces = i, isHeaded && pieces > 0 && pieces >= others
			break
		}
	}
	return u
}

// pieces turns an amount into the number of pieces of a code.
func (u unitSource) pieces(a amount, mark number.Mark, row Row, code partno.Code) (q quantity) {
	word := a.word
	if word == "" {
		word = cmp.Or(unitWord(cell(row.Cells, u.column)), u.heading)
	}
	if isPieces(word) || !isMeasure(word) {
		q.n, q.why = a.whole(mark)
		if a.word == "" && u.hasPieces && !isPieces(word) {
			q.unit = fmt.Sprintf("the unit %.20q is taken to be one piece", word)
		}
		return q
	}

	x, why := a.value(mark, false)
	length, isLength := units.Named(word, units.Length)
	switch each := lengthMM(code); {
	case why != "":
		return quantity{why: why}
	case packs[word] > 0:
		q.n, q.unit = x*packs[word], fmt.Sprintf("the unit %q is taken to be %g pieces", word, packs[word])
	case isLength && each > 0:
		q.n = number.Tidy(length.Convert(x, units.MM) / each)
		q.unit = "the quantity in " + length.Symbol + " is taken as a length of rack, and divided by the length of one"
	default:
		return quantity{why: fmt.Sprintf("is in %q, and not in pieces", word)}
	}
	if !isWhole(q.n) {
		return quantity{why: fmt.Sprintf("is in %q, and does not come to a whole number of pieces", word)}
	}
	return q
}

// lengthMM returns the length of a code that is one rack, and otherwise 0.
func lengthMM(code partno.Code) float64 {
	switch c := code.(type) {
	case partno.RollerRack:
		if c.Pieces[0].Count <= 1 && c.Pieces[1].LengthMM == 0 {
			return float64(c.Pieces[0].LengthMM)
		}
	case partno.SejinRack:
		return float64(c.LengthMM)
	}
	return 0
}

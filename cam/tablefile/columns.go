package tablefile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A role is what a heading says that its column holds. The first four are in their usual order.
type role int

const (
	angleColumn role = iota
	liftColumn
	slopeColumn
	curvatureColumn
	timeColumn
	jerkColumn
	spanColumn
	unknownColumn
)

// roleWords has what tells each role. A letter tells only at the start of a heading.
var roleWords = [...]struct{ letters, words string }{
	angleColumn:     {"x", "angle theta θ phi φ master leading winkel nockenwinkel drehwinkel 角度 カム角 カム角度 回転角"},
	liftColumn:      {"y s h", "lift position pos displacement disp stroke height slave following hub weg 変位 リフト リフト量"},
	slopeColumn:     {"v", "velocity vel velo slope speed"},
	curvatureColumn: {"a", "acceleration accel acc curvature"},
	timeColumn:      {"", "time"},
	jerkColumn:      {"j", "jerk"},
}

var (
	wordStart = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	word      = regexp.MustCompile(`[\pLー]+|[°″”]`)
	counter   = regexp.MustCompile(`^(no|nr|index|point|row)\.?$`) // the heading of the rows' own numbers
)

func wordsOf(heading string) []string { return word.FindAllString(lower(heading), -1) }

// lower gives a heading in lower case, with a space where a capital began a word, as in SlavePos.
func lower(heading string) string {
	return strings.ToLower(wordStart.ReplaceAllString(narrow(heading), "$1 $2"))
}

// narrow gives full-width letters, digits and signs their ASCII forms.
func narrow(text string) string {
	return strings.NewReplacer("㎜", "mm", "º", "°", "˚", "°").Replace(strings.Map(func(r rune) rune {
		if r >= '！' && r <= '～' {
			return r - '！' + '!'
		}
		return r
	}, text))
}

// roleOf goes by the first telling word, as in "master position". A derivative wins, as in "slave velocity".
func roleOf(heading string) role {
	words, found := wordsOf(heading), unknownColumn
	if strings.Join(words, "") == "segmenttype" {
		return spanColumn
	}
	if len(words) == 2 && words[0] == "d" && !strings.Contains(heading, "/") {
		words = words[1:] // CODESYS has dX, dY, dV and dA
	}
	for i, w := range words {
		for r, names := range roleWords {
			tells := slices.Contains(strings.Fields(names.words), w) ||
				i == 0 && slices.Contains(strings.Fields(names.letters), w)
			if tells && (found == unknownColumn || role(r).isDerivative() && !found.isDerivative()) {
				found = role(r)
			}
		}
	}
	return found
}

func (r role) isDerivative() bool { return r == slopeColumn || r == curvatureColumn || r == jerkColumn }

func isLift(heading string) bool { return roleOf(heading) == liftColumn }

// chooseColumns takes those that the user named, or goes by the headings, or else by the usual order.
func (t *table) chooseColumns() (err error) {
	byRole := map[role][]int{}
	var filled []int // a remark, or a figure beside the first row, is no column of the table
	for k := range t.width() {
		if t.holdsNumbers(k) && !(t.width() > 2 && counter.MatchString(lower(t.heading(k)))) {
			r := roleOf(t.heading(k))
			filled, byRole[r] = append(filled, k), append(byRole[r], k)
		}
	}
	switch {
	case len(t.Columns) > 0:
		err = t.chooseNamed(byRole)
	case t.headings == nil:
		err = t.chooseInOrder(filled)
	default:
		err = t.chooseByHeadings(byRole)
	}
	var unused []string
	for _, k := range slices.Concat(byRole[slopeColumn], byRole[curvatureColumn]) {
		if !slices.Contains(t.used, k) && len(t.Columns) == 0 {
			unused = append(unused, t.heading(k))
		}
	}
	if unused != nil {
		const text = "The columns %q are not used. A slope and a curvature count only together, and per unit of x."
		t.note(NoteUnusedColumns, text, unused)
	}
	return err
}

// holdsNumbers reports whether half of a column's first rows do.
func (s sheet) holdsNumbers(column int) bool {
	rows, numbers := s.rows[:min(len(s.rows), 100)], 0
	for _, r := range rows {
		if isNumber(r.cell(column)) {
			numbers++
		}
	}
	return 2*numbers >= len(rows)
}

func (t *table) unclear() error {
	const message = "the table has %d columns; want an angle and a lift, or x, y, v and a, " +
		"in that order or under those headings; or name the columns"
	return refuse(message, t.width())
}

func (t *table) chooseInOrder(filled []int) error {
	if t.used = filled; len(filled) == 2 || len(filled) == 4 {
		return nil
	}
	// Lenze's third column is a torque. But if the second one only rises, the first may count the rows.
	if len(filled) == 3 {
		values, err := t.numbers(filled[1:2])
		if err != nil {
			return err
		}
		if !slices.IsSortedFunc(values, func(a, b [4]float64) int { return slices.Compare(a[:], b[:]) }) {
			t.used = filled[:2]
			t.assume(AssumedColumn, "The first two of the three columns are read as the angle and the lift.",
				"Name the columns by their numbers to read others.")
			return nil
		}
	}
	return t.unclear()
}

func (t *table) chooseByHeadings(byRole map[role][]int) error {
	angles, lifts, unknown := byRole[angleColumn], byRole[liftColumn], byRole[unknownColumn]
	switch {
	case len(angles) == 2 && len(lifts) == 0: // the second is an arm's
		angles, lifts = angles[:1], angles[1:]
	case len(angles) > 0 && len(lifts) == 0:
		lifts = slices.DeleteFunc(unknown, func(k int) bool { return k < angles[0] && len(unknown) > 1 })
	case len(angles) > 0:
	case len(lifts) == 0 && len(unknown)+len(byRole[timeColumn]) == 2:
		both := slices.Sorted(slices.Values(slices.Concat(unknown, byRole[timeColumn])))
		angles, lifts = both[:1], both[1:]
	case len(unknown)+len(byRole[timeColumn]) == 1:
		angles = slices.Concat(unknown, byRole[timeColumn])
	case len(lifts) == 2 && len(unknown) == 0: // the first is a master's
		angles, lifts = lifts[:1], lifts[1:]
	}
	if len(angles) == 0 || len(lifts) == 0 {
		return t.unclear()
	}
	t.used = []int{t.firstOf(angles, "angle"), t.firstOf(lifts, "lift")}
	slopes, curvatures := byRole[slopeColumn], byRole[curvatureColumn]
	if len(lifts) == 1 && len(slopes) == 1 && len(curvatures) == 1 && t.isPerX(slopes[0]) && t.isPerX(curvatures[0]) {
		t.used = append(t.used, slopes[0], curvatures[0])
	}
	return nil
}

// firstOf says so if there was a choice.
func (t *table) firstOf(columns []int, what string) int {
	if len(columns) > 1 {
		t.assume(AssumedColumn, fmt.Sprintf("The %s is read from the column %.40q.", what, t.heading(columns[0])),
			fmt.Sprintf("Name the columns to read another, such as %.40q.", t.heading(columns[1])))
	}
	return columns[0]
}

// isPerX reports whether a derivative's heading has no second or radian that the heading of x lacks.
func (t *table) isPerX(column int) bool {
	return !slices.ContainsFunc(wordsOf(t.heading(column)), func(w string) bool {
		return slices.Contains([]string{"s", "sec", "ms", "min", "rad"}, w) &&
			!slices.Contains(wordsOf(t.heading(t.used[0])), w)
	})
}

func (t *table) chooseNamed(byRole map[role][]int) error {
	if n := len(t.Columns); n != 1 && n != 2 && n != 4 {
		return refuse("%d columns are named; want the lift, or the angle and the lift, or x, y, v and a", n)
	}
	for _, name := range t.Columns {
		k, err := t.columnNamed(strings.TrimSpace(name))
		if err != nil {
			return err
		}
		if slices.Contains(t.used, k) {
			return refuse("column %d is named twice", k+1)
		}
		t.used = append(t.used, k)
	}
	if len(t.used) == 1 {
		angles := byRole[angleColumn]
		if len(angles) == 0 {
			angles = slices.Concat(byRole[timeColumn], byRole[unknownColumn])
			angles = angles[:min(len(angles), 1)]
		}
		if angles = slices.DeleteFunc(angles, func(k int) bool { return k == t.used[0] }); len(angles) == 0 {
			return refuse("no other column is the angle; name both the angle and the lift")
		}
		t.used = []int{t.firstOf(angles, "angle"), t.used[0]}
	}
	return nil
}

func (s sheet) columnNamed(name string) (int, error) {
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= s.width() {
		return n - 1, nil
	}
	var partly []int
	for k, heading := range s.headings {
		if strings.EqualFold(heading, name) {
			return k, nil
		}
		if strings.Contains(strings.ToLower(heading), strings.ToLower(name)) {
			partly = append(partly, k)
		}
	}
	if len(partly) != 1 {
		const message = "%.40q names no single column; want a number from 1 to %d, or one of the headings %.40q"
		return 0, refuse(message, name, s.width(), s.headings)
	}
	return partly[0], nil
}

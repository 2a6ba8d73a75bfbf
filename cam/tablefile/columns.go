package tablefile

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// counter is the heading of the rows' own numbers.
var counter = regexp.MustCompile(`^(no|nr|index|point|row)\.?$`)

// chooseColumns takes those that the user named, or goes by the headings, or else by the usual order.
func (t *table) chooseColumns() error {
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
		return t.chooseNamed(byRole)
	case t.headings == nil:
		return t.chooseInOrder(filled)
	}
	return t.chooseByHeadings(byRole)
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
	if len(filled) == 2 || len(filled) == 4 {
		t.used = filled
		return nil
	}
	if len(filled) != 3 {
		return t.unclear()
	}
	// Lenze's third column is a torque. But if the second one only rises, the first may count the rows.
	second, err := t.numbers(filled[1:2])
	if err != nil {
		return err
	}
	if slices.IsSortedFunc(second, func(a, b [4]float64) int { return cmp.Compare(a[0], b[0]) }) {
		return t.unclear()
	}
	t.used = filled[:2]
	t.assume(AssumedColumn, "The first two of the three columns are read as the angle and the lift.",
		"Name the columns by their numbers to read others.")
	return nil
}

func (t *table) chooseByHeadings(byRole map[role][]int) error {
	angles, lifts, unknown := byRole[angleColumn], byRole[liftColumn], byRole[unknownColumn]
	// With no heading that says angle, x may be a time or have a name that we do not know.
	others := slices.Sorted(slices.Values(slices.Concat(unknown, byRole[timeColumn])))
	switch {
	case len(angles) == 2 && len(lifts) == 0: // the second is an arm's
		angles, lifts = angles[:1], angles[1:]
	case len(angles) > 0 && len(lifts) == 0:
		lifts = slices.DeleteFunc(unknown, func(k int) bool { return k < angles[0] && len(unknown) > 1 })
	case len(angles) > 0: // the headings name both
	case len(others) == 2 && len(lifts) == 0:
		angles, lifts = others[:1], others[1:]
	case len(others) == 1:
		angles = others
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
		return nil
	}
	var unused []string
	for _, k := range slices.Concat(slopes, curvatures) {
		unused = append(unused, t.heading(k))
	}
	if unused != nil {
		const text = "The columns %q are not used. A slope and a curvature count only together, and per unit of x."
		t.note(NoteUnusedColumns, text, unused)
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

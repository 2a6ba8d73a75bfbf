package grid

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// The size of a sheet in Excel and in LibreOffice.
const (
	MaxRows    = 1 << 20
	MaxColumns = 1 << 14
)

// Area is a rectangle of cells. Rows and columns count from 1.
type Area struct{ Top, Left, Bottom, Right int }

// ParsePlace reads a name such as B12.
func ParsePlace(name string) (row, column int, ok bool) {
	const maxLetters, lowerCase = len("XFD"), 'a' - 'A'
	name = strings.ReplaceAll(name, "$", "")
	i := 0
	for ; i < min(len(name), maxLetters) && name[i] >= 'A'; i++ {
		column = column*26 + int(name[i]&^lowerCase-'A') + 1
	}
	row, err := strconv.Atoi(name[i:])
	return row, column, err == nil && isPlace(row, column)
}

func isPlace(row, column int) bool {
	return row >= 1 && row <= MaxRows && column >= 1 && column <= MaxColumns
}

// ParseArea reads a name such as A2:C9, B12, or A:C for whole columns.
func ParseArea(name string) (Area, error) {
	from, to, _ := strings.Cut(name, ":")
	if to = cmp.Or(to, from); !strings.ContainsAny(name, "0123456789") {
		from, to = from+"1", to+strconv.Itoa(MaxRows)
	}
	top, left, fromOK := ParsePlace(from)
	bottom, right, toOK := ParsePlace(to)
	if !fromOK || !toOK {
		return Area{}, fmt.Errorf("%.30q is no range of cells", name)
	}
	return Area{min(top, bottom), min(left, right), max(top, bottom), max(left, right)}, nil
}

// sweep goes down a sheet, and knows the areas that cross the current row.
type sweep struct{ ahead, open []region }

type region struct {
	Area
	first Cell // of a merged cell, once the sweep has passed it
}

func (s *sweep) begin() {
	slices.SortStableFunc(s.ahead, func(a, b region) int { return a.Top - b.Top })
}

func (s *sweep) at(row int) []region {
	for ; len(s.ahead) > 0 && s.ahead[0].Top <= row; s.ahead = s.ahead[1:] {
		s.open = append(s.open, s.ahead[0])
	}
	s.open = slices.DeleteFunc(s.open, func(r region) bool { return r.Bottom < row })
	return s.open
}

package xls

import (
	"cmp"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
)

// sheet reads one worksheet. The file counts rows and columns from 0.
type sheet struct {
	*workbook
	cells       *grid.Sheet
	formula     place       // whose text is in the next String record
	conditional []grid.Area // to which the next CF records apply
}

type place struct {
	row, column int
	style       grid.Style
}

func (s *sheet) read(r *record) error {
	switch r.id {
	case recLabelSst, recLabel, recRString, recNumber, recRK, recBoolErr, recFormula:
		at := place{r.u16() + 1, r.u16() + 1, grid.At(s.styles, r.u16())}
		s.cells.Set(at.row, at.column, s.readValue(r, at))
	case recString:
		if at := s.formula; at.row > 0 {
			s.cells.Set(at.row, at.column, at.style.Text(grid.Plain(r.text(r.u16()))))
		}
		s.formula = place{}
	case recMulRk:
		for row, column := r.u16()+1, r.u16()+1; len(r.data) >= 6; column++ {
			s.cells.Set(row, column, s.number(grid.At(s.styles, r.u16()), r.rk()))
		}
	case recRow:
		const hidden, outlineLevel = 1 << 5, 0b111
		row := r.u16() + 1
		r.skip(10)
		flags := r.u8()
		s.cells.SetLook(row, grid.RowLook{Hidden: flags&hidden != 0, Outline: flags & outlineLevel})
	case recMergeCells:
		s.cells.Merge(readAreas(r)...)
	case recCondFmt:
		r.skip(12)
		s.conditional = readAreas(r)
	case recCF:
		if conditionStrikes(r) {
			s.cells.MayStrike(s.conditional...)
			s.conditional = nil // more rules for the same areas would say nothing new
		}
	}
	return s.cells.Err()
}

func (s *sheet) readValue(r *record, at place) grid.Cell {
	switch r.id {
	case recLabelSst:
		i := r.u32()
		if int64(i) >= int64(len(s.strings)) {
			s.cells.Fail(fmt.Errorf("row %d has string number %d, of a table of %d", at.row, i, len(s.strings)))
			return grid.Cell{}
		}
		return at.style.Text(s.strings[i])
	case recLabel:
		return at.style.Text(grid.Plain(r.text(r.u16())))
	case recRString:
		return at.style.Text(s.readRuns(r, r.characters(r.u16(), r.u8()), r.u16()))
	case recNumber:
		return s.number(at.style, math.Float64frombits(r.u64()))
	case recRK:
		return s.number(at.style, r.rk())
	case recBoolErr:
		return boolOrError(at.style, r.u8(), r.u8() != 0)
	}
	// A formula's saved value is a float, or else has a kind in its first byte and ones in its last two.
	const text, boolean, failure = 0, 1, 2
	switch bits := r.u64(); {
	case bits>>48 != 0xffff:
		return s.number(at.style, math.Float64frombits(bits))
	case byte(bits) == text:
		s.formula = at
	case byte(bits) == boolean, byte(bits) == failure:
		return boolOrError(at.style, int(byte(bits>>16)), byte(bits) == failure)
	}
	return grid.Cell{}
}

func (s *sheet) number(style grid.Style, n float64) grid.Cell {
	if math.IsNaN(n) || math.IsInf(n, 0) {
		return style.Marked("#NUM!", grid.Failed)
	}
	return style.Number(n, s.epoch)
}

func boolOrError(style grid.Style, value int, isError bool) grid.Cell {
	if !isError {
		return style.Bool(value != 0)
	}
	names := map[int]string{0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
	return style.Marked(cmp.Or(names[value], "#N/A"), grid.Failed)
}

func readAreas(r *record) (areas []grid.Area) {
	for count := r.u16(); count > 0 && !r.short; count-- {
		areas = append(areas, grid.Area{Top: r.u16() + 1, Bottom: r.u16() + 1, Left: r.u16() + 1, Right: r.u16() + 1})
	}
	return areas
}

// conditionStrikes reads the look that a rule gives, as far as its font.
func conditionStrikes(r *record) bool {
	const hasFormat, hasFont, strikeOut = 1 << 25, 1 << 26, 1 << 7
	r.skip(6)
	parts, ownFormat := r.u32(), r.u16()&1 != 0
	if parts&hasFont == 0 {
		return false
	}
	if parts&hasFormat != 0 {
		if size := r.u16(); ownFormat {
			r.skip(uint32(max(size-2, 0)))
		}
	}
	r.skip(68)
	effects := r.u32()
	r.skip(16)
	unchanged := r.u32()
	return effects&^unchanged&strikeOut != 0
}

package xlsx

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/camdrive/camdrive/partno/bom"
)

// merge is a merged cell of several rows. Its text counts for each of them, in its first column.
type merge struct {
	column, firstRow, lastRow int
	text                      string
	detail                    bom.Detail
}

type merges struct {
	ahead []merge // by first row
	open  []merge
}

// readMerges makes a pass of its own, because the merges stand after the rows. It looks
// only at the start of each tag, which takes a fraction of the time of parsing the sheet.
func readMerges(parts archive, name string) (m merges, err error) {
	part, err := parts.open(name)
	if err != nil {
		return m, err
	}
	defer part.Close()
	for r := bufio.NewReader(part); ; {
		tag, err := r.ReadSlice('<')
		if err == io.EOF {
			slices.SortFunc(m.ahead, func(a, b merge) int { return a.firstRow - b.firstRow })
			return m, nil
		} else if err != nil && err != bufio.ErrBufferFull {
			return m, err
		}
		if tag, _, _ = bytes.Cut(tag, []byte(">")); !bytes.Contains(tag, []byte("mergeCell")) {
			continue
		}
		token, _ := xml.NewDecoder(strings.NewReader("<" + string(tag) + ">")).RawToken()
		e, ok := token.(xml.StartElement)
		from, to, isRange := strings.Cut(attribute(e, "ref"), ":")
		if !ok || e.Name.Local != "mergeCell" || !isRange {
			continue
		}
		column, firstRow, errFrom := excelize.CellNameToCoordinates(from)
		_, lastRow, errTo := excelize.CellNameToCoordinates(to)
		if errFrom != nil || errTo != nil {
			return m, fmt.Errorf("the merged cell %.30q has no proper place", from+":"+to)
		}
		if lastRow > firstRow {
			m.ahead = append(m.ahead, merge{column: column, firstRow: firstRow, lastRow: lastRow})
		}
	}
}

// fill repeats the merged cells from above in a row that has anything of its own. It returns the work done.
func (m *merges) fill(row *bom.Row) (steps int) {
	m.open = slices.DeleteFunc(m.open, func(o merge) bool { return o.lastRow < row.RowNumber })
	// Some programs leave a value under the merge, which the sheet does not show.
	own := len(row.Details)
	if len(row.Cells) > 0 {
		for _, o := range m.open {
			if o.column > len(row.Cells) || row.Cells[o.column-1] == "" || row.Cells[o.column-1] == o.text {
				for i := range own {
					if row.Details[i].Column == o.column {
						row.Details[i].Merged = true
					}
				}
				setCell(row, o.column, o.text, o.detail)
			}
		}
	}
	for ; len(m.ahead) > 0 && m.ahead[0].firstRow <= row.RowNumber; m.ahead = m.ahead[1:] {
		o := m.ahead[0]
		if steps += own; o.firstRow < row.RowNumber || o.column > len(row.Cells) {
			continue
		}
		o.text = row.Cells[o.column-1]
		if i := slices.IndexFunc(row.Details[:own], func(d bom.Detail) bool { return d.Column == o.column }); i >= 0 {
			o.detail = row.Details[i]
		}
		if o.detail.Merged = true; o.text != "" {
			m.open = append(m.open, o)
		}
	}
	return steps + len(m.open)*(own+1)/8
}

// Package tabletext gives a table of numbers as UTF-8 text, from a file in any encoding or from a workbook.
package tabletext

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/charset"
	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile"
)

// Read decodes a text, by the named encoding if there is one. Of a workbook it gives the first sheet that has
// a row of numbers, parted by tabs and with the same row numbers. The note names that sheet if others follow.
func Read(ctx context.Context, r io.Reader, o listfile.Options) (text io.Reader, note string, err error) {
	head, r := delimited.Sample(r)
	if !bytes.HasPrefix(head, []byte("PK\x03\x04")) && !bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")) {
		text, err = charset.NewReader(r, o.Encoding)
		return text, "", err
	}
	list, err := listfile.Read(ctx, r, o)
	if err != nil {
		return nil, "", err
	}
	var table bytes.Buffer
	sheet, hasNumbers := "", false
	for row, err := range list.Rows {
		switch {
		case err != nil:
			return nil, "", err
		case row.Sheet == sheet:
		case hasNumbers:
			return &table, fmt.Sprintf("only sheet %q was read", sheet), nil
		default:
			sheet = row.Sheet
			table.Reset()
			table.WriteString("sep=\t\n")
		}
		cells := exactCells(row)
		table.WriteString(strings.Join(cells, "\t") + "\n")
		hasNumbers = hasNumbers || len(slices.DeleteFunc(cells, isNoNumber)) >= 2
	}
	if !hasNumbers {
		return nil, "", errors.New("no sheet has a row of numbers")
	}
	return &table, "", nil
}

// exactCells gives each number in full, where the sheet shows it rounded.
func exactCells(row bom.Row) []string {
	cells := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		// Nothing is quoted, so a cell must have no tab, line break or quote. A quote is an inch mark.
		cells[i] = strings.ReplaceAll(strings.Join(strings.Fields(cell), " "), `"`, "″")
	}
	for _, d := range row.Details {
		if x, known := d.Number.Value(); known {
			cells[d.Column-1] = strconv.FormatFloat(x, 'e', -1, 64) // no reader takes this for thousands
		} else if d.Unread != "" {
			cells[d.Column-1] = "#N/A"
		}
	}
	return cells
}

func isNoNumber(cell string) bool {
	_, err := number.Parse(cell, number.Usual)
	return err != nil
}

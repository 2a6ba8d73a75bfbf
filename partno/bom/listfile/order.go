package listfile

import (
	"errors"
	"io"
	"strconv"

	"github.com/camdrive/camdrive/partno/bom"
)

var errNoWriter = errors.New("listfile: there is no writer")

// WriteOrder writes an order as CSV, with the columns vendor, code, description, quantity and rows.
// It has semicolons if the list that it comes of had them, and otherwise commas. The list may be nil.
func WriteOrder(w io.Writer, of *List, order []bom.OrderLine) error {
	if w == nil {
		return errNoWriter
	}
	out := newCSVWriter(w, of)
	out.record("vendor", "code", "description", "quantity", "rows")
	for _, line := range order {
		out.record(line.Vendor.Name(), line.Code, line.Description, strconv.FormatInt(line.Quantity, 10), line.Rows)
	}
	return out.Flush()
}

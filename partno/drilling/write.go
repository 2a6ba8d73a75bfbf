package drilling

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/dxf"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// Title names the vendors and the code.
func (p Plan) Title() string {
	var names []string
	for _, v := range p.Vendors {
		names = append(names, v.Name())
	}
	return "Drilling plan of " + p.Code + " at " + strings.Join(names, " or ")
}

// Cautions returns all that a reader of the holes must be told: what is left out, the assumptions and the notes.
func (p Plan) Cautions() []string {
	cautions := slices.Clone(p.LeftOut)
	for _, a := range p.Assumptions {
		cautions = append(cautions, a.String())
	}
	return append(cautions, p.Notes...)
}

// Blocks words the plan for people, but for the list of its holes.
func (p Plan) Blocks() []datasheet.Block {
	sheet := datasheet.Sheet{Notes: p.Cautions(), Figures: slices.Clone(p.Figures)}
	for i := range sheet.Figures {
		sheet.Figures[i].Section = datasheet.Dimensions // so that they stand in one block
	}
	if fromMM, known := p.TravelFromMM.Value(); known {
		toMM, _ := p.TravelToMM.Value()
		sheet.Figures = append(sheet.Figures, datasheet.Figure{
			Section: datasheet.Dimensions, Name: "x of the pinion's centre",
			Text: "from " + number.Format(fromMM, 9) + " to " + number.Format(toMM, 9) + " mm",
		})
	}
	return sheet.Blocks()
}

// String sets the title and the blocks out for a terminal, with no final newline.
func (p Plan) String() string {
	parts := []string{p.Title()}
	for _, b := range p.Blocks() {
		parts = append(parts, b.String())
	}
	return strings.Join(parts, "\n\n")
}

// WriteCSV writes a heading and a line for each hole. A cell is empty where the hole has no such figure,
// and only a rack's holes have a face. The file has no room for [Plan.Cautions], so show them beside it.
// A plan with no holes is an [ErrNoFigures].
func (p Plan) WriteCSV(w io.Writer) error {
	if err := p.checkWrite(w); err != nil {
		return err
	}
	if len(p.Holes) == 0 {
		return fmt.Errorf("%w: no holes to list for %s. %s", ErrNoFigures, p.Code, strings.Join(p.LeftOut, " "))
	}
	exact := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	optional := func(prefix string, x float64) string {
		if x == 0 {
			return ""
		}
		return prefix + exact(x)
	}
	out := csv.NewWriter(w) // it keeps the first error
	out.Write(strings.Fields("x_mm y_mm diameter_mm piece thread depth_mm counterbore_mm counterbore_depth_mm face"))
	for _, h := range p.Holes {
		face := ""
		if h.Underside {
			face = "underside"
		} else if len(p.Pieces) > 0 {
			face = "side"
		}
		out.Write([]string{
			exact(h.XMM), exact(h.YMM), exact(h.DiameterMM), strconv.Itoa(h.Piece),
			optional("M", float64(h.ThreadMM)), optional("", h.DepthMM),
			optional("", h.CounterboreMM), optional("", h.CounterboreDepthMM), face,
		})
	}
	out.Flush()
	return out.Error()
}

// checkWrite refuses a plan that a caller has changed into one that no file can hold.
func (p Plan) checkWrite(w io.Writer) error {
	if w == nil {
		return errors.New("drilling: the writer is nil")
	}
	var sum float64 // it is not finite if any term is not
	used := map[Layer]bool{}
	for _, h := range p.Holes {
		sum += h.XMM + h.YMM + h.DiameterMM + h.DepthMM + h.CounterboreMM + h.CounterboreDepthMM
	}
	for _, l := range p.Lines {
		sum += l.From.XMM + l.From.YMM + l.To.XMM + l.To.YMM
		used[l.Layer] = true
	}
	for _, a := range p.Arcs {
		sum += a.Centre.XMM + a.Centre.YMM + a.RadiusMM + a.FromDeg + a.SweepDeg
		used[a.Layer] = true
	}
	if math.IsNaN(sum) || math.IsInf(sum, 0) {
		return errors.New("drilling: the plan has a number that is not finite")
	}
	for layer := range used {
		if !slices.ContainsFunc(layers[:], func(l dxf.Layer) bool { return l.Name == string(layer) }) {
			return fmt.Errorf("drilling: the plan has the unknown layer %.40q", layer)
		}
	}
	return nil
}

package profile

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"

	"github.com/camdrive/camdrive/internal/units"
)

// Polygons are a [Drawing] whose curves are chords, for programs that want points. Each field is a layer.
type Polygons struct {
	Outline Outline `json:"outline"`
	Outer   Outline `json:"outer,omitempty"` // a groove's outer flank
	Pitch   Outline `json:"pitch,omitempty"`
	Bore    []Arc   `json:"bore,omitempty"`
	Mark    []Arc   `json:"mark,omitempty"`

	Inches bool `json:"inches,omitempty"` // as in [Drawing]
}

// Polygons is [Plate.Drawing] in chords, whose ends lie on the true curves.
func (p Plate) Polygons(o DrawingOptions) (Polygons, error) {
	d, hub, err := p.drawn(o)
	if err != nil {
		return Polygons{}, err
	}
	all := Polygons{Bore: hub.Bore, Mark: hub.Mark}
	all.Outline, err = d.polygon(d.workingPaths(), o.ToleranceMM)
	if err == nil && d.groove {
		all.Outer, err = d.polygon(d.flank(outer).workingPaths(), o.ToleranceMM)
	}
	if err == nil && o.Pitch {
		all.Pitch, err = d.polygon(d.pitchPaths(), o.ToleranceMM)
	}
	if err != nil {
		return Polygons{}, err
	}
	return all, nil
}

// WriteCSV writes the outline as [Outline.WriteCSV] does. For a groove the outer flank
// follows it, and a third column, flank, says inner or outer. The other layers are left out.
func (p Polygons) WriteCSV(w io.Writer) error {
	if err := p.checkWrite(w); err != nil {
		return err
	}
	unit := units.MM
	if p.Inches {
		unit = units.Inch
	}
	b := bufio.NewWriter(w) // it keeps the first error for Flush
	coordinate := func(mm float64) float64 {
		if x := mm * units.MM.Per(unit); math.Abs(x) >= 5e-10 {
			return x
		}
		return 0 // and not -0.000000000
	}
	rows := func(o Outline, last string) {
		for i := range len(o) + 1 {
			point := o[i%len(o)]
			fmt.Fprintf(b, "%.9f,%.9f%s\n", coordinate(point.XMM), coordinate(point.YMM), last)
		}
	}
	if len(p.Outer) == 0 {
		fmt.Fprintf(b, "x_%s,y_%[1]s\n", unit.Suffix)
		rows(p.Outline, "")
	} else {
		fmt.Fprintf(b, "x_%s,y_%[1]s,flank\n", unit.Suffix)
		rows(p.Outline, ",inner")
		rows(p.Outer, ",outer")
	}
	return b.Flush()
}

func (p Polygons) checkWrite(w io.Writer) error {
	err := p.Outline.checkWrite(w)
	for _, o := range [...]Outline{p.Outer, p.Pitch} {
		if len(o) > 0 {
			err = cmp.Or(err, o.checkWrite(w))
		}
	}
	return err
}

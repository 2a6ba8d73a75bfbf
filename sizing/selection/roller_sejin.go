package selection

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno"
)

// sejinRow returns the first listed speed at or above a pinion speed. Past the
// table it returns the last row and false.
func sejinRow(p *sejin.Pinion, rpm float64) (sejin.SpeedRating, bool) {
	if row, ok := p.RatingAt(rpm / roundOff); ok {
		return row, true
	}
	return sejinTopRow(p), false
}

func sejinTopRow(p *sejin.Pinion) sejin.SpeedRating { return p.Ratings[len(p.Ratings)-1] }

var sejinShapes = sync.OnceValue(sejin.Shapes)

// sejinFixing has a fixing's letter in a shape code, and its material.
type sejinFixing struct{ letter, material, item string }

func (o *RollerOptions) sejinFixing() sejinFixing {
	switch {
	case o.PinionFixing == "key", o.PinionFixing == "" && o.Keyway:
		return sejinFixing{"K", "S", "pinion, steel, keyed"}
	case o.PinionFixing == "shrink":
		return sejinFixing{"S", "S", "pinion, steel, shrink-fitted"}
	}
	return sejinFixing{"B", "A", "pinion, aluminium, bolt-clamped"}
}

// sejinShape takes the first listed shape with the wanted fixing, which is the
// standard one where there is one.
func (o *RollerOptions) sejinShape(size int) (code string, offered bool) {
	shapes, letter := sejinShapes(), o.sejinFixing().letter
	i := slices.IndexFunc(shapes,
		func(s sejin.Shape) bool { return s.Size == size && strings.HasPrefix(s.Code, letter) })
	if i < 0 {
		return "", false
	}
	return shapes[i].Code, true
}

func (j *rollerJob) checkSejinOptions(r *Result, size int) {
	j.checkFinish(r, nil, nil)
	if j.PinionFixing == "" && !j.Keyway {
		return
	}
	_, offered := j.sejinShape(size)
	letter, named := j.sejinFixing().letter, j.named.sejinPinion.Shape
	r.failIf(!offered || named != "" && !strings.HasPrefix(named, letter), checkFixing)
	r.unratedIf(j.Keyway && letter == "S", checkKeyway)
}

func (j *rollerJob) sejinPinionKgM2(p *sejin.Pinion) float64 {
	if cmp.Or(j.named.sejinPinion.Material, j.sejinFixing().material) == "A" {
		return p.AluminiumInertiaKgM2
	}
	return p.SteelInertiaKgM2
}

func (j *rollerJob) orderSejinPinion(s *sheet, size int) {
	fixing := j.sejinFixing()
	if shape, offered := j.sejinShape(size); offered {
		s.buy(int(j.pinions), partno.SejinPinion{Size: size, Material: fixing.material, Shape: shape}, fixing.item)
	}
}

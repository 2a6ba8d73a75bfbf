package selection

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// namedParts is the code that [Verify] was given, taken apart. What the code
// does not name is zero; in a selection, all is.
type namedParts struct {
	given       bool
	pinion      partno.RollerPinion
	rack        partno.RollerRack
	ring        partno.RollerRing
	pieceMM     int // the first length in a rack's code
	sejinSize   int
	sejinPinion partno.SejinPinion
	sejinRing   partno.SejinRing
}

func partsOf(code partno.Code) namedParts {
	n := namedParts{given: code != nil}
	switch c := code.(type) {
	case partno.RollerPinion:
		n.pinion = c
	case partno.RollerRack:
		n.rack = c
	case partno.RollerRing:
		n.ring = c
	case partno.RackSet:
		n.pinion, n.rack = c.Pinion, c.Rack
	case partno.RingSet:
		n.pinion, n.ring = c.Pinion, c.Ring
	case partno.SejinModel:
		n.sejinSize = c.Size
	case partno.SejinRack:
		n.sejinSize, n.pieceMM = c.Size, c.LengthMM
	case partno.SejinPinion:
		n.sejinSize, n.sejinPinion = c.Size, c
	case partno.SejinRing:
		n.sejinSize, n.sejinRing = c.Size, c
	}
	n.pieceMM = cmp.Or(n.pieceMM, n.rack.Pieces[0].LengthMM)
	return n
}

// differs reports whether a code has a field, and with another value.
func differs[T comparable](named, value T) bool {
	var absent T
	return named != absent && named != value
}

func otherModel(series string, frame int, model string) bool {
	return series != "" && !strings.HasPrefix(model, series+strconv.Itoa(frame))
}

func (n *namedParts) skipsRoller(pinion, mate string, teeth int) bool {
	otherPinion := otherModel(n.pinion.Series, n.pinion.Frame, pinion)
	otherMate := otherModel(n.rack.Series, n.rack.Frame, mate) || otherModel(n.ring.Series, n.ring.Frame, mate)
	return n.sejinSize != 0 || otherPinion || otherMate || differs(n.ring.Teeth, teeth)
}

func (n *namedParts) skipsSejin(series string, size, ratio int) bool {
	return n.given && (n.sejinSize != size || differs(n.sejinRing.Series, series) || differs(n.sejinRing.Ratio, ratio))
}

// gradeJudged is the lower grade of the parts that a code names, or else the duty's.
func (j *rollerJob) gradeJudged() catalog.Grade {
	pinion, mate := j.named.pinion.Grade, cmp.Or(j.named.rack.Grade, j.named.ring.Grade)
	if pinion == catalog.StandardGrade {
		return pinion
	}
	return cmp.Or(mate, pinion, j.grade())
}

// run returns the racks of a code that has counts. One without is a piece of a
// run, of which the order may have any number.
func (n *namedParts) run() (plan rackPlan) {
	pieces := n.rack.Pieces
	if pieces[0].Count == 0 && pieces[1].LengthMM == 0 {
		return nil
	}
	for _, p := range pieces {
		if p.LengthMM > 0 {
			plan = append(plan, run{p.LengthMM, max(p.Count, 1)})
		}
	}
	return plan
}

package profile

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/internal/peak"
)

// A gear is a rack or a ring of either kind: they differ only in the curvature
// of the pitch line. One flank is traced as the pinion turns from full mesh.
type gear struct {
	Pinion
	curvature float64 // per mm: 0 for a rack, negative for an internal ring
	tipMM     float64
	tipTurn   float64 // the pinion's angle, in radians, when its roller reaches the tip
}

// A spot is a place on a gear: along the pitch line from the middle of a tooth
// space, and above that line towards the pinion.
type spot struct{ along, height float64 }

// A bite is one position of a roller on the flank.
type bite struct {
	centre, contact spot
	pressure        float64 // radians, from the common tangent of the pitch curves
	bend            float64 // curvature of the centre's path, towards the tooth
	overhang        float64 // 0 or more once the flank leans over its own tooth space
}

// bite works in the machine's frame, with the pitch point at the origin and the
// pinion above it. The common normal of roller and flank passes through that point.
func (g gear) bite(turn float64) bite {
	pitchRadius, circle, k := g.pitchRadius(g.Rollers), g.RollerCircleRadiusMM, g.curvature
	sin, cos := math.Sincos(turn)
	centre := Point{-circle * sin, pitchRadius - circle*cos}
	reach := centre.length()
	normal := centre.times(1 / reach)
	contact := centre.minus(normal.times(g.RollerDiameterMM / 2))

	up := func(p Point) Point { return Point{k * p.XMM, 1 + k*p.YMM} } // square to the pitch line
	locate := func(p Point) spot {
		along := p.XMM
		if k != 0 {
			along = math.Atan2(up(p).XMM, up(p).YMM) / k
		}
		// The height is in a form that holds for a rack too, where k is 0.
		return spot{pitchRadius*turn + along, (k*p.dot(p) + 2*p.YMM) / (up(p).length() + 1)}
	}
	normalRate := circle * (pitchRadius*cos - circle) / (reach * reach)
	return bite{
		centre:   locate(centre),
		contact:  locate(contact),
		pressure: math.Atan2(normal.YMM, -normal.XMM),
		bend:     (pitchRadius*k - normalRate) / ((1 + pitchRadius*k) * reach),
		overhang: -min(normal.dot(up(centre)), normal.dot(up(contact))),
	}
}

// place returns a spot as a point of the drawing.
func (g gear) place(s spot) Point {
	if g.curvature == 0 {
		return Point{s.along, s.height}
	}
	k := math.Abs(g.curvature)
	return Point{0, (1 + g.curvature*s.height) / k}.turned(-k * s.along)
}

func (g gear) rootMM() float64 {
	return g.pitchRadius(g.Rollers) - g.RollerCircleRadiusMM - g.RollerDiameterMM/2
}

// newGear traces a flank, and finds the cures if it is undercut.
func newGear(p Pinion, curvature, tipMM float64) (gear, error) {
	g := gear{Pinion: p, curvature: curvature, tipMM: tipMM}
	err := g.trace()
	undercut, ok := errors.AsType[*UndercutError](err)
	if !ok {
		return g, err
	}
	cureBy := func(fromMM, toMM float64, resize func(g *gear, mm float64)) float64 {
		return cure(fromMM, toMM, func(mm float64) float64 {
			other := g
			resize(&other, mm)
			if other.trace() != nil {
				return -1
			}
			return 1
		})
	}
	circle := min(p.RollerCircleRadiusMM, p.pitchRadius(p.Rollers))
	undercut.RollerCircleRadiusMM = cureBy(circle, circle/2, func(g *gear, mm float64) { g.RollerCircleRadiusMM = mm })
	undercut.TipHeightMM = cureBy(tipMM, shortestMM, func(g *gear, mm float64) { g.tipMM = mm })
	if undercut.RollerCircleRadiusMM == 0 && undercut.TipHeightMM == 0 {
		undercut.Reason += "; try smaller rollers or more teeth"
	}
	return gear{}, undercut
}

// trace sets tipTurn, or says why the teeth cannot be made.
func (g *gear) trace() error {
	if err := g.checkSizes(); err != nil {
		return err
	}
	g.tipTurn = g.flankEnd()
	return g.checkFlank()
}

func (g gear) checkSizes() error {
	if err := cmp.Or(g.check(), checkLength("TipHeightMM", g.tipMM)); err != nil {
		return err
	}
	switch pitchRadius, root := g.pitchRadius(g.Rollers), g.rootMM(); {
	case g.RollerCircleRadiusMM >= pitchRadius:
		const reason = "the rollers are not inside the pitch radius of %.6g mm, so their path loops"
		return &UndercutError{Reason: fmt.Sprintf(reason, pitchRadius)}
	case g.tipMM < root+shortestMM:
		return &InputError{"TipHeightMM", g.tipMM, fmt.Sprintf("more than %.6g, the height of the roots", root)}
	case 1+g.curvature*root <= 0:
		return &UndercutError{Reason: "the roots reach the centre of the ring"}
	}
	return nil
}

// flankEnd returns the pinion's angle at which the flank reaches the tip, or cannot go on.
func (g gear) flankEnd() float64 {
	ended := func(turn float64) bool {
		b := g.bite(turn)
		return b.contact.height >= g.tipMM || g.pointed(b) || b.overhang >= 0
	}
	scan := evenGrid(0, math.Pi, 256)
	for i, turn := range scan[1:] {
		if ended(turn) {
			return edge(scan[i], turn, toRounding, ended)
		}
	}
	return math.Pi
}

// pointed reports whether the flank has come to the middle of its tooth, where it meets the other flank.
func (g gear) pointed(b bite) bool { return b.contact.along >= g.PitchMM/2*(1-1e-6) }

func (g gear) checkFlank() error {
	roller := g.RollerDiameterMM / 2
	if bend := peak.Of(g.flankGrid(), func(turn float64) float64 { return g.bite(turn).bend }); bend.Value*roller >= 1 {
		const reason = "a roller's path bends at a radius of %.4g mm, within its own %g mm"
		return &UndercutError{AngleDeg: bend.At / radPerDeg, Reason: fmt.Sprintf(reason, 1/bend.Value, roller)}
	}
	tip := g.bite(g.tipTurn)
	if tip.overhang >= 0 {
		return &UndercutError{AngleDeg: g.tipTurn / radPerDeg, Reason: "the flank leans over its tooth space"}
	}
	if g.pointed(tip) || tip.contact.height < g.tipMM {
		allowed := fmt.Sprintf("less than %.6g mm, where the teeth come to a point", tip.contact.height)
		return &InputError{"TipHeightMM", g.tipMM, allowed}
	}
	// The roller touches the tip's corner as it leaves, so a depth of 0 must pass despite rounding.
	if depth := g.deepestGraze(tip.contact); depth.Value > 1e-9*g.PitchMM {
		const reason = "a roller out of mesh cuts %.4g mm into the tips"
		return &UndercutError{AngleDeg: depth.At / radPerDeg, Reason: fmt.Sprintf(reason, depth.Value)}
	}
	return nil
}

func (g gear) flankGrid() []float64 { return evenGrid(0, g.tipTurn, 64) }

// deepestGraze follows a roller that has left the flank, and returns how far it
// cuts into the tip of any tooth. It stays above the tips, so it can meet nothing
// lower without meeting them.
func (g gear) deepestGraze(corner spot) peak.Peak {
	return peak.Of(evenGrid(g.tipTurn, math.Pi, 256), func(turn float64) float64 {
		centre := g.bite(turn).centre
		centre.along = math.Abs(math.Remainder(centre.along, g.PitchMM))
		nearest := spot{max(centre.along, corner.along), corner.height}
		return g.RollerDiameterMM/2 - g.place(centre).minus(g.place(nearest)).length()
	})
}

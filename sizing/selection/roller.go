package selection

import (
	"cmp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
)

// RollerOptions are the optional fields that racks and rings share.
type RollerOptions struct {
	// LifeH is the least life wanted, in hours of motion.
	LifeH float64 `json:"life_h,omitzero"`
	// Mounting is the precision of installation at Kamo and RAS; by default the
	// recommended one. The allowable one shortens life and adds backlash.
	Mounting catalog.Mounting `json:"mounting,omitzero" oneof:"recommended allowable"`
	// Finish is for the pinion and its rack or ring; by default each vendor's standard.
	Finish string `json:"finish,omitzero" oneof:"none black-chrome silver-chrome"`
	// Grade is the accuracy grade at Kamo and RAS; by default standard.
	Grade string `json:"grade,omitzero" oneof:"standard premium"`
	// PinionFixing is how a Sejin pinion is held; by default with bolts.
	PinionFixing string `json:"pinion_fixing,omitzero" oneof:"bolts key shrink"`
}

func (o RollerOptions) mounting() catalog.Mounting {
	return cmp.Or(o.Mounting, catalog.RecommendedMounting)
}

func (o RollerOptions) grade() catalog.Grade {
	if o.Grade == "premium" {
		return catalog.PremiumGrade
	}
	return catalog.StandardGrade
}

// finishWords tells each finish by how the catalogs' names for it begin.
var finishWords = map[string]string{"none": "no ", "black-chrome": "black ", "silver-chrome": "silver "}

// finishOf returns the wanted finish among those offered, or else the standard
// one and false.
func (o RollerOptions) finishOf(offered []catalog.Finish) (catalog.Finish, bool) {
	var standard catalog.Finish
	for _, f := range offered {
		if o.Finish != "" && strings.HasPrefix(f.Name, finishWords[o.Finish]) {
			return f, true
		}
		if f.Standard {
			standard = f
		}
	}
	return standard, o.Finish == ""
}

// checkOptions adds the checks for life and, where it stands in the way, finish.
// Each list has the finishes of one part; an empty one leaves the finish open.
func (o RollerOptions) checkOptions(r *Result, lifeH catalog.Figure, pinion, mate []catalog.Finish) {
	r.checkGiven(checkLife, o.LifeH, lifeH)
	if o.Finish == "" {
		return
	}
	_, pinionHasIt := o.finishOf(pinion)
	_, mateHasIt := o.finishOf(mate)
	switch {
	case !pinionHasIt && len(pinion) > 0, !mateHasIt && len(mate) > 0:
		r.check(checkFinish, 1, 0)
	case !pinionHasIt || !mateHasIt:
		r.checkFigure(checkFinish, 1, catalog.Figure{})
	}
}

func (o RollerOptions) warn(s *sheet, serviceFactor float64) {
	s.warnFactor(serviceFactor, catalog.Kamo, kamo.ServiceFactors())
	s.warnFactor(serviceFactor, catalog.RAS, ras.ServiceFactors())
	s.warnFactor(serviceFactor, catalog.Sejin, sejin.ServiceFactors())
	if o.Mounting == catalog.AllowableMounting {
		s.note("Sejin has no factor for a looser mounting: its lives hold only within its own tolerances.")
	}
}

// trapezoid is a move as the life formulas see it: each ramp at half speed.
func trapezoid(loads, timesS [3]float64, speed float64) [3]life.Phase {
	return [3]life.Phase{
		{Load: loads[0], Speed: speed / 2, TimeS: timesS[0]},
		{Load: loads[1], Speed: speed, TimeS: timesS[1]},
		{Load: loads[2], Speed: speed / 2, TimeS: timesS[2]},
	}
}

// meanByRevolutions shows [life.MeanLoad], with the top speed cancelled out.
func (s *sheet) meanByRevolutions(key, name, symbol string, mean float64, p [3]life.Phase) {
	formula := strings.ReplaceAll("Xm = ((t1/2·X1^(10/3) + t2·X2^(10/3) + t3/2·X3^(10/3)) / (t1/2 + t2 + t3/2))^0.3", "X", symbol)
	t1, t2, t3 := p[0].TimeS/2, p[1].TimeS, p[2].TimeS/2
	s.step(key, name, mean, formula, "((# × #^(10/3) + # × #^(10/3) + # × #^(10/3)) / #)^0.3",
		t1, p[0].Load, t2, p[1].Load, t3, p[2].Load, t1+t2+t3)
}

// rollerLife is the life calculation that Kamo and RAS share.
type rollerLife struct {
	rating  life.Rating
	service life.Service
	hours   float64
}

func (o RollerOptions) rollerLife(p *catalog.RollerPinion, ratedNm, meanNm, pinionRPM, serviceFactor float64) (l rollerLife, err error) {
	installation, _ := o.mounting().LifeFactor()
	l.rating = life.Rating{Load: ratedNm, Speed: p.RatedLife.SpeedRPM, LifeH: p.RatedLife.LifeH}
	l.service = life.Service{Load: meanNm, Speed: pinionRPM, LoadFactor: serviceFactor, InstallationFactor: installation}
	l.hours, err = life.Hours(l.rating, l.service)
	return l, err
}

func (l rollerLife) show(s *sheet) {
	r, v := l.rating, l.service
	s.step("life_h", "Life", l.hours, "Lh = L0·(N0/Nm)·(T0/(fd·fset·Tm))^(10/3)", "# × (#/#) × (#/(# × # × #))^(10/3)",
		r.LifeH, r.Speed, v.Speed, r.Load, v.LoadFactor, v.InstallationFactor, v.Load)
	if turns, err := life.Revolutions(l.hours, v.Speed); err == nil {
		s.step("life_revolutions", "Life in turns of the pinion", turns, "60·Nm·Lh", "60 × # × #", v.Speed, l.hours)
	}
}

// showBacklash gives the backlash with every mounting error at its limit.
func (o RollerOptions) showBacklash(s *sheet, p *catalog.RollerPinion, tolerances []catalog.MountingTolerance) {
	i := slices.IndexFunc(tolerances, func(t catalog.MountingTolerance) bool {
		return t.Frame == p.Frame && t.Mounting == catalog.AllowableMounting
	})
	if o.Mounting != catalog.AllowableMounting || i < 0 {
		return
	}
	t := tolerances[i]
	if backlash, err := sizing.MountingBacklash(t.TipMM, t.PinionRunoutMM); err == nil {
		s.source = p.Vendor.Name() + ", mounting precision"
		s.step("backlash_mm", "Backlash at the limits of mounting", backlash, "b = 0.8·(tips + run-out)", "0.8 × (# + #)", t.TipMM, t.PinionRunoutMM)
	}
}

// sejinRow returns the first listed speed at or above a pinion speed. Past the
// table it returns the last row and false.
func sejinRow(p *sejin.Pinion, rpm float64) (sejin.SpeedRating, bool) {
	if row, ok := p.RatingAt(rpm / roundOff); ok {
		return row, true
	}
	return sejinTopRow(p), false
}

func sejinTopRow(p *sejin.Pinion) sejin.SpeedRating { return p.Ratings[len(p.Ratings)-1] }

// knownIf is v where there is a figure, and unknown otherwise.
func knownIf(known bool, v float64) catalog.Figure {
	if known {
		return catalog.Known(v)
	}
	return catalog.Figure{}
}

package selection

import (
	"cmp"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/sizing"
)

// ClutchIndex is a feed that a crank drives in steps through a cam clutch. Give
// the inertia, or the power with both lengths, or all: the larger torque counts.
// The catalog rates no indexing clutches, so the result is that torque alone.
type ClutchIndex struct {
	Note          string  `json:"note,omitzero" doc:"free text"`
	StrokesPerMin float64 `json:"strokes_per_min" doc:"how often it feeds"`
	FeedDeg       float64 `json:"feed_deg" max:"360" doc:"turn of the clutch at each stroke"`
	InertiaKgM2   float64 `json:"inertia_kg_m2,omitzero" doc:"of the load, referred to the clutch; or give the power"`
	BrakeTorqueNm float64 `json:"brake_torque_nm,omitzero" doc:"of a brake on the load, referred to the clutch"`
	PowerKW       float64 `json:"power_kw,omitzero" doc:"at the crank; needs both lengths"`
	CrankM        float64 `json:"crank_m,omitzero" doc:"radius of the crank"`
	ArmM          float64 `json:"arm_m,omitzero" doc:"length of the swing arm on the clutch"`
	ServiceFactor float64 `json:"service_factor,omitzero" max:"100" doc:"by default 1, as Tsubaki's formulas have none"`
}

// Kind returns "clutch-index".
func (ClutchIndex) Kind() Kind { return "clutch-index" }

func (ClutchIndex) rules() []rule {
	return []rule{
		anyOf("inertia_kg_m2", "power_kw").Hint("the power needs crank_m and arm_m"),
		needs("power_kw", "crank_m"), needs("power_kw", "arm_m"), needs("crank_m", "power_kw"),
		needs("arm_m", "power_kw"),
		needs("brake_torque_nm", "inertia_kg_m2"),
	}
}

func (ClutchIndex) conflicts() error { return nil }

func (d ClutchIndex) judge(r *Result) error {
	l, err := sizing.CrankFeed{
		StrokesPerMin: d.StrokesPerMin, FeedDeg: d.FeedDeg, InertiaKgM2: d.InertiaKgM2, BrakeTorqueNm: d.BrakeTorqueNm,
		PowerKW: d.PowerKW, CrankM: d.CrankM, ArmM: d.ArmM,
	}.Loads()
	r.explain = func(s *sheet) { d.explain(s, l) }
	return err
}

func (d ClutchIndex) explain(s *sheet, l sizing.FeedLoads) {
	given := cmp.Or(d.ServiceFactor, 1)
	factor := judgedFactor(given)
	s.source = "Tsubaki, selection for indexing"
	if d.InertiaKgM2 > 0 {
		s.step("formula_a_nm", "Torque from inertia", l.ByInertiaNm,
			"TA = g·I·θ·N²/101750 + Tbrake", "# × # × # × #²/101750 + #",
			gravity, d.InertiaKgM2, d.FeedDeg, d.StrokesPerMin, d.BrakeTorqueNm)
		s.cite("tsubaki-index-torque")
	}
	if d.PowerKW > 0 {
		s.step("formula_b_nm", "Torque from power", l.ByPowerNm, "TB = 60000·P/(2π·N)·(ℓ2/ℓ1)·2.5",
			"60000 × #/(2 × π × #) × (#/#) × 2.5", d.PowerKW, d.StrokesPerMin, d.ArmM, d.CrankM)
	}
	s.given("service_factor", "Service factor", "Sf", factor)
	s.step("load_torque_nm", "Load torque", l.TorqueNm*factor, "T = max(TA, TB)·Sf", "max(#, #) × #",
		l.ByInertiaNm, l.ByPowerNm, factor)
	s.step("feed_rate_deg_min", "Feed rate", l.RateDegPerMin, "N·θ", "# × #", d.StrokesPerMin, d.FeedDeg)

	s.warnRaisedFactor(given)
	s.warnFactor(given, catalog.Tsubaki, tsubaki.ServiceFactors())
	switch {
	case !l.WithinWideFeed:
		s.note("N·θ is %s, over Tsubaki's limit of 50000: none of its indexing clutches serves this feed.",
			num(l.RateDegPerMin))
		return
	case d.FeedDeg > 90:
		s.note("A feed of more than 90° needs the MI-S series.")
	case !l.WithinGeneral:
		s.note("N·θ is %s, over the general limit of 20000. Only slow feeds through a large angle may reach 50000.",
			num(l.RateDegPerMin))
	}
	s.note("The catalog rates no indexing clutches: ask Tsubaki for one that allows %s N·m, and for its fatigue life.",
		needed(l.TorqueNm*factor))
}

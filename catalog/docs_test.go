package catalog_test

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/internal/doctest"
)

// A column is one cell of a row, under its heading.
type column struct{ heading, cell string }

func markdown[Row any](rows []Row, columns func(Row) []column) string {
	line := func(row Row, text func(column) string) string {
		return "| " + strings.Join(table.Map(columns(row), text), " | ") + " |\n"
	}
	text := line(rows[0], func(c column) string { return c.heading })
	text += line(rows[0], func(column) string { return "---" })
	for _, row := range rows {
		text += line(row, func(c column) string { return c.cell })
	}
	return text
}

func num[N int | float64](n N) string { return strconv.FormatFloat(float64(n), 'f', -1, 64) }

func nums[N int | float64](ns []N) string { return strings.Join(table.Map(ns, num), ", ") }

func span(r catalog.Range) string { return num(r.Min) + "–" + num(r.Max) }

func standardLengths(lengths []catalog.RackLength) string {
	standard := slices.DeleteFunc(slices.Clone(lengths), func(l catalog.RackLength) bool { return !l.Standard })
	return nums(table.Map(standard, func(l catalog.RackLength) int { return l.LengthMM }))
}

func digits(finishes []catalog.Finish) string {
	return strings.Join(table.Map(finishes, func(f catalog.Finish) string { return f.Digit }), ", ")
}

func source(s catalog.Source) []column {
	return []column{
		{"Package", "`catalog/" + string(s.Vendor) + "`"}, {"Company", s.Company}, {"Catalog", s.Title},
		{"Edition", cmp.Or(s.Edition, "not stated")},
	}
}

func rollerRacks(pinions []catalog.RollerPinion, rackOf func(int) (catalog.RollerRack, bool)) string {
	return markdown(pinions, func(p catalog.RollerPinion) []column {
		r, _ := rackOf(p.Frame)
		return []column{
			{"Pinion", p.Model}, {"Rack", r.Model}, {"Lead, mm", num(p.LeadMM)},
			{"Rated force, N", num(int(p.RatedForceN))}, {"Rated torque, N·m", num(p.RatedTorqueNm)},
			{"Static torque, N·m", num(p.StaticTorqueNm)}, {"Stock lengths, mm", standardLengths(r.Lengths)},
			{"Pinion finishes", digits(p.Finishes)}, {"Rack finishes", digits(r.Finishes)}, {"Jig", r.Jig},
		}
	})
}

func rollerRing(r catalog.RollerRing) []column {
	return []column{
		{"Ring", r.Model}, {"Ratio", fmt.Sprintf("%.4g", r.Ratio)}, {"Centre distance, mm", num(r.CentreDistanceMM)},
		{"Rated torque, N·m", num(r.RatedTorqueNm)}, {"Static torque, N·m", num(r.StaticTorqueNm)},
		{"Segments, °", nums(table.Map(r.Segments, func(s catalog.RingSegment) float64 { return s.AngleDeg }))},
	}
}

func rasUntabulated(p ras.UntabulatedPinion) []column {
	return []column{{"Pinion", p.Model}, {"Rated torque, N·m", num(p.RatedTorqueNm)}}
}

func sejinRack(p sejin.Pinion) []column {
	r, _ := sejin.LookupRack(p.Size)
	shortest, longest := r.Lengths[len(r.Lengths)-1].LengthMM, r.Lengths[0].LengthMM
	return []column{
		{"Size", p.Model}, {"Lead, mm", num(p.LeadMM)}, {"Force at 360 rpm, N", num(p.Rated.ForceN)},
		{"Accelerating, N", num(p.AccelForceN)}, {"Emergency stop, N", num(p.StopForceN)},
		{"Top speed, rpm", num(p.Ratings[len(p.Ratings)-1].SpeedRPM)},
		{"Standard lengths, mm", standardLengths(r.Lengths)},
		{"Lengths, mm", fmt.Sprintf("%d–%d by %d", shortest, longest, r.LengthStepMM)},
	}
}

func sejinRings(series string) string {
	return markdown(sejin.Pinions(), func(p sejin.Pinion) []column {
		row := []column{{"Size", series + p.Model[3:]}}
		for ratio := 2; ratio <= 10; ratio++ {
			c := column{heading: "i" + num(ratio)}
			if r, ok := sejin.LookupRing(series, p.Size, ratio); ok {
				c.cell = num(r.CentreDistanceMM) + " / " + num(r.RatedTorqueNm)
			}
			row = append(row, c)
		}
		return row
	})
}

func sejinPinion(p sejin.Pinion) []column {
	shapes := map[byte]string{}
	for _, s := range sejin.Shapes() {
		if s.Size == p.Size && s.Standard {
			shapes[s.Code[0]] = s.Code
		}
	}
	mm, _ := sejin.LookupDimensions(p.Model + "-P-S-" + shapes['K'])
	return []column{
		{"Size", p.Model}, {"Width, mm", num(mm["L5"])},
		{"Bolted", shapes['B']}, {"Keyed", shapes['K']}, {"Shrink fitting", shapes['S']},
	}
}

func indexer(x otsuka.Indexer) []column {
	return []column{
		{"Indexer", x.Model}, {"Output thrust, N", x.OutputThrustN.String()},
		{"Output radial, N", x.OutputRadialN.String()}, {"Output moment, N·m", x.OutputMomentNm.String()},
		{"Friction torque, N·m", x.FrictionTorqueNm.String()}, {"Mass, kg", x.MassKg.String()},
	}
}

func pickPlace(p otsuka.PickPlace) []column {
	var move string
	if p.Series == "OPL" {
		move = num(p.Travels[0].StrokeMM) + " mm"
	} else {
		move = num(p.Swings[0].SwingDeg) + "°"
	}
	return []column{
		{"Unit", cmp.Or(p.Model, "OPO, name lost")}, {"Travel or swing", move},
		{"Lift, mm", num(p.Lifts[0].StrokeMM)}, {"Mass, kg", num(p.MassKg)},
	}
}

func reducer(r otsuka.Reducer) []column {
	return []column{
		{"Reducer", r.Model}, {"Ratios", nums(r.Ratios)}, {"Clutch", r.ClutchModel}, {"N·m", num(r.ClutchTorqueNm)},
		{"Brake", r.BrakeModel}, {"N·m", num(r.BrakeTorqueNm)}, {"Mass, kg", num(r.MassKg)},
	}
}

// timings gives one row to the stops of a series that have the same angles.
func timings() string {
	var rows [][]column
	for _, s := range otsuka.AllSeries() {
		for _, t := range s.Timings {
			stops := num(t.Stops)
			if t.StopsDivisor != 0 {
				stops += "/" + num(t.StopsDivisor)
			}
			row := []column{
				{"Series", s.Name}, {"Stops", stops}, {"Dwells", num(t.Dwells)}, {"Index angles, °", nums(t.AnglesDeg)},
			}
			if n := len(rows) - 1; n >= 0 && rows[n][0] == row[0] && slices.Equal(rows[n][2:], row[2:]) {
				rows[n][1].cell += ", " + stops
			} else {
				rows = append(rows, row)
			}
		}
	}
	return markdown(rows, slices.Clone)
}

func limiter(l otsuka.TorqueLimiter) []column {
	return []column{
		{"Limiter", l.Model}, {"Trip torque, N·m", span(l.TripTorqueNm)}, {"Top speed, rpm", num(l.MaxSpeedRPM)},
		{"Fits ORS, ORF", nums(l.RollerGearSizes)}, {"Fits OPS, OPF", nums(l.ParallelSizes)},
	}
}

func clutchBox(b tsubaki.ClutchBox) []column {
	return []column{
		{"Box", b.Model}, {"Torque, N·m", num(b.TorqueNm)}, {"Overrunning, rpm", span(b.OverrunRPM)},
		{"Engaged, rpm", span(b.EngagedRPM)}, {"Cooling water, L/min", num(b.WaterLPerMin)}, {"Coupling", b.Coupling},
	}
}

func turningBox(b tsubaki.TurningBox) []column {
	return []column{
		{"Turning box", b.Model}, {"Torque, N·m", num(b.TorqueNm)},
		{"Top overrunning speed, rpm", num(b.MaxOverrunRPM)},
	}
}

func TestReferenceTablesInTheManual(t *testing.T) {
	sources := []catalog.Source{kamo.Source(), ras.Source(), sejin.Source(), otsuka.Source(), tsubaki.Source()}
	for name, want := range map[string]string{
		"sources":            markdown(sources, source),
		"kamo-racks":         rollerRacks(kamo.Pinions(), kamo.LookupRack),
		"kamo-rings":         markdown(kamo.Rings(), rollerRing),
		"ras-racks":          rollerRacks(ras.Pinions(), ras.LookupRack),
		"ras-rings":          markdown(ras.Rings(), rollerRing),
		"ras-untabulated":    markdown(ras.UntabulatedPinions(), rasUntabulated),
		"sejin-racks":        markdown(sejin.Pinions(), sejinRack),
		"sejin-pinions":      markdown(sejin.Pinions(), sejinPinion),
		"sejin-cge":          sejinRings("CGE"),
		"sejin-cgi":          sejinRings("CGI"),
		"otsuka-indexers":    markdown(otsuka.Indexers(), indexer),
		"otsuka-pick-places": markdown(append(otsuka.PickPlaces(), otsuka.UnnamedPickPlaces()...), pickPlace),
		"otsuka-reducers":    markdown(otsuka.Reducers(), reducer),
		"otsuka-timings":     timings(),
		"otsuka-limiters":    markdown(otsuka.TorqueLimiters(), limiter),
		"tsubaki-boxes":      markdown(tsubaki.ClutchBoxes(), clutchBox),
		"tsubaki-turning":    markdown(tsubaki.TurningBoxes(), turningBox),
	} {
		doctest.Block(t, "../docs/catalog.md", name, want)
	}
}

func erratum(e catalog.Erratum) []column {
	return []column{
		{"ID", "`" + e.ID + "`"}, {"Place", e.Place}, {"In our copy", e.Printed}, {"Used", e.Used},
		{"Reason", e.Reason},
	}
}

func TestErrataInTheManual(t *testing.T) {
	seen := map[string]bool{}
	all := [][]catalog.Erratum{kamo.Errata(), ras.Errata(), sejin.Errata(), otsuka.Errata(), tsubaki.Errata()}
	for _, errata := range all {
		doctest.Block(t, "../docs/errata.md", string(errata[0].Vendor), markdown(errata, erratum))
		for _, e := range errata {
			incomplete := slices.ContainsFunc(erratum(e), func(c column) bool { return c.cell == "" })
			if seen[e.ID] || !strings.HasPrefix(e.ID, string(e.Vendor)+"-") || incomplete {
				t.Errorf("erratum is repeated, misnamed or incomplete: %+v", e)
			}
			seen[e.ID] = true
		}
	}
}

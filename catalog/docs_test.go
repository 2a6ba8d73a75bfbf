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

func markdown[Row any](headings string, rows []Row, cells func(Row) []string) string {
	lines := []string{headings, strings.Repeat("--- | ", strings.Count(headings, "|")) + "---"}
	for _, row := range rows {
		lines = append(lines, strings.Join(cells(row), " | "))
	}
	return "| " + strings.Join(lines, " |\n| ") + " |\n"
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

func rollerRacks(pinions []catalog.RollerPinion, rackOf func(int) (catalog.RollerRack, bool)) string {
	return markdown("Pinion | Rack | Lead, mm | Rated force, N | Rated torque, N·m | Static torque, N·m | Stock lengths, mm | Pinion finishes | Rack finishes | Jig", pinions,
		func(p catalog.RollerPinion) []string {
			r, _ := rackOf(p.Frame)
			return []string{p.Model, r.Model, num(p.LeadMM), num(int(p.RatedForceN)), num(p.RatedTorqueNm), num(p.StaticTorqueNm),
				standardLengths(r.Lengths), digits(p.Finishes), digits(r.Finishes), r.Jig}
		})
}

func rollerRings(rings []catalog.RollerRing) string {
	return markdown("Ring | Ratio | Centre distance, mm | Rated torque, N·m | Static torque, N·m | Segments, °", rings, func(r catalog.RollerRing) []string {
		return []string{r.Model, fmt.Sprintf("%.4g", r.Ratio), num(r.CentreDistanceMM), num(r.RatedTorqueNm), num(r.StaticTorqueNm),
			nums(table.Map(r.Segments, func(s catalog.RingSegment) float64 { return s.AngleDeg }))}
	})
}

func sejinRacks() string {
	return markdown("Size | Lead, mm | Force at 360 rpm, N | Accelerating, N | Emergency stop, N | Top speed, rpm | Standard lengths, mm | Lengths, mm", sejin.Pinions(),
		func(p sejin.Pinion) []string {
			r, _ := sejin.LookupRack(p.Size)
			return []string{p.Model, num(p.LeadMM), num(p.Rated.ForceN), num(p.AccelForceN), num(p.StopForceN), num(p.Ratings[len(p.Ratings)-1].SpeedRPM),
				standardLengths(r.Lengths), fmt.Sprintf("%d–%d by %d", r.Lengths[len(r.Lengths)-1].LengthMM, r.Lengths[0].LengthMM, r.LengthStepMM)}
		})
}

func sejinRings(series string) string {
	ratios := []int{2, 3, 4, 5, 6, 7, 8, 9, 10}
	return markdown("Size | i"+strings.Join(table.Map(ratios, num), " | i"), sejin.Pinions(), func(p sejin.Pinion) []string {
		return append([]string{series + p.Model[3:]}, table.Map(ratios, func(ratio int) string {
			if r, ok := sejin.LookupRing(series, p.Size, ratio); ok {
				return num(r.CentreDistanceMM) + " / " + num(r.RatedTorqueNm)
			}
			return ""
		})...)
	})
}

func sejinPinions() string {
	return markdown("Size | Width, mm | Bolted | Keyed | Shrink fitting", sejin.Pinions(), func(p sejin.Pinion) []string {
		cells := []string{p.Model, "", "", "", ""}
		for _, s := range sejin.Shapes() {
			if s.Size == p.Size && s.Standard {
				cells[2+strings.Index("BKS", s.Code[:1])] = s.Code
			}
		}
		mm, _ := sejin.LookupDimensions(p.Model + "-P-S-" + cells[3])
		cells[1] = num(mm["L5"])
		return cells
	})
}

func pickPlaces() string {
	return markdown("Unit | Travel or swing | Lift, mm | Mass, kg", append(otsuka.PickPlaces(), otsuka.UnnamedPickPlaces()...), func(p otsuka.PickPlace) []string {
		var move string
		if p.Series == "OPL" {
			move = num(p.Travels[0].StrokeMM) + " mm"
		} else {
			move = num(p.Swings[0].SwingDeg) + "°"
		}
		return []string{cmp.Or(p.Model, "OPO, name lost"), move, num(p.Lifts[0].StrokeMM), num(p.MassKg)}
	})
}

func timings() string {
	type row struct {
		series string
		otsuka.Timing
	}
	var rows []row
	for _, s := range otsuka.AllSeries() {
		rows = append(rows, table.Map(s.Timings, func(t otsuka.Timing) row { return row{s.Name, t} })...)
	}
	var merged [][]string
	for _, r := range rows {
		stops := num(r.Stops)
		if r.StopsDivisor != 0 {
			stops += "/" + num(r.StopsDivisor)
		}
		cells := []string{r.series, stops, num(r.Dwells), nums(r.AnglesDeg)}
		if n := len(merged) - 1; n >= 0 && merged[n][0] == cells[0] && slices.Equal(merged[n][2:], cells[2:]) {
			merged[n][1] += ", " + stops
		} else {
			merged = append(merged, cells)
		}
	}
	return markdown("Series | Stops | Dwells | Index angles, °", merged, slices.Clone)
}

func TestReferenceTablesInTheManual(t *testing.T) {
	sources := []catalog.Source{kamo.Source(), ras.Source(), sejin.Source(), otsuka.Source(), tsubaki.Source()}
	for name, want := range map[string]string{
		"sources": markdown("Package | Company | Catalog | Edition", sources, func(s catalog.Source) []string {
			if s.Edition == "" {
				s.Edition = "not stated"
			}
			return []string{"`catalog/" + string(s.Vendor) + "`", s.Company, s.Title, s.Edition}
		}),
		"kamo-racks":  rollerRacks(kamo.Pinions(), kamo.LookupRack),
		"kamo-rings":  rollerRings(kamo.Rings()),
		"ras-racks":   rollerRacks(ras.Pinions(), ras.LookupRack),
		"ras-rings":   rollerRings(ras.Rings()),
		"sejin-racks": sejinRacks(),
		"sejin-cge":   sejinRings("CGE"),
		"sejin-cgi":   sejinRings("CGI"),
		"otsuka-indexers": markdown("Indexer | Output thrust, N | Output radial, N | Output moment, N·m | Friction torque, N·m | Mass, kg", otsuka.Indexers(),
			func(x otsuka.Indexer) []string {
				return []string{x.Model, x.OutputThrustN.String(), x.OutputRadialN.String(), x.OutputMomentNm.String(), x.FrictionTorqueNm.String(), x.MassKg.String()}
			}),
		"ras-untabulated": markdown("Pinion | Rated torque, N·m", ras.UntabulatedPinions(), func(p ras.UntabulatedPinion) []string {
			return []string{p.Model, num(p.RatedTorqueNm)}
		}),
		"sejin-pinions":      sejinPinions(),
		"otsuka-pick-places": pickPlaces(),
		"otsuka-reducers": markdown("Reducer | Ratios | Clutch | N·m | Brake | N·m | Mass, kg", otsuka.Reducers(), func(r otsuka.Reducer) []string {
			return []string{r.Model, nums(r.Ratios), r.ClutchModel, num(r.ClutchTorqueNm), r.BrakeModel, num(r.BrakeTorqueNm), num(r.MassKg)}
		}),
		"otsuka-timings": timings(),
		"otsuka-limiters": markdown("Limiter | Trip torque, N·m | Top speed, rpm | Fits ORS, ORF | Fits OPS, OPF", otsuka.TorqueLimiters(), func(l otsuka.TorqueLimiter) []string {
			return []string{l.Model, span(l.TripTorqueNm), num(l.MaxSpeedRPM), nums(l.RollerGearSizes), nums(l.ParallelSizes)}
		}),
		"tsubaki-boxes": markdown("Box | Torque, N·m | Overrunning, rpm | Engaged, rpm | Cooling water, L/min | Coupling", tsubaki.ClutchBoxes(), func(b tsubaki.ClutchBox) []string {
			return []string{b.Model, num(b.TorqueNm), span(b.OverrunRPM), span(b.EngagedRPM), num(b.WaterLPerMin), b.Coupling}
		}),
		"tsubaki-turning": markdown("Turning box | Torque, N·m | Top overrunning speed, rpm", tsubaki.TurningBoxes(), func(b tsubaki.TurningBox) []string {
			return []string{b.Model, num(b.TorqueNm), num(b.MaxOverrunRPM)}
		}),
	} {
		doctest.Block(t, "../docs/catalog.md", name, want)
	}
}

func TestErrataInTheManual(t *testing.T) {
	seen := map[string]bool{}
	for _, errata := range [][]catalog.Erratum{kamo.Errata(), ras.Errata(), sejin.Errata(), otsuka.Errata(), tsubaki.Errata()} {
		doctest.Block(t, "../docs/errata.md", string(errata[0].Vendor), markdown("ID | Place | In our copy | Used | Reason", errata, func(e catalog.Erratum) []string {
			cells := []string{"`" + e.ID + "`", e.Place, e.Printed, e.Used, e.Reason}
			if seen[e.ID] || !strings.HasPrefix(e.ID, string(e.Vendor)+"-") || slices.Contains(cells, "") {
				t.Errorf("erratum is repeated, misnamed or incomplete: %+v", e)
			}
			seen[e.ID] = true
			return cells
		}))
	}
}

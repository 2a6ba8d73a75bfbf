package sheets

import (
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// Cam is as much of an indexer's cam as its code gives.
type Cam struct{ Stops, StopsDivisor, Dwells int }

// Indexer is the sheet of an Otsuka indexer, without its reducer.
func Indexer(seriesName string, size int, cam Cam) datasheet.Sheet {
	if slices.Contains(otsuka.UntabulatedModels(), seriesName+strconv.Itoa(size)) {
		return Untabulated(catalog.Otsuka, "otsuka-opf315")
	}
	series, _ := first(otsuka.AllSeries(), func(s otsuka.Series) bool { return s.Name == seriesName })
	x, _ := first(otsuka.Indexers(), func(x otsuka.Indexer) bool { return x.Series == seriesName && x.Size == size })
	b := newBuilder(catalog.Otsuka)
	b.from(datasheet.Ratings, "characteristic values")
	b.lacks("allowable torque")
	b.figure("output_thrust_n", "output thrust", x.OutputThrustN, "N")
	b.figure("output_radial_n", "output radial load", x.OutputRadialN, "N")
	b.figure("output_moment_nm", "output moment", x.OutputMomentNm, "N·m")
	b.figure("input_thrust_n", "input thrust", x.InputThrustN, "N")
	b.figure("input_radial_n", "input radial load", x.InputRadialN, "N")
	b.figure("friction_torque_nm", "friction torque at the input", x.FrictionTorqueNm, "N·m")
	b.from(datasheet.Dimensions, "specifications of the series")
	b.number("centre_distance_mm", "distance between the shafts", float64(x.Size), "mm")
	b.lacks("the other dimensions")
	b.from(datasheet.Mass, "characteristic values")
	b.figure("mass_kg", "mass", x.MassKg, "kg")
	b.indexerAccuracy(x, cam.Dwells)
	for _, l := range otsuka.TorqueLimiters() {
		if l.Fits(x.Series, x.Size) {
			b.goesWith("torque limiter", "TGX"+strconv.Itoa(l.Size))
		}
	}
	b.cams(series, cam)
	b.indexerUpkeep(x)
	b.indexerErrata(x, cam)
	return b.sheet()
}

func (b *builder) indexerAccuracy(x otsuka.Indexer, dwells int) {
	b.from(datasheet.Accuracy, "characteristic values")
	accuracy := func(arcsec catalog.Figure) {
		b.figure("accuracy_arcsec", "indexing accuracy", arcsec, "arcsec").plusMinus()
	}
	forChoice(b, dwells, 1, "one dwell", func() { accuracy(x.OneDwellAccuracyArcsec) })
	if x.Series != "ORO" { // it has no cam with two dwells, so that figure is not missing
		forChoice(b, dwells, 2, "two dwells", func() { accuracy(x.TwoDwellAccuracyArcsec) })
	}
	b.figure("dwell_accuracy_arcsec", "dwell accuracy", x.DwellAccuracyArcsec, "arcsec")
}

// cams adds the standard cams for the stops, and the factors for choosing one.
func (b *builder) cams(series otsuka.Series, cam Cam) {
	b.from(datasheet.Sizing, "specifications of the series")
	b.words("laws", "motion laws", strings.Join(series.Laws, ", "))
	for _, t := range series.Timings {
		if cam.Stops != 0 && (t.Stops != cam.Stops || t.StopsDivisor != cam.StopsDivisor) {
			continue
		}
		stops := strconv.Itoa(t.Stops)
		if t.StopsDivisor != 0 {
			stops += "/" + strconv.Itoa(t.StopsDivisor)
		}
		angles := listed(t.AnglesDeg, func(deg int) string { return strconv.Itoa(deg) + "°" })
		e := b.words("index_angles_"+slug(stops)+"_stops", "standard angles, "+stops+" stops", angles)
		if t.Dwells == 2 {
			e.when("(two dwells)").cite("otsuka-two-dwells")
		}
	}
	b.sizingFactors(otsuka.ServiceFactors(), nil)
}

func (b *builder) indexerUpkeep(x otsuka.Indexer) {
	b.from(datasheet.Upkeep, "characteristic values")
	b.oil(x.OilL)
	b.from(datasheet.Upkeep, "handling")
	b.follow("unit")
	if x.Series == "OB" { // the section on upkeep speaks of parallel and roller-gear units only
		b.lacks("intervals of upkeep")
		return
	}
	if x.OilL != catalog.Known(0) {
		b.number("oil_change_h", "time between oil changes", otsuka.OilChangeH, "h")
	}
	b.number("follower_inspection_h", "time between checks of the followers", otsuka.FollowerInspectionH, "h")
	b.follow("indexer-upkeep")
}

// oil takes zero litres for a unit that is packed with grease.
func (b *builder) oil(litres catalog.Figure) {
	if litres == catalog.Known(0) {
		b.words("lubrication", "lubrication", "packed with grease")
	} else {
		b.figure("oil_l", "oil", litres, "L")
		b.count("oil_grade", "ISO grade of the gear oil", otsuka.OilGrade).from("recommended oils")
	}
	b.number("run_in_h", "running in at light load", otsuka.RunInH, "h").from("handling")
}

func (b *builder) indexerErrata(x otsuka.Indexer, cam Cam) {
	b.citeIf(x.Series == "ORS" || x.Series == "ORF", "otsuka-standard-angles")
	b.citeIf(x.Series == "ORF", "otsuka-orf-dwells")
	b.citeIf(x.Series == "ORO", "otsuka-oro-indexer")
	b.citeIf(x.Series == "ORO" && cam.Stops == 5, "otsuka-oro-five-stops")
	b.citeIf(x.Series != "OB" && cam.Stops > 24, "otsuka-stops-limit")
	b.citeIf(x.Series != "OB", "otsuka-reducer-pairs")
	b.citeIf(x.Model == "ORS40", "otsuka-ors40")
	b.citeIf(x.Model == "ORF200", "otsuka-orf200-radial")
	b.citeIf(x.Model == "ORF60", "otsuka-orf60-thrust")
}

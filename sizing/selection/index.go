package selection

import (
	"cmp"
	"slices"
	"sync"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
)

// indexer is a size with its series.
type indexer struct {
	otsuka.Indexer
	series *otsuka.Series
}

// indexSeries leaves out ORO, which swings to and fro and so cannot index.
var indexSeries = sync.OnceValue(func() []otsuka.Series {
	return slices.DeleteFunc(otsuka.AllSeries(), func(s otsuka.Series) bool { return s.Name == "ORO" })
})

var indexers = sync.OnceValue(func() (all []indexer) {
	series := indexSeries()
	for i := range series {
		for _, x := range otsuka.Indexers() {
			if x.Series == series[i].Name {
				all = append(all, indexer{x, &series[i]})
			}
		}
	}
	return all
})

// indexerLifeH is the life for which Otsuka quotes an allowable torque.
const indexerLifeH = 10000

// indexJob is a table's or a conveyor's duty, with the loads that all sizes share.
type indexJob struct {
	IndexerOptions
	stops                         int
	indexS, dwellS, serviceFactor float64
	carriedKg                     float64 // rests on the output shaft
	showLoad                      func(*sheet, sizing.IndexLoads)

	camLaw  cam.Law
	motions [3]sizing.IndexMotion // by the number of dwells, 1 or 2
	loads   sizing.IndexLoads
	margin  float64 // for life
}

func (j *indexJob) judge(r *Result, loadsOf func(sizing.IndexMotion) (sizing.IndexLoads, error)) error {
	law, peaks, err := j.law()
	if err != nil {
		return err
	}
	j.camLaw, j.Ratings = law, slices.Clone(j.Ratings)
	for dwells := 1; dwells <= 2; dwells++ {
		t, err := sizing.IndexTiming(j.indexS, j.dwellS, dwells)
		if err != nil {
			return err
		}
		j.motions[dwells] = sizing.IndexMotion{Stops: j.stops, CamAngleDeg: t.CamAngleDeg, CamshaftRPM: t.CamshaftRPM, Vm: peaks.Vm, Am: peaks.Am(), AVm: peaks.AVm()}
	}
	// The output moves alike with one dwell or two.
	if j.loads, err = loadsOf(j.motions[1]); err != nil {
		return err
	}
	if j.margin, err = life.Margin(max(j.LifeH, indexerLifeH)); err != nil {
		return err
	}

	all, explain := indexers(), j.explainIndexer
	r.explain = j.explain
	r.reserve(len(all), 2)
	for row := range all {
		x := &all[row]
		allowable := j.ratingOf(x).AllowableTorqueNm
		lifeH, err := j.lifeAt(allowable)
		if err != nil {
			return err
		}
		r.checkFigure(checkLoadTorque, j.loads.LoadTorqueNm*j.margin, knownIf(allowable > 0, allowable))
		// Stops have no margin, so they are listed only where they rule the size out.
		if possible, _ := x.series.Mechanism.StopsRange(); !possible.Contains(float64(j.stops)) {
			r.checkRange(checkMinStops, checkStops, float64(j.stops), possible)
		}
		r.checkGiven(checkThrust, j.thrustN(), x.OutputThrustN)
		r.checkGiven(checkRadial, j.RadialN, x.OutputRadialN)
		r.checkGiven(checkMoment, j.MomentNm, x.OutputMomentNm)
		r.add(Candidate{Vendor: catalog.Otsuka, Series: x.Series, Model: x.Model, LifeH: lifeH, explain: explain, row: row})
	}
	return nil
}

func (j *indexJob) thrustN() float64 { return j.ThrustN + j.carriedKg*gravity }

// totalAngleDeg is the cam angle as an order code gives it.
func (j *indexJob) totalAngleDeg() float64 { return j.motions[1].CamAngleDeg }

func (j *indexJob) ratingOf(x *indexer) IndexerRating {
	for _, rating := range j.Ratings {
		if rating.isFor(x.Model) {
			return rating
		}
	}
	return IndexerRating{}
}

// lifeAt inverts Otsuka's margin. The rating is for the duty's own speed.
func (j *indexJob) lifeAt(allowableNm float64) (catalog.Figure, error) {
	if allowableNm == 0 {
		return catalog.Figure{}, nil
	}
	hours, err := life.Hours(life.Rating{Load: allowableNm, Speed: 1, LifeH: indexerLifeH}, life.Service{Load: j.loads.LoadTorqueNm, Speed: 1})
	return catalog.Known(hours), err
}

// timingIn returns the series' row for the duty's stops. Stops that it does not
// list get no angles, and the dwells of the nearest fewer stops.
func (j *indexJob) timingIn(series *otsuka.Series) otsuka.Timing {
	unlisted := otsuka.Timing{Stops: j.stops, Dwells: 1}
	for _, t := range series.Timings {
		if t.Stops == j.stops {
			return t
		}
		if t.Stops < j.stops {
			unlisted.Dwells = t.Dwells
		}
	}
	return unlisted
}

// standardAngle returns the series' standard angle that the timing meets.
func (j *indexJob) standardAngle(series *otsuka.Series) (int, bool) {
	// Half a degree, since times are typed to a few digits.
	const slackDeg = 0.5
	for _, angle := range j.timingIn(series).AnglesDeg {
		if off := float64(angle) - j.totalAngleDeg(); max(off, -off) <= slackDeg {
			return angle, true
		}
	}
	return 0, false
}

func (j *indexJob) standardLaw(series *otsuka.Series) bool {
	return slices.ContainsFunc(series.Laws, func(name string) bool {
		law, err := cam.ByName(name)
		return err == nil && law == j.camLaw
	})
}

var efficiencies = sync.OnceValue(otsuka.Efficiencies)

// efficiencyAt returns the duty's efficiency, or Otsuka's for the listed speed
// at or below the camshaft's.
func (j *indexJob) efficiencyAt(rpm float64) float64 {
	listed := efficiencies()[0].Efficiency
	for _, e := range efficiencies() {
		if e.SpeedRPM <= rpm*roundOff {
			listed = e.Efficiency
		}
	}
	return cmp.Or(j.Efficiency, listed)
}

// peakOutputRPM is the output shaft's speed in mid-index.
func (j *indexJob) peakOutputRPM() float64 {
	return 60 * j.motions[1].Vm / (float64(j.stops) * j.indexS)
}

// limiterFor returns the first TGX that fits the indexer and can be set to the
// load torque, and whether any fits it at all.
func (j *indexJob) limiterFor(x *indexer) (found *otsuka.TorqueLimiter, anyFits bool) {
	all := limiters()
	for i := range all {
		if l := &all[i]; l.Fits(x.Series, x.Size) {
			if anyFits = true; l.TripTorqueNm.Contains(j.loads.LoadTorqueNm) && j.peakOutputRPM() <= l.MaxSpeedRPM {
				return l, true
			}
		}
	}
	return nil, anyFits
}

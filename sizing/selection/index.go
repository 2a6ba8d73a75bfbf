package selection

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing"
)

// indexer is a size, with the place of its series in indexSeries.
type indexer struct {
	otsuka.Indexer
	series int
}

var indexSeries = sync.OnceValue(otsuka.AllSeries)

var indexers = sync.OnceValue(func() (all []indexer) {
	for _, x := range otsuka.Indexers() {
		all = append(all,
			indexer{x, slices.IndexFunc(indexSeries(), func(s otsuka.Series) bool { return s.Name == x.Series })})
	}
	return all
})

// standardLaws has each series' laws, looked up once.
var standardLaws = sync.OnceValue(func() map[string][]cam.Law {
	laws := map[string][]cam.Law{}
	for _, series := range indexSeries() {
		for _, name := range series.Laws {
			if law, err := cam.ByName(name); err == nil {
				laws[series.Name] = append(laws[series.Name], law)
			}
		}
	}
	return laws
})

// indexerLifeH is the life for which Otsuka quotes an allowable torque.
const indexerLifeH = 10000

// indexLoad is what differs between a table and a conveyor.
type indexLoad interface {
	loads(sizing.IndexMotion) (sizing.IndexLoads, error)
	// onShaft gives the mass that rests on the output shaft, and all the force across it.
	onShaft(sizing.IndexLoads) (carriedKg, radialN float64)
	show(*sheet, sizing.IndexLoads)
}

// indexJob is a table's or a conveyor's duty, with the loads that all sizes share.
type indexJob struct {
	IndexerOptions
	stops                       int
	indexS, dwellS, givenFactor float64
	load                        indexLoad

	named              partno.Code
	motions            [3]sizing.IndexMotion // by the number of dwells, 1 or 2
	cams               []indexCam            // by series
	loads              sizing.IndexLoads
	carriedKg, radialN float64
	margin             float64 // for life
}

// indexCam is the duty's cam as one series would make it.
type indexCam struct {
	otsuka.Timing
	series                     *otsuka.Series
	stopsOffered               otsuka.Availability
	standardAngle, standardLaw bool
	tooSteep                   bool // under the least angle that the series lists
}

func (j *indexJob) judge(r *Result) error {
	j.named = r.named
	j.Ratings = slices.Clone(j.Ratings) // the sheets are written later, when the caller may have changed them
	if err := j.workOutLoads(); err != nil {
		return err
	}
	all, explain := indexers(), j.explainIndexer
	r.explain = j.explain
	r.reserve(len(all), 3)
	for row := range all {
		x := &all[row]
		if r.skips(x.Model) {
			continue
		}
		u := j.orderedUnit(x)
		lifeH, err := u.lifeH()
		if err != nil {
			return err
		}
		r.checkFigure(checkLoadTorque, u.loads.LoadTorqueNm*j.margin, ifGiven(u.rating.AllowableTorqueNm))
		j.checkCam(r, u.cam)
		r.checkGiven(checkThrust, u.thrustN, x.OutputThrustN)
		r.checkGiven(checkRadial, j.radialN, x.OutputRadialN)
		r.checkGiven(checkMoment, j.MomentNm, x.OutputMomentNm)
		r.checkGiven(checkInputThrust, j.InputThrustN, x.InputThrustN)
		r.checkGiven(checkInputRadial, j.InputRadialN, x.InputRadialN)
		if j.AccuracyArcsec > 0 {
			r.compare(checkIndexAccuracy, u.accuracyArcsec(), catalog.Known(j.AccuracyArcsec))
		}
		j.checkCode(r, u)
		r.add(Candidate{
			Vendor: catalog.Otsuka, Series: x.Series, Model: x.Model, LifeH: lifeH, explain: explain, row: row,
		})
	}
	return nil
}

func (j *indexJob) workOutLoads() error {
	law, peaks, err := j.law()
	if err != nil {
		return err
	}
	for dwells := 1; dwells <= 2; dwells++ {
		t, err := j.timing(dwells)
		if err != nil {
			return err
		}
		j.motions[dwells] = sizing.IndexMotion{
			Stops: j.stops, CamAngleDeg: t.CamAngleDeg, CamshaftRPM: t.CamshaftRPM, Vm: peaks.Vm,
			Am: peaks.Am(), AVm: peaks.AVm(),
		}
	}
	j.cams = make([]indexCam, len(indexSeries()))
	for i := range j.cams {
		j.cams[i] = j.camIn(&indexSeries()[i], law)
	}
	// The output moves alike with one dwell or two.
	if j.loads, err = j.load.loads(j.motions[1]); err != nil {
		return err
	}
	j.carriedKg, j.radialN = j.load.onShaft(j.loads)
	j.margin, err = life.Margin(max(j.LifeH, indexerLifeH))
	return err
}

func (j *indexJob) timing(dwells int) (sizing.CamTiming, error) {
	if j.CamAngleDeg > 0 {
		return sizing.IndexTimingForAngle(j.indexS, j.CamAngleDeg, dwells)
	}
	return sizing.IndexTiming(j.indexS, j.dwellS, dwells)
}

func (j *indexJob) camIn(series *otsuka.Series, law cam.Law) indexCam {
	c := indexCam{series: series}
	c.Timing, c.stopsOffered = series.Timing(j.stops, 0)
	if code, _ := j.named.(partno.Indexer); code.Series == series.Name && (code.Dwells == 1 || code.Dwells == 2) {
		c.Dwells = code.Dwells
	}
	c.standardAngle = series.Availability(j.stops, 0, j.totalAngleDeg()) == otsuka.Standard
	c.tooSteep = j.codeAngleDeg() < series.LeastAngleDeg()
	c.standardLaw = slices.Contains(standardLaws()[series.Name], law)
	return c
}

// checkCam lists stops and angle only where they stand in the way: they have no margin.
func (j *indexJob) checkCam(r *Result, c *indexCam) {
	if c.stopsOffered == otsuka.Unavailable {
		possible, _ := c.series.Mechanism.StopsRange()
		r.checkRange(checkMinStops, checkStops, float64(j.stops), possible)
	}
	if c.tooSteep {
		r.compare(checkMinCamAngle, catalog.Figure{}, catalog.Known(j.totalAngleDeg()))
	}
	if j.tooWide() {
		r.checkFigure(checkCamAngle, j.totalAngleDeg(), catalog.Figure{})
	}
}

// widestAngleDeg is the largest index angle of any series. Each makes other
// angles to order, but nothing shows that a shorter dwell can be cut.
var widestAngleDeg = sync.OnceValue(func() (widest int) {
	for _, series := range indexSeries() {
		for _, t := range series.Timings {
			widest = max(widest, slices.Max(t.AnglesDeg))
		}
	}
	return widest
})

func (j *indexJob) tooWide() bool { return j.codeAngleDeg() > widestAngleDeg() }

func (j *indexJob) serviceFactor() float64 { return judgedFactor(j.givenFactor) }

func (j *indexJob) thrustN() float64 { return j.ThrustN + j.carriedKg*gravity }

// totalAngleDeg is the cam angle of all the indexes in a turn.
func (j *indexJob) totalAngleDeg() float64 { return j.motions[1].CamAngleDeg }

// codeAngleDeg is that angle in whole degrees, since times are typed to a few digits.
func (j *indexJob) codeAngleDeg() int { return int(math.Round(j.totalAngleDeg())) }

// indexUnit is one size as it would be ordered, and the loads on it.
type indexUnit struct {
	*indexer
	rating  IndexerRating
	cam     *indexCam
	limiter *limiter          // nil if the order has none
	loads   sizing.IndexLoads // with the limiter, as is the thrust
	thrustN float64
}

func (j *indexJob) bareUnit(x *indexer) indexUnit {
	u := indexUnit{indexer: x, cam: &j.cams[x.series], loads: j.loads, thrustN: j.thrustN()}
	u.rating = ratingFor(j.Ratings, x.Model)
	return u
}

// orderedUnit has a limiter wherever one can be had and does no harm.
func (j *indexJob) orderedUnit(x *indexer) indexUnit {
	bare := j.bareUnit(x)
	if guarded, obstacle := j.withLimiter(bare); obstacle == noObstacle {
		return guarded
	}
	return bare
}

// lifeH inverts Otsuka's margin. The rating is for the duty's own speed.
func (u indexUnit) lifeH() (catalog.Figure, error) {
	if u.rating.AllowableTorqueNm == 0 {
		return catalog.Figure{}, nil
	}
	hours, err := life.Hours(life.Rating{Load: u.rating.AllowableTorqueNm, Speed: 1, LifeH: indexerLifeH},
		life.Service{Load: u.loads.LoadTorqueNm, Speed: 1})
	return catalog.Known(hours), err
}

func (u indexUnit) accuracyArcsec() catalog.Figure {
	if u.cam.Dwells == 2 {
		return u.TwoDwellAccuracyArcsec
	}
	return u.OneDwellAccuracyArcsec
}

// input gives the camshaft's torque and power. It is false for a size with no
// data page, whose own friction is then left out.
func (j *indexJob) input(u indexUnit) (sizing.IndexInput, bool) {
	m := j.motions[u.cam.Dwells]
	friction, hasFriction := u.FrictionTorqueNm.Value()
	in, err := sizing.IndexDrive{
		TurretCoefficient: u.rating.TurretCoefficient, FrictionTorqueNm: friction,
		Efficiency: j.efficiencyAt(m.CamshaftRPM),
	}.Input(m, u.loads)
	return in, hasFriction && err == nil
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

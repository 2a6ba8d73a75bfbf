package partno

import (
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

// indexerTiming declares an indexer's stops, angle and dwells. The series judges them.
type indexerTiming struct {
	code   *Indexer
	series *otsuka.Series
}

func (t indexerTiming) row() (otsuka.Timing, otsuka.Availability) {
	return t.series.Timing(t.code.Stops, t.code.StopsDivisor)
}

// stopsSlot holds a whole number or a fraction.
type stopsSlot Indexer

func (s *stopsSlot) get() string { return (*Indexer)(s).stops() }

func (s *stopsSlot) set(text string) {
	stops, divisor, _ := strings.Cut(text, "/")
	s.Stops, s.StopsDivisor = atoi(stops), atoi(divisor)
}

func (t indexerTiming) stopsField() field {
	c := t.code
	return field{key: "stops", name: "stops", place: stopsPlace, slot: (*stopsSlot)(c), numeric: true, settles: true,
		offered: func() []string {
			return mapped(t.series.Timings, func(row otsuka.Timing) string {
				return numbered("", row.Stops) + numbered("/", row.StopsDivisor)
			})
		},
		meaning: func() string {
			return "the output moves " + decimal(360*float64(max(1, c.StopsDivisor))/float64(c.Stops)) +
				"° at each index"
		},
		refuse: func(k *checker, f *field) {
			instead := nearestNumbers(c.stops(), f.values())
			switch _, availability := t.row(); {
			case c.StopsDivisor != 0 && c.Series != "ORO":
				k.invalid(ProblemStops, f, "only an ORO takes a fraction for its stops", instead...)
			case availability == otsuka.Unavailable:
				limits, _ := t.series.Mechanism.StopsRange()
				limit := choose(float64(c.Stops)/float64(max(1, c.StopsDivisor)) > limits.Max, limits.Max, limits.Min)
				k.invalid(ProblemStops, f, "an "+c.Series+" cannot have "+c.stops()+" stops, even made to order: "+
					"the limit is "+decimal(limit), instead...)
			default:
				message := c.stops() + " is not a standard number of stops for an " + c.Series +
					", so it is made to order"
				k.special(ProblemUnlistedTiming, f, message, instead...)
			}
		}}
}

func degrees(n int) string { return strconv.Itoa(n) + "°" }

func (t indexerTiming) angleField() field {
	c := t.code
	return field{key: "index_angle", name: "index angle", place: anglePlace, slot: numberIn(&c.AngleDeg), numeric: true,
		offered: func() []string {
			row, _ := t.row()
			return spelt("", row.AnglesDeg)
		},
		meaning: func() string {
			dwells := c.Dwells
			if row, availability := t.row(); dwells == 0 && availability == otsuka.Standard {
				dwells = row.Dwells
			}
			twice := "for two indexes, " + decimal(float64(c.AngleDeg)/2) + "° each"
			use := [...]string{"spent indexing", "for one index", twice}[dwells]
			return degrees(c.AngleDeg) + " of the cam's turn " + use
		},
		refuse: func(k *checker, f *field) {
			row, stops := t.row()
			instead := nearestNumbers(f.text(), f.values())
			switch {
			case c.AngleDeg >= 360:
				message := "an index angle of " + degrees(c.AngleDeg) + " leaves no dwell in a turn of the cam"
				k.invalid(ProblemIndexAngle, f, message, instead...)
			case stops == otsuka.Standard:
				k.special(ProblemUnlistedTiming, f,
					c.stops()+" stops are standard in "+list(mapped(row.AnglesDeg, degrees), "or")+
						", so "+degrees(c.AngleDeg)+" is made to order", instead...)
			}
		}}
}

func (t indexerTiming) dwellsField() field {
	c := t.code
	return field{key: "dwells", name: "dwells", called: "number of dwells", place: dwellsPlace,
		slot: numberIn(&c.Dwells), problem: ProblemDwells, numeric: true,
		offered: func() []string {
			// Otsuka chooses the dwells of a cam that is made to order, but no ORO has two.
			if row, availability := t.row(); availability == otsuka.Standard || c.Series == "ORO" {
				return []string{strconv.Itoa(row.Dwells)}
			}
			return upTo(2, 0)
		},
		meaning: func() string { return choose(c.Dwells == 1, "one index", "two indexes") + " in a turn of the cam" },
		refuse: func(k *checker, f *field) {
			if want := f.values(); len(want) == 1 {
				message := "with " + c.stops() + " stops the cam of an " + c.Series + " has " +
					choose(want[0] == "1", "one dwell", "two dwells") + ", not " + f.text()
				k.invalid(ProblemDwells, f, message, want...)
			} else {
				k.notOffered(f)
			}
		}}
}

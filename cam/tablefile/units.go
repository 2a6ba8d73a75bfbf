package tablefile

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

// A measure is what a heading says that its numbers count: so many of a unit. The unit is zero if it has none.
type measure struct {
	units.Unit
	times float64
}

var (
	// scaleBeforeUnit finds 0.001 in, 1/100 mm, 1e-3 mm or 10^-3 mm.
	scaleBeforeUnit = regexp.MustCompile(`(?:^|[\s(\[x×*_])(0?[.,]0*1|1/10+|1e-\d|10\^-\d)\s*([\pL°″]+)`)
	// otherScale finds what may be a scale in another form. Lift × 1000 is read in two opposite ways.
	otherScale = regexp.MustCompile(`%|percent|tenths|[×*/]\s*[\d.]|\d\s*[×*^]|\d[.,]\d|10\b|100|[(\[]\s*[\d.]`)
	inBrackets = regexp.MustCompile(`[(\[]\s*([^)\]]*\pL[^)\]]*)[)\]]`)
	// scaleWords stand for a scale, as in "thousandths of an inch".
	scaleWords = strings.NewReplacer(
		"thousandths", "0.001", "hundredths", "0.01", " of an ", " ", " of a ", " ", "⁻³", "^-3",
	)
)

// plainHeading returns the text in lower case, with its scales as numbers and an inch mark as a word.
func plainHeading(text string) string {
	if strings.Count(text, `"`) == 1 { // two are quotes
		text = strings.ReplaceAll(text, `"`, "″")
	}
	return scaleWords.Replace(lower(text))
}

// unitsIn returns the units of the dimensions that a text names.
func unitsIn(text string, among ...units.Dimension) (found []units.Unit) {
	for _, at := range word.FindAllStringIndex(text, -1) {
		name, rest := text[at[0]:at[1]], strings.TrimSpace(text[at[1]:])
		isEnglish := name == "in" && rest != "" && !strings.ContainsAny(rest[:1], ")]/.,;") // as in "lift in counts"
		if u, ok := units.Named(name, among...); ok && !isEnglish {
			found = append(found, u)
		}
	}
	return found
}

// isUnitRow reports whether a row gives units and nothing else, for the headings above it.
func isUnitRow(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool {
		return cell != "" && (len(wordsOf(cell)) > 1 || unitsIn(plainHeading(cell), units.Length, units.Angle) == nil)
	})
}

// cutScale takes out a scale that stands before a unit.
func cutScale(text string, among ...units.Dimension) (rest string, times float64) {
	at := scaleBeforeUnit.FindStringSubmatchIndex(text)
	if at == nil || unitsIn(text[at[4]:at[5]], among...) == nil {
		return text, 1
	}
	times, _ = number.Leading(strings.NewReplacer(",", ".", "10^", "1e").Replace(text[at[2]:at[3]]))
	return text[:at[2]] + " " + text[at[3]:], times
}

// measureOf honours a heading's unit and scale, or refuses them.
func measureOf(heading string, among ...units.Dimension) (m measure, err error) {
	text, times := cutScale(plainHeading(heading), among...)
	if otherScale.MatchString(text) {
		const message = "the heading %.40q has a scale that cannot be read; give it with its unit, as in (0.001 in)"
		return m, refuse(message, heading)
	}
	if found := unitsIn(text, among...); found != nil {
		m.Unit = found[len(found)-1]
	}
	m.times = times
	return m, nil
}

// settleUnits finds the length of a turn in x, and the unit and scale of y.
func (t *table) settleUnits() error {
	lift := t.heading(t.used[1])
	y, err := measureOf(lift, units.Length, units.Angle)
	if err == nil && y.Dimension == 0 {
		y, err = t.measureInTitles(lift)
	}
	if err = cmp.Or(err, t.settleTurn()); err != nil {
		return err
	}
	t.scale = 1
	if y.Dimension != 0 {
		own := units.MM
		if y.Dimension == units.Angle {
			own = units.Degree
		}
		if t.Unit != "" && t.Unit != own.Suffix {
			return refuse("the unit is given as %.10s, but the table gives its lift the unit %q", t.Unit, y.Symbol)
		}
		t.Unit, t.scale = own.Suffix, y.Convert(y.times, own)
	}
	return t.checkDerivativeUnits(lift, y)
}

// checkDerivativeUnits refuses a v or an a in another unit than the lift, as all three get the same scale.
func (t *table) checkDerivativeUnits(lift string, y measure) error {
	for _, column := range t.used[2:] {
		// The unit stands before the slash, as in mm/deg.
		above, _, per := strings.Cut(t.heading(column), "/")
		m, err := measureOf(above, units.Length, units.Angle)
		// A lift with no unit is not converted, so its derivatives may be in any unit that is not either.
		agrees := m.Dimension == 0 || m == y || y.Dimension == 0 && (m.Unit == units.MM || m.Unit == units.Degree)
		if per && (err != nil || !agrees) {
			const message = "the headings %.40q and %.40q have different units; give both in one"
			return refuse(message, lift, t.heading(column))
		}
	}
	return nil
}

func (t *table) settleTurn() error {
	heading := t.heading(t.used[0])
	// A scale that cannot be read does less harm here: the table then fails to fill a turn, and that is said.
	x, _ := measureOf(heading, units.Angle)
	t.TurnLength, t.XHeading = cmp.Or(t.Master, 360), heading
	switch {
	case t.Master != 0:
	case strings.Contains(heading, "%"):
		t.TurnLength = 100
	case roleOf(heading) == timeColumn || x.Dimension == 0 && endsInTimeUnit(heading):
		return refuse("x is a time, not an angle; give the time of one turn as the master")
	case x.Dimension != 0 && x != measure{units.Degree, 1}:
		t.TurnLength = units.Degree.Convert(360/x.times, x.Unit)
	case slices.Contains(wordsOf(heading), "crank"):
		t.assume(AssumedMaster, "The cam turns once in 360° of the crank.",
			"For a four-stroke engine, give 720 as the length of the master.")
	}
	return nil
}

// endsInTimeUnit finds a heading such as "t (s)". A lone s is a name, not a unit.
func endsInTimeUnit(heading string) bool {
	words := wordsOf(heading)
	if len(words) < 2 {
		return false
	}
	_, ok := units.Named(words[len(words)-1], units.Time)
	return ok
}

var (
	// aSize is a number with its unit, such as a base circle's 30 mm, which says nothing of the table's unit.
	aSize = regexp.MustCompile(`\d\s*[(\[]?[\pL″]+`)
	// statesUnit tells "lift in 0.001 in" from a size such as "lash 0.001 in".
	statesUnit = regexp.MustCompile(`\b(in|units?)\b\W*[\d.]`)
)

// measureInTitles is for a lift whose heading has no unit.
func (t *table) measureInTitles(lift string) (m measure, err error) {
	from := ""
	for _, title := range t.titles {
		text, times := plainHeading(title), 1.0
		if statesUnit.MatchString(text) {
			text, times = cutScale(text, units.Length)
		}
		if times == 1 {
			text = aSize.ReplaceAllString(text, " ")
		}
		for _, u := range unitsIn(text, units.Length) {
			if u.Suffix == "m" && !strings.Contains(text, "met") {
				continue // more likely a name or an initial
			}
			if from != "" && m != (measure{u, times}) {
				return m, refuse("the titles name both %s and %s; give the unit in the heading", m.Symbol, u.Symbol)
			}
			m, from = measure{u, times}, title
		}
	}
	const otherwise = "Give the unit in the lift's heading, as in Lift (mm)."
	switch unknown := inBrackets.FindStringSubmatch(lift); {
	case from != "" && m != measure{units.MM, 1}:
		t.assume(AssumedUnit, fmt.Sprintf("The lift is converted to mm, by the title %.60q.", from), otherwise)
	case from == "" && unknown != nil:
		t.assume(AssumedUnit, fmt.Sprintf("The lift is not converted: %.30q is no known unit.", unknown[1]), otherwise)
	}
	return m, nil
}

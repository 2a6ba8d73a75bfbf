package summary

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/sizing/selection"
)

// A part is a candidate with its known steps, by key.
type part struct {
	selection.Candidate
	result *selection.Result
	steps  map[string]selection.Step
}

func partOf(r *selection.Result, c selection.Candidate) part { return part{c, r, known(c.Steps())} }

func known(steps []selection.Step) map[string]selection.Step {
	byKey := map[string]selection.Step{}
	for _, step := range steps {
		if _, isKnown := step.Value.Value(); isKnown {
			byKey[step.Key] = step
		}
	}
	return byKey
}

func (p part) has(key string) bool { return p.steps[key].Key != "" }

// value leaves out a 0, such as the holding torque of a level axis.
func (p part) value(key string) string {
	step := p.steps[key]
	v, _ := step.Value.Value()
	return when(v != 0, p.result.Quantity(step.Value, step.Unit))
}

func when(shown bool, text string) string {
	if shown {
		return text
	}
	return ""
}

// with adds a second figure to the first.
func with(format, second string) func(part, string) string {
	return func(p part, key string) string {
		return p.value(key) + when(p.value(second) != "", fmt.Sprintf(format, p.value(second)))
	}
}

func (p part) loading(string) string {
	c := p.Governing()
	margin, _ := c.Margin().Value() // an option has none, nor has a check that is unrated
	return when(margin > 0, p.result.Quantity(c.Required, c.Unit())+" of "+p.result.Quantity(c.Allowed, c.Unit()))
}

func (p part) runningLife(key string) string {
	asked := slices.ContainsFunc(p.Checks, func(c selection.Check) bool { return c.Name == "life_running" })
	return when(asked, p.value(key))
}

func (p part) unlessDriven(key string) string { return when(!p.has("motor_rpm"), p.value(key)) }

// ratio has all its digits, since it may lie at the end of its range.
func (p part) ratio(key string) string { return when(p.has("ratio_max"), p.steps[key].Value.String()) }

func (p part) ratios(key string) string {
	// The ends 0 and 10000 stand for no bound.
	switch least, most := p.ratio("ratio_min"), p.ratio(key); {
	case least == "0" && most == "10000":
		return "any"
	case least == "0":
		return "up to " + most
	case most == "10000":
		return "from " + least
	default:
		return when(p.has(key), least+" to "+most)
	}
}

// accuracy says how its vendor measures it, as the step's name does.
func (p part) accuracy(key string) string {
	_, length, over := strings.Cut(p.steps[key].Name, " error over ")
	return when(strings.HasSuffix(p.steps[key].Name, "±"), "±") + p.value(key) + when(over, " over "+length)
}

// input marks an indexer's figure that lacks the turret's inertia.
func (p part) input(key string) string {
	return when(p.has(key) && !p.has("turret_torque_nm"), "≥ ") + p.value(key)
}

// limit rounds to the safe side, in whatever unit is shown, so that the figure shown still passes.
func limit(round func(float64) float64) func(part, string) string {
	return func(p part, key string) string {
		if !p.has(key) {
			return ""
		}
		step, own := p.steps[key], units.OfField(key)
		// A figure of 0 shows in which unit the result writes this kind.
		_, symbol, _ := strings.Cut(p.result.Quantity(catalog.Known(0), step.Unit), " ")
		shown, _ := units.Named(symbol, own.Dimension)
		v, _ := step.Value.Value()
		if v = own.Convert(v, shown); v > 0 {
			digit := math.Pow(10, math.Floor(math.Log10(v))-3)
			v = round(v/digit) * digit
		}
		return number.Format(v, 4) + " " + symbol
	}
}

// limitedBy names the check that sets a figure of headroom.
func limitedBy(check func(*selection.Headroom) selection.Check) func(part, string) string {
	return func(p part, _ string) string {
		if p.Headroom == nil {
			return ""
		}
		return check(p.Headroom).Label()
	}
}

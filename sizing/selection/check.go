package selection

import (
	"fmt"

	"github.com/camdrive/camdrive/catalog"
)

// Verdict is the outcome of a check, or of all the checks of a part.
type Verdict string

// The verdicts. A part fails if any check fails, and passes if all pass.
const (
	Pass    Verdict = "pass"
	Fail    Verdict = "fail"
	Unrated Verdict = "unrated" // a figure that the check needs is unknown
)

// Check is one comparison, which passes if Required is at most Allowed.
//
// For an upper limit such as "peak_force", the duty requires and the part
// allows. For a lower limit, whose name begins with "min_", the part requires
// and the duty allows; so too for an indexer's "accuracy". For "life", Allowed
// is the part's life.
type Check struct {
	Name     string // stable, such as "peak_force"
	Required catalog.Figure
	Allowed  catalog.Figure
}

// roundOff keeps a duty that sits exactly on a limit from failing by a last bit.
const roundOff = 1 + 1e-12

// over reports whether a figure is past a limit by more than rounding.
func over(v, limit float64) bool { return v > limit*roundOff }

// Verdict compares the two figures.
func (c Check) Verdict() Verdict {
	required, hasRequired := c.Required.Value()
	allowed, hasAllowed := c.Allowed.Value()
	switch {
	case !hasRequired || !hasAllowed:
		return Unrated
	case required <= allowed*roundOff:
		return Pass
	}
	return Fail
}

// Margin returns Allowed ÷ Required: 1 or more passes. It is +Inf if nothing is
// required, and unknown if the check is unrated.
func (c Check) Margin() catalog.Figure {
	if c.Verdict() == Unrated {
		return catalog.Figure{}
	}
	required, _ := c.Required.Value()
	allowed, _ := c.Allowed.Value()
	if required == 0 {
		allowed = 1 // 0 ÷ 0 would be NaN
	}
	return catalog.Known(allowed / required)
}

// Unit returns the unit of both figures, such as "N·m". It is empty for a count,
// and for an option such as "finish", where 1 is required and 0 or 1 allowed.
func (c Check) Unit() string { return wordingOf(c.Name).unit }

// Label names the check in words, as in "design force".
func (c Check) Label() string { return wordingOf(c.Name).label }

// String words the comparison, as in "design force 1319.1 N is over the 1000 N allowed".
func (c Check) String() string {
	return c.sentence(quantity(c.Required, c.Unit()), quantity(c.Allowed, c.Unit()))
}

// sentence is given the two figures as they are to be written.
func (c Check) sentence(required, allowed string) string {
	if option, isOption := optionWords[c.Name]; isOption {
		return option[c.Verdict()]
	}
	words := wordingOf(c.Name)
	_, hasRequired := c.Required.Value()
	switch verdict := c.Verdict(); {
	case words.floor && !hasRequired && c.Allowed != catalog.Figure{}:
		return fmt.Sprintf("%s %s is under any that the catalog lists", words.label, allowed)
	case !hasRequired && c.Name == checkMotorHeat:
		return "the motor may overheat, which depends on drive.thermal_time_s"
	case !hasRequired:
		return words.label + " is not known"
	case verdict == Unrated:
		return fmt.Sprintf("%s %s has no rating to meet", words.label, required)
	case words.floor && verdict == Fail:
		return fmt.Sprintf("%s %s is under the %s needed", words.label, allowed, required)
	case words.floor:
		return fmt.Sprintf("%s %s meets the %s needed", words.label, allowed, required)
	case verdict == Fail:
		return fmt.Sprintf("%s %s is over the %s allowed", words.label, required, allowed)
	}
	return fmt.Sprintf("%s %s is within the %s allowed", words.label, required, allowed)
}

// wearChecks govern a failure only if nothing else fails.
var wearChecks = []string{checkLife, checkLifeCycles, checkLifeRunning}

// margin is Margin as a plain number, 0 if unrated.
func (c Check) margin() float64 {
	m, _ := c.Margin().Value()
	return m
}

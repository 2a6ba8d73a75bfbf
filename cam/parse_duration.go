package cam

import (
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/internal/number"
)

// A duration is a cam angle or a time.
type duration struct {
	quantity
	ranged bool
	from   float64 // where a range begins, in the base unit
}

// isRest reports whether none was written, as for a dwell that takes the rest of the turn.
func (d duration) isRest() bool { return d.number == 0 }

// duration reads an angle or a time, or a range of either.
func (w *words) duration(beforeLaw bool) (duration, error) {
	const want = "an angle in degrees or a time in seconds, above 0"
	w.skip("in", "over", "for", "during", "from")
	first, ok := w.angleOrTime(beforeLaw)
	if !ok {
		return duration{}, first.where.reject(want)
	}
	d := duration{quantity: first}
	if ahead := *w; ahead.rangeMark() && startsWithNumber(ahead) {
		last, _ := ahead.angleOrTime(beforeLaw)
		if first.base == "" {
			first.unit = last.unit
		} else if last.base == "" {
			last.unit = first.unit
		}
		if first.base != last.base || last.value() <= first.value() {
			return d, first.where.reject("a range that runs upwards, in one unit")
		}
		length := quantity{number.Tidy(last.value() - first.value()), unit{first.base, 1}, first.where}
		*w, d = ahead, duration{length, true, first.value()}
	}
	if strings.HasPrefix(w.text[w.offset:], ":") {
		w.offset++
	}
	// A unit that is not read is refused here, or it would be taken for the start of the law's name.
	if ahead := *w; !w.atBreak() || d.number <= 0 || ahead.skip("rad", "radian", "radians", "min", "rev", "%") {
		return d, first.where.reject(want)
	}
	return d, nil
}

// angleOrTime leaves a lone "ms" for the law, if nothing else could be.
func (w *words) angleOrTime(beforeLaw bool) (quantity, bool) {
	q, ok := w.quantity("deg", "s")
	ahead := *w
	ahead.skip("reversed")
	bare, milliseconds := strings.CutSuffix(w.text[:w.offset], "ms")
	digits := strings.TrimRightFunc(bare, unicode.IsSpace)
	if ok && milliseconds && beforeLaw && ahead.done() && digits != bare {
		w.offset, q.unit = len(digits), unit{}
	}
	return q, ok
}

func (w *words) rangeMark() bool {
	w.done()
	for _, mark := range [...]string{"-", "–", "—", "..", "to "} {
		if strings.HasPrefix(w.text[w.offset:], mark) {
			w.offset += len(mark)
			return true
		}
	}
	return false
}

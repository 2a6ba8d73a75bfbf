package cam

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/internal/number"
)

// program works out the angles, speed and unit that a script implies. The speed given beside it,
// if any, serves only where the times need one.
func (s script) program(givenRPM float64) (p Program, err error) {
	unit, err := s.strokeUnit()
	if err != nil {
		return Program{}, err
	}
	speedRPM, err := s.speedRPM(givenRPM)
	if err != nil {
		return Program{}, err
	}
	if len(s.points) > 0 {
		if s.advance != nil {
			return Program{}, s.advance.where.reject("no advance with points: the last point gives it")
		}
		p, err = newTable(s.points, s.columns == 4)
	} else {
		p, err = s.segmentProgram(speedRPM)
	}
	if err != nil {
		return Program{}, err
	}
	p.unit, p.speedRPM = unit, speedRPM
	return p, nil
}

// strokeUnit returns "mm", "deg", or "" if every stroke is bare.
func (s script) strokeUnit() (string, error) {
	strokes := slices.Clone(s.positions)
	for _, segment := range s.segments {
		strokes = append(strokes, segment.stroke)
	}
	if s.advance != nil {
		strokes = append(strokes, *s.advance)
	}
	base := ""
	converted := slices.ContainsFunc(strokes, func(q quantity) bool { return q.base != "" && q.size != 1 })
	for _, q := range strokes {
		base = cmp.Or(base, q.base)
		switch {
		case q.base != "" && q.base != base:
			return "", q.where.reject("every stroke a length, or every stroke an angle")
		case q.base == "" && q.number != 0 && converted:
			return "", q.where.reject("a unit on this stroke too, as another is not in mm")
		}
	}
	return base, nil
}

// speedRPM returns the speed that is stated, or at which the times take up the
// part of the turn that the angles leave. It is 0 if there is neither.
func (s script) speedRPM(givenRPM float64) (float64, error) {
	const (
		wantAngle = "an angle: only a last dwell, after other segments, takes the rest of the turn"
		wantSpeed = "a time for this dwell, or the speed, such as 60 rpm: the times do not say how long a turn takes"
	)
	timed := slices.ContainsFunc(s.segments, func(s statement) bool { return s.duration.base == "s" })
	var seconds, degrees float64
	for i, segment := range s.segments {
		switch d := segment.duration; {
		case d.isRest() && (i == 0 || i < len(s.segments)-1):
			return 0, inSegment(words{segment.where.text, len(segment.where.text)}.reject(wantAngle), i)
		case d.isRest() && timed && s.speed == nil:
			if givenRPM == 0 {
				return 0, inSegment(segment.where.reject(wantSpeed), i)
			}
			return givenRPM, nil
		case !d.isRest() && d.base == "" && timed:
			return 0, inSegment(d.where.reject("s or deg after it, as other segments are in seconds"), i)
		case d.base == "s":
			seconds += d.value()
		default:
			degrees += d.value()
		}
	}
	speedRPM := 0.0
	switch {
	case s.speed != nil:
		speedRPM = s.speed.number
	case !timed:
		return 0, nil
	case degrees >= 360:
		return 0, &InputError{"the sum of the angles", degrees, "less than 360, to leave room for the times"}
	default:
		speedRPM = number.Tidy((360 - degrees) / (6 * seconds))
	}
	return speedRPM, checkSpeed(speedRPM)
}

// assumptions tells of an "in" that was taken for inches, unless another stroke is surely in inches.
func (s script) assumptions() []Assumption {
	i := slices.IndexFunc(s.segments, func(s statement) bool { return s.doubtfulInches })
	if i < 0 {
		return nil
	}
	inch := s.segments[i].stroke.unit
	if slices.ContainsFunc(s.segments, func(s statement) bool { return s.stroke.unit == inch && !s.doubtfulInches }) {
		return nil
	}
	inches, mm := math.Abs(s.segments[i].stroke.number), math.Abs(s.segments[i].stroke.value())
	return []Assumption{{
		ID: AssumedInches, Affects: "program",
		Taken:     fmt.Sprintf(`The "%.6g in" of segment %d is read as inches: that is %.6g mm.`, inches, i+1, mm),
		Otherwise: fmt.Sprintf("Write %.6gmm for millimetres, or %.6gin to confirm inches.", inches, inches),
	}}
}

func (s script) segmentProgram(speedRPM float64) (Program, error) {
	var segments []Segment
	var startDeg, firstIndex, advance float64
	for i, written := range s.segments {
		segment, err := written.segment(startDeg, speedRPM)
		if err != nil {
			return Program{}, inSegment(err, i)
		}
		if written.duration.isRest() && segment.AngleDeg <= closeTolerance {
			break // nothing is left of the turn
		}
		if written.keyword == "index" {
			firstIndex = cmp.Or(firstIndex, segment.Stroke)
		}
		if written.keyword == "index" || written.keyword == "blend" {
			advance += segment.Stroke
		}
		segments, startDeg = append(segments, segment), startDeg+segment.AngleDeg
	}
	switch {
	case s.advance != nil:
		return NewAdvancing(s.advance.value(), segments...)
	case firstIndex == 0:
		return NewProgram(segments...)
	}
	return indexing(firstIndex, advance, segments)
}

// indexing returns the program of a text that has an index and states no advance.
func indexing(firstIndex, advance float64, segments []Segment) (Program, error) {
	if p, err := NewIndexer(firstIndex, segments...); err == nil {
		return p, nil
	}
	p, err := NewAdvancing(advance, segments...)
	// Two dwells make a double indexer, whose halves differ only by mistake.
	if indexes := indexesOf(segments); err == nil && len(indexes) == 2 {
		if !segments[0].isDwell() {
			slices.Reverse(indexes) // to the order of the text
		}
		if miss := p.miss(indexes[1] - indexes[0]); miss != 0 {
			const advice = `if the two indexes are meant to differ, add "advance %v"`
			return Program{}, fmt.Errorf("%w; "+advice, &ClosureError{StrokeMiss: miss}, number.Tidy(advance))
		}
	}
	return p, err
}

func (s statement) segment(startDeg, speedRPM float64) (segment Segment, err error) {
	d := s.duration
	segment = Segment{Stroke: s.stroke.value(), AngleDeg: d.value()}
	degPerUnit := 1.0
	if d.base == "s" {
		degPerUnit = 6 * speedRPM
		segment.AngleDeg = number.Tidy(d.value() * degPerUnit)
	} else if d.isRest() {
		segment.AngleDeg = number.Tidy(360 - startDeg)
	}
	if d.ranged && math.Abs(d.from*degPerUnit-startDeg) > closeTolerance {
		want := fmt.Sprintf("a range from %.12g, where the turn has got to", startDeg/degPerUnit)
		return segment, d.where.reject(want)
	}
	switch s.keyword {
	case "dwell":
	case "blend":
		segment.Law = blend
	default:
		size := &moveSize{s.stroke.number, segment.AngleDeg, speedRPM}
		segment.Law, err = lawNamed(s.law, size)
	}
	return segment, err
}

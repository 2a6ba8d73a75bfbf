package cam

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// String returns the program as text that [ParseProgram] reads back exactly,
// unless it has a law of your own. The zero Program is the empty string.
func (p Program) String() string {
	var statements []string
	say := func(format string, values ...any) { statements = append(statements, fmt.Sprintf(format, values...)) }
	for _, k := range p.points {
		if p.quintic {
			say("point %v %v%s %v %v", k.AngleDeg, k.Position, p.unit, k.Slope, k.Curvature)
		} else {
			say("point %v %v%s", k.AngleDeg, k.Position, p.unit)
		}
	}
	up := "rise"
	if p.readsAsIndexes() {
		up = "index"
	} else if p.advance != 0 && p.points == nil {
		say("advance %v%s", p.advance, p.unit)
	}
	for _, s := range p.segments {
		switch {
		case s.isDwell():
			say("dwell %v", s.AngleDeg)
		case s.Stroke == 0:
			say("blend 0%s %v", p.unit, s.AngleDeg)
		case s.Stroke > 0:
			say("%s %v%s %v %s", up, s.Stroke, p.unit, s.AngleDeg, printed(s.Law))
		default:
			say("fall %v%s %v %s", -s.Stroke, p.unit, s.AngleDeg, printed(s.Law))
		}
	}
	if p.speedRPM != 0 {
		say("at %v rpm", p.speedRPM)
	}
	return strings.Join(statements, ", ")
}

// GoString shows the program by its text, so that a failed property test prints what a person can read.
func (p Program) GoString() string { return fmt.Sprintf("cam.Program(%q)", p.String()) }

// readsAsIndexes reports whether writing each move as an index gives the same advance.
func (p Program) readsAsIndexes() bool {
	falls := func(s Segment) bool { return s.Stroke < 0 }
	if p.advance <= 0 || p.points != nil || slices.ContainsFunc(p.segments, falls) {
		return false
	}
	var first, sum float64
	for _, s := range p.segments {
		first, sum = cmp.Or(first, s.Stroke), sum+s.Stroke
	}
	q, err := indexing(first, sum, p.segments)
	return err == nil && q.advance == p.advance
}

// printed marks a caller's law, so that it cannot be read back as another.
func printed(law Law) string {
	if c, ok := law.(*curve); ok {
		return c.name
	}
	return fmt.Sprintf("<%T>", law)
}

// MarshalText returns the name that [ByName] reads back.
func (c *curve) MarshalText() ([]byte, error) {
	if c.blends && c != blend { // on its own it keeps the shape that it took
		c = c.fixed()
	}
	return []byte(c.name), nil
}

// checkStorable refuses a caller's law.
func checkStorable(law Law) error {
	if _, own := law.(*curve); !own && law != nil {
		return fmt.Errorf("%w: a %T has no name to be stored under", ErrLaw, law)
	}
	return nil
}

// MarshalText returns [Program.String], so in JSON a program is a string. A law
// of your own is an error that wraps [ErrLaw].
func (p Program) MarshalText() ([]byte, error) {
	for i, s := range p.segments {
		if err := checkStorable(s.Law); err != nil && !s.isDwell() {
			return nil, inSegment(err, i)
		}
	}
	return []byte(p.String()), nil
}

// UnmarshalText is [ParseProgram], but gives the zero Program for no text.
func (p *Program) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		*p = Program{}
		return nil
	}
	q, err := ParseProgram(string(text))
	if err == nil {
		*p = q
	}
	return err
}

// UnmarshalJSON reads a string as [Program.UnmarshalText] does. An empty object
// holds no program, and like null changes nothing.
func (p *Program) UnmarshalJSON(data []byte) error {
	if bare := string(bytes.Join(bytes.Fields(data), nil)); bare == "{}" || bare == "null" {
		return nil
	}
	var text string
	if err := json.Unmarshal(data, &text); err != nil {
		return err
	}
	return p.UnmarshalText([]byte(text))
}

// A storedLaw is a law that JSON has by name.
type storedLaw struct{ law *Law }

func (s storedLaw) MarshalJSON() ([]byte, error) {
	if err := checkStorable(*s.law); err != nil {
		return nil, err
	}
	return json.Marshal(*s.law)
}

func (s storedLaw) UnmarshalJSON(data []byte) error {
	var name *string
	err := json.Unmarshal(data, &name)
	*s.law = nil
	if err == nil && name != nil {
		*s.law, err = ByName(*name)
	}
	return err
}

type segmentJSON struct {
	Law              storedLaw
	Stroke, AngleDeg *float64
}

func (s *Segment) fields() *segmentJSON {
	return &segmentJSON{storedLaw{&s.Law}, &s.Stroke, &s.AngleDeg}
}

// MarshalJSON writes the law by its name. A law of your own is an error that wraps [ErrLaw].
func (s Segment) MarshalJSON() ([]byte, error) { return json.Marshal(s.fields()) }

// UnmarshalJSON reads what [Segment.MarshalJSON] writes.
func (s *Segment) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, s.fields()) }

type moveJSON struct {
	Law           storedLaw
	Stroke, TimeS *float64
}

func (m *Move) fields() *moveJSON { return &moveJSON{storedLaw{&m.Law}, &m.Stroke, &m.TimeS} }

// MarshalJSON writes the law by its name. A law of your own is an error that wraps [ErrLaw].
func (m Move) MarshalJSON() ([]byte, error) { return json.Marshal(m.fields()) }

// UnmarshalJSON reads what [Move.MarshalJSON] writes.
func (m *Move) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, m.fields()) }

package partno

import "strconv"

// RackSet is a pinion with its rack: CPA1610B-1B/CRA1610A-1BF-L992.
type RackSet struct {
	Pinion RollerPinion
	Rack   RollerRack
}

// String returns the canonical spelling.
func (c RackSet) String() string { return c.Pinion.String() + "/" + c.Rack.String() }

// RingSet is a ring with its pinion: RGF2510A-2A-C40/CPA2510B-2A.
type RingSet struct {
	Ring   RollerRing
	Pinion RollerPinion
}

// String returns the canonical spelling.
func (c RingSet) String() string { return c.Ring.String() + "/" + c.Pinion.String() }

// MarshalText implements [encoding.TextMarshaler].
func (c RackSet) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RackSet) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RingSet) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RingSet) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code RackSet) check(c *checker) {
	c.completions = []Code{RackSet{code.Pinion.checkAs(c, firstHalf), code.Rack.checkAs(c, secondHalf)}}
	if pinion, rack := code.Pinion.Frame, code.Rack.Frame; pinion != rack {
		c.setFrames(pinion, rack)
		code.Pinion.Frame = rack
		c.orTry(code)
	}
}

func (code RingSet) check(c *checker) {
	c.completions = []Code{RingSet{code.Ring.checkRing(c), code.Pinion.checkAs(c, secondHalf)}}
	if code.Ring.Frame != code.Pinion.Frame {
		c.setFrames(code.Ring.Frame, code.Pinion.Frame)
	}
}

func (c *checker) setFrames(first, second int) {
	c.invalid(ProblemSetFrames, secondHalf+sizeField,
		"the halves of a set must have one frame to mesh, but these are "+strconv.Itoa(first)+" and "+strconv.Itoa(second), strconv.Itoa(first))
}

func (c RackSet) describe(r *Reading) {
	c.Pinion.describe(r)
	c.Rack.describe(r)
	if isUntabulated(r.Vendor, c.Pinion.Series, c.Pinion.Frame) || isUntabulated(r.Vendor, c.Rack.Series, c.Rack.Frame) {
		r.Ratings = r.Ratings[:0]
	}
}

func (c RingSet) describe(r *Reading) {
	c.Ring.describe(r)
	c.Pinion.describe(r)
}

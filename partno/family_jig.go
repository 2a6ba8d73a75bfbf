package partno

import (
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
)

// RackJig is a Kamo or RAS jig for joining racks: CJ16B.
type RackJig struct {
	Size   int // the rack's pitch in millimetres
	Letter string
}

// String returns the canonical spelling.
func (c RackJig) String() string { return numbered("CJ", c.Size) + c.Letter }

// RingJig is a Kamo jig for joining ring segments: RJ1610B-C140.
type RingJig struct {
	Frame  int
	Letter string
	Teeth  int // of the ring that it is made for
}

// String returns the canonical spelling.
func (c RingJig) String() string {
	return joined("-", numbered("RJ", c.Frame)+c.Letter, numbered("C", c.Teeth))
}

// MarshalText implements [encoding.TextMarshaler].
func (c RackJig) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RackJig) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RingJig) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RingJig) UnmarshalText(text []byte) error { return unmarshal(text, c) }

type rackJigSyntax struct {
	Size   token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
}

func (g *rackJigSyntax) code(p *parsed) Code {
	return RackJig{p.number(sizePlace, g.Size, 4), p.word(letterPlace, g.Letter)}
}

type ringJigSyntax struct {
	Frame  token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
	Teeth  token `parser:"( 'C' @Number )?"`
}

func (g *ringJigSyntax) code(p *parsed) Code {
	return RingJig{p.number(sizePlace, g.Frame, 5), p.word(letterPlace, g.Letter), p.marked(teethPlace, g.Teeth, 4)}
}

func rackJigSize(j *catalog.RackJig) int { return atoi(strings.TrimPrefix(j.Model, "CJ")) }

func (t *rollerTables) jig(size int) (catalog.RackJig, bool) {
	return rowOf(t.jigs, func(j *catalog.RackJig) bool { return rackJigSize(j) == size })
}

func (c RackJig) form(v catalog.Vendor) form {
	const part = "jig for joining racks"
	t := tablesOf(v)
	sizes := func() []string {
		return numbersOf(t.jigs, 0, func(j *catalog.RackJig) (int, bool) { return rackJigSize(j), true })
	}
	meaning := func() string {
		jig, _ := t.jig(c.Size)
		return "for frame " + numberList(jig.Frames, "and")
	}
	refuse := func(k *checker, f *field) {
		k.notOffered(f)
		if _, isFrame := t.rack(c.Size); isFrame {
			k.findings[0].fixes = []fix{{RackJig{c.Size / 100, c.Letter}, v}}
			f.quiet = true // this is the jig of that frame
		}
	}
	letters := func() []string {
		if jig, ok := t.jig(c.Size); ok {
			return []string{jig.Model[len(jig.Model)-1:]}
		}
		return nil
	}
	return form{
		fields: []field{
			seriesField("CJ", part),
			sizeField("size", numberIn(&c.Size), sizes, meaning, refuse),
			letterAfter("size", &c.Letter, letters),
		},
		code: func() Code { return c },
		rate: func(r *Reading) {
			r.Part = part
			r.rating("pitch_mm", "pitch", float64(c.Size), "mm")
		},
	}
}

func (c RingJig) form(v catalog.Vendor) form {
	const part = "jig for joining ring segments"
	ring := "RGD"
	teeth := teethField(v, &ring, &c.Frame, &c.Teeth)
	teeth.called = "ring's number of teeth"
	teeth.meaning = func() string { return "for the ring of " + strconv.Itoa(c.Teeth) + " teeth" }
	frames := func() []string { return tablesOf(v).ringFrames(ring) }
	meaning := func() string { return "for " + numbered(ring, c.Frame) + "A" }
	return form{
		fields: []field{
			seriesField("RJ", part),
			sizeField("frame", numberIn(&c.Frame), frames, meaning, nil),
			letterAfter("frame", &c.Letter, only("B")),
			teeth,
		},
		code: func() Code { return c },
		rate: func(r *Reading) {
			r.Part = part
			jig, _ := rowOf(kamo.RingJigs(), func(j *kamo.RingJig) bool { return j.Frame == c.Frame })
			r.rating("bolt_torque_nm", "bolt torque", jig.BoltTorqueNm, "N·m")
			r.rating("set_screw_torque_nm", "set screw torque", jig.SetScrewTorqueNm, "N·m")
		},
	}
}

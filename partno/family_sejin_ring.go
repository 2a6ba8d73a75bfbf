package partno

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
)

// SejinRing is an external or internal ring: CGE002-S-i2-74, CGI002-S-i2-25.
type SejinRing struct {
	Series           string // "CGE" or "CGI"
	Size             int    // 2 for CGE002
	Material         string // "S" for steel
	Ratio            int
	CentreDistanceMM int
}

// String returns the canonical spelling.
func (c SejinRing) String() string {
	return joined("-", c.Series+padded(c.Size, 3), c.Material, numbered("i", c.Ratio), numbered("", c.CentreDistanceMM))
}

// MarshalText implements [encoding.TextMarshaler].
func (c SejinRing) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinRing) UnmarshalText(text []byte) error { return unmarshal(text, c) }

type sejinRingSyntax struct {
	Size     token `parser:"@Number"`
	Material token `parser:"@Letter?"`
	Ratio    token `parser:"( 'I' @Number"`
	Centre   token `parser:"  @Number? )?"`
}

func (g *sejinRingSyntax) code(p *parsed) Code {
	return SejinRing{
		p.series, p.number(sizePlace, p.zeros(g.Size, 3), 4), p.word(materialPlace, g.Material),
		p.marked(ratioPlace, g.Ratio, 2), p.number(centrePlace, g.Centre, 4),
	}
}

func (c *SejinRing) row() (sejin.Ring, bool) {
	return rowOf(tables().sejinRings, func(r *sejin.Ring) bool {
		return r.Size == c.Size && r.Ratio == c.Ratio && r.Series == c.Series
	})
}

func (c SejinRing) form(catalog.Vendor) form {
	rings := tables().sejinRings
	part := choose(c.Series == "CGE", "external ring", "internal ring")
	model := func() string { return c.Series + padded(c.Size, 3) }
	// The centre distance may be right and the ratio the slip.
	orByCentre := func(k *checker) {
		if r, ok := rowOf(rings, func(r *sejin.Ring) bool {
			return r.Size == c.Size && r.CentreDistanceMM == c.CentreDistanceMM && r.Series == c.Series
		}); ok {
			k.orTry(k.with(k.fieldAt(ratioPlace), strconv.Itoa(r.Ratio))...)
		}
	}
	return form{
		fields: []field{
			seriesField(c.Series, part),
			sejinSizeField(&c.Size, func() []string {
				return numbersOf(rings, 3, func(r *sejin.Ring) (int, bool) { return r.Size, r.Series == c.Series })
			}),
			materialField(&c.Material, only("S")),
			{key: "ratio", name: "ratio", place: ratioPlace, slot: numberIn(&c.Ratio), mark: "i",
				numeric: true, settles: true,
				offered: func() []string {
					return numbersOf(rings, 0, func(r *sejin.Ring) (int, bool) {
						return r.Ratio, r.Size == c.Size && r.Series == c.Series
					})
				},
				meaning: func() string { return strconv.Itoa(c.Ratio) + " turns of the pinion for one of the ring" },
				refuse: func(k *checker, f *field) {
					if ratios, got := f.values(), f.slot.get(); len(ratios) > 0 {
						k.invalid(ProblemRatio, f, model()+" is made in ratio "+list(ratios, "or")+", not "+got)
						orByCentre(k)
						k.orTry(k.with(f, nearestNumbers(got, ratios)...)...)
					}
				}},
			{key: "centre_distance", name: "centre distance", place: centrePlace, slot: numberIn(&c.CentreDistanceMM),
				numeric: true,
				offered: func() []string {
					ring, ok := c.row()
					return choose(ok, []string{strconv.Itoa(ring.CentreDistanceMM)}, nil)
				},
				meaning: func() string { return strconv.Itoa(c.CentreDistanceMM) + " mm" },
				refuse: func(k *checker, f *field) {
					if want := f.values(); len(want) > 0 {
						message := "the centre distance of " + model() + " at ratio " + strconv.Itoa(c.Ratio) +
							" is " + want[0] + " mm, not " + f.text()
						k.invalid(ProblemCentreDistance, f, message, want...)
						orByCentre(k)
					}
				}},
		},
		code: func() Code { return c },
		job:  func() job { return job{arcDeg: 360} },
		rate: func(r *Reading) {
			r.Part = part
			if ring, ok := c.row(); ok {
				r.rating("rated_torque_nm", "rated torque", ring.RatedTorqueNm, "N·m")
				r.rating("rated_speed_rpm", "rated speed", ring.RatedSpeedRPM, "rpm")
				r.rating("accel_torque_nm", "accelerating torque", ring.AccelTorqueNm, "N·m")
				r.rating("stop_torque_nm", "emergency-stop torque", ring.StopTorqueNm, "N·m")
				r.rating("mass_kg", "mass", ring.MassKg, "kg")
			}
		},
	}
}

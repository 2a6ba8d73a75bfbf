package partno

import (
	"cmp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
)

// TorqueLimiter is an Otsuka overload clutch: TGX35-M.
type TorqueLimiter struct {
	Size   int
	Spring string // "L", "M" or "H"; a C after it, or alone, is Tsubaki's coupling type
	Rest   string // Tsubaki's finished bore and preset torque, as in TGX35-M-TH30JD2-N49
}

// String returns the canonical spelling.
func (c TorqueLimiter) String() string { return joined("-", numbered("TGX", c.Size), c.Spring, c.Rest) }

// MarshalText implements [encoding.TextMarshaler].
func (c TorqueLimiter) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *TorqueLimiter) UnmarshalText(text []byte) error { return unmarshal(text, c) }

type torqueLimiterSyntax struct {
	Size   token   `parser:"@Number"`
	Spring []token `parser:"( @( Letter ( (?! 'C' 'H' ) 'C' )? )"`
	Rest   []token `parser:"  ( (?= ( ( 'T' | 'C' ) 'H' | 'N' ) Number ) @( ( Letter | Number | '.' )+ ) )? )?"`
}

func (g *torqueLimiterSyntax) code(p *parsed) Code {
	return TorqueLimiter{p.number(sizePlace, g.Size, 4), p.word(letterPlace, g.Spring...), p.rest(g.Rest)}
}

// isCouplingType reports whether the code is of Tsubaki's TGX with a coupling, which Otsuka does not list.
func (c TorqueLimiter) isCouplingType() bool {
	return slices.Contains([]string{"C", "LC", "MC", "HC"}, c.Spring)
}

// row returns the limiter with a spring, or for "" any of the size.
func (c *TorqueLimiter) row(spring string) (otsuka.TorqueLimiter, bool) {
	return rowOf(tables().limiters, func(l *otsuka.TorqueLimiter) bool {
		return l.Size == c.Size && cmp.Or(spring, l.Spring) == l.Spring
	})
}

func limiterSizes() []string {
	return numbersOf(tables().limiters, 0, func(l *otsuka.TorqueLimiter) (int, bool) { return l.Size, true })
}

func (c *TorqueLimiter) pairing() string {
	l, _ := c.row("")
	if len(l.RollerGearSizes) == 0 {
		return "paired with no indexer"
	}
	return "fits ORS and ORF " + numberList(l.RollerGearSizes, "and") + "; OPS and OPF " +
		numberList(l.ParallelSizes, "and")
}

func (c TorqueLimiter) form(catalog.Vendor) form {
	const part = "torque limiter"
	return form{
		fields: []field{
			seriesField("TGX", part),
			sizeField("size", numberIn(&c.Size), limiterSizes, c.pairing, nil),
			{key: "spring", name: "spring", place: letterPlace, slot: textIn(&c.Spring), offered: only("L", "M", "H"),
				usual: anyOf, problem: ProblemLetter,
				meaning: func() string {
					spring := [...]string{"", "light", "medium", "heavy"}[1+strings.IndexByte("LMH", c.Spring[0])]
					return joined(", ", spring, choose(c.isCouplingType(), "with a coupling", ""))
				},
				refuse: func(k *checker, f *field) {
					if c.isCouplingType() {
						k.special(ProblemUntabulatedModel, f,
							"C is Tsubaki's coupling type, which our catalogs do not tabulate, so ask Tsubaki")
					} else {
						k.notOffered(f)
					}
				}},
			restField(&c.Rest, "Tsubaki orders a finished bore or a preset torque with such fields, "+
				"which our catalogs do not list, so ask Tsubaki"),
		},
		code: func() Code { return c },
		rate: func(r *Reading) {
			r.Part = part
			limiter, ok := c.row(c.Spring)
			if ok && c.Spring != "" {
				r.rating("min_trip_torque_nm", "least trip torque", limiter.TripTorqueNm.Min, "N·m")
				r.rating("max_trip_torque_nm", "greatest trip torque", limiter.TripTorqueNm.Max, "N·m")
			}
			if ok {
				r.rating("max_speed_rpm", "top speed", limiter.MaxSpeedRPM, "rpm")
			}
		},
	}
}

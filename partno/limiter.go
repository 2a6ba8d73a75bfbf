package partno

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

// TorqueLimiter is an Otsuka overload clutch: TGX35-M.
type TorqueLimiter struct {
	Size   int
	Spring string // "L", "M" or "H"
}

// String returns the canonical spelling.
func (c TorqueLimiter) String() string { return joined("-", numbered("TGX", c.Size), c.Spring) }

// MarshalText implements [encoding.TextMarshaler].
func (c TorqueLimiter) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *TorqueLimiter) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code TorqueLimiter) check(c *checker) {
	springs := []string{"L", "M", "H"}
	if _, ok := otsuka.LookupTorqueLimiter(code.Size, springs[0]); !ok {
		c.unknownSize(sizeField, "TGX", code.Size, column(otsuka.TorqueLimiters(), func(l otsuka.TorqueLimiter) (int, bool) { return l.Size, true }))
	}
	c.oneOf(ProblemLetter, letterField, "spring", code.Spring, springs...)
	c.completions = mapped(springs, func(s string) Code { return TorqueLimiter{code.Size, s} })
}

func (c TorqueLimiter) describe(r *Reading) {
	limiter, complete := otsuka.LookupTorqueLimiter(c.Size, c.Spring)
	if !complete {
		limiter, _ = otsuka.LookupTorqueLimiter(c.Size, "M")
	}
	r.Part = "torque limiter"
	r.field("series", "TGX", r.Part)
	fits := "paired with no indexer"
	if len(limiter.RollerGearSizes) > 0 {
		fits = "fits ORS and ORF " + numberList(limiter.RollerGearSizes, "and") + "; OPS and OPF " + numberList(limiter.ParallelSizes, "and")
	}
	r.field("size", strconv.Itoa(c.Size), fits)
	r.field("spring", c.Spring, either(c.Spring, "L", "light", either(c.Spring, "M", "medium", "heavy")))
	if complete {
		r.rating("least trip torque", limiter.TripTorqueNm.Min, "N·m")
		r.rating("greatest trip torque", limiter.TripTorqueNm.Max, "N·m")
	}
	r.rating("top speed", limiter.MaxSpeedRPM, "rpm")
}

type torqueLimiterSyntax struct {
	Size   token `parser:"@Number"`
	Spring token `parser:"@Letter?"`
}

func (g *torqueLimiterSyntax) code(p *parsed) Code {
	return TorqueLimiter{p.number(sizeField, g.Size, 4), p.word(letterField, g.Spring)}
}

package partno

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
)

// SejinModel is a CRP size that does not say whether it is the rack or the
// pinion: CRP008. It is never complete.
type SejinModel struct{ Size int }

// String returns the canonical spelling.
func (c SejinModel) String() string { return "CRP" + padded(c.Size, 3) }

// SejinRack is a CRP rack: CRP008-R-S-1000.
type SejinRack struct {
	Size     int    // 8 for CRP008
	Material string // "S" for steel
	LengthMM int
}

// String returns the canonical spelling.
func (c SejinRack) String() string {
	return joined("-", SejinModel{c.Size}.String(), "R", c.Material, numbered("", c.LengthMM))
}

// MarshalText implements [encoding.TextMarshaler].
func (c SejinModel) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinModel) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c SejinRack) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinRack) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// crp has the fields of every CRP code, since the part that it is comes after the size.
type crp struct {
	size, lengthMM        int
	part, material, shape string
}

func (c SejinModel) form(catalog.Vendor) form { return (&crp{size: c.Size}).form() }

func (c SejinRack) form(catalog.Vendor) form {
	return (&crp{size: c.Size, part: "R", material: c.Material, lengthMM: c.LengthMM}).form()
}

func (c *crp) code() Code {
	switch c.part {
	case "R":
		return SejinRack{c.size, c.material, c.lengthMM}
	case "P":
		return SejinPinion{c.size, c.material, c.shape}
	}
	return SejinModel{c.size}
}

func (c *crp) form() form {
	return form{
		fields: []field{
			seriesField("CRP", "rack and pinion"),
			sejinSizeField(&c.size, func() []string {
				return numbersOf(tables().sejinPinions, 3, func(p *sejin.Pinion) (int, bool) { return p.Size, true })
			}),
			{key: "part", name: "part", called: "part (rack or pinion)", place: typePlace, slot: textIn(&c.part),
				offered: only("R", "P"), settles: true,
				meaning: func() string { return choose(c.part == "R", "rack", "pinion") }},
			materialField(&c.material, func() []string {
				return choose(c.part == "P", []string{"A", "S"}, []string{"S"})
			}),
			{key: "length", name: "length", place: firstPiecePlace, slot: numberIn(&c.lengthMM),
				open: true, quiet: true,
				applies: func() bool { return c.part == "R" },
				offered: func() []string { return c.limits().listed },
				usual:   func([]string) []string { return spelt("", c.limits().stock) },
				meaning: func() string { return c.limits().words(c.lengthMM) },
				refuse:  c.refuseLength},
			c.shapeField(),
		},
		code:  c.code,
		rules: c.checkMaterial,
		rate:  c.rate,
		job: func() job {
			bore, circle := fixingOf(c.shape)
			return job{lengthMM: float64(c.lengthMM), pitchMM: c.limits().pitchMM, onePiece: true,
				boreMM: float64(bore), boltCircleMM: float64(circle)}
		},
	}
}

func sejinPinionOf(size int) (sejin.Pinion, bool) {
	return rowOf(tables().sejinPinions, func(p *sejin.Pinion) bool { return p.Size == size })
}

func sejinSizeField(size *int, offered func() []string) field {
	meaning := func() string {
		p, _ := sejinPinionOf(*size)
		return pitchWords(p.LeadMM, p.Rollers)
	}
	return sizeField("size", paddedSlot{size, 3}, offered, meaning, nil)
}

func materialField(material *string, offered func() []string) field {
	return field{key: "material", name: "material", place: materialPlace, slot: textIn(material), offered: offered,
		usual: anyOf, problem: ProblemMaterial,
		meaning: func() string { return choose(*material == "A", "aluminium", "steel") }}
}

func (c *crp) limits() rackLimits { return tables().sejinLimits[c.size] }

// sejinLimitsOf gives the limits of each size. The shortest length that Sejin lists is the least.
func sejinLimitsOf(racks []sejin.Rack) map[int]rackLimits {
	limits := map[int]rackLimits{}
	for _, r := range racks {
		limits[r.Size] = newRackLimits(r.Model, r.PitchMM, r.Lengths[len(r.Lengths)-1].LengthMM, r.Lengths)
	}
	return limits
}

func (c *crp) refuseLength(k *checker, f *field) {
	limits := c.limits()
	if !limits.refuse(k, f, c.lengthMM) {
		return
	}
	for _, run := range limits.runsFor(k.asked, [2]Piece{{LengthMM: c.lengthMM}}, 0) {
		mm := run[0].LengthMM
		if k.asked.lengthMM >= 2*float64(limits.stock[0]) {
			mm = limits.stock[0] // the longest has a cut end, so a long run cannot be made of it
		}
		k.orTry(k.with(f, strconv.Itoa(mm))...)
	}
}

func (c *crp) rate(r *Reading) {
	p, _ := sejinPinionOf(c.size)
	if c.part == "P" {
		r.Part = "roller pinion"
		r.rating("rated_torque_nm", "rated torque at 360 rpm", p.Rated.TorqueNm, "N·m")
		r.rating("accel_torque_nm", "accelerating torque", p.AccelTorqueNm, "N·m")
		r.rating("stop_torque_nm", "emergency-stop torque", p.StopTorqueNm, "N·m")
		r.rating("max_speed_rpm", "top speed", p.Ratings[len(p.Ratings)-1].SpeedRPM, "rpm")
	} else {
		r.Part = choose(c.part == "R", "rack", "rack or pinion")
		r.rating("rated_force_n", "rated force at 360 rpm", p.Rated.ForceN, "N")
		r.rating("accel_force_n", "accelerating force", p.AccelForceN, "N")
		r.rating("stop_force_n", "emergency-stop force", p.StopForceN, "N")
	}
	r.rating("lead_mm", "lead", p.LeadMM, "mm")
}

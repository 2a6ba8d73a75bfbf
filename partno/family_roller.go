package partno

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/ras"
)

// rollerHead points at what the codes of pinions, racks and rings begin with.
type rollerHead struct {
	vendor                 catalog.Vendor
	half                   half
	kind                   string // "pinion", "rack" or "ring"
	series, letter, finish *string
	frame                  *int
	grade                  *catalog.Grade
}

// row returns the model of the frame. A ring has the finishes of its rack.
func (h *rollerHead) row() rollerModel {
	t := tablesOf(h.vendor)
	return choose(h.kind == "pinion", t.pinionModels, t.rackModels)[*h.frame]
}

func (h *rollerHead) part() string {
	if h.kind == "ring" {
		return choose(*h.series == "RGD", "ring in segments", "whole ring")
	}
	return choose(h.kind == "rack", "roller rack", "roller pinion")
}

// The number of fields that these forms have. A set lays those of both its halves in one slice.
const pinionFields, ringFields = 6, 10

// fields declares series, frame, letter, finish and grade, in the room that it is given.
func (h *rollerHead) fields(room []field) []field {
	fields := append(room[:0],
		field{key: "series", name: "series", place: h.half + seriesPlace, slot: textIn(h.series),
			meaning: h.part, quiet: h.kind != "ring", settles: true},
		field{key: "frame", name: "frame", place: h.half + sizePlace, slot: numberIn(h.frame),
			offered: h.frames, meaning: h.frameWords, problem: ProblemSize, refuse: h.refuseFrame,
			numeric: true, settles: true},
		field{called: "letter after the frame", place: h.half + letterPlace, slot: textIn(h.letter),
			offered: h.letters, refuse: refuseFrameLetter, joined: true, quiet: true},
		field{key: "finish", name: "finish", place: h.half + finishPlace, slot: textIn(h.finish),
			offered: h.finishes, usual: standardFinish, meaning: h.finishWords,
			problem: ProblemFinish, refuse: h.refuseFinish},
		field{key: "grade", name: "grade", place: h.half + gradePlace, slot: textIn((*string)(h.grade)),
			offered: grades, usual: firstOf[string], meaning: h.gradeWords, problem: ProblemGrade})
	if *h.series == "CGA" { // RAS's rings have no finish or grade
		never := func() bool { return false }
		fields[finishPlace].applies, fields[gradePlace].applies = never, never
	}
	return fields
}

func (h *rollerHead) frames() []string {
	t := tablesOf(h.vendor)
	if h.kind == "ring" {
		return t.ringFrames(*h.series)
	}
	return t.frames[(*h.series)[2]]
}

func (h *rollerHead) frameWords() string { return tablesOf(h.vendor).pitchWords[*h.frame] }

func pitchWords(leadMM float64, rollers int) string {
	return decimal(leadMM/float64(rollers)) + " mm pitch, pinion of " + strconv.Itoa(rollers) + " rollers"
}

func (h *rollerHead) model() string { return numbered(*h.series, *h.frame) }

func (h *rollerHead) isUntabulated() bool {
	return h.vendor == catalog.RAS && (*h.series)[2] != 'A' && slices.Contains(ras.UntabulatedModels(), h.model())
}

// namedTorqueNm is RAS's rating of a CPC or CPS pinion, or zero.
func (h *rollerHead) namedTorqueNm() float64 {
	if h.kind != "pinion" || *h.series == "CPA" {
		return 0
	}
	p, _ := rowOf(ras.UntabulatedPinions(), func(p *ras.UntabulatedPinion) bool { return p.Model == h.model() })
	return p.RatedTorqueNm
}

func (h *rollerHead) refuseFrame(c *checker, f *field) {
	series := c.fieldAt(h.half + seriesPlace)
	switch model := h.row().name; {
	case h.kind == "ring":
		c.unknownSize(f, *h.series, f.values())
		return
	case h.isUntabulated():
		message := "RAS names " + h.model() + " but gives no product table for it, so ask RAS"
		c.special(ProblemUntabulatedModel, series, message, (*h.series)[:2]+"A")
	case model == "":
		anyFrame := func(p *catalog.RollerPinion) (int, bool) { return p.Frame, true }
		c.unknownSize(f, h.kind, numbersOf(tablesOf(h.vendor).pinions, 0, anyFrame))
		return
	default:
		message := fmt.Sprintf("%s's %s of frame %d is a %s, not a %s",
			h.vendor.Name(), h.kind, *h.frame, model[:3], *h.series)
		c.invalid(ProblemSeries, series, message, model[:3])
	}
	// Kamo has a heavy series of the same name, and of the same pitch as the largest frame.
	for _, p := range tablesOf(catalog.Kamo).pinions {
		if p.Model[2] == (*h.series)[2] && p.Frame/100 == *h.frame/100 {
			c.orTryAt(catalog.Kamo, c.with(f, strconv.Itoa(p.Frame))...)
		}
	}
}

func (h *rollerHead) letters() []string {
	if h.kind == "ring" {
		return []string{"A"}
	}
	return h.row().letters
}

func refuseFrameLetter(c *checker, f *field) {
	if want := f.values(); len(want) > 0 {
		message := "at " + c.vendor.Name() + " the letter after this frame is " + want[0] + ", not " + f.text()
		c.invalid(ProblemLetter, f, message, want...)
	}
}

func (h *rollerHead) finishes() []string { return h.row().finishDigits }

// The standard finish is 1 at both vendors.
func standardFinish([]string) []string { return []string{"1"} }

func (h *rollerHead) finishWords() string {
	finish, _ := rowOf(h.row().finishes, func(f *catalog.Finish) bool { return f.Digit == *h.finish })
	return finish.Name
}

func (h *rollerHead) refuseFinish(c *checker, f *field) {
	finishes := h.row().finishes
	if len(finishes) == 0 {
		return
	}
	// Who asks for Kamo's 3 or 4 wants a black surface, which 2 is at both vendors.
	likest := choose((*h.finish == "3" || *h.finish == "4") && len(finishes) > 1, "2", "1")
	offered := list(mapped(finishes, func(f catalog.Finish) string { return f.Digit + " (" + f.Name + ")" }), "or")
	others := slices.DeleteFunc(slices.Clone(f.values()), func(digit string) bool { return digit == likest })
	c.invalid(ProblemFinish, f, h.vendor.Name()+" makes this "+h.kind+" in finish "+offered+", not "+*h.finish,
		slices.Insert(others, 0, likest)...)
}

var grades = only(string(catalog.StandardGrade), string(catalog.PremiumGrade))

func (h *rollerHead) gradeWords() string {
	return choose(*h.grade == catalog.StandardGrade, "standard accuracy", "premium accuracy")
}

// rateMesh gives the ratings of a pinion on its rack.
func (h *rollerHead) rateMesh(r *Reading) {
	r.Part = h.part()
	p, ok := tablesOf(h.vendor).pinion(*h.frame)
	if !ok || h.isUntabulated() {
		return
	}
	// RAS's forces are derived, and whole newtons are all that its torques support.
	const slack = 1e-9 // the division makes 5999.999… of 6000
	r.rating("rated_force_n", "rated force", math.Floor(p.RatedForceN+slack), "N")
	r.rating("static_force_n", "static force", math.Floor(p.StaticForceN+slack), "N")
	r.rating("rated_pinion_torque_nm", "rated pinion torque", p.RatedTorqueNm, "N·m")
	r.rating("lead_mm", "lead", p.LeadMM, "mm")
}

// countField declares the X2 after a part, which a reading shows with it.
func countField(at place, count *int, applies func() bool) field {
	return field{called: "count", place: at, slot: numberIn(count), mark: "X", need: extra, applies: applies,
		open: true, quiet: true}
}

func pieces(count int) string { return "quantity " + strconv.Itoa(max(1, count)) }

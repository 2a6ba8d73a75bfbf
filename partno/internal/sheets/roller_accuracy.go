package sheets

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// accuracy adds a part's accuracy in the grade of its code, or else in both.
func (b *builder) accuracy(frame int, given catalog.Grade, ofPart func(frame int, grade catalog.Grade)) {
	b.from(datasheet.Accuracy, "accuracy table")
	for _, grade := range []catalog.Grade{catalog.StandardGrade, catalog.PremiumGrade} {
		forChoice(b, given, grade, "grade "+string(grade), func() { ofPart(frame, grade) })
	}
}

// kamoAccuracy adds the errors of the whole drive, and returns the row for those of the part.
func (b *builder) kamoAccuracy(frame int, grade catalog.Grade) kamo.Accuracy {
	a, _ := first(kamo.Accuracies(), func(a kamo.Accuracy) bool { return a.Frame == frame && a.Grade == grade })
	b.number("position_error_um", "transmission error", a.TransmissionUM, "µm").plusMinus()
	b.number("meshing_error_um", "meshing error in one pitch", a.MeshingUM, "µm")
	b.number("repeatability_um", "repeatability", a.RepeatabilityUM, "µm")
	return a
}

func (b *builder) rasAccuracy(grade catalog.Grade) ras.Accuracy {
	b.cite("ras-grade-names")
	a, _ := first(ras.Accuracies(), func(a ras.Accuracy) bool { return a.Grade == grade })
	return a
}

func (b *builder) pinionAccuracy(frame int, grade catalog.Grade) {
	if b.vendor == catalog.RAS {
		b.number("roller_height_error_um", "roller height error", b.rasAccuracy(grade).RollerHeightUM, "µm")
		return
	}
	a := b.kamoAccuracy(frame, grade)
	b.number("pitch_error_arcsec", "pitch error", a.PinionPitchArcsec, "arcsec").plusMinus()
	b.number("total_pitch_error_arcsec", "total pitch error", a.PinionTotalPitchArcsec, "arcsec").plusMinus()
}

func (b *builder) rackAccuracy(frame int, grade catalog.Grade) {
	if b.vendor == catalog.RAS {
		a := b.rasAccuracy(grade)
		b.number("repeatability_um", "repeatability", a.RackRepeatabilityUM, "µm")
		b.number("pitch_error_um", "pitch error", a.RackPitchUM, "µm")
		b.number("total_pitch_error_um", "total pitch error", a.RackTotalPitchUM, "µm").when("in a metre")
		b.number("tip_height_error_um", "tip height error", a.RackTipHeightUM, "µm")
		b.number("bend_mm", "bend", a.RackBendMM, "mm").when("in a metre")
		return
	}
	a := b.kamoAccuracy(frame, grade)
	b.number("pitch_error_um", "pitch error", a.RackPitchUM, "µm").plusMinus()
	b.number("total_pitch_error_um", "total pitch error", a.RackTotalPitchUM, "µm").plusMinus()
	b.number("tip_height_error_um", "tip height error", a.RackTipHeightUM, "µm")
	b.number("bend_mm", "bend", a.RackHeightBendMM, "mm")
	b.figure("side_bend_mm", "sideways bend", a.RackSideBendMM, "mm")
}

func (b *builder) ringAccuracy(frame int, grade catalog.Grade) {
	if b.vendor == catalog.RAS {
		a := b.rasAccuracy(grade)
		b.number("repeatability_arcsec", "repeatability", a.RingRepeatabilityArcsec, "arcsec")
		b.number("pitch_error_um", "pitch error", a.RingPitchUM, "µm")
		b.number("total_pitch_error_um", "total pitch error", a.RingTotalPitchUM, "µm").when("in 500 mm")
		return
	}
	a := b.kamoAccuracy(frame, grade)
	b.figure("pitch_error_um", "pitch error", a.RingPitchUM, "µm").plusMinus()
	b.figure("total_pitch_error_um", "total pitch error", a.RingTotalPitchUM, "µm").plusMinus()
}

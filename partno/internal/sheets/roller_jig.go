package sheets

import (
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// RackJig is the sheet of a Kamo or RAS jig for racks of one pitch.
func RackJig(v catalog.Vendor, pitchMM int) datasheet.Sheet {
	model := "CJ" + strconv.Itoa(pitchMM)
	rows := where(books[v].jigs(), func(j catalog.RackJig) bool { return strings.HasPrefix(j.Model, model) })
	return sheetOf(v, rows, func(b *builder, j catalog.RackJig) string {
		b.from(datasheet.Dimensions, "jig dimension table")
		b.number("pitch_mm", "pitch", float64(pitchMM), "mm")
		b.words("frames", "for frames", listed(j.Frames, strconv.Itoa))
		b.dimensions(j.Model)
		if onCRC, differs := b.drawing(j.Model + " on CRC"); differs {
			b.number("dimension_b_on_crc_mm", "dimension", onCRC["B"], "mm").letter("B").when("on a CRC rack")
		}
		for _, frame := range j.Frames {
			if rack, ok := b.rack(frame); ok {
				b.goesWith("rack", rack.Model)
			} else {
				b.cite("ras-1210") // RAS lists this jig, but no rack for it
			}
		}
		b.follow("rack")
		return j.Model
	})
}

// RingJig is the sheet of Kamo's jig for the segments of a ring.
func RingJig(frame, teeth int) datasheet.Sheet {
	rings := where(kamo.Rings(), func(r catalog.RollerRing) bool {
		return r.Series == "RGD" && r.Frame == frame && allows(teeth, r.Teeth)
	})
	jig := ringJigOf(frame)
	return sheetOf(catalog.Kamo, rings, func(b *builder, r catalog.RollerRing) string {
		name := "C" + strconv.Itoa(r.Teeth)
		b.from(datasheet.Dimensions, "jig dimension table")
		// The table has a row for the model or, where its length depends on the ring, one for each ring.
		b.dimensions(jig.Model)
		b.dimensions(jig.Model + "-" + name)
		b.jigBolts(jig)
		b.goesWith("ring", r.Model)
		b.follow("arc-splicing", "circle-splicing")
		return name
	})
}

func ringJigOf(frame int) kamo.RingJig {
	jig, _ := first(kamo.RingJigs(), func(j kamo.RingJig) bool { return j.Frame == frame })
	return jig
}

func (b *builder) jigBolts(j kamo.RingJig) {
	b.from(datasheet.Installation, "tightening torque of the jig's bolts")
	b.thread("jig_bolt_thread_mm", "bolts of the jig", j.BoltThreadMM)
	b.number("jig_bolt_torque_nm", "bolts of the jig", j.BoltTorqueNm, "N·m")
	b.thread("set_screw_thread_mm", "set screws of the jig", j.SetScrewThreadMM)
	b.number("set_screw_torque_nm", "set screws of the jig", j.SetScrewTorqueNm, "N·m")
}

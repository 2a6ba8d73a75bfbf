package partno

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
)

func (c ClutchBox) describe(r *Reading) {
	r.Part = "cam clutch box"
	r.field("model", "OB", r.Part)
	r.field("size", strconv.Itoa(c.Size), "size of the clutch")
	if c.Double {
		r.field("double", "W", "twice the torque of the plain size")
	}
	box, ok := tsubaki.LookupClutchBox(c.String())
	if !ok {
		return
	}
	cooling := ""
	if box.WaterLPerMin > 0 {
		cooling = "water-cooled"
	}
	r.field("series", c.Series, joined(", ", box.Lubrication, cooling))
	r.rating("torque", box.TorqueNm, "N·m")
	r.speedRange("overrunning speed", box.OverrunRPM)
	r.speedRange("engaged speed", box.EngagedRPM)
	r.rating("shaft", box.ShaftMM, "mm")
	if cooling != "" {
		r.rating("cooling water", box.WaterLPerMin, "l/min")
	}
}

func (r *Reading) speedRange(name string, rpm catalog.Range) {
	if rpm.Min > 0 {
		r.rating("least "+name, rpm.Min, "rpm")
	}
	r.rating("top "+name, rpm.Max, "rpm")
}

func (c TurningBox) describe(r *Reading) {
	r.Part = "cam clutch box with worm reducer"
	r.field("series", "TB", r.Part)
	r.field("reducer", strconv.Itoa(c.ReducerSize), "size of the reducer; its ratio is agreed with the order")
	r.field("clutch", numbered("", c.ClutchSize), "size of the clutch")
	if box, ok := tsubaki.LookupTurningBox(c.String()); ok {
		r.rating("torque", box.TorqueNm, "N·m")
		r.rating("top overrunning speed", box.MaxOverrunRPM, "rpm")
		r.rating("mass", box.MassKg, "kg")
	}
}

func (c Coupling) describe(r *Reading) {
	coupling, _ := tsubaki.LookupCoupling(Coupling{c.Series, c.Size, "W"}.String())
	boxes := column(tsubaki.ClutchBoxes(), func(b tsubaki.ClutchBox) (string, bool) {
		return ClutchBox{Size: b.Size, Double: b.Double}.String(), b.Coupling == coupling.Model
	})
	r.Part = "disc coupling"
	r.field("series", c.Series, r.Part)
	r.field("size", strconv.Itoa(c.Size)+c.Letter, "paired with clutch box "+list(boxes, "and"))
	r.rating("torque", coupling.TorqueNm, "N·m")
}

package drilling

import "github.com/camdrive/camdrive/partno"

func (d *draft) limiter(c partno.TorqueLimiter) error {
	if !d.has("outer_holes") {
		return d.unplaced()
	}
	d.circle(Outline, Point{}, d.take("outer_diameter_mm"))
	if c.Rest == "" {
		d.circle(Outline, Point{}, d.take("pilot_bore_mm"))
	} else {
		d.leaveOut("The bore is", "the finished bore that this code orders")
	}
	for _, circle := range []string{"outer", "inner"} {
		if !d.has(circle + "_holes") {
			continue
		}
		circleMM, count, threadMM := d.take(circle+"_circle_mm"), d.take(circle+"_holes"), d.take(circle+"_thread_mm")
		d.circle(BoltCircle, Point{}, circleMM)
		tap := Hole{DiameterMM: threadMM, ThreadMM: int(threadMM), DepthMM: d.take(circle + "_depth_mm")}
		d.drillCircle(tap, count, circleMM)
	}
	d.Notes = append(d.Notes, "We take the holes to be evenly spaced. For their circles, see erratum "+
		"otsuka-limiter-holes.")
	if d.has("inner_holes") {
		d.assume(AssumedHolesPhase, "Both circles of holes begin on the x axis.",
			"Our copy of the catalog does not show how they are turned to each other, or which face each is in: "+
				"check the part before you use both.")
	}
	return nil
}

package main

import (
	"cmp"

	"github.com/camdrive/camdrive/cam/profile"
)

// stationTable prints a plate cam's -table. It asks for the stations in batches, so that a long table streams.
func (t *tool) stationTable(plate profile.Plate, op *profile.Operation) error {
	const batch = 1 << 15
	header := "angle_deg,pitch_x_mm,pitch_y_mm,x_mm,y_mm,pressure_angle_deg,curvature_radius_mm"
	if op != nil {
		header += ",force_n,normal_force_n,torque_nm"
	}
	stress := op != nil && op.WidthMM != 0
	if stress {
		header += ",contact_stress_mpa"
	}
	if plate.Groove {
		header += ",outer_x_mm,outer_y_mm"
	}
	table, points := t.newTable(t.out, header), cmp.Or(t.points, 361)
	var row []float64
	for first := 0; first < points; first += batch {
		angles := make([]float64, min(batch, points-first))
		for i := range angles {
			angles[i] = 360 * float64(first+i) / float64(points-1)
		}
		stations, err := plate.Stations(angles...)
		var forces []profile.Force
		if err == nil && op != nil {
			forces, err = plate.ForcesAt(*op, angles...)
		}
		if err != nil {
			return err
		}
		for i, s := range stations {
			row = append(row[:0], s.AngleDeg, s.Pitch.XMM, s.Pitch.YMM, s.Contact.XMM, s.Contact.YMM,
				s.PressureAngleDeg, s.CurvatureRadiusMM)
			if op != nil {
				row = append(row, forces[i].ForceN, forces[i].NormalForceN, forces[i].TorqueNm)
			}
			if stress {
				row = append(row, forces[i].ContactStressMPa)
			}
			if plate.Groove {
				row = append(row, s.Outer.XMM, s.Outer.YMM)
			}
			if err := table.Row(row...); err != nil {
				return err
			}
		}
	}
	return table.Flush()
}

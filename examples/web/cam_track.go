package main

import (
	"bytes"
	"cmp"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

// A trackDesign is a barrel or a roller-gear cam that can be made.
type trackDesign struct {
	profile.Track
	extremes profile.TrackExtremes
	forces   *profile.TrackForces // nil with no load
}

func (f *camForm) designTrack(motion cam.Reading) (*trackDesign, error) {
	track, err := f.track(motion.Program)
	d := trackDesign{Track: track}
	if err == nil {
		d.extremes, err = track.Extremes()
	}
	if op := f.operation(motion); err == nil && op != nil {
		d.forces = new(profile.TrackForces)
		*d.forces, err = track.Forces(*op)
	}
	if err != nil {
		return nil, err
	}
	return &d, nil
}

func (f *camForm) track(program cam.Program) (profile.Track, error) {
	roller, depth := f.number("roller_diameter_mm"), f.number("depth_mm")
	if f.Follower.Value == barrel {
		return profile.Barrel{
			Program: program, RadiusMM: f.number("radius_mm"), RollerDiameterMM: roller, DepthMM: depth,
			MaxWork: maxCamWork,
		}.Track()
	}
	rollers, err := f.named["rollers"].count()
	if err != nil {
		return profile.Track{}, err
	}
	return profile.RollerGear{
		Program: program, ShaftDistanceMM: f.number("shaft_distance_mm"), ArmLengthMM: f.number("arm_length_mm"),
		Rollers: rollers, RollerDiameterMM: roller, DepthMM: depth, RightHand: f.ticked("right_hand"),
		BlankWidthMM: f.number("blank_width_mm"), TurretInertiaKgM2: f.number("turret_inertia_kg_m2"),
		MaxWork: maxCamWork,
	}.Track()
}

// solidToleranceMM is coarser than the tool's, so that a usual cam stays far inside maxTriangles.
const solidToleranceMM = 0.05

func (d camDesign) solidFile() (reply, error) {
	solid, err := d.track.Solid(profile.SolidOptions{
		ToleranceMM: cmp.Or(d.number("tolerance_mm"), solidToleranceMM), ClearanceMM: d.number("clearance_mm"),
		MaxTriangles: maxTriangles,
	})
	if err != nil {
		return reply{}, err
	}
	const headBytes, triangleBytes = 84, 50 // a buffer that grew by doubling would need thrice the memory
	file := bytes.NewBuffer(make([]byte, 0, headBytes+triangleBytes*len(solid.Triangles)))
	err = solid.WriteSTL(file)
	return reply{contentType: "model/stl", saveAs: "cut.stl", body: file.Bytes()}, err
}

func (d camDesign) unrolledFile() (reply, error) {
	drawing, err := d.track.Drawing(profile.DrawingOptions{ToleranceMM: outlineToleranceMM})
	if err != nil {
		return reply{}, err
	}
	return written(dxfType, "track.dxf", drawing.WriteDXF)
}

package project

import (
	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

var tracksAPI = surface{
	good:             goodTracks(),
	typesWithMethods: []any{new(profile.Barrel), new(profile.RollerGear), new(profile.Solid), new(profile.Track)},
	notStored:        []string{"profile.Track"},
}

// goodTracks drops errors: a bad value would only be refused.
func goodTracks() []any {
	slide, _ := cam.ParseProgram("rise 20 180 MS, fall 20 180 MS")
	index, _ := cam.ParseProgram("index 45 240 MS, dwell")
	barrel := profile.Barrel{Program: slide, RadiusMM: 66, RollerDiameterMM: 20, DepthMM: 12}
	gear := profile.RollerGear{
		Program: index, ShaftDistanceMM: 180, ArmLengthMM: 84, Rollers: 8, RollerDiameterMM: 30, DepthMM: 24,
	}
	barrelTrack, _ := barrel.Track()
	gearTrack, _ := gear.Track()
	tetrahedron := profile.Solid{
		Vertices:  []profile.Vertex{{}, {XMM: 1}, {YMM: 1}, {ZMM: 1}},
		Triangles: [][3]int32{{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}},
	}
	return []any{
		barrel, gear, barrelTrack, gearTrack, tetrahedron, profile.SolidOptions{ToleranceMM: 1, MaxTriangles: 5000},
		profile.Operation{SpeedRPM: 60, Load: cam.LinearLoad{MassKg: 2}},
	}
}

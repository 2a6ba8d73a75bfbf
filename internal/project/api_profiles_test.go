package project

import (
	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

var profilesAPI = surface{
	functions: []any{profile.DesignPlate},
	good: []any{
		profile.KnifeEdge{OffsetMM: 2}, profile.DrawingOptions{ToleranceMM: 0.01, BoreMM: 10, Mark: true, Pitch: true},
		profile.Operation{SpeedRPM: 300, Load: cam.LinearLoad{MassKg: 2, SpringNPerMM: 1, PreloadN: 50}, WidthMM: 10},
		grooveRequest(),
	},
	typesWithMethods: []any{
		new(profile.Drawing), new(profile.Forces), new(profile.InputError), new(profile.Outline), new(profile.Plate),
		new(profile.Polygons), new(profile.Rack), new(profile.Ring), new(profile.Station), new(profile.UndercutError),
	},
}

func grooveRequest() profile.PlateRequest {
	program, _ := cam.ParseProgram("rise 20 120 MS, dwell 60, fall 20 120 MS, dwell") // a bad one would only be refused
	return profile.PlateRequest{
		Program: program, Follower: "roller", RollerDiameterMM: 16, Groove: true, BoreMM: 20,
		Limits:    &profile.Limits{PressureAngleDeg: 30},
		Operation: &profile.Operation{SpeedRPM: 300, Load: cam.LinearLoad{MassKg: 2}, WidthMM: 10},
	}
}

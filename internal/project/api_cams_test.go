package project

import (
	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

var camsAPI = surface{
	functions: []any{
		cam.ByName, cam.ModifiedConstantVelocity, cam.Names, cam.NewIndexer, cam.NewProgram, cam.ParseProgram, cam.PeaksOf,
		cam.Reverse, cam.Sample, cam.TimeAt, cam.Universal, cam.Blend, cam.Polynomial, cam.NewAdvancing, cam.NewSpline,
		cam.NewQuinticSpline, cam.ReadProgram, cam.NewReading,
	},
	good: []any{
		profile.KnifeEdge{OffsetMM: 2}, profile.DrawingOptions{ToleranceMM: 0.01, BoreMM: 10, Mark: true, Pitch: true},
		profile.Operation{SpeedRPM: 300, Load: cam.LinearLoad{MassKg: 2, SpringNPerMM: 1, PreloadN: 50}, WidthMM: 10},
		[]cam.Point{{}, {AngleDeg: 120, Position: 5}, {AngleDeg: 240, Position: 2}},
	},
	typesWithMethods: []any{
		new(cam.ClosureError), new(cam.InputError), new(cam.Move), new(cam.Peaks), new(cam.Program), new(cam.Segment),
		new(cam.Note), new(cam.ProgramPeaks), new(cam.SyntaxError), new(profile.InputError), new(profile.Outline), new(profile.Plate), new(profile.Rack),
		new(profile.Ring), new(profile.Station), new(profile.UndercutError), new(profile.Drawing), new(profile.Forces),
	},
}

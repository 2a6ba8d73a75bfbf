package project

import (
	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/tablefile"
)

var camsAPI = surface{
	functions: []any{
		cam.ByName, cam.ModifiedConstantVelocity, cam.Names, cam.NewIndexer, cam.NewProgram, cam.ParseProgram, cam.PeaksOf,
		cam.Reverse, cam.Sample, cam.TimeAt, cam.Universal, cam.Blend, cam.Polynomial, cam.NewAdvancing, cam.NewSpline,
		cam.NewQuinticSpline, cam.ReadProgram, cam.NewReading, cam.FitPoints,
		tablefile.Read, tablefile.Write, tablefile.Formats,
	},
	good: []any{
		cam.Table{Points: []cam.Point{{}, {AngleDeg: 90, Position: 5}}, TurnLength: 1, XHeading: "rev", Residual: 0.1},
		[]cam.Point{{}, {AngleDeg: 120, Position: 5}, {AngleDeg: 240, Position: 2}},
	},
	typesWithMethods: []any{
		new(cam.ClosureError), new(cam.InputError), new(cam.Move), new(cam.Peaks), new(cam.Program), new(cam.Segment),
		new(cam.Note), new(cam.ProgramPeaks), new(cam.SyntaxError),
	},
}

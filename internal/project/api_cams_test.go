package project

import (
	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

var camsAPI = surface{
	functions: []any{
		cam.ByName, cam.ModifiedConstantVelocity, cam.Names, cam.NewIndexer, cam.NewProgram, cam.ParseProgram, cam.PeaksOf,
		cam.Reverse, cam.Sample, cam.TimeAt, cam.Universal, cam.Blend, cam.Polynomial, cam.NewAdvancing, cam.NewSpline,
		cam.NewQuinticSpline,
	},
	typesWithMethods: []any{
		new(cam.ClosureError), new(cam.InputError), new(cam.Move), new(cam.Peaks), new(cam.Program), new(cam.Segment),
		new(cam.ProgramPeaks), new(cam.SyntaxError), new(profile.InputError), new(profile.Outline), new(profile.Plate), new(profile.Rack),
		new(profile.Ring), new(profile.Station), new(profile.UndercutError),
	},
}

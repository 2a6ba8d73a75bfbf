package project

import (
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/selection"
)

var indexersAPI = surface{
	functions: []any{
		sizing.IndexTiming, sizing.IndexTimingForAngle, sizing.OverrunningServiceFactor, sizing.OverrunningTorque,
		sizing.RepeatedShockTorque,
		sizing.StallTorque, sizing.TripTorque, selection.Verify,
	},
	typesWithMethods: []any{
		new(sizing.BeltConveyor), new(sizing.BucketElevator), new(sizing.CamLoad), new(sizing.CrankFeed),
		new(sizing.IndexConveyor), new(sizing.IndexDrive), new(sizing.IndexTable), new(selection.BackstopBelt),
		new(selection.BackstopBucket), new(selection.Candidate), new(selection.Check), new(selection.ClutchIndex),
		new(selection.IndexConveyor), new(selection.IndexTable), new(selection.Overrunning), new(selection.PickPlace),
		new(selection.Result), new(selection.Step), new(selection.TorqueLimiter), new(selection.Unchecked),
		new(selection.OrderLine), new(selection.PartError), new(selection.BackstopMotor), new(sizing.LimiterStart),
	},
}

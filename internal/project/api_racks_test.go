package project

import (
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/selection"
)

var racksAPI = surface{
	functions: []any{
		life.AllowedLoad, life.DistanceKM, life.Hours, life.Margin, life.Margins, life.MeanLoad, life.MeanLoadByTime,
		life.MeanSpeed, life.PowerMean, life.PowerMeanByTime, life.RequiredRating, life.Revolutions, sizing.Block,
		sizing.CentreBacklash, sizing.Cone,
		sizing.Cylinder, sizing.DesignForce, sizing.HollowCylinder, sizing.MountingBacklash, sizing.OffsetInertia,
		sizing.Rod, sizing.Sphere, sizing.HoldingBrakeTorque, life.PowerHours,
	},
	typesWithMethods: []any{
		new(life.InputError), new(sizing.InputError), new(sizing.JoinedRing), new(sizing.LinearAxis),
		new(sizing.RackDrive),
		new(sizing.RingDrive), new(sizing.RotaryAxis), new(sizing.Shape), new(selection.Linear), new(selection.Rotary),
		new(sizing.Carriage), new(sizing.MotorDrive), new(selection.LinearCycle), new(selection.RotaryCycle),
		new(sizing.BrakeStop),
	},
	good: []any{[]sizing.MotorPoint{{TorqueNm: 9}, {SpeedRPM: 3000, TorqueNm: 4}}},
}

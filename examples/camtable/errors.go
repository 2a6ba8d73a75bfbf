package main

import (
	"errors"
	"fmt"

	"github.com/camdrive/camdrive/cam/profile"
)

// A failure is an error that is not the fault of the command line.
type failure struct{ error }

func cannotBeMade(err error) bool {
	return errors.Is(err, profile.ErrUndercut) || errors.Is(err, profile.ErrNoBase)
}

// flagOfField has the flag behind each field that package profile may refuse.
var flagOfField = map[string]string{
	"RollerDiameterMM": "roller", "OffsetMM": "offset", "PivotDistanceMM": "pivot", "ArmLengthMM": "arm",
	"BaseRadiusMM": "base", "BoreMM": "bore", "WallMM": "wall", "toleranceMM": "tol",
	"PressureAngleDeg": "max-pressure", "FallPressureAngleDeg": "max-fall-pressure", "CurvatureRadiusMM": "min-radius",
	"SpeedRPM": "rpm", "MassKg": "mass", "SpringNPerMM": "spring", "PreloadN": "preload", "FrictionN": "friction",
	"DampingNSPerM": "damping", "WidthMM": "width", "ModulusGPa": "modulus", "PoissonRatio": "poisson",
	"Rollers": "rollers", "RollerCircleRadiusMM": "circle", "Teeth": "teeth", "TipHeightMM": "tip", "BackMM": "back",
	"RadiusMM": "barrel", "ShaftDistanceMM": "globoidal", "DepthMM": "depth", "BlankWidthMM": "blank",
	"ClearanceMM": "clearance", "TurretInertiaKgM2": "inertia",
}

// wordedByFlags words the library's errors by the flags that the user typed.
func (t *tool) wordedByFlags(err error) error {
	switch e := err.(type) {
	case interface{ Unwrap() []error }:
		var all error
		for _, each := range e.Unwrap() {
			all = errors.Join(all, t.wordedByFlags(each))
		}
		return all
	case *profile.InputError:
		if name := flagOfField[e.Field]; t.given[name] {
			return fmt.Errorf("-%s is %v, want %s", name, t.flags.Lookup(name).Value, e.Allowed)
		} else if name != "" && e.Value == 0 {
			return fmt.Errorf("-%s is missing, want %s", name, e.Allowed)
		} else if name != "" {
			return fmt.Errorf("-%s is %.6g by default, want %s", name, e.Value, e.Allowed)
		}
	}
	return err
}

package main

import (
	"errors"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/units"
)

type loadOptions struct {
	massKg, springNPerMM, preloadN, damping, frictionN float64
	widthMM, modulusGPa, poisson                       float64
	forcePlotFile                                      string
}

func (t *tool) declareLoads() {
	s := t.newSection("A cam's load, at -rpm")
	t.modulusGPa, t.poisson = 206, 0.3
	kg, newton := units.OfField("mass_kg"), units.OfField("force_n")
	s.quantity(&t.massKg, kg, "mass", "`kg` that move with the follower; for an arm, all loads are as at the roller")
	s.number(&t.springNPerMM, "spring", "spring rate in `N/mm`")
	s.quantity(&t.preloadN, newton, "preload", "force in `N` at the lowest position, weight included")
	s.number(&t.damping, "damping", "viscous drag in `N·s/m`; with -compare, the damping ratio for -period")
	s.quantity(&t.frictionN, newton, "friction", "steady friction in `N`")
	s.length(&t.widthMM, "width", "width of the contact in `mm`, for its Hertz stress")
	s.number(&t.modulusGPa, "modulus", "elastic modulus of cam and follower in `GPa` (default 206)")
	s.number(&t.poisson, "poisson", "their Poisson's `ratio` (default 0.3)")
	s.text(&t.forcePlotFile, "force-plot", "chart force, torque and stress in a `file`.svg, .png or .pdf")
}

// chosenOperation returns nil if no load is given.
func (t *tool) chosenOperation() (*profile.Operation, error) {
	if !t.anyGiven(loadFlags + "inertia") {
		return nil, nil
	}
	if err := t.checkLoadFlags(); err != nil {
		return nil, err
	}
	material := profile.Material{ModulusGPa: t.modulusGPa, PoissonRatio: t.poisson}
	return &profile.Operation{
		SpeedRPM: t.motion.SpeedRPM, WidthMM: t.widthMM, Cam: material, Follower: material,
		Load: cam.LinearLoad{
			MassKg: t.massKg, DampingNSPerM: t.damping, SpringNPerMM: t.springNPerMM,
			PreloadN: t.preloadN, FrictionN: t.frictionN,
		},
	}, nil
}

func (t *tool) checkLoadFlags() error {
	switch {
	case t.given["globoidal"] && !t.anyGiven("inertia mass"):
		return errors.New("working out the forces needs -inertia or -mass")
	case !t.given["globoidal"] && !t.given["mass"]:
		return errors.New("working out the forces needs -mass")
	case t.motion.SpeedRPM == 0:
		return errors.New("working out the forces needs -rpm, or a program with times")
	case t.anyGiven("modulus poisson") && !t.given["width"]:
		return errors.New("the contact stress needs -width")
	case t.given["width"] && t.widthMM == 0, t.modulusGPa == 0: // to the library, 0 is no width, or steel
		return errors.New("-width and -modulus must be above 0")
	}
	return nil
}

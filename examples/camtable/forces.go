package main

import (
	"cmp"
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

const loadFlags = " rpm mass spring preload damping friction width modulus poisson force-plot "

func (t *tool) declareLoads(s *section) {
	s.title = "A cam's load, at -rpm"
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
	s.pictureFile(&t.forcePlotFile, "force-plot", "chart force, torque and stress in a `file`.svg, .png or .pdf")
}

// chosenOperation returns nil if no load is given.
func (t *tool) chosenOperation() (*profile.Operation, error) {
	if !t.anyGiven(loadFlags + "inertia") {
		return nil, nil
	}
	var err error
	if !t.given["globoidal"] {
		err = t.expect("working out the forces", "mass", "")
	} else if !t.anyGiven("inertia mass") {
		err = errors.New("working out the forces needs -inertia or -mass")
	}
	if t.speedRPM == 0 {
		err = cmp.Or(err, errors.New("working out the forces needs -rpm, or a program with times"))
	}
	if t.given["modulus"] || t.given["poisson"] {
		err = cmp.Or(err, t.expect("the contact stress", "width", ""))
	}
	if t.given["width"] && t.widthMM == 0 || t.modulusGPa == 0 {
		err = cmp.Or(err, errors.New("-width and -modulus must be above 0"))
	}
	material := profile.Material{ModulusGPa: t.modulusGPa, PoissonRatio: t.poisson}
	return &profile.Operation{
		SpeedRPM: t.speedRPM, WidthMM: t.widthMM, Cam: material, Follower: material,
		Load: cam.LinearLoad{
			MassKg: t.massKg, DampingNSPerM: t.damping, SpringNPerMM: t.springNPerMM,
			PreloadN: t.preloadN, FrictionN: t.frictionN,
		},
	}, err
}

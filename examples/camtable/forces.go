package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

const loadFlags = "rpm mass spring preload damping friction width modulus poisson force-plot"

// chosenOperation returns nil if no load is given.
func (t *tool) chosenOperation() (*profile.Operation, error) {
	if !slices.ContainsFunc(strings.Fields(loadFlags), func(name string) bool { return t.given[name] }) {
		return nil, nil
	}
	err := t.expect("working out the forces", "mass", "")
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
		Load: cam.LinearLoad{MassKg: t.massKg, DampingNSPerM: t.damping, SpringNPerMM: t.springNPerMM, PreloadN: t.preloadN, FrictionN: t.frictionN},
	}, err
}

// forcesOn notes a follower that lifts off, and stages the chart of -force-plot.
func (t *tool) forcesOn(plate profile.Plate, op profile.Operation) (*profile.Forces, error) {
	f, err := plate.Forces(op)
	if err != nil {
		return nil, err
	}
	if f.LeastForceN.Value < -1e-12*f.GreatestForceN.Value {
		t.note("the follower lifts off near %.1f°; it needs a preload above %.2f N at this speed", f.LeastForceN.AngleDeg, f.LeastPreloadN)
	}
	return &f, t.stagePicture(t.forcePlotFile, func() (chart.Picture, error) { return chart.OfForces(plate, op) })
}

func (t *tool) printForces(f profile.Forces) {
	line := func(name, format string, e profile.Extreme) {
		fmt.Fprintf(t.out, "%-24s "+format+" at %.1f°\n", name, e.Value, e.AngleDeg)
	}
	line("least force", "%.2f N", f.LeastForceN)
	line("greatest force", "%.2f N", f.GreatestForceN)
	line("greatest normal force", "%.2f N", f.GreatestNormalForceN)
	if math.IsInf(f.LiftoffRPM, 0) {
		fmt.Fprintln(t.out, "lifts off                at no speed")
	} else {
		fmt.Fprintf(t.out, "lifts off                above %.1f rpm, if rigid\n", f.LiftoffRPM)
	}
	fmt.Fprintf(t.out, "least preload            %.2f N for %.6g rpm, with no margin\n", f.LeastPreloadN, t.speedRPM)
	line("peak torque", "%.4g N·m", f.PeakTorqueNm)
	fmt.Fprintf(t.out, "RMS torque               %.4g N·m\n", f.RMSTorqueNm)
	if f.ContactStressMPa != nil {
		line("contact stress", "%.1f MPa", *f.ContactStressMPa)
	}
}

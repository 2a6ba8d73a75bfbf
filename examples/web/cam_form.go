package main

import (
	"errors"
	"fmt"
	"math"
	"net/url"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/cam/tablefile"
)

type camForm struct {
	*form
	Source, File, Follower                                     *input
	Motion, TableOptions, Sizes, Geometry, Load, Solid, Output group
}

func newCamForm(query url.Values) *camForm {
	f := &camForm{form: newForm(query)}
	f.Draft = f.Draft || len(query) == 0
	f.Gallery = gallery{camExamples, f.began(camExamples), "/cam"}
	f.Source, f.Motion = f.input(sourceField, ""), f.group(motionFields, "")
	f.File, f.TableOptions = f.input(tableFileField, ""), f.group(tableFields, "")
	f.inputs.choose(f.Source.Value)
	f.Follower, f.Sizes = f.input(followerField, ""), f.group(sizeFields, "")
	f.Geometry, f.Load, f.Output = f.group(geometryFields, ""), f.group(loadFields, ""), f.group(outputFields, "")
	f.Solid = f.group(solidFields, "")
	slices.Concat(f.Sizes, f.Geometry, f.Load, f.Solid).choose(f.Follower.Value)
	return f
}

// Folds has the inputs that a first design does without.
func (f *camForm) Folds() []fold {
	return []fold{
		{"Load, for the forces", f.Load}, {"More geometry", f.Geometry}, {"The solid for CAD", f.Solid},
		{"Tables for a drive", f.Output},
	}
}

// text is the box that holds the motion.
func (f *camForm) text() *input {
	if f.Source.Value == "" {
		return f.named["program"]
	}
	return f.named["table"]
}

// motion reads the motion. It also reports what is wrong with any box of the form by itself.
func (f *camForm) motion() (reading cam.Reading, err error) {
	text, options := f.text(), cam.ReadOptions{SpeedRPM: f.number("speed_rpm")}
	switch isProgram := text.Name == "program"; {
	case text.Unused:
		return reading, f.Source.unlisted()
	case text.Value == "":
		err = errors.New(text.Name + " is missing")
	case isProgram && len(text.Value) > maxProgramBytes:
		err = fmt.Errorf("the program is longer than the %d KiB allowed", maxProgramBytes>>10)
	case isProgram:
		reading, err = cam.ReadProgram(text.Value, options)
	case len(text.Value) > maxTableBytes:
		err = errLongTable
	default:
		reading, err = tablefile.Read(strings.NewReader(text.Value), f.tableOptions(options))
	}
	err = f.blameOr(text.Name, err)
	return reading, errors.Join(f.inputs.numberFaults(), err, f.checkPoints(), f.Sizes.blanks())
}

func (f *camForm) checkPoints() error {
	if n := f.number("points"); n != 0 && (n < 2 || n > maxTablePoints || n != math.Trunc(n)) {
		const format = "points is %v, but it must be a whole number from 2 to %d"
		return fault{"points", fmt.Sprintf(format, n, maxTablePoints)}
	}
	return nil
}

func (f *camForm) tableOptions(read cam.ReadOptions) tablefile.Options {
	o := tablefile.Options{
		ReadOptions: read, Encoding: "utf-8", Master: f.number("master"), Tolerance: f.number("tolerance"),
		NoFit: f.ticked("no_fit"),
	}
	for name := range strings.SplitSeq(f.named["columns"].Value, ",") {
		if name = strings.TrimSpace(name); name != "" {
			o.Columns = append(o.Columns, name)
		}
	}
	return o
}

func (f *camForm) plateRequest(motion cam.Reading) profile.PlateRequest {
	r := profile.PlateRequest{
		Program: motion.Program, Follower: f.Follower.Value, MaxWork: maxCamWork,
		RollerDiameterMM: f.number("roller_diameter_mm"), OffsetMM: f.number("offset_mm"),
		PivotDistanceMM: f.number("pivot_distance_mm"), ArmLengthMM: f.number("arm_length_mm"),
		BaseRadiusMM: f.number("base_radius_mm"), BoreMM: f.number("bore_mm"), WallMM: f.number("wall_mm"),
		Clockwise: f.ticked("clockwise"), Groove: f.ticked("groove"), Operation: f.operation(motion),
	}
	limits := profile.Limits{
		PressureAngleDeg: f.number("pressure_angle_deg"), FallPressureAngleDeg: f.number("fall_pressure_angle_deg"),
		CurvatureRadiusMM: f.number("curvature_radius_mm"),
	}
	if limits != (profile.Limits{}) {
		r.Limits = &limits
	}
	return r
}

// operation is nil if no load is given.
func (f *camForm) operation(motion cam.Reading) *profile.Operation {
	if len(f.Load.Given()) == 0 {
		return nil
	}
	return &profile.Operation{SpeedRPM: motion.SpeedRPM, WidthMM: f.number("width_mm"), Load: cam.LinearLoad{
		MassKg: f.number("mass_kg"), SpringNPerMM: f.number("spring_n_mm"), PreloadN: f.number("preload_n"),
		FrictionN: f.number("friction_n"), DampingNSPerM: f.number("damping_n_s_m"),
	}}
}

package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"net/url"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/sizing/selection"
)

func sampleCam() url.Values {
	return url.Values{
		"program":   {"rise 20 mm 120° modified sine\ndwell 60°\nreturn 20 mm 120° cycloidal\ndwell"},
		"speed_rpm": {"60"}, "follower": {"roller"}, "roller_diameter_mm": {"16"}, "pressure_angle_deg": {"30"},
	}
}

func number(name, unit, meaning string) selection.Field {
	return selection.Field{Name: name, Unit: unit, Meaning: meaning, Type: "number"}
}

// The names are those of package profile's fields, so that its errors find their boxes.
var (
	motionFields = []selection.Field{
		number("speed_rpm", "rpm", "of the camshaft; with none, derivatives are per radian"),
		number("points", "", "rows of the table; by default 361"),
	}
	plateFields = []selection.Field{
		{Name: "follower", Meaning: "of a plate cam; with none, there is no outline", Choices: []string{"roller", "swing", "flat", "knife"}},
		number("roller_diameter_mm", "mm", "for a roller or a swinging follower"),
		number("base_radius_mm", "mm", "by default the smallest within the limits"),
		number("pressure_angle_deg", "°", "limit, to find the base radius by"),
	}
	geometryFields = []selection.Field{
		number("fall_pressure_angle_deg", "°", "a limit of its own for the fall"),
		number("curvature_radius_mm", "mm", "least allowed, to find the base radius by"),
		number("offset_mm", "mm", "of a roller or a knife edge from the camshaft"),
		number("pivot_distance_mm", "mm", "from the camshaft, for a swinging follower"),
		number("arm_length_mm", "mm", "of a swinging follower"),
		number("bore_mm", "mm", "adds a bore and a timing mark to the DXF"),
		{Name: "clockwise", Type: "boolean", Meaning: "how the cam turns, as drawn"},
	}
	loadFields = []selection.Field{
		number("mass_kg", "kg", "all that moves with the follower"),
		number("spring_n_mm", "N/mm", "rate of the return spring"),
		number("preload_n", "N", "at the lowest position, weight included"),
		number("width_mm", "mm", "of the contact, for the stress in steel"),
	}
)

type camForm struct {
	Program                       *input
	Motion, Plate, Geometry, Load group
}

func newCamForm(query url.Values) camForm {
	return camForm{
		newInput(selection.Field{Name: "program"}, "", query),
		newGroup(motionFields, "", query), newGroup(plateFields, "", query), newGroup(geometryFields, "", query), newGroup(loadFields, "", query),
	}
}

func (f camForm) inputs() group {
	return slices.Concat(group{f.Program}, f.Motion, f.Plate, f.Geometry, f.Load)
}

// A camDesign has no Follower if only the motion is wanted.
type camDesign struct {
	profile.Plate
	Operation profile.Operation
	SpeedRPM  float64
	points    int
	boreMM    float64
	noBase    error // why no base circle will do; the cam is still drawn
}

func (f camForm) design() (d camDesign, err error) {
	inputs := f.inputs()
	if err := inputs.numberFaults(); err != nil {
		return d, err
	}
	get := func(name string) float64 {
		v, _ := inputs.named(name).number()
		return v
	}
	if len(f.Program.Value) > maxProgramBytes {
		return d, fault{"program", fmt.Sprintf("the program is longer than the %d KiB allowed", maxProgramBytes>>10)}
	}
	if n := get("points"); n != 0 && (n < 2 || n > maxTablePoints || n != math.Trunc(n)) {
		return d, fault{"points", fmt.Sprintf("points is %v, want a whole number from 2 to %d", n, maxTablePoints)}
	}
	if d.Program, err = cam.ParseProgram(f.Program.Value); err != nil {
		return d, blame("program", err)
	}
	d.SpeedRPM, d.points, d.boreMM = cmp.Or(get("speed_rpm"), d.Program.SpeedRPM()), int(get("points")), get("bore_mm")
	if timed := d.Program.SpeedRPM(); timed != 0 && math.Abs(d.SpeedRPM/timed-1) > 1e-9 {
		return d, fault{"speed_rpm", fmt.Sprintf("the program's times give %.6g rpm: leave the speed blank", timed)}
	}
	d.Operation = profile.Operation{
		SpeedRPM: d.SpeedRPM, WidthMM: get("width_mm"),
		Load: cam.LinearLoad{MassKg: get("mass_kg"), SpringNPerMM: get("spring_n_mm"), PreloadN: get("preload_n")},
	}
	d.BaseRadiusMM, d.Clockwise, d.MaxWork = get("base_radius_mm"), inputs.named("clockwise").Value == "true", maxCamWork
	if d.Follower, err = f.follower(get); err != nil || d.Follower == nil {
		return d, err
	}
	limits := profile.Limits{PressureAngleDeg: get("pressure_angle_deg"), FallPressureAngleDeg: get("fall_pressure_angle_deg"), CurvatureRadiusMM: get("curvature_radius_mm")}
	// A limit beside a base radius would look checked, and not be.
	if sized := limits != (profile.Limits{}); sized == (d.BaseRadiusMM != 0) {
		return d, fault{"base_radius_mm", "give either the base radius, or limits to find it by: a pressure angle or a curvature radius"}
	} else if sized {
		d.BaseRadiusMM, err = d.SmallestBaseMM(limits)
	}
	if errors.Is(err, profile.ErrUndercut) || errors.Is(err, profile.ErrNoBase) {
		d.noBase, err = err, nil
	}
	return d, blameCam(err)
}

// follower refuses a dimension that the chosen kind would pass over.
func (f camForm) follower(get func(string) float64) (follower profile.Follower, err error) {
	unused := []string{"roller_diameter_mm", "offset_mm", "pivot_distance_mm", "arm_length_mm"}
	use := func(name string) float64 {
		unused = slices.DeleteFunc(unused, func(s string) bool { return s == name })
		return get(name)
	}
	kind := f.Plate.named("follower").Value
	switch kind {
	case "":
		if f.Load.Filled() {
			err = fault{"follower", "the forces of a load need a follower"}
		}
		return nil, err
	case "roller":
		follower = profile.TranslatingRoller{RollerDiameterMM: use("roller_diameter_mm"), OffsetMM: use("offset_mm")}
	case "swing":
		follower = profile.SwingingRoller{RollerDiameterMM: use("roller_diameter_mm"), PivotDistanceMM: use("pivot_distance_mm"), ArmLengthMM: use("arm_length_mm")}
	case "flat":
		follower = profile.FlatFace{}
	case "knife":
		follower = profile.KnifeEdge{OffsetMM: use("offset_mm")}
	default:
		return nil, fault{"follower", fmt.Sprintf("follower is %.40q, want one from the list", kind)}
	}
	for _, name := range unused {
		if get(name) != 0 {
			err = errors.Join(err, fault{name, fmt.Sprintf("%s does not go with the follower %q: leave it blank", name, kind)})
		}
	}
	return follower, err
}

// blameCam finds the box of a Go field, such as base_radius_mm for BaseRadiusMM.
func blameCam(err error) error {
	var field string
	if e, ok := errors.AsType[*profile.InputError](err); ok {
		field = e.Field
	} else if e, ok := errors.AsType[*cam.InputError](err); ok {
		field = e.Field
	}
	field = strings.ReplaceAll(field[strings.LastIndex(field, ".")+1:], "Per", "")
	for _, f := range slices.Concat(motionFields, plateFields, geometryFields, loadFields) {
		if strings.EqualFold(strings.ReplaceAll(f.Name, "_", ""), field) {
			return blame(f.Name, err)
		}
	}
	return err
}

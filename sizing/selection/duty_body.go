package selection

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/camdrive/camdrive/sizing"
)

// Body is a uniform solid that turns with a table or a ring, or several alike.
// Give its mass, or its material or density with all its dimensions.
//
//	point            no dimensions
//	cylinder, cone   DiameterMM; HeightMM along the axis of turning
//	hollow-cylinder  the same, and InnerDiameterMM
//	block            LengthMM and WidthMM; HeightMM along the axis
//	rod              LengthMM, at right angles to the axis; DiameterMM
//	sphere           DiameterMM
//
// With a mass, the dimension after the semicolon may be left out.
type Body struct {
	Shape           string  `json:"shape" oneof:"point cylinder hollow-cylinder block rod cone sphere" doc:"the solid"`
	MassKg          float64 `json:"mass_kg,omitzero" doc:"mass of one; or give the material"`
	Material        string  `json:"material,omitzero" oneof:"steel stainless-steel cast-iron aluminium aluminum brass copper titanium acetal nylon" doc:"gives the mass from the dimensions"`
	DensityKgPerM3  float64 `json:"density_kg_m3,omitzero" max:"30000" doc:"density of any other material"`
	DiameterMM      float64 `json:"diameter_mm,omitzero" max:"100000" doc:"outer diameter"`
	InnerDiameterMM float64 `json:"inner_diameter_mm,omitzero" max:"100000" doc:"bore of a hollow cylinder"`
	LengthMM        float64 `json:"length_mm,omitzero" max:"100000" doc:"length of a block or rod, across the axis"`
	WidthMM         float64 `json:"width_mm,omitzero" max:"100000" doc:"width of a block"`
	HeightMM        float64 `json:"height_mm,omitzero" max:"100000" doc:"height or thickness, along the axis"`
	Lying           bool    `json:"lying,omitzero" doc:"a cylinder or cone lies with its height across the axis"`
	OffsetMM        float64 `json:"offset_mm,omitzero" max:"100000" doc:"from the axis to the centre of mass"`
	Count           int     `json:"count,omitzero" max:"10000" doc:"how many; by default 1"`
	Name            string  `json:"name,omitzero" doc:"free text, for the calculation sheet"`
}

// densities are usual values, in kg/m³; alloys differ by a few percent.
var densities = map[string]float64{
	"steel": 7850, "stainless-steel": 7930, "cast-iron": 7200, "aluminium": 2700, "aluminum": 2700,
	"brass": 8500, "copper": 8960, "titanium": 4510, "acetal": 1410, "nylon": 1140,
}

// shapeFields has the dimensions that a shape's inertia needs, and the one that
// only its volume does.
var shapeFields = map[string]struct {
	inertia []string
	volume  string
}{
	"point":           {},
	"cylinder":        {[]string{"diameter_mm"}, "height_mm"},
	"hollow-cylinder": {[]string{"diameter_mm", "inner_diameter_mm"}, "height_mm"},
	"cone":            {[]string{"diameter_mm"}, "height_mm"},
	"block":           {[]string{"length_mm", "width_mm"}, "height_mm"},
	"rod":             {[]string{"length_mm"}, "diameter_mm"},
	"sphere":          {[]string{"diameter_mm"}, ""},
}

var shapesThatLie = []string{"cone", "cylinder", "hollow-cylinder"}

// shapesOf gives the shapes that may have a field, and those that need it.
func shapesOf(field string) (shapes, needed []string) {
	if field == "lying" {
		return slices.Clone(shapesThatLie), nil
	}
	for _, shape := range slices.Sorted(maps.Keys(shapeFields)) {
		if slices.Contains(shapeFields[shape].inertia, field) {
			shapes, needed = append(shapes, shape), append(needed, shape)
		} else if shapeFields[shape].volume == field {
			shapes = append(shapes, shape)
		}
	}
	return shapes, needed
}

func (Body) rules() []rule {
	return []rule{
		anyOf("mass_kg", "material", "density_kg_m3"),
		excludes("mass_kg", "material", "density_kg_m3"), excludes("material", "density_kg_m3"),
	}
}

// fault gives the first thing that does not suit a body's shape, naming the field from within it.
func (b Body) fault() *DutyError {
	fields, byDensity := shapeFields[b.Shape], b.MassKg == 0
	switch {
	case b.Shape == "point" && byDensity:
		return &DutyError{Field: "mass_kg", Reason: "is missing or 0, and a point needs it"}
	case b.Lying && !slices.Contains(shapesThatLie, b.Shape):
		return &DutyError{Field: "lying", Reason: "is for a cylinder or a cone, not a " + b.Shape}
	}
	for _, d := range []struct {
		name  string
		value float64
	}{
		{"diameter_mm", b.DiameterMM}, {"inner_diameter_mm", b.InnerDiameterMM},
		{"length_mm", b.LengthMM}, {"width_mm", b.WidthMM}, {"height_mm", b.HeightMM},
	} {
		forInertia, forVolume := slices.Contains(fields.inertia, d.name), d.name == fields.volume
		switch {
		case d.value > 0 && !forInertia && !forVolume:
			return &DutyError{Field: d.name, Reason: "is no dimension of a " + b.Shape}
		case d.value == 0 && (forInertia || forVolume && (byDensity || b.Lying)):
			return &DutyError{Field: d.name, Reason: "is missing or 0, and this " + b.Shape + " needs it"}
		}
	}
	// They are compared as the radii that weigh uses, since dividing can make two diameters equal.
	if b.InnerDiameterMM > 0 && b.InnerDiameterMM/2000 >= b.DiameterMM/2000 {
		return &DutyError{Field: "inner_diameter_mm", Reason: "must be less than diameter_mm"}
	}
	return nil
}

// weigh returns the mass of one body, and its inertia about its own centre.
func (b Body) weigh() (massKg, ownKgM2 float64, err error) {
	// With the mass given, a dimension that is left out has no effect.
	diameter, height := cmp.Or(b.DiameterMM, 1)/1000, cmp.Or(b.HeightMM, 1)/1000
	var shape sizing.Shape
	switch b.Shape {
	case "point":
		return b.MassKg, 0, nil
	case "cylinder", "hollow-cylinder":
		shape = sizing.HollowCylinder(diameter/2, b.InnerDiameterMM/2000, height)
	case "cone":
		shape = sizing.Cone(diameter/2, height)
	case "block":
		shape = sizing.Block(b.LengthMM/1000, b.WidthMM/1000, height)
	case "rod":
		shape = sizing.Rod(b.LengthMM/1000, diameter)
	case "sphere":
		shape = sizing.Sphere(diameter / 2)
	}
	var solid sizing.Body
	if b.MassKg > 0 {
		solid, err = shape.OfMass(b.MassKg)
	} else {
		solid, err = shape.OfDensity(cmp.Or(b.DensityKgPerM3, densities[b.Material]))
	}
	if b.Lying || b.Shape == "rod" {
		return solid.MassKg, solid.TransverseKgM2, err
	}
	return solid.MassKg, solid.AxialKgM2, err
}

// turningLoad is a duty's own inertia and mass, with its bodies added.
type turningLoad struct {
	inertiaKgM2, massKg float64
	bodies              []Body
}

// loadOf adds up a load, or gives the faults in its fields.
func loadOf(inertiaKgM2, massKg float64, bodies []Body) (turningLoad, error) {
	if len(bodies) == 0 {
		return turningLoad{inertiaKgM2, massKg, nil}, nil
	}
	l := turningLoad{inertiaKgM2, massKg, slices.Clone(bodies)} // the sheets are written later
	var faults []error
	for i, b := range bodies {
		if len(faults) == maxFaults {
			break
		}
		if fault := b.fault(); fault != nil {
			fault.Field = fmt.Sprintf("bodies[%d].%s", i, fault.Field)
			faults = append(faults, fault)
			continue
		}
		mass, own, err := b.weigh()
		if err != nil {
			return l, err
		}
		l.massKg += b.count() * mass
		l.inertiaKgM2 += b.inertia(mass, own)
	}
	if err := errors.Join(faults...); err != nil {
		return l, err
	}
	if l.inertiaKgM2 < smallest || max(l.inertiaKgM2, l.massKg) > largest {
		return l, &DutyError{Field: "bodies",
			Reason: fmt.Sprintf("add up to %s kg·m² and %s kg, want an inertia from %v to %v; "+
				"a point needs offset_mm to have inertia",
				num(l.inertiaKgM2), num(l.massKg), smallest, largest)}
	}
	return l, nil
}

func (b Body) count() float64 { return float64(max(b.Count, 1)) }

// inertia is that of all the bodies of this kind, about the axis of turning.
func (b Body) inertia(massKg, ownKgM2 float64) float64 {
	offsetM := b.OffsetMM / 1000
	return b.count() * (ownKgM2 + massKg*offsetM*offsetM)
}

// show writes each body's inertia, and the sums.
func (l turningLoad) show(s *sheet) {
	s.source = "Otsuka, moments of inertia"
	for i, b := range l.bodies {
		mass, own, _ := b.weigh() // loadOf has shown that it succeeds
		name := fmt.Sprintf("Inertia of body %d, a %s", i+1, b.Shape)
		if b.Name != "" {
			name += fmt.Sprintf(" (%.60q)", b.Name)
		}
		s.step(fmt.Sprintf("body_%d_inertia_kg_m2", i+1), name, b.inertia(mass, own),
			"n·(I0 + m·e²)", "# × (# + # × #²)", b.count(), own, mass, b.OffsetMM/1000)
	}
	s.source = ""
	s.given("load_inertia_kg_m2", "Inertia of the load", "J", l.inertiaKgM2)
	s.given("load_mass_kg", "Mass of the load", "m", l.massKg)
}

package sizing

import "math"

// Shape is a uniform solid, made by [Rod], [Cylinder], [HollowCylinder],
// [Block], [Cone] or [Sphere]. A bad dimension is reported by its methods.
//
// These six and the point mass of [OffsetInertia] are the seven shapes of
// Otsuka's figure 1-16.
type Shape struct {
	volumeM3 float64
	// The squares of the radii of gyration, in m².
	axial, transverse float64
	check             checker
}

// Body is a solid's mass and its moments of inertia about its centre of mass.
type Body struct {
	MassKg         float64
	AxialKgM2      float64 // about the axis along its height or length
	TransverseKgM2 float64 // about an axis at right angles to that
}

// Rod is a slender round bar:
//
//	transverse: m·l²/12
//
// About one end it has m·l²/3: use [OffsetInertia] with half the length. The
// diameter enters only the mass and the axial moment; for a stout bar use
// [Cylinder].
func Rod(lengthM, diameterM float64) Shape {
	s := Shape{
		volumeM3: math.Pi / 4 * square(diameterM) * lengthM, axial: square(diameterM) / 8,
		transverse: square(lengthM) / 12,
	}
	s.check.positive("lengthM", lengthM)
	s.check.positive("diameterM", diameterM)
	return s
}

// Cylinder is a solid cylinder or disc:
//
//	axial:      m·R²/2
//	transverse: m·(3R² + h²)/12
func Cylinder(radiusM, heightM float64) Shape { return HollowCylinder(radiusM, 0, heightM) }

// HollowCylinder is a tube or ring:
//
//	axial:      m·(R² + r²)/2
//	transverse: m·(R² + r² + h²/3)/4
func HollowCylinder(radiusM, innerRadiusM, heightM float64) Shape {
	radii := square(radiusM) + square(innerRadiusM)
	s := Shape{
		volumeM3:   math.Pi * (radiusM - innerRadiusM) * (radiusM + innerRadiusM) * heightM,
		axial:      radii / 2,
		transverse: (radii + square(heightM)/3) / 4,
	}
	s.check.positive("radiusM", radiusM)
	s.check.require(innerRadiusM >= 0 && innerRadiusM < radiusM, "innerRadiusM", innerRadiusM,
		"a number from 0 to under radiusM")
	s.check.positive("heightM", heightM)
	return s
}

// Block is a rectangular block with sides a, b and height h:
//
//	axial:               m·(a² + b²)/12
//	transverse, along a: m·(b² + h²)/12
func Block(aM, bM, heightM float64) Shape {
	s := Shape{
		volumeM3: aM * bM * heightM, axial: (square(aM) + square(bM)) / 12,
		transverse: (square(bM) + square(heightM)) / 12,
	}
	s.check.positive("aM", aM)
	s.check.positive("bM", bM)
	s.check.positive("heightM", heightM)
	return s
}

// Cone is a solid cone with base radius R:
//
//	axial:      3·m·R²/10
//	transverse: 3·m·(4R² + h²)/80
func Cone(radiusM, heightM float64) Shape {
	r2 := square(radiusM)
	s := Shape{volumeM3: math.Pi * r2 * heightM / 3, axial: 0.3 * r2, transverse: 3 * (4*r2 + square(heightM)) / 80}
	s.check.positive("radiusM", radiusM)
	s.check.positive("heightM", heightM)
	return s
}

// Sphere is a solid ball:
//
//	any axis: 2·m·R²/5
func Sphere(radiusM float64) Shape {
	r2 := square(radiusM)
	s := Shape{volumeM3: 4 * math.Pi / 3 * r2 * radiusM, axial: 0.4 * r2, transverse: 0.4 * r2}
	s.check.positive("radiusM", radiusM)
	return s
}

// OfMass returns the shape as a body of the given mass.
func (s Shape) OfMass(massKg float64) (Body, error) {
	s.check.positive("massKg", massKg)
	return s.body(massKg)
}

// OfDensity returns the shape as a body whose mass follows from its
// dimensions. Steel has about 7850 kg/m³, aluminium 2700.
func (s Shape) OfDensity(densityKgPerM3 float64) (Body, error) {
	s.check.positive("densityKgPerM3", densityKgPerM3)
	return s.body(densityKgPerM3 * s.volumeM3)
}

func (s Shape) body(massKg float64) (Body, error) {
	s.check.require(s.volumeM3 > 0, "the Shape's volume", s.volumeM3, "a Shape from one of its constructors")
	return result(s.check, Body{massKg, massKg * s.axial, massKg * s.transverse})
}

// OffsetInertia returns a body's moment of inertia in kg·m² about an axis that
// misses its centre of mass:
//
//	I = I₀ + m·e²
//
// I₀ is its moment about the parallel axis through its centre of mass, 0 for a
// point mass; e is the distance between the axes.
//
// Source: Otsuka, figure 1-16, which gives the point mass.
func OffsetInertia(ownKgM2, massKg, offsetM float64) (float64, error) {
	var c checker
	c.nonNegative("ownKgM2", ownKgM2)
	c.positive("massKg", massKg)
	c.nonNegative("offsetM", offsetM)
	return result(c, ownKgM2+massKg*square(offsetM))
}

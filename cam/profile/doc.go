// Package profile turns motion into outlines that can go to CAD.
//
// [DesignPlate] is the short way to a plate cam: it sizes one, judges it, and says
// what a user should know of it.
//
// A [Plate] is a disc cam for a timing program and a [Follower], perhaps in a groove. It gives the
// working outline and the pitch curve, pressure angle and curvature along the
// turn, and the smallest base circle that keeps them within limits. With a speed
// and a load it gives its [Forces]: lift-off, torque and contact stress.
//
// A [Rack] or a [Ring] is the toothed mate of a roller [Pinion]. Its teeth are
// the theoretical conjugate outline, with no backlash, preload, root clearance
// or tip relief. They are not any vendor's production drawing.
//
// Each gives an [Outline], a closed polygon, and a [Drawing] of tangent arcs.
// Both are in millimetres, within a tolerance that you set, and write themselves
// as DXF. A shape that cannot be made gives an [UndercutError] that says where,
// and what would cure it.
//
// A [Barrel] or a [RollerGear] gives a [Track]: a groove in space, with its pressure angle and
// forces, and the [Solid] that its rollers sweep, to subtract from a blank in CAD.
//
// Lengths are from 0.001 mm to 100 m. Drawings have x to the right and y up.
package profile

// To read the source, start at turn.go, which samples a program for every kind of cam. The files of a part
// begin with its name: plate, teeth, track and solid. The first of each has its main types, and the
// geometry is in plate_disc.go, teeth_gear.go and track_sweep.go. A part gives its curves as paths,
// which become chords in path.go, or arcs in path_arcs.go.

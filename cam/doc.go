// Package cam has the motion laws of cam design in closed form, and what a
// designer works out from them.
//
// A [Law] takes a follower from 0 to 1 in unit time. Get one from [ByName],
// [Universal], [ModifiedConstantVelocity], [Polynomial] or [Reverse], or write your own.
// [Sample] tabulates it, [PeaksOf] finds its characteristic values, and [TimeAt]
// inverts it.
//
// A [Move] is a law with a stroke and a time, and gives real velocities and the
// vibration left at the end. A [Segment] is a law with a stroke and a cam angle,
// and gives the camshaft torque. A [Program] is a whole turn, from text
// ([ParseProgram]), from segments or from points ([NewSpline], and [FitPoints] for
// measured ones). [ReadProgram] also gives what a user should be told of it.
//
// Package [github.com/camdrive/camdrive/cam/profile] makes a cam's outline from a
// program, [github.com/camdrive/camdrive/cam/tablefile] reads and writes tables,
// and [github.com/camdrive/camdrive/cam/camtest] helps to test code that uses them.
//
// A stroke is in millimetres for a follower that slides and in degrees for one
// that turns. The arithmetic is the same, so strokes and what is derived from
// them carry no unit in their names: results are in the unit you gave.
//
// The laws are those of tables 4-1 and 4-2 in Otsuka Hi-Tech's Comprehensive
// Catalogue No. 1005, and polynomials. Everything here is safe for
// concurrent use, if a law of your own is.
package cam

// Package selection takes a machine's duty and judges every catalog part that
// could serve it, each by its own vendor's method.
//
// Build a [Duty] such as [Linear] or [IndexTable], or read one from JSON with
// [ParseDuty], and pass it to [Select]. The [Result] keeps every part, those
// that fail too, and [Result.Best] picks the smallest of each series. A
// [Candidate] has its checks and its life, and on request its order codes and
// the calculation behind it. [Verify] judges one part, named by its order code.
// [Judge] does either, as a tool would.
//
// # Duties
//
// A field's json tag is its name in a duty file and in error messages. A field
// tagged omitzero is optional, and zero means that it is not given. Any other
// is required. No number may be negative unless it is tagged signed, and a
// required one must be above 0 unless its tag has min:"0". A number other than 0
// must lie between 1e-6 and 1e9, or the max in its tag. The doc tag gives its
// meaning. Later releases add only optional fields, so a stored duty stays valid.
//
// Never read a file with json.Unmarshal into a type such as [Linear]: it drops a
// field in another unit without an error. Use [ParseDuty] or [AnyDuty].
//
// # What a pass means
//
// A part passes when it meets every limit that its catalog states. A limit
// that the catalog lacks leaves it [Unrated], never a pass. A check whose input
// the duty does not give is not made, and [Result.Unchecked] lists it. A result
// supports the vendor's confirmation and does not replace it.
package selection

// To read the source, start at Select in judge.go, and follow one kind's judge method: that of
// limiter.go is short. It checks each part on numbers alone, and leaves an explain function, which
// writes the sheet of steps, notes and order only when a caller asks for it.
//
// The first word of a file's name tells what it holds:
//
//	duty      what a caller gives: the kinds, their files and fields, and doubts about them
//	judge     the ways in: for every part, with options, or for one order code
//	check     one limit, its words, and how a result collects them
//	result    what comes out: the best parts, the sheet of steps, sentences and JSON
//	rack      racks, and ring likewise: a file for each kind of duty, and for each vendor's method
//	roller    what racks and rings share, besides their cycle and their drive
//	cycle     the axis that all their duties become, its steps, and what a result tells of them
//	drive     the motor, gearbox and brake behind a pinion
//
// index, limiter, pickplace, clutch and backstop each hold a family of parts, from duty to order.

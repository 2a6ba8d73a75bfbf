// Package cam has the motion laws of cam design in closed form, and what a
// designer works out from them.
//
// A [Law] takes a follower from 0 to 1 in unit time. Get one from [ByName],
// [Universal], [ModifiedConstantVelocity] or [Reverse], or write your own.
// [Sample] tabulates it and [PeaksOf] finds its characteristic values.
//
// The laws are those of tables 4-1 and 4-2 in Otsuka Hi-Tech's Comprehensive
// Catalogue No. 1005, and two polynomials. Every value in the package is safe
// for concurrent use.
package cam

// Package partno parses, checks, corrects and builds the order codes of Kamo, RAS, Sejin,
// Otsuka and Tsubaki.
//
// [Check] answers the usual question, whether a code can be ordered. Its [Report]
// says what the part is, or lists every problem with its place in the text and
// the codes that were most likely meant. A suggestion keeps the length, arc and bore
// that were asked for, or has a caveat that says what it gives up. [Report.Err] is
// the answer as an error, and [ValidCode] a field that takes only good codes.
//
// [Choices] builds a code field by field from what the catalogs offer,
// [Equivalents] gives the same part at another vendor, and [Find] picks the codes
// out of any text.
//
// [Parse] stops at syntax and returns a typed value, such as a [RollerRack] or an
// [Indexer]. Those are small comparable structs: build one from its fields and
// call String for the canonical code, compare two with ==, or store one as text.
// A field left at zero is one that the code does not give.
//
// # Spelling
//
// Every function takes a code as people type or paste it. Letter case, full-width
// characters, the kind of dash and stray spaces make no difference; × and * are
// X. A dash, comma or space only keeps two fields apart, so it may be doubled, or
// left out between a letter and a digit.
//
// Look-alike characters are left alone on purpose. The letter O in place of a
// zero is an error with a suggestion, because a guess could order the wrong part.
// So is a number whose zeros may hide a slip: CRP08 could be CRP008 or CRP080.
//
// # Kamo and RAS
//
// These two use the same codes for different parts: finish 1 is bare steel at
// Kamo and silver chrome at RAS. Check gives a reading for each vendor that has
// the code, unless [ForVendor] names one.
package partno

// To read the source, begin at Check, in check.go. A text is parsed by its family's grammar
// (parse*.go, family.go). Each family declares its fields as a form (form.go, family_*.go), and
// checks, readings, choices and advice (advice*.go) all work from that form.

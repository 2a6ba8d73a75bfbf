// Package bom checks a parts list: each order code, and the mistakes that lie
// between lines, such as a rack with no pinion to mesh with it.
//
// [Check] takes rows of text from any source, one at a time, and reads no files.
// It searches every cell with [partno.Find]. It finds each table's header, and its
// code, quantity, maker and level columns, by their names in English, German, French,
// Spanish, Italian, Japanese, Korean or Chinese. Its memory does not grow with the
// length of the list.
//
// A part of another maker is [Skipped], but a mistyped code of ours is invalid. Every
// row comes back, so that none is dropped in silence, and [Result.Unchecked] counts
// those in which a bad code may have passed.
package bom

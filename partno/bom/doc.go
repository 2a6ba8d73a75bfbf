// Package bom checks a parts list: each order code, and the mistakes that lie
// between lines, such as a rack with no pinion to mesh with it.
//
// [Check] takes rows of text from any source, one at a time, and reads no files.
// It finds the header and the code, quantity and maker columns by their names in
// English, Japanese, Korean or Chinese, or else by what they hold. Its memory does
// not grow with the length of the list.
//
// A part of another maker is [Skipped], but a near miss of one of our codes is
// invalid. Every row comes back, so that none is dropped in silence.
package bom

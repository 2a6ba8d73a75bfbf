// Package bom checks a parts list: each order code, and the mistakes that lie between lines, such as a rack with
// no pinion to mesh with it. It totals the parts, and makes an order of them.
//
// [Check] takes rows of text from any source, one at a time, and reads no files: package listfile does that. It
// searches every cell with [partno.Find]. It finds each table's header and columns by their names in English,
// German, French, Spanish, Italian, Japanese, Korean or Chinese. Its memory does not grow with the length of the list.
//
// A part of another maker is [Skipped], but a mistyped code of ours is invalid. Every row comes back, so that none
// is dropped in silence, and [Result.Unchecked] counts those in which a bad code may have passed.
//
// Where a list can be read in two ways that give different totals, Check takes the likelier and says so in
// [Result.Assumptions]. Show them with the totals. [Options] can overrule them.
package bom

// A row passes through four stages, and the files are named after them:
//
//	table    holds a table's first rows back until its columns are known
//	queue    hands the rows to all cores, and takes them back in order
//	search   finds and checks the codes of one row, and knows nothing of the others
//	tally    gives each code its quantity, and keeps the totals, notes and warnings
//
// Start at Check, and then read table.findColumns and tally.addView. The table stage has three helpers:
//
//	heading  what the name over a column means
//	levels   which assembly a row belongs to
//	reading  the ways to count a table: the evidence, the score, and the choice with its rivals
//
// The tally has three more: quantity reads a row in one such way, totals sums the parts, and warnings compares them.
// Columns count from 0 inside the package, and from 1 in all that it exports.

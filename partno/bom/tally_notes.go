package bom

import (
	"fmt"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
)

// What an assumption affects: an option that overrules it, or else just the quantity.
const (
	affectsSheets   = "sheets"
	affectsLevels   = "levels"
	affectsDecimal  = "decimal"
	affectsColumn   = "quantity_column"
	affectsIgnored  = "ignore_columns"
	affectsQuantity = "quantity"
)

const leftOut = "left out of the totals: "

func remark(id FindingID, message string) note { return note{id: id, message: message} }

// assume takes a message that can follow "In row 2, ", and a whole sentence.
func assume(id FindingID, affects, message, otherwise string) note {
	return note{id: id, affects: affects, message: message, otherwise: otherwise}
}

// Notes that are no guess.
var (
	rowTooLong       = remark(NoteUnreadCell, fmt.Sprintf("not read in full: the row is over %d kB", maxRowBytes>>10))
	invalidElsewhere = remark(NoteCodeElsewhere, "%s is an invalid code, outside the column that was named")
	mention          = remark(NoteMention, "%s is only mentioned, so it is checked but not totalled")
	struckOut        = remark(NoteStruck, "struck out, so checked but not counted in the totals")
	headingOnce      = remark(NoteQuantity, "an assembly above has no quantity, and is counted once")
	numberNotTaken   = remark(NoteQuantity, "counted once: a number beside the code is not taken as its quantity")
	totalsTruncated  = remark(NoteTotalsTruncated, fmt.Sprintf(leftOut+"they hold only %d different parts", maxTotals))
)

func unreadCell(d Detail) note {
	message := "not read%s: " + strings.ReplaceAll(d.Unread, "%", "%%")
	where := " in column " + ColumnLetter(d.Column)
	return note{id: NoteUnreadCell, message: message, subject: where, unnamed: " in a cell"}
}

// Assumptions.
var (
	doubtfulCode = assume(NoteDoubtfulCode, affectsQuantity,
		"%s is close to one of our codes, but is taken for some other part and is not checked",
		"If it is ours, correct it or name its maker in the row.")
	secondCode = assume(NoteMention, affectsQuantity,
		"%s is checked but not totalled, since another cell has the row's part",
		"To order both, give each a row of its own.")
	countedMention = assume(NoteMention, affectsQuantity,
		"%s has a count beside it, but is not totalled, since the list seems to be elsewhere in the file",
		"To order it, add it to that list.")
	hiddenRow = assume(NoteHidden, affectsQuantity,
		"a hidden part is counted",
		"If it is not wanted, delete its row, or choose only the other sheets.")
	maybeStruck = assume(NoteStruck, affectsQuantity,
		"a part is counted, but a conditional format may strike it out",
		"If it is shown struck out, delete its row or mark it as cancelled.")
	secondRack = assume(NoteSecondLength, affectsQuantity,
		"the length after the code is taken as a second rack of the same kind",
		"If it is not to be ordered, move it to another cell.")
	cadCopy = assume(NoteCADCopy, affectsQuantity,
		"%s is taken as a CAD program's copy of the same part without the last three digits",
		"If it is another part, correct its code.")
	countAndQuantity = assume(NoteCount, affectsQuantity,
		"the count in the code is multiplied by the row's quantity",
		"If both mean the same pieces, take the count out of the code.")
	countNotTaken = assume(NoteCount, affectsQuantity,
		"the row's quantity is taken, and not the count beside the code",
		"If both are meant, write their product as the quantity.")
	assemblyOnce = assume(NoteQuantity, affectsQuantity,
		"an assembly above the part has no quantity, and is counted once",
		"If there are more, write its quantity.")
	countTaken = assume(NoteQuantity, affectsQuantity,
		"the count beside the code is taken as its quantity",
		"If that is wrong, give the quantities a column of their own.")
	loneNumberNotTaken = assume(NoteQuantity, affectsQuantity,
		"the code is counted once, and the number beside it is not taken as its quantity",
		"If it is the quantity, write pcs after it.")
)

// excluded speaks of a mark in a part's own row, or in that of an assembly above it.
func (t *table) excluded(what string, mark objection) note {
	column := "column " + letter(mark.column)
	taken := what + " is checked but not totalled, since " + column + " marks it as not fitted or cancelled"
	if mark.column == t.code || mark.column == t.reading.column { // these cannot be ignored
		return assume(NoteExcluded, affectsQuantity, taken, "To count it, clear the mark.")
	}
	return assume(NoteExcluded, affectsIgnored, taken, "To count it, clear the mark or ignore "+column+".")
}

func questionedPart(doubt objection) note {
	return assume(NoteQuestioned, affectsQuantity,
		"a part is counted, though column "+letter(doubt.column)+" says "+quote(doubt.words),
		"If it is not to be ordered, delete its row or mark it as cancelled.")
}

func (t *table) extraNotCounted(column int) note {
	return assume(NoteQuantityColumn, affectsQuantity,
		"the number under "+quote(t.heading(column).text)+" is not added to the quantity, or taken from it",
		"If it changes what to buy, correct the quantity.")
}

func (t *table) otherUnit(taken string) note {
	if t.units.column < 0 {
		return assume(NoteUnit, affectsQuantity, taken, "If that is wrong, write the number of pieces.")
	}
	column := letter(t.units.column)
	return assume(NoteUnit, affectsIgnored, taken, "If the quantity is in pieces, ignore column "+column+".")
}

// noQuantityColumn speaks of a table whose reading has no column.
func noQuantityColumn(c *choice) note {
	rivals := columnNames(c.rivalColumns())
	if c.reading.column == undecided {
		return remark(NoteQuantityColumn, "the quantity could be column "+rivals+"; name the one to use")
	}
	n := assume(NoteQuantityColumn, affectsColumn,
		"each row counts once, since no quantity column was found", "If there is one, name it.")
	n.isOnward = true
	if rivals != "" {
		n.message += " (it could be column " + rivals + ")"
	}
	return n
}

// rivalNote says what a reading took, where a rival takes something else.
func (t *table) rivalNote(own, rival reading) note {
	levels := letter(t.levels.column)
	switch {
	case rival.column != own.column:
		taken := "the quantity is taken from column " + letter(own.column)
		if rival.column == eachOnce {
			return assume(NoteQuantityColumn, affectsIgnored, taken, "If each row counts once, ignore that column.")
		}
		other := letter(rival.column)
		return assume(NoteQuantityColumn, affectsColumn, taken+", not "+other, "If it is in "+other+", name that one.")
	case rival.multiply && !own.multiply:
		return assume(NoteLevels, affectsLevels,
			"the quantity is taken as it stands, though column "+levels+" seems to put the part in an assembly",
			"If it is the quantity for one assembly, set levels to on.")
	case own.multiply && !rival.multiply:
		return assume(NoteLevels, affectsLevels,
			"the quantity is multiplied by those of the assemblies above it",
			"If the list has multiplied them already, set levels to off.")
	}
	taken, other := DecimalPoint, DecimalComma
	if own.mark == number.Comma {
		taken, other = other, taken
	}
	return assume(NoteDecimalMark, affectsDecimal,
		"the decimal mark is taken to be a "+string(taken)+", as in the other numbers of the table",
		"If it is a "+string(other)+", set decimal to "+string(other)+".")
}

// Obstacles to an order.
var (
	invalidCode     = remark(ObstacleInvalidCode, "a code is invalid; correct it or delete it")
	incompleteCode  = remark(ObstacleIncompleteCode, "a code is incomplete; add the fields that it lacks")
	unsettledVendor = remark(ObstacleUnsettledVendor,
		"Kamo and RAS both have the code, for different parts; name the maker in the row, or choose a vendor")
	unreadCode = remark(NoteUnreadCell,
		"a cell that may have a code was not read; write its value, or choose only the other sheets")
	tooManyParts = remark(NoteTotalsTruncated, "the list has too many different parts; split it")
)

func unknownQuantity(why string, isUndecided bool) note {
	remedy := "write the number of pieces"
	switch {
	case isUndecided:
		remedy = "name the quantity column"
	case strings.HasSuffix(why, isAmbiguous):
		remedy = "set decimal to point or comma"
	case strings.HasPrefix(why, ofAssembly):
		remedy = "correct it, or set levels to off"
	}
	return remark(ObstacleUnknownQuantity, "the quantity "+why+"; "+remedy)
}

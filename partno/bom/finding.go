package bom

// Finding is a warning about some rows.
type Finding struct {
	ID      FindingID
	Message string  // for people; its wording may change
	Places  []Place // in the order of the list; of a great many rows, only the first
	// Assumed is set on a note that is a guess. [Result.Assumptions] has it too, with how to overrule it.
	Assumed bool
}

// Rows names the first few places in words, such as "rows 2, 5".
func (f Finding) Rows() string { return rowWords(f.Places, 12, false) }

// FindingID is the stable identifier of a kind of finding. Later releases may add to them.
type FindingID string

// Mistakes between lines.
const (
	FindingNoPinion      FindingID = "no-pinion"      // a rack or ring with no pinion of its frame and vendor
	FindingNoJig         FindingID = "no-jig"         // several racks or segments with no joining jig
	FindingLimiterMisfit FindingID = "limiter-misfit" // a TGX that fits no listed indexer
	FindingWeakCoupling  FindingID = "weak-coupling"  // a coupling weaker than its clutch box
)

// Notes on reading the list.
const (
	NoteQuantity        FindingID = "quantity"         // a quantity that is not a whole number, or was not taken
	NoteQuantityColumn  FindingID = "quantity-column"  // no column, or several, could be the quantity
	NoteOtherMaker      FindingID = "other-maker"      // the maker cell names another maker than the code's
	NoteUnknownCode     FindingID = "unknown-code"     // skipped, though the maker is one of our vendors
	NoteCodeElsewhere   FindingID = "code-elsewhere"   // one of our codes outside the column that the caller named
	NoteDoubtfulCode    FindingID = "doubtful-code"    // close to one of our codes, but perhaps another maker's
	NoteMention         FindingID = "mention"          // a code that the row speaks of, but does not order
	NoteUnreadCell      FindingID = "unread-cell"      // a cell whose value is not known
	NoteStruck          FindingID = "struck"           // struck-out text, which does not count
	NoteHidden          FindingID = "hidden"           // a hidden row, which counts
	NoteTotalsTruncated FindingID = "totals-truncated" // too many different parts to total them all
)

// Notes that are always assumptions. Those on a quantity, its column, a doubtful code, a mention, a strike
// and a hidden row can be so too.
const (
	NoteLevels       FindingID = "levels"             // quantities that may or may not be multiplied already
	NoteDecimalMark  FindingID = "decimal-mark"       // a quantity such as 2,000
	NoteUnit         FindingID = "unit"               // a quantity that is not given in pieces
	NoteExcluded     FindingID = "excluded"           // marked as not to be fitted or as cancelled, and not totalled
	NoteQuestioned   FindingID = "questioned"         // totalled, though called optional, obsolete or the like
	NoteCount        FindingID = "count-and-quantity" // a count in the code and a quantity, both over 1
	NoteSecondLength FindingID = "second-length"      // a bare length after a rack, taken as another rack
	NoteCADCopy      FindingID = "cad-copy"           // a code with the number that a CAD program gives to a copy
	NoteRepeated     FindingID = "repeated"           // a sheet or table that may repeat another; no row has it
)

// Obstacles to an order. [NoteUnreadCell] and [NoteTotalsTruncated] can be so too.
const (
	ObstacleInvalidCode     FindingID = "invalid-code"
	ObstacleIncompleteCode  FindingID = "incomplete-code"
	ObstacleUnknownQuantity FindingID = "unknown-quantity"
	ObstacleUnsettledVendor FindingID = "unsettled-vendor" // nothing says whether the part is Kamo's or RAS's
)

// NoteFewSuggestions is never raised.
//
// Deprecated: Every bad code gets its suggestions.
const NoteFewSuggestions FindingID = "few-suggestions"

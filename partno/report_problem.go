package partno

import (
	"cmp"
	"strings"
)

// Status says whether a code can be ordered.
type Status string

// The statuses, best first. A code takes the worst status among its problems.
const (
	OK         Status = "ok"         // the catalog offers it
	Special    Status = "special"    // the vendor must be asked: it is not standard, or our tables cannot judge it
	Incomplete Status = "incomplete" // a real model that lacks order fields
	Invalid    Status = "invalid"    // malformed, or against the catalog's rules
)

// Compare returns -1 if s is the better status, +1 if it is the worse, and 0 if neither is.
// A text that is no status counts as [Invalid].
func (s Status) Compare(other Status) int { return cmp.Compare(s.rank(), other.rank()) }

func (s Status) rank() int {
	switch s {
	case OK:
		return 0
	case Special:
		return 1
	case Incomplete:
		return 2
	}
	return 3
}

// Problem is one reason why a code is not ok.
type Problem struct {
	ID     ProblemID `json:"id"`
	Status Status    `json:"status"` // what this problem alone would make the code
	// Start and End are the bytes at fault in the text as it was given. They are
	// equal where the text stops short.
	Start int `json:"start"`
	End   int `json:"end"`
	// Message is for people, and its wording may change.
	Message string `json:"message"`
	// Suggestions are whole codes that check ok, the likeliest first. Each mends every problem
	// of the code, so all the problems of a report share one list: show it once.
	//
	// Only a mistaken bare model, such as OR0140, can get bare models, which are incomplete.
	Suggestions []string `json:"suggestions"`
	// Caveats says, for each suggestion that is weaker, shorter or otherwise not what
	// was asked, how. Show it wherever the suggestion is shown.
	Caveats map[string]string `json:"caveats,omitempty"`
}

// Advice words the suggestions on one line, each with its caveat. It is empty if there are none.
func (p Problem) Advice() string {
	return strings.Join(mapped(p.Suggestions, func(code string) string {
		if caveat := p.Caveats[code]; caveat != "" {
			return code + " [" + caveat + "]"
		}
		return code
	}), " or ")
}

// ProblemID is the stable identifier of a kind of problem. Later releases may add to them.
type ProblemID string

// Problems of the text or of the call. Each makes the code invalid.
const (
	ProblemTooLong        ProblemID = "too-long"
	ProblemEmpty          ProblemID = "empty"
	ProblemUnknownSeries  ProblemID = "unknown-series"  // like no code of ours: perhaps another maker's
	ProblemMisspeltSeries ProblemID = "misspelt-series" // a real model, but for its first characters
	ProblemSyntax         ProblemID = "syntax"
	ProblemWrongVendor    ProblemID = "wrong-vendor" // the vendor named has no such series
)

// Fields that the catalog rules out. Each makes the code invalid.
const (
	ProblemSize           ProblemID = "size"   // no such frame or size
	ProblemSeries         ProblemID = "series" // the size exists, but in another series
	ProblemLetter         ProblemID = "letter" // the letter after the frame or size
	ProblemFinish         ProblemID = "finish"
	ProblemGrade          ProblemID = "grade"
	ProblemHoles          ProblemID = "holes"
	ProblemLength         ProblemID = "length"
	ProblemSetFrames      ProblemID = "set-frames" // the halves of a set do not mesh
	ProblemTeeth          ProblemID = "teeth"
	ProblemSegmentAngle   ProblemID = "segment-angle"
	ProblemSegmentCount   ProblemID = "segment-count" // more than one end segment
	ProblemSegmentSum     ProblemID = "segment-sum"   // more than a full circle
	ProblemExtraField     ProblemID = "extra-field"   // a field that this series does not have
	ProblemMaterial       ProblemID = "material"
	ProblemShape          ProblemID = "shape"
	ProblemRatio          ProblemID = "ratio"
	ProblemCentreDistance ProblemID = "centre-distance"
	ProblemStops          ProblemID = "stops"
	ProblemIndexAngle     ProblemID = "index-angle"
	ProblemType           ProblemID = "type"
	ProblemFace           ProblemID = "face"
	ProblemShaft          ProblemID = "shaft"
	ProblemAttitude       ProblemID = "attitude"
	ProblemHand           ProblemID = "hand" // a cam's lead, or the side of an output
	ProblemDwells         ProblemID = "dwells"
	ProblemClutchSize     ProblemID = "clutch-size" // does not go with the reducer
)

// ProblemMissingFields makes a code incomplete. Its message names the fields.
const ProblemMissingFields ProblemID = "missing-fields"

// What only the vendor can confirm. Each makes the code special.
const (
	ProblemUntabulatedModel  ProblemID = "untabulated-model" // named in the catalog, with no data
	ProblemUnlistedLength    ProblemID = "unlisted-length"
	ProblemLoneEndSegment    ProblemID = "lone-end-segment"
	ProblemUnlistedShape     ProblemID = "unlisted-shape"
	ProblemGearboxPinion     ProblemID = "gearbox-pinion"
	ProblemSteelBoltedPinion ProblemID = "steel-bolted-pinion"
	ProblemUnlistedTiming    ProblemID = "unlisted-timing" // stops × angle is not standard
	ProblemSpecialType       ProblemID = "special-type"
	ProblemUnlistedLead      ProblemID = "unlisted-lead"    // L on a parallel indexer
	ProblemUnlistedCount     ProblemID = "unlisted-count"   // a count or second length, which RAS's code lacks
	ProblemUnlistedReducer   ProblemID = "unlisted-reducer" // on an indexer that is shown with a gearmotor only
	ProblemUnlistedFields    ProblemID = "unlisted-fields"  // after those that the catalog gives
)

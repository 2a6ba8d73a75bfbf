package slip

import (
	"strings"

	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// The costs of slips add up, and the likelier costs less. Their order comes from reasoning about
// keyboards and print, and not from a count of real mistakes.
const (
	trifle        = 1 // a dash between letters, or a zero before a size
	wrongSign     = 2 // _ for -, or - for +
	lookAlike     = 4
	doubled       = 8
	swapped       = 8
	dropped       = 10
	faintLikeness = 12
	wrongLetter   = 14 // or one too many
	wrongDigit    = 17 // people take more care over numbers
	signForChar   = 18 // or the other way round: / is not meant for X

	LookAlikes = doubled - 1           // the most that a look-alike costs, with a few trifles
	Likely     = dropped               // the most that one of the usual slips costs
	AnyOne     = wrongDigit            // the most that one wrong key costs
	TwoLikely  = 2*dropped + wrongSign // the most that two usual slips cost, with a wrong separator
)

// likeness has the cost of typing the first character for the second, where they look alike.
var likeness = func() (costs [128][128]uint8) {
	for pair := range strings.FieldsSeq("0O O0 1I I1 L1 IL LI 5S S5 8B B8 2Z Z2") {
		costs[pair[0]][pair[1]] = lookAlike
	}
	// The 1 of a length such as 1500 is far likelier a digit than its missing L.
	for pair := range strings.FieldsSeq("1L D0 Q0 DO QO G6 6G UV") {
		costs[pair[0]][pair[1]] = faintLikeness
	}
	for letter := 'A'; letter <= 'Z'; letter++ {
		costs[letter-'A'+'a'][letter] = lookAlike // a Cyrillic or Greek twin: see spelling.Fold
	}
	return costs
}()

// LooksLike reports whether two different characters are easily taken for each other.
func LooksLike(typed, meant byte) bool { return likeness[typed][meant] == lookAlike }

// isSign is true of all but letters and digits.
func isSign(b byte) bool { return b < '0' || b == spelling.Foreign }

// replacing is the cost of typing one character for another that does not look like it.
func replacing(typed, meant byte) int {
	switch {
	case isSign(typed) && isSign(meant):
		return wrongSign
	case isSign(typed) && typed != spelling.Foreign, isSign(meant):
		return signForChar
	case spelling.IsDigit(typed):
		return wrongDigit
	}
	return wrongLetter
}

// adding is the cost of a character too many, between two others.
func adding(before, typed, after byte) int {
	switch {
	case typed == '-':
		return parting(before, after)
	case typed == before:
		return doubled
	case isSign(typed):
		return max(doubled, parting(before, after))
	}
	return replacing(typed, 'A')
}

// omitting is the cost of a character that was left out between two others.
func omitting(before, meant, after byte) int {
	switch {
	case meant == '-':
		return parting(before, after)
	case meant == '0' && !spelling.IsDigit(before) && spelling.IsDigit(after) && after != '0':
		return trifle
	}
	return dropped
}

// parting is the cost of a dash too many or too few, which matters only where it parts like from like.
func parting(before, after byte) int {
	switch {
	case spelling.IsDigit(before) && spelling.IsDigit(after):
		return dropped
	case spelling.IsLetter(before) && spelling.IsLetter(after):
		return trifle
	}
	return 0
}

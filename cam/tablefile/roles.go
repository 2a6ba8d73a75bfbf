package tablefile

import (
	"regexp"
	"slices"
	"strings"
)

// A role is what a heading says that its column holds.
type role int

const (
	angleColumn role = iota
	liftColumn
	slopeColumn
	curvatureColumn
	timeColumn
	jerkColumn
	spanColumn
	unknownColumn
)

// roleWords has what tells each role. A letter tells only at the start of a heading.
var roleWords = [...]struct{ letters, words string }{
	angleColumn:     {"x", "angle theta θ phi φ master leading winkel nockenwinkel drehwinkel 角度 カム角 カム角度 回転角"},
	liftColumn:      {"y s h", "lift position pos displacement disp stroke height slave following hub weg 変位 リフト リフト量"},
	slopeColumn:     {"v", "velocity vel velo slope speed"},
	curvatureColumn: {"a", "acceleration accel acc curvature"},
	timeColumn:      {"", "time"},
	jerkColumn:      {"j", "jerk"},
}

var (
	wordStart = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	word      = regexp.MustCompile(`[\pLー]+|[°″”]`)
)

func wordsOf(heading string) []string { return word.FindAllString(lower(heading), -1) }

// lower gives a heading in lower case, with a space where a capital began a word, as in SlavePos.
func lower(heading string) string {
	return strings.ToLower(wordStart.ReplaceAllString(narrow(heading), "$1 $2"))
}

// narrow gives full-width letters, digits and signs their ASCII forms.
func narrow(text string) string {
	return strings.NewReplacer("㎜", "mm", "º", "°", "˚", "°").Replace(strings.Map(func(r rune) rune {
		if r >= '！' && r <= '～' {
			return r - '！' + '!'
		}
		return r
	}, text))
}

// roleOf goes by the first telling word, as in "master position". A derivative wins, as in "slave velocity".
func roleOf(heading string) role {
	words, found := wordsOf(heading), unknownColumn
	if strings.Join(words, "") == "segmenttype" {
		return spanColumn
	}
	if len(words) == 2 && words[0] == "d" && !strings.Contains(heading, "/") {
		words = words[1:] // CODESYS has dX, dY, dV and dA
	}
	for i, w := range words {
		for r, names := range roleWords {
			tells := slices.Contains(strings.Fields(names.words), w) ||
				i == 0 && slices.Contains(strings.Fields(names.letters), w)
			if tells && (found == unknownColumn || role(r).isDerivative() && !found.isDerivative()) {
				found = role(r)
			}
		}
	}
	return found
}

func (r role) isDerivative() bool { return r == slopeColumn || r == curvatureColumn || r == jerkColumn }

func isLift(heading string) bool { return roleOf(heading) == liftColumn }

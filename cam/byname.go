package cam

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/camdrive/camdrive/internal/near"
)

// ByName returns the law with one of the [Names], or with a name that it usually
// goes by: MS, mod sine, SHM, simple harmonic, cycloid, 3-4-5, poly5 and the like.
// Letter case, spaces and hyphens do not matter. It also reads whatever a law of
// this package prints as:
//
//	mcv20                            ModifiedConstantVelocity(0.2)
//	universal [0 0 0.5 0.5 1 1]      Universal
//	polynomial v0=0 a0=0 v1=1.5      Polynomial, with v, a, j and p at 0 and at 1
//	blend                            Blend
//	one-dwell-cycloidal reversed     Reverse
//
// Cubic is Otsuka's name for constant-jerk; 3T² − 2T³ is polynomial-23.
//
// The error for any other name wraps [ErrUnknownLaw], and gives the nearest.
func ByName(name string) (Law, error) { return lawNamed(name, nil) }

// lawNamed takes the size of the move, if there is one, for end conditions in real units.
func lawNamed(name string, size *moveSize) (Law, error) {
	switch law, err := findLaw(name, size); {
	case err != nil:
		return nil, fmt.Errorf("%w %.60q: %w", ErrUnknownLaw, name, err)
	case law == nil:
		return nil, fmt.Errorf("%w %.60q%s", ErrUnknownLaw, name, hint(name))
	default:
		return law, nil
	}
}

// findLaw returns no law and no error for a name of no known kind.
func findLaw(name string, size *moveSize) (law Law, err error) {
	words := strings.Fields(strings.ToLower(name))
	reverse := len(words) > 1 && words[len(words)-1] == "reversed"
	if reverse {
		words = words[:len(words)-1]
	}
	text := strings.Join(words, " ")
	family, rest, _ := strings.Cut(text, " ")
	switch key := spelling(text); {
	case family == "universal":
		law, err = universalNamed(rest)
	case strings.Contains(rest, "=") && spelling(family) == "polynomial":
		law, err = polynomialNamed(rest, size)
	case spellings()[key] != nil:
		law = spellings()[key]
	default:
		law, err = mcvNamed(text)
	}
	if reverse {
		law = Reverse(law)
	}
	return law, err
}

// shortWords are read as the word of the law's own name, or as nothing.
var shortWords = map[string]string{
	"mod": "modified", "asym": "asymmetric", "asymmetrical": "asymmetric", "const": "constant", "uniform": "constant",
	"sin": "sine", "sinus": "sine", "sinusoid": "sine", "sinusoidal": "sine", "cos": "cosine",
	"trap": "trapezoid", "trapezoidal": "trapezoid", "trapezium": "trapezoid",
	"cycloid": "cycloidal", "cyc": "cycloidal", "parabola": "parabolic", "poly": "polynomial",
	"accel": "acceleration", "vel": "velocity", "speed": "velocity", "min": "minimum", "single": "one", "order": "degree",
	"motion": "", "law": "", "curve": "", "profile": "",
}

// spelling reduces a lower-case name to what tells it from the others.
func spelling(name string) string {
	var key strings.Builder
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return unicode.Is(unicode.Pd, r) || strings.ContainsRune(" _.()", r) }) {
		letters := strings.TrimRight(word, "0123456789")
		if full, short := shortWords[letters]; short {
			word = full + word[len(letters):]
		}
		key.WriteString(word)
	}
	return key.String()
}

// spellings has the laws by the spelling of each name and alias. The shares of
// the MCV laws are left to mcvNamed, since a spelling drops the decimal point.
var spellings = sync.OnceValue(func() map[string]*curve {
	laws := map[string]*curve{"blend": blend}
	for i := range named {
		law := &named[i]
		for _, name := range append(strings.Fields(law.aliases), law.name) {
			if name == "mcv" || !strings.HasPrefix(name, "mcv") {
				laws[spelling(name)] = &law.curve
			}
		}
	}
	return laws
})

// ambiguous are the names that books give to more than one law.
var ambiguous = map[string]string{
	"sine":            "harmonic, cycloidal or modified-sine",
	"trapezoid":       "modified-trapezoid, or for a trapezoid of velocity universal [0 1/3 1/3 2/3 2/3 1]",
	"polynomial":      "polynomial-23, polynomial-345, polynomial-4567, or one with end conditions such as polynomial v0=0 v1=0",
	"cubicpolynomial": "constant-jerk, which Otsuka calls cubic, or polynomial-23, which is 3T² − 2T³",
	"s":               "constant-jerk, cycloidal or polynomial-345", // the spelling of S-curve
}

func hint(name string) string {
	text := strings.TrimSuffix(strings.Join(strings.Fields(strings.ToLower(name)), " "), reversedSuffix)
	key := spelling(text)
	if laws, ok := ambiguous[key]; ok {
		return ": it could mean " + laws
	}
	keys := []string{"mcv50", "mcv25"}
	for known := range spellings() {
		keys = append(keys, known)
	}
	slices.Sort(keys)
	nearest, found := near.Name(key, keys)
	if !found {
		nearest, found = near.Name(text, Names())
	}
	if !found {
		return ""
	}
	if law := spellings()[nearest]; law != nil {
		nearest = law.name
	}
	return ": the nearest is " + nearest
}

// mcvNamed returns nil for a name of another kind.
func mcvNamed(text string) (Law, error) {
	digit := strings.IndexAny(text, "0123456789")
	if digit < 0 || spellings()[spelling(text[:digit])] != spellings()["mcv"] || strings.HasSuffix(text[:digit], ".") {
		return nil, nil
	}
	share, err := strconv.ParseFloat(strings.TrimRight(text[digit:], " %")+"e-2", 64)
	if err != nil {
		return nil, nil
	}
	for i := range named {
		if named[i].name == mcvName(share) {
			return &named[i].curve, nil
		}
	}
	return ModifiedConstantVelocity(share)
}

// mcvName gives the share in percent by moving its decimal point, so that no digit is lost.
func mcvName(share float64) string {
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(share+0, 'f', -1, 64), ".")
	fraction += "00"
	digits := strings.TrimLeft(whole+fraction[:2], "0")
	if digits == "" {
		digits = "0"
	}
	return "mcv" + strings.TrimSuffix(digits+"."+strings.TrimRight(fraction[2:], "0"), ".")
}

func universalNamed(text string) (Law, error) {
	var breaks [6]float64
	words := strings.Fields(strings.Trim(text, "[]()"))
	if len(words) != len(breaks) {
		return nil, fmt.Errorf("it has %d breakpoints, want six parted by spaces", len(words))
	}
	for i, word := range words {
		var rest string
		if breaks[i], rest = leadingNumber(word); rest != "" {
			return nil, fmt.Errorf("its T%d is %.30q, want a number or a fraction", i+1, word)
		}
	}
	return Universal(breaks)
}

// A moveSize turns a derivative in real units into a law's.
type moveSize struct {
	stroke             float64 // as it was written
	angleDeg, speedRPM float64
}

func polynomialNamed(text string, size *moveSize) (Law, error) {
	var ends [2][]float64
	for word := range strings.FieldsSeq(strings.NewReplacer(" = ", "=", " =", "=", "= ", "=").Replace(text)) {
		if len(word) < 4 || word[2] != '=' || word[1] != '0' && word[1] != '1' || !strings.Contains(derivativeLetters, word[:1]) {
			return nil, fmt.Errorf("found %.30q, want an end condition such as v0=0 or a1=-2", word)
		}
		side, order := &ends[word[1]-'0'], strings.IndexByte(derivativeLetters, word[0])+1
		if order != len(*side)+1 {
			return nil, fmt.Errorf("%s is out of turn: give each end's conditions once, in the order v, a, j, p, leaving out only the last", word[:2])
		}
		x, err := size.derivative(word[3:], order)
		if err != nil {
			return nil, fmt.Errorf("%s is %.30q, %w", word[:2], word[3:], err)
		}
		*side = append(*side, x)
	}
	return Polynomial(ends[0], ends[1])
}

// derivative reads a value such as 1.5, 0.2/deg or 300/s2.
func (size *moveSize) derivative(text string, order int) (float64, error) {
	x, unit := leadingNumber(text)
	if unit == "" {
		return x, nil
	}
	power := [...]string{1: "", "2", "3", "4"}[order]
	if size == nil || unit == text {
		return 0, errors.New("want a number")
	}
	unit, hasPower := strings.CutSuffix(strings.NewReplacer("²", "2", "³", "3", "^", "", "°", "deg").Replace(unit), power)
	duration := map[string]float64{"/deg": size.angleDeg, "/rad": size.angleDeg * radPerDeg, "/s": size.angleDeg / (6 * size.speedRPM)}[unit]
	if !hasPower || duration == 0 || !finite(duration) {
		return 0, fmt.Errorf("want a bare number, or one with /deg%[1]s, /rad%[1]s or, if the program has a speed, /s%[1]s", power)
	}
	for range order {
		x *= duration
	}
	return x / size.stroke, nil
}

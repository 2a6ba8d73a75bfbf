package cam

import (
	"fmt"
	"maps"
	"slices"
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

// aliases has the other names of a law, parted by spaces. See also shortWords.
var aliases = map[string]string{
	"constant-velocity": "straight-line linear cv constant poly1",
	"parabolic": "constant-acceleration constant-acceleration-and-retardation " +
		"constant-acceleration-and-deceleration quadratic-parabola uarm gravity poly2",
	"harmonic":                      "simple-harmonic shm cosine cosine-acceleration simple-sine",
	"constant-jerk":                 "cubic",
	"cycloidal":                     "sine-acceleration inclined-sine",
	"modified-trapezoid":            "mt modtrap modified-trapezoid-acceleration",
	"modified-sine":                 "ms modsine modsin modified-sine-acceleration",
	"mcv50":                         "mcv modified-constant-velocity",
	"asymmetric-modified-trapezoid": "ferguson-iv ferguson-4",
	"polynomial-23": "23 23-polynomial poly3 3rd-degree third-degree third-degree-polynomial " +
		"degree-3-polynomial 3rd-degree-polynomial smoothstep",
	"polynomial-345": "345 345-polynomial poly5 5th-degree fifth-degree degree-5-polynomial " +
		"5th-degree-polynomial fifth-degree-polynomial quintic quintic-polynomial " +
		"minimum-jerk",
	"polynomial-4567": "4567 4567-polynomial poly7 7th-degree seventh-degree degree-7-polynomial " +
		"7th-degree-polynomial seventh-degree-polynomial septic septic-polynomial",
}

// shortWords are read as the word of the law's own name, or as nothing.
var shortWords = map[string]string{
	"mod": "modified", "asym": "asymmetric", "asymmetrical": "asymmetric", "const": "constant", "uniform": "constant",
	"sin": "sine", "sinus": "sine", "sinusoid": "sine", "sinusoidal": "sine", "cos": "cosine",
	"trap": "trapezoid", "trapezoidal": "trapezoid", "trapezium": "trapezoid",
	"cycloid": "cycloidal", "cyc": "cycloidal", "parabola": "parabolic", "poly": "polynomial",
	"accel": "acceleration", "vel": "velocity", "speed": "velocity",
	"min": "minimum", "single": "one", "order": "degree",
	"motion": "", "law": "", "curve": "", "profile": "",
}

// spelling reduces a lower-case name to what tells it from the others.
func spelling(name string) string {
	var key strings.Builder
	parts := func(r rune) bool { return unicode.Is(unicode.Pd, r) || strings.ContainsRune(" _.()", r) }
	for word := range strings.FieldsFuncSeq(name, parts) {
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
		for _, name := range append(strings.Fields(aliases[law.name]), law.name) {
			if name == "mcv" || !strings.HasPrefix(name, "mcv") {
				laws[spelling(name)] = law
			}
		}
	}
	return laws
})

// ambiguous are the names that books give to more than one law.
var ambiguous = map[string]string{
	"sine":            "harmonic, cycloidal or modified-sine",
	"trapezoid":       "modified-trapezoid, or for a trapezoid of velocity universal [0 1/3 1/3 2/3 2/3 1]",
	"polynomial":      "polynomial-23, polynomial-345, polynomial-4567, or end conditions: polynomial v0=0 v1=0",
	"cubicpolynomial": "constant-jerk, which Otsuka calls cubic, or polynomial-23, which is 3T² − 2T³",
	"s":               "constant-jerk, cycloidal or polynomial-345", // the spelling of S-curve
}

// hint ends the message for an unknown name, and may be empty.
func hint(name string) string {
	text := strings.TrimSuffix(strings.Join(strings.Fields(strings.ToLower(name)), " "), reversedSuffix)
	key := spelling(text)
	if laws, ok := ambiguous[key]; ok {
		return ": it could mean " + laws
	}
	keys := slices.AppendSeq([]string{"mcv50", "mcv25"}, maps.Keys(spellings()))
	slices.Sort(keys) // so that a tie always goes the same way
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

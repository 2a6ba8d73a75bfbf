package partno_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/partnotest"
)

// Each of rapid's hundred runs draws this many codes.
const codesPerRun = 10

func pick[T any](t *rapid.T, from ...T) T { return rapid.SampledFrom(from).Draw(t, "pick") }

func between(t *rapid.T, least, most int) int { return rapid.IntRange(least, most).Draw(t, "n") }

// offered draws a code and a vendor at which it is ok.
func offered(t *rapid.T) (partno.Code, catalog.Vendor) {
	code := partnotest.Code().Draw(t, "code")
	return code, pick(t, partno.Check(code.String()).Vendors...)
}

func TestOfferedPartsCheckOKAndParseBack(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		for range codesPerRun {
			code, vendor := offered(t)
			r := partno.Check(code.String())
			if r.Status != partno.OK || !slices.Contains(r.Vendors, vendor) {
				t.Fatalf("want ok at %s:\n%v", vendor, r)
			}
			if diff := cmp.Diff(code, r.Code); diff != "" {
				t.Fatalf("%v parses back changed (-want +got):\n%s", code, diff)
			}
			var decoded string
			for _, f := range r.Readings[0].Fields {
				decoded += f.Text
			}
			bare := strings.NewReplacer("-", "", "+", "", "/", "")
			if bare.Replace(decoded) != bare.Replace(r.Canonical) {
				t.Fatalf("the fields %q are not the whole of %s", decoded, r.Canonical)
			}
		}
	})
}

// respelt writes a code as someone might type or paste it.
func respelt(t *rapid.T, code string) string {
	space := func() string { return pick(t, "", "", " ", "  ", "\u00a0", "\u3000") }
	var b strings.Builder
	b.WriteString(space())
	for _, r := range code {
		switch {
		case r == '-':
			b.WriteString(space() + pick(t, "-", "--", "‐", "‑", "–", "—", "―", "−", "－", "ー", "ｰ") + space())
		case r == 'X':
			b.WriteString(pick(t, "X", "x", "×", "*", "＊"))
		default:
			b.WriteRune(pick(t, r, unicode.ToLower(r), unicode.ToUpper(r), r+'！'-'!'))
		}
	}
	return b.String() + space()
}

func TestSpellingsGiveOneCanonicalCode(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		for range codesPerRun {
			code := partnotest.Code().Draw(t, "code")
			text := code.String()
			at := between(t, 0, len(text))
			for _, s := range []string{respelt(t, text), text[:at] + " " + text[at:],
				strings.ReplaceAll(text, "-", " ")} {
				if got, err := partno.Parse(s); got != code {
					t.Fatalf("Parse(%q) = %v, %v; want %v", s, got, err, code)
				}
			}
		}
	})
}

func TestSlipsKeepTheInvariants(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		for range codesPerRun / 2 {
			code := partnotest.Code().Draw(t, "code")
			text := code.String()
			at := between(t, 0, len(text)-1)
			slip := pick(t, "", "O", "0", "1", "7", "A", "L", "X", "-", "+", "é")
			checkInvariants(t, respelt(t, text[:at])+slip+text[at+between(t, 0, 1):])
		}
	})
}

func TestLetterOForZeroIsMended(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		code := partnotest.Code().Draw(t, "code")
		text := code.String()
		for at := range len(text) {
			if text[at] != '0' {
				continue
			}
			r := partno.Check(text[:at] + "O" + text[at+1:])
			if !slices.ContainsFunc(r.Problems,
				func(p partno.Problem) bool { return slices.Contains(p.Suggestions, text) }) {
				t.Fatalf("%s is not suggested:\n%v", text, r)
			}
		}
	})
}

// checkInvariants holds what must be true of Parse and Check for any text at all.
func checkInvariants(t rapid.TB, s string) {
	t.Helper()
	r := partno.Check(s)
	code, err := partno.Parse(s)
	if code != r.Code || (err != nil) != (code == nil) {
		t.Fatalf("%q: Parse gives %v, %v but Check has %v", s, code, err, r.Code)
	}
	if code != nil {
		if _, err := code.MarshalText(); err != nil {
			t.Fatalf("%q does not round-trip: %v", s, err)
		}
		if again := partno.Check(r.Canonical, partno.WithoutSuggestions()); again.Status != r.Status {
			t.Fatalf("%q is %s but its canonical form is %s", s, r.Status, again.Status)
		}
	}
	if (r.Status == partno.OK) != (len(r.Problems) == 0) || (r.Status == partno.Invalid) != (len(r.Readings) == 0) {
		t.Fatalf("%q is %s with %d problems and %d readings", s, r.Status, len(r.Problems), len(r.Readings))
	}
	for _, p := range r.Problems {
		if p.Start < 0 || p.Start > p.End || p.End > len(s) || p.Message == "" {
			t.Fatalf("%q: bad problem %+v", s, p)
		}
		for _, suggestion := range p.Suggestions {
			got := partno.Check(suggestion, partno.WithoutSuggestions())
			bareModel := got.Status == partno.Incomplete && strings.Contains(p.Caveats[suggestion], "incomplete") &&
				!strings.Contains(suggestion, "-")
			if got.Status != partno.OK && !bareModel || got.Canonical != suggestion {
				t.Fatalf("%q: suggestion is not ok and canonical:\n%v", s, got)
			}
		}
	}
	if _, err := json.Marshal(r); err != nil || r.String() == "" {
		t.Fatalf("%q cannot be shown: %v", s, err)
	}
	checkLossesAreSaid(t, r)
	if utf8.ValidString(s) {
		roundTrip(t, r)
	}

	choices, _ := partno.Choices(s)
	for _, c := range choices {
		if _, err := partno.Choices(c.Code); err != nil {
			t.Fatalf("%q: %+v leads nowhere: %v", s, c, err)
		}
	}
	roundTrip(t, choices)
	found, _ := partno.Equivalents(s)
	for _, e := range found {
		if got := partno.Check(e.Code, partno.ForVendor(e.Vendor)); got.Status != partno.OK &&
			got.Status != partno.Special {
			t.Fatalf("%q: an equivalent cannot be ordered:\n%v", s, got)
		}
	}
}

func FuzzParseAndCheck(f *testing.F) {
	for _, tt := range wellFormed {
		for _, s := range append(tt.spellings, tt.canonical) {
			f.Add(s)
		}
	}
	for _, tt := range malformed {
		f.Add(tt.input)
	}
	for _, tt := range flawed {
		f.Add(tt.input)
	}
	f.Fuzz(func(t *testing.T, s string) { checkInvariants(t, s) })
}

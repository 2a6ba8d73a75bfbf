// Package spelling folds typed text into the alphabet of order codes, and keeps the way back to it.
package spelling

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Span is a range of bytes. Input is short, and a parse records many of them.
type Span struct{ Start, End uint16 }

// Spacing says what a space inside a code is taken for. People write both
// "L 992" and "TB 60 140", so no single rule serves.
type Spacing bool

// The two ways to take a space.
const (
	SpacesDropped  Spacing = false
	SpacesSeparate Spacing = true
)

// Foreign stands in normalised text for a character that no code has.
const Foreign = '?'

// IsForeign reports whether a folded character is one that no code has.
func IsForeign(b byte) bool { return b == Foreign || b >= 'a' }

// Fold maps a character to the code alphabet: capitals, digits, "-+/.", a space, or Foreign.
// A Cyrillic or Greek capital that is the twin of one of ours is foreign too, but becomes our
// letter in lower case, so that advice can tell what was meant.
func Fold(r rune) byte {
	if r >= '！' && r <= '～' {
		r -= '！' - '!'
	}
	switch {
	case r >= 'A' && r <= 'Z', r >= '0' && r <= '9', r == '-', r == '+', r == '/', r == '.', r == ' ':
		return byte(r)
	case r >= 'a' && r <= 'z':
		return byte(r - 'a' + 'A')
	case r > ' ' && r <= '~' && r != '*' && r != ',', r > '一' && r <= '힣', r >= 'ぁ' && r <= 'ゖ', r >= 'ァ' && r <= 'ヺ':
		return Foreign // spares most text the search of Unicode's tables below
	case r >= 'Α' && r <= 'я':
		const twins, ours = "АВСЕНКМОРТХΑΒΕΗΚΜΝΟΡΤΧ", "abcehkmoptxabehkmnoptx"
		if i := strings.IndexRune(twins, r); i >= 0 {
			return ours[i/2]
		}
		return Foreign
	}
	switch r {
	case '*', '×', '✕', '✖', '⨯', '∗':
		return 'X'
	case ',', '、', '､', '−', 'ー', 'ｰ', '⁃', '˗', '⁻', '₋', '─', '━', '➖', 'ㅡ', '一':
		return '-'
	case '⁄', '∕':
		return '/'
	}
	switch {
	case unicode.Is(unicode.Pd, r), unicode.Is(unicode.Dash, r):
		return '-'
	case unicode.IsSpace(r), unicode.Is(unicode.Cf, r): // Cf has the invisible ones
		return ' '
	}
	return Foreign
}

// isNormal reports whether Normalise would leave s as it is.
func isNormal(s string) bool {
	for i := range len(s) {
		if b := s[i]; b == ' ' || b >= utf8.RuneSelf || Fold(rune(b)) != b {
			return false
		}
	}
	return true
}

// Normalised is input in the code alphabet, with the way back to it.
type Normalised struct {
	Text   string
	Origin []Span // of each byte of text; nil if text is the input
	Spaced bool   // the input has a space between two other characters
}

// Normalise folds input, which must be shorter than 64 kB.
func Normalise(input string, spaces Spacing) Normalised {
	if isNormal(input) {
		return Normalised{Text: input}
	}
	n := Normalised{Origin: make([]Span, 0, len(input))}
	text := make([]byte, 0, len(input))
	var gap Span
	for at := 0; at < len(input); {
		r, size := utf8.DecodeRuneInString(input[at:])
		here := Span{uint16(at), uint16(at + size)}
		at += size
		b := Fold(r)
		if b == ' ' || r == '>' && IsQuoteMark(input, int(here.Start)) {
			gap = here
			continue
		}
		if gap.End == here.Start && len(text) > 0 {
			n.Spaced = true
			if spaces == SpacesSeparate {
				text, n.Origin = append(text, '-'), append(n.Origin, gap)
			}
		}
		text, n.Origin = append(text, b), append(n.Origin, here)
	}
	n.Text = string(text)
	return n
}

// IsQuoteMark reports whether a > is one of those that begin a quoted line of mail. It counts as a space.
func IsQuoteMark(text string, at int) bool {
	return strings.HasSuffix(strings.TrimRight(text[max(0, at-8):at], "> "), "\n")
}

// InInput returns the bytes of the input that s came from.
func (n Normalised) InInput(s Span) (start, end int) {
	switch {
	case n.Origin == nil:
		return int(s.Start), int(s.End)
	case s.End == 0:
		return 0, 0
	case s.Start == s.End:
		return int(n.Origin[s.End-1].End), int(n.Origin[s.End-1].End)
	}
	return int(n.Origin[s.Start].Start), int(n.Origin[s.End-1].End)
}

// Whole is the span of all the text.
func (n Normalised) Whole() Span { return Span{0, uint16(len(n.Text))} }

// IsDigit reports whether a folded character is a digit.
func IsDigit(b byte) bool { return b >= '0' && b <= '9' }

// IsLetter reports whether a folded character is a letter.
func IsLetter(b byte) bool { return b >= 'A' && b <= 'Z' }

// SeriesOf returns the letters that begin normalised text.
func SeriesOf(text string) string {
	n := 0
	for n < len(text) && IsLetter(text[n]) {
		n++
	}
	return text[:n]
}

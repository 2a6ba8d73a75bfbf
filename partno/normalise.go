package partno

import (
	"unicode"
	"unicode/utf8"
)

// span is a range of bytes. Input is short, and a parse records many of them.
type span struct{ start, end uint16 }

// spacing says what a space inside a code is taken for. People write both
// "L 992" and "TB 60 140", so no single rule serves.
type spacing bool

const (
	spacesDropped  spacing = false
	spacesSeparate spacing = true
)

// foreign stands in normalised text for a character that no code has.
const foreign = '?'

// fold maps a character to the code alphabet: capitals, digits, "-+/.", a space, or foreign.
func fold(r rune) byte {
	if r >= '！' && r <= '～' {
		r -= '！' - '!'
	}
	switch {
	case r >= 'A' && r <= 'Z', r >= '0' && r <= '9', r == '-', r == '+', r == '/', r == '.':
		return byte(r)
	case r >= 'a' && r <= 'z':
		return byte(r - 'a' + 'A')
	}
	switch r {
	case '*', '×', '✕', '✖', '⨯', '∗':
		return 'X'
	case ',', '、', '､', '−', 'ー', 'ｰ', '⁃', '˗', '⁻', '₋', '─', '━', '➖', 'ㅡ':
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
	return foreign
}

// isNormal reports whether normalise would leave s as it is.
func isNormal(s string) bool {
	for i := range len(s) {
		if b := s[i]; b == ' ' || b >= utf8.RuneSelf || fold(rune(b)) != b {
			return false
		}
	}
	return true
}

// normalised is input in the code alphabet, with the way back to it.
type normalised struct {
	text   string
	origin []span // of each byte of text; nil if text is the input
	spaced bool   // the input has a space between two other characters
}

func normalise(input string, spaces spacing) normalised {
	if isNormal(input) {
		return normalised{text: input}
	}
	n := normalised{origin: make([]span, 0, len(input))}
	text := make([]byte, 0, len(input))
	var gap span
	for at := 0; at < len(input); {
		r, size := utf8.DecodeRuneInString(input[at:])
		here := span{uint16(at), uint16(at + size)}
		at += size
		b := fold(r)
		if b == ' ' {
			gap = here
			continue
		}
		if gap.end == here.start && len(text) > 0 {
			n.spaced = true
			if spaces == spacesSeparate {
				text, n.origin = append(text, '-'), append(n.origin, gap)
			}
		}
		text, n.origin = append(text, b), append(n.origin, here)
	}
	n.text = string(text)
	return n
}

// inInput returns the bytes of the input that s came from.
func (n normalised) inInput(s span) (start, end int) {
	switch {
	case n.origin == nil:
		return int(s.start), int(s.end)
	case s.end == 0:
		return 0, 0
	case s.start == s.end:
		return int(n.origin[s.end-1].end), int(n.origin[s.end-1].end)
	}
	return int(n.origin[s.start].start), int(n.origin[s.end-1].end)
}

func (n normalised) whole() span { return span{0, uint16(len(n.text))} }

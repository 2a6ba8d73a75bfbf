// Package numfmt shows a value as a spreadsheet does, by a format code such as #,##0.00 or yyyy-mm-dd.
//
// Decimal marks and the names of months are the English ones, since the file does not say what its reader saw.
package numfmt

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Format is a parsed code. The zero value is General.
type Format struct {
	numbers []section // for positive numbers, negative ones and zero
	text    *section
}

// section is a part of a code, between semicolons.
type section struct {
	tokens   []token
	relation string // of a condition such as [>100]
	operand  float64
}

type token struct {
	kind kind
	text string
}

type kind uint8

const (
	literal  kind = iota
	digit         // 0, # or ?
	sign          // a point, comma, per cent sign or slash, whose meaning depends on its place
	exponent      // E+
	general
	textMark // @
	clock    // a part of a date or a time, such as yyyy, in lower case
)

// maxCodeBytes has room for the 255 characters that Excel allows.
const maxCodeBytes = 1024

var (
	lexeme = regexp.MustCompile(
		`(?is)"[^"]*"?|[\\_*].|\[[^\]]*\]|general|g/標準|am/pm|a/p|e[+-]|y+|m+|d+|h+|s+|g+e+|a{3,}|.`)
	condition = regexp.MustCompile(`^\[(<>|[<>]=?|=) *(-?[\d.]+)\]$`)
	clockPart = regexp.MustCompile(`^([ymdhs]+|\[(h+|m+|s+)\]|am/pm|a/p|g+e+|a{3,})$`)
)

// Parse reads a code. What it does not know stands for itself.
func Parse(code string) (f Format) {
	if len(code) > maxCodeBytes || code == "" || strings.EqualFold(code, "General") {
		return f
	}
	sections := []section{{}}
	for _, text := range lexeme.FindAllString(code, -1) {
		s := &sections[len(sections)-1]
		if text == ";" {
			sections = append(sections, section{})
		} else if m := condition.FindStringSubmatch(text); m != nil {
			s.relation = m[1]
			s.operand, _ = strconv.ParseFloat(m[2], 64)
		} else {
			s.tokens = append(s.tokens, tokenOf(text))
		}
	}
	if last := len(sections) - 1; sections[last].has(textMark) {
		f.text, sections = &sections[last], sections[:last]
	}
	f.numbers = sections[:min(len(sections), 3)]
	return f
}

func tokenOf(text string) token {
	switch lower := strings.ToLower(text); {
	case text[0] == '"':
		return token{literal, strings.Trim(text, `"`)}
	case text[0] == '\\':
		return token{literal, text[1:]}
	case clockPart.MatchString(lower):
		return token{clock, lower}
	case strings.HasPrefix(text, "[$"): // a currency and a locale: [$€-407]
		currency, _, _ := strings.Cut(text[2:len(text)-1], "-")
		return token{literal, currency}
	case text[0] == '_':
		return token{literal, " "}
	case text[0] == '[', text[0] == '*': // a colour, or padding
		return token{}
	case lower == "general", lower == "g/標準":
		return token{general, text}
	case lower == "e+", lower == "e-":
		return token{exponent, text}
	case text == "@":
		return token{textMark, text}
	case strings.Contains("0#?", text):
		return token{digit, text}
	case strings.Contains(".,%/", text):
		return token{sign, text}
	}
	return token{literal, text}
}

func (s section) index(k kind) int {
	return slices.IndexFunc(s.tokens, func(t token) bool { return t.kind == k })
}

func (s section) has(k kind) bool { return s.index(k) >= 0 }

// Table holds a workbook's formats by their numbers.
type Table map[int]Format

// Get returns the workbook's own format of that number, or else the built-in one.
func (t Table) Get(id int) Format {
	f, ok := t[id]
	if !ok {
		f = Parse(builtIn(id))
		t[id] = f
	}
	return f
}

// builtIn gives ISO's order to the dates whose look depends on the reader's country, and no sign to money.
func builtIn(id int) string {
	switch id {
	case 14, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74:
		return "yyyy-mm-dd"
	case 32, 33, 34, 35:
		return "hh:mm:ss"
	case 5, 6, 37, 38, 41, 42:
		return "#,##0;(#,##0)"
	case 7, 8, 39, 40, 43, 44:
		return "#,##0.00;(#,##0.00)"
	}
	return map[int]string{
		1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?", 13: "# ??/??",
		15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "hh:mm", 21: "hh:mm:ss",
		22: "yyyy-mm-dd hh:mm", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0",
	}[id]
}

// Text shows a string.
func (f Format) Text(text string) string {
	if f.text == nil || text == "" {
		return text
	}
	// Only the first @ is filled, so that a code cannot multiply a long string.
	i := f.text.index(textMark)
	before, after := literals(f.text.tokens[:i]), literals(f.text.tokens[i:])
	return strings.TrimLeft(before, " ") + text + strings.TrimRight(after, " ")
}

// Number shows a finite number, and reports whether it shows as a date or a time.
// A number that the format would hide is shown plain, since it still counts.
func (f Format) Number(n float64, epoch Epoch) (text string, isDate bool) {
	s, signed := f.sectionFor(n)
	if s.has(clock) {
		return cmp.Or(strings.TrimSpace(s.date(n, epoch)), plain(n)), true
	}
	text = strings.TrimSpace(s.number(math.Abs(n)))
	if n < 0 && signed && strings.ContainsAny(text, "123456789") { // what rounds to zero has no sign
		text = "-" + text
	}
	if text == "" {
		text = plain(n)
	}
	return text, false
}

// sectionFor also reports whether a minus sign must be added, which a section for negative numbers has itself.
func (f Format) sectionFor(n float64) (_ section, signed bool) {
	for i, s := range f.numbers {
		switch last := i == len(f.numbers)-1; {
		case s.relation != "":
			if s.takes(n) {
				return s, s.relation[0] != '<' || s.operand > 0
			}
		case i == 0 && (last || n > 0 || n == 0 && len(f.numbers) == 2):
			return s, true
		case i == 1 && n < 0:
			return s, f.numbers[0].relation != "" && last
		case i > 0 && last:
			return s, true
		}
	}
	return section{}, true
}

func (s section) takes(n float64) bool {
	return n < s.operand && strings.Contains(s.relation, "<") || n > s.operand && strings.Contains(s.relation, ">") ||
		n == s.operand && strings.Contains(s.relation, "=")
}

func literals(tokens []token) string {
	var text strings.Builder
	for _, t := range tokens {
		if t.kind == literal || t.kind == sign {
			text.WriteString(t.text)
		}
	}
	return text.String()
}

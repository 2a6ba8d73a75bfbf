package numfmt

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
)

// Epoch is the day from which a workbook counts its dates.
type Epoch bool

// The two epochs.
const (
	From1900 Epoch = false
	From1904 Epoch = true
)

func (e Epoch) dayZero() time.Time {
	if e == From1904 {
		return time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	return time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC) // two days early, as Excel has a 29 February 1900
}

// date shows a number of days. It returns nothing for one past the year 9999.
func (s section) date(days float64, epoch Epoch) string {
	if math.Abs(days) > 2_958_465 {
		return ""
	}
	isElapsed := func(t token) bool { return t.kind == clock && t.text[0] == '[' }
	isHalfDay := func(t token) bool { return t.kind == clock && strings.Contains(t.text, "/") }
	var text strings.Builder
	if days < 0 && slices.ContainsFunc(s.tokens, isElapsed) {
		days = -days
		text.WriteByte('-')
	}
	// Seconds are rounded to the digits that are shown of them.
	places := min(countDigits(s.tokens), 3)
	milliseconds := int64(math.Round(days*86400*math.Pow10(places)) * math.Pow10(3-places))
	at := time.UnixMilli(epoch.dayZero().UnixMilli() + milliseconds).UTC()
	decimals, twelveHours := fmt.Sprintf("%03d", at.Nanosecond()/1e6), slices.ContainsFunc(s.tokens, isHalfDay)
	for i, t := range s.tokens {
		switch {
		case t.kind == digit && decimals != "":
			text.WriteByte(decimals[0])
			decimals = decimals[1:]
		case t.kind != clock:
			text.WriteString(t.text)
		case isElapsed(t): // a duration, which has no epoch
			unit := map[byte]int64{'h': 3_600_000, 'm': 60_000, 's': 1000}[t.text[1]]
			fmt.Fprintf(&text, "%0*d", len(t.text)-2, milliseconds/unit)
		case isHalfDay(t):
			text.WriteString(at.Format("PM"))
		case t.text[0] == 'm' && s.isMinutes(i):
			fmt.Fprintf(&text, "%0*d", len(t.text), at.Minute())
		case t.text[0] == 'h' && !twelveHours:
			fmt.Fprintf(&text, "%0*d", min(len(t.text), 2), at.Hour())
		default:
			choices := layouts[t.text[0]]
			text.WriteString(at.Format(choices[min(len(t.text), len(choices))-1]))
		}
	}
	return text.String()
}

// layouts has package time's layout for one letter of a kind, for two, and so on.
var layouts = map[byte][]string{
	'y': {"06", "06", "2006"},
	'm': {"1", "01", "Jan", "January"},
	'd': {"2", "02", "Mon", "Monday"},
	'h': {"3", "03"},
	's': {"5", "05"},
	'g': {"2006"}, // the year of a Japanese era
	'a': {"Mon"},  // a Japanese day of the week
}

// isMinutes tells them from the month, which has the same letter: they follow hours, or seconds follow them.
func (s section) isMinutes(at int) bool {
	beside := func(step int) byte {
		for i := at + step; i >= 0 && i < len(s.tokens); i += step {
			if s.tokens[i].kind == clock {
				return strings.TrimPrefix(s.tokens[i].text, "[")[0]
			}
		}
		return 0
	}
	return len(s.tokens[at].text) <= 2 && (beside(-1) == 'h' || beside(1) == 's')
}

package partno

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// Unmarked returns the text of an example.
func Unmarked(marked string) (text string) {
	for i, part := range strings.Split(strings.ReplaceAll(marked, "»", ""), "«") {
		if i > 0 {
			_, part, _ = strings.Cut(part, " ")
		}
		text += part
	}
	return text
}

// WithMarks writes a text with its matches as «status code», and "doubt" for the status of a doubtful one.
func WithMarks(text string, matches []Match) (marked string) {
	from := 0
	for _, m := range matches {
		status := m.Report.Status
		if m.Doubtful {
			status = "doubt"
		}
		marked, from = fmt.Sprintf("%s%s«%s %s»", marked, text[from:m.Start], status, text[m.Start:m.End]), m.End
	}
	return marked + text[from:]
}

func TestEveryRuleIsNeededByItsExample(t *testing.T) {
	needed := func(name, example string, without rulebook) {
		text := Unmarked(example)
		if got := WithMarks(text, Find(text)); got != example {
			t.Errorf("%s: got %q, want %q", name, got, example)
		}
		if WithMarks(text, without.find(text, Option{})) == example {
			t.Errorf("%s: %q does not need the rule", name, example)
		}
	}
	for i, r := range extentRules {
		needed(r.name, r.example, rulebook{slices.Delete(slices.Clone(extentRules), i, i+1), evidenceRules})
	}
	for i, r := range evidenceRules {
		needed(r.name, r.example, rulebook{extentRules, slices.Delete(slices.Clone(evidenceRules), i, i+1)})
	}
}

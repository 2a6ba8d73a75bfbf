package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// brief gives a list's lines as "row column status ×quantity notes", but for plain skipped rows.
func brief(t *testing.T, stdout string) string {
	t.Helper()
	var lines []string
	for _, l := range jsonLines(t, stdout) {
		if l.Finding != "" || l.Assumption != "" || l.Status == "skipped" && l.Notes == nil {
			continue
		}
		line := fmt.Sprint(l.Row, " ABCD"[l.Column:l.Column+1], " ", l.Status)
		if l.Quantity != nil {
			line += fmt.Sprint(" ×", *l.Quantity)
		}
		for _, note := range l.Notes {
			line += " " + note.ID
		}
		lines = append(lines, strings.Join(strings.Fields(line), " "))
	}
	return strings.Join(lines, ", ")
}

var awkwardLists = map[string]string{
	"desc-embedded.csv":       "2A ok ×1, 3B invalid ×1",
	"malformed-elsewhere.csv": "2A ok ×1, 3B invalid ×1, 4B invalid ×1",
	"column-hijack.csv":       "3B ok ×1, 4B invalid ×1",
	"split-columns.csv":       "2A ok ×1, 3B invalid ×1, 4B invalid ×1",
	"two-tables.csv":          "2A ok ×1, 3A ok ×1, 6C invalid ×2",
	"shifted-row.csv":         "2C ok ×1, 3D invalid quantity",
	"late-code.csv":           "502B invalid ×2",
	"supplier-hides.csv":      "2A ok ×1, 3A invalid ×1, 4A invalid ×1, 5A invalid ×1",
	"prefixed-bad-size.csv":   "2A ok ×1, 3A invalid ×1, 4A invalid ×1",
	"desc-only.csv":           "2B ok ×1, 3B invalid ×1",
	"code-cell-suffix.csv":    "2A ok ×1, 3A ok ×1, 4A ok ×1, 5A ok ×1, 6A ok ×1, 7A ok ×1",
	"designator.csv":          "",
	"foreign-no-maker.csv":    "2A ok ×1",
	"foreign-with-maker.csv":  "2A ok ×1, 4 skipped doubtful-code",
	"real-tsubaki.csv": "2A special ×1, 3A special ×1, 4A special ×1, 5A ok ×1, " +
		"6 skipped unknown-code, 7A special ×1",
	"noqty-price.csv":       "2A ok ×1 quantity-column, 3A ok ×1",
	"german-leadtime.csv":   "2D ok ×2, 3D ok ×4",
	"amount.csv":            "2A ok ×4, 3A ok ×2",
	"two-tables-qty.csv":    "2A ok ×1, 5A ok ×2",
	"multilevel.csv":        "3B ok ×3, 4B ok ×3",
	"multilevel-total.csv":  "3B ok ×3, 4B ok ×3",
	"merged-maker.xlsx":     "2A ok ×1, 3A invalid ×1",
	"merged-code.xlsx":      "2A ok ×2, 3A ok ×3, 4A ok ×4",
	"formula-no-value.xlsx": "2A ok ×1, 3 skipped unread-cell",
	"struck-hidden.xlsx":    "2A ok ×2, 3A ok struck, 4A ok ×10 hidden",
	"typed-cells.xlsx":      "2A ok ×110, 3A ok ×3, 4A ok quantity, 5A ok quantity",
	"far-wide.xlsx":         "2A ok ×1",
	"quoted-line-break.csv": "2A ok ×1 mention, 2C ok mention, 3A ok ×1",
	"line-separator.csv":    "2A ok ×3, 3A ok ×1",
	"half-width-kana.csv":   "2A ok ×2",
	"user-character.csv":    "2A ok ×2",
	"circled-digit.csv":     "2A ok ×2, 3A ok ×2",
	"signs.csv":             "2A ok ×2, 3A ok ×1",
	"text-formula.csv":      "2A ok ×2",
}

func TestAwkwardListsAndTheirCopies(t *testing.T) {
	copied := filepath.Join(t.TempDir(), "copy.csv")
	for name, want := range awkwardLists {
		got := ordercheck("", "-json", "-f", "testdata/lists/"+name, "-o", copied)
		diff := cmp.Diff(want, brief(t, got.stdout))
		if diff != "" || (got.status == exitBadCode) != strings.Contains(want, "invalid") {
			t.Errorf("%s: status %d (-want +got):\n%s%s", name, got.status, diff, got.stderr)
		}
		// CSV has no way to strike, hide or leave unsaved.
		again := ordercheck("", "-json", "-f", copied)
		if !slices.Contains([]string{"struck-hidden.xlsx", "formula-no-value.xlsx"}, name) &&
			brief(t, again.stdout) != want {
			t.Errorf("the copy of %s gives %s, want %s", name, brief(t, again.stdout), want)
		}
	}
}

// loneLimiter is the warning that most of these small lists draw.
var loneLimiter = regexp.MustCompile(`"warning: TGX[^"]*"`)

func TestWhatTheCopyHolds(t *testing.T) {
	copied := filepath.Join(t.TempDir(), "copy.csv")
	for name, want := range map[string]string{
		"typed-cells.xlsx":      "\nTGX35-M,110,Otsuka,2026-03-01,000042,TRUE,-5,ok,TGX35-M,,BOM\n",
		"signs.csv":             "\nTGX35-M,+2,-5,-,ok,TGX35-M,\nTGX50-M,1,-0.25,\"a;=1+1\",ok,TGX50-M,\n",
		"text-formula.csv":      "\nTGX35-M,2,0042,ok,",
		"far-wide.xlsx":         "Part number,Qty,status,canonical,advice,sheet,x\n",
		"formula-no-value.xlsx": "note: not read in column A: a formula has no saved value",
		"struck-hidden.xlsx":    "note: struck out",
		"half-width-kana.csv":   "ﾋﾝﾊﾞﾝ,ｽｳﾘｮｳ,",
		"user-character.csv":    "TGX35-M,2,\ue000,",
		"circled-digit.csv":     "TGX35-M,2,①,ok,TGX35-M,\nTGX50-M,2,㈱,",
	} {
		ordercheck("", "-f", "testdata/lists/"+name, "-o", copied)
		got, err := os.ReadFile(copied)
		got = loneLimiter.ReplaceAll(got, nil)
		if err != nil || !strings.Contains(string(got), want) || len(got) > 2000 {
			t.Errorf("%s: %.2000q (%v), want a small file with %q", name, got, err, want)
		}
	}
}

func TestTheCopyOfAListWithNoHeaderChecksLikeIt(t *testing.T) {
	copied := filepath.Join(t.TempDir(), "copy.csv")
	want := brief(t, ordercheck("tgx 35 m,2\nCRA1610A-1BF-L1000,1\n\n6204,4\nCRA1610A-1BF-L99Z,1\nCPA1610B-1B,1\n",
		"-json", "-f", "-", "-o", copied).stdout)
	if got := brief(t, ordercheck("", "-json", "-f", copied).stdout); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestWhatWasNotCheckedFailsStrict(t *testing.T) {
	for args, want := range map[string]int{
		"-f testdata/lists/formula-no-value.xlsx -strict": exitBadCode,
		"-f testdata/lists/foreign-no-maker.csv -strict":  exitOK,
		"-f testdata/lists/struck-hidden.xlsx -strict":    exitOK,
		"-f testdata/lists/damaged-strings.xlsx":          exitMisuse,
		"-f -":                                            exitOK,
		"-f - -strict":                                    exitBadCode,
	} {
		if got := ordercheck("Code,Qty\nTGX35-M,1\nTGX40,1\n", strings.Fields(args)...); got.status != want {
			t.Errorf("%s: %+v, want status %d", args, got, want)
		}
	}
}

func TestTheSummarySaysHowTheListWasRead(t *testing.T) {
	for name, want := range map[string]string{
		"multilevel.csv": "multiplied out by the levels in column A", "noqty-price.csv": "no quantity column was found",
		"two-tables.csv": "from row 5: codes in column C",
	} {
		if got := ordercheck("", "-f", "testdata/lists/"+name); !strings.Contains(got.stdout, want) {
			t.Errorf("%s: %s, want %q", name, got.stdout, want)
		}
	}
	got := ordercheck("型番\nCRA1610A-1BF-L992\n", "-f", "-", "-code-column", "相当品")
	if !strings.Contains(got.stderr, `"相当品"`) || !strings.Contains(got.stderr, `"型番"`) {
		t.Errorf("Japanese in a message: %s", got.stderr)
	}
}

package main

import (
	_ "embed"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

//go:embed testdata/totals.txt
var totalsCases string

var (
	totalLine  = regexp.MustCompile(`(?m)^ +(\d+)  (\S+)  .*?(unknown quantity)?$`)
	shortNames = strings.NewReplacer("CPA2010B-1A", "P", "CRA2010A-1AF-L1000", "R", "CJ20B", "J", "TGX50-M", "T")
)

// totalsOf gives the totals that a run printed, as testdata/totals.txt writes them.
func totalsOf(o outcome) string {
	var totals []string
	for _, m := range totalLine.FindAllStringSubmatch(o.stdout, -1) {
		if m[3] != "" {
			m[1] += "?"
		}
		totals = append(totals, m[1]+" "+shortNames.Replace(m[2]))
	}
	return strings.Join(totals, ", ")
}

func assumptionsOf(t *testing.T, o outcome) string {
	var ids []string
	for _, l := range jsonLines(t, o.stdout) {
		if l.Assumption != "" {
			ids = append(ids, l.Assumption)
		}
	}
	return strings.Join(ids, " ")
}

func TestTotalsAndAssumptions(t *testing.T) {
	copied := filepath.Join(t.TempDir(), "copy.csv")
	for _, c := range strings.Split(totalsCases, "\n== ")[1:] {
		name, c, _ := strings.Cut(c, "\n")
		runs := strings.Split(strings.TrimRight(c, "\n"), "\n$")
		for i, run := range runs[1:] {
			want := strings.Split(run, ">")
			args := append(strings.Fields(want[0]), "-strict", "-f", "-")
			text, inJSON := ordercheck(runs[0], args...), ordercheck(runs[0], append(args, "-json")...)
			totals, assumed := totalsOf(text), assumptionsOf(t, inJSON)
			if totals != strings.TrimSpace(want[1]) || assumed != strings.TrimSpace(want[2]) || text.status != exitOK {
				t.Errorf("%s: got > %s > %s, status %d; want%s\n%s%s", name, totals, assumed, text.status, run,
					text.stdout, text.stderr)
			}
			if (assumed != "") != strings.Contains(text.stdout, "\n\nAssumed\n") {
				t.Errorf("%s: the text and the JSON disagree on assumptions:\n%s", name, text.stdout)
			}
			if i > 0 {
				continue
			}
			ordercheck(runs[0], "-f", "-", "-o", copied)
			if again := totalsOf(ordercheck("", "-f", copied)); again != totals {
				t.Errorf("%s: the copy gives %s, and the list %s", name, again, totals)
			}
		}
	}
}

func TestAnAssumptionStandsUnderTheTotalsAndInItsRow(t *testing.T) {
	const list = "Level,Part number,Qty\n1,Axis,4\n2,TGX50-M,8\n"
	want := `
Totals
  32  TGX50-M  Otsuka

Assumed
  In row 3, the quantity is multiplied by those of the assemblies above it.
    If the list has multiplied them already, set levels to off. Row 3 would then give 8, not 32. (-levels on|off)
`
	got := ordercheck(list, "-f", "-")
	if !strings.Contains(got.stdout, want) || strings.Contains(got.stdout, "note:") {
		t.Errorf("got %s, want %s", got.stdout, want)
	}
	if got := brief(t, ordercheck(list, "-json", "-f", "-").stdout); got != "3B ok ×32 levels" {
		t.Errorf("in JSON: %s", got)
	}
}

func TestTheReportSaysWhereThingsStand(t *testing.T) {
	for list, want := range map[string]string{
		"Code,Note\nTGX35-M,was TGX36-M\n":       "invalid code mentioned in column B",
		"Code,Qty,,Code,Qty\nCJ16B,2,,CJ20B,5\n": "beside it: codes in column D",
	} {
		if got := ordercheck(list, "-f", "-").stdout; !strings.Contains(got, want) {
			t.Errorf("want %q in\n%s", want, got)
		}
	}
}

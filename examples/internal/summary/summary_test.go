package summary_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/samples"
	"github.com/camdrive/camdrive/examples/internal/summary"
	"github.com/camdrive/camdrive/sizing/selection"
)

func sample(t *testing.T, kind selection.Kind) *selection.Result {
	t.Helper()
	duty, err := samples.First(kind)
	if err != nil {
		t.Fatal(err)
	}
	r, err := selection.Select(duty)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestUnratedSeriesAreOneStatement(t *testing.T) {
	s := summary.Of(sample(t, "index-table"))
	if len(s.Misses) > 0 || strings.Count(s.Unrated, " to ") != 6 || len(s.Table.Columns) != 1 ||
		s.Table.Columns[0].Title != "Otsuka ORS160" {
		t.Errorf("%d rows, %d parts and %q", len(s.Misses), len(s.Table.Columns), s.Unrated)
	}
}

func TestFoldingLosesOnlyFarMisses(t *testing.T) {
	for _, kind := range selection.Kinds() {
		r := sample(t, kind)
		rows, counted := summary.EveryPart(r), 0
		for _, row := range rows {
			n := 1
			fmt.Sscanf(row.Model, "%d of", &n) // a model leaves it at 1
			counted += n
		}
		if counted != len(r.Candidates) || kind == "rotary" && len(rows) == counted {
			t.Errorf("%s: %d rows stand for %d of %d parts", kind, len(rows), counted, len(r.Candidates))
		}
		for _, c := range r.Candidates {
			margin, _ := c.Governing().Margin().Value()
			shown := slices.ContainsFunc(rows,
				func(row summary.Row) bool { return row.Vendor+" "+row.Model == c.Title() })
			if !shown && (c.Verdict != selection.Fail || margin >= 0.5) {
				t.Errorf("%s is folded away: %v", c.Title(), c.Governing())
			}
		}
	}
}

func TestAFailingMarginNeverShowsAsOne(t *testing.T) {
	if got := summary.Margin(selection.Check{
		Required: catalog.Known(1000), Allowed: catalog.Known(999),
	}); got != "0.99" {
		t.Errorf("got %s", got)
	}
}

func TestAnEmptyResult(t *testing.T) {
	if s := summary.Of(&selection.Result{}); len(s.Misses)+len(s.Table.Columns)+len(s.Verdict)+len(s.Unchecked) > 0 ||
		s.Outcome == "" {
		t.Errorf("%+v", s)
	}
}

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

func TestAnOpenRangeOfRatiosShowsOnlyItsBound(t *testing.T) {
	// At 1 m/s a lead of 200 mm turns at 300 rpm, and 100 kg hang on it with 31.22 N·m.
	for want, drive := range map[string]selection.Drive{
		"up to 10":    {Ratio: 8, MaxSpeedRPM: 3000},
		"from 4.683":  {Ratio: 8, BrakeTorqueNm: 10, InertiaKgM2: 0.1},
		"4.683 to 10": {Ratio: 8, BrakeTorqueNm: 10, InertiaKgM2: 0.1, MaxSpeedRPM: 3000},
	} {
		lift := selection.Linear{MassKg: 100, SpeedMPerS: 1, AccelS: 1, DecelS: 1, InclineDeg: 90, ServiceFactor: 1.2}
		lift.Drive = drive
		r, err := selection.Verify(lift, "CRA2010A", catalog.Kamo)
		if err != nil {
			t.Fatal(err)
		}
		lines := summary.Of(r).Table.Lines
		if !slices.ContainsFunc(lines, func(l summary.Line) bool { return l.Cells[0] == want }) {
			t.Errorf("want %q among %v", want, lines)
		}
	}
}

func TestTheReducerIsGivenOnce(t *testing.T) {
	r := sample(t, "index-table")
	bare := r.Duty.(selection.IndexTable)
	bare.Ratings = nil
	noParts, err := selection.Select(bare)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range []summary.Summary{summary.Of(r), summary.Of(noParts)} {
		if text := fmt.Sprint(s.Figures, s.Notes); strings.Count(text, "48.3 rpm") != 1 { // 1450 rpm over 30
			t.Error(text)
		}
	}
}

package partno_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/partnotest"
)

func TestEquivalents(t *testing.T) {
	for _, tt := range []struct {
		from  catalog.Vendor
		input string
		says  string // of the first
		want  []string
	}{
		// Frame 1610 is rated 1000 N, CRP008 947 N and CRP015 1389 N.
		{"kamo", "CRA1610A-1BF-L992", "take the pinion from RAS", []string{
			"ras CRA1610A-0BF-L992 same-dimensions", "sejin CRP015-R-S-1025 redesign",
		}},
		{"ras", "CRA2010A-1AF-L1000", "silver hard chrome plating at RAS, black chromium", []string{
			"kamo CRA2010A-2AF-L1000 same-dimensions", "sejin CRP020-R-S-1020 redesign",
		}},
		{"kamo", "CRA4012A-1AF-L1000", "13.8 kg at Kamo, 13 kg at RAS", []string{
			"ras CRA4012A-0AF-L1000 same-dimensions", "sejin CRP180-R-S-960 redesign",
		}},
		{"kamo", "CRA1010A-1AF-L480", "side hole diameter: 5.5 mm at Kamo, 6 mm", []string{
			"ras CRA1010A-0AF-L480 different-dimensions", "sejin CRP001-R-S-480 redesign",
		}},
		{"kamo", "CRA1610A-2AF-L512", "not a length that RAS lists", []string{
			"ras CRA1610A-2AF-L512 same-dimensions", "sejin CRP015-R-S-500 redesign",
		}},
		{"kamo", "CRA1210A-1AF-L480X4", "takes 2 racks", []string{
			"ras CRA1610A-0AF-L992 redesign", "sejin CRP002-R-S-925 redesign",
		}},
		{"kamo", "CPA1010A-1A", "Not compared: accuracy and fixing", []string{
			"ras CPA1010B-0A same-dimensions", "sejin CRP001-P-S-K1024 redesign",
		}},
		{"kamo", "CPC4014B-1A", "", nil},
		{"kamo", "RGF2510A-2A-C40/CPA2510B-4A", "blackened at Kamo", []string{
			"ras CGA2510A-C40/CPA2510B-2A same-dimensions", "sejin CGE020-S-i4-296 redesign",
			"sejin CRP020-P-S-K2552 redesign",
		}},
		{"ras", "CGA4012A-C36", "0.7257 kg·m² at RAS, 0.7267", []string{
			"kamo RGF4012A-1A-C36 same-dimensions", "sejin CGE120-S-i3-400 redesign",
		}},
		// CRP008 may peak at 2105 N, which Kamo and RAS hold against the rating.
		{"sejin", "CRP008-R-S-1000", "error: ±25 µm at Sejin, transmission error ±65 µm at Kamo", []string{
			"kamo CRA2510A-1AF-L1000 redesign", "ras CRA2510A-1AF-L1000 redesign",
		}},
		{"sejin", "CRP008-R-S-1320", "run: 1320 mm at Sejin, 1300 mm", []string{
			"kamo CRA2510A-1AF-L1000X1+L300 redesign", "ras CRA2510A-1AF-L1000 redesign",
		}},
		// The only other rings of ratio 2 weigh 19 kg and more. These have ratio 3.
		{"sejin", "CGE001-S-i2-60", "mass: 0.38 kg at Sejin, 0.32 kg", []string{
			"kamo RGF1210A-1A-C30 redesign", "ras CGA1610A-C30 redesign",
		}},
		// No other ring comes near a ratio of 40.
		{"kamo", "RGD1610A-1A-C400-A36X10", "", nil},
		{"kamo", "CJ25B", "164 mm at Kamo, 114 mm", []string{
			"ras CJ25B different-dimensions",
		}},
		{"kamo", "RJ1610B-C140", "", nil},
		{"sejin", "CGI002-S-i2-25", "", nil},
		{"ras", "CPC4012B-1A", "", nil},
		{"otsuka", "TGX35-M", "", nil},
	} {
		found, err := partno.Equivalents(tt.input, partno.ForVendor(tt.from))
		var got []string
		for _, e := range found {
			got = append(got, string(e.Vendor)+" "+e.Code+" "+string(e.Fit))
		}
		if diff := cmp.Diff(tt.want, got); err != nil || found == nil || diff != "" {
			t.Errorf("%s: %v (-want +got):\n%s", tt.input, err, diff)
		} else if len(found) > 0 && !strings.Contains(fmt.Sprint(found[0], found[0].Differences), tt.says) {
			t.Errorf("no %q in\n%v", tt.says, found[0])
		}
	}
	for _, input := range []string{"CRA1610A", "CRA1610A-1BF-L1000"} {
		if _, err := partno.Equivalents(input); !errors.Is(err, partno.ErrNotOffered) {
			t.Errorf("%s: %v", input, err)
		}
	}
}

func TestEquivalentsLeadWithWhatGetsWorse(t *testing.T) {
	for _, tt := range []struct {
		from, to catalog.Vendor
		input    string
		want     string // the aspects
		says     string
	}{
		// 720 rpm × 360 mm a turn is 4.32 m/s.
		{"sejin", "ras", "CRP020-R-S-1020", "speed accuracy length ratio fixing", "4.32 m/s at Sejin, 3 m/s at RAS"},
		{"sejin", "kamo", "CRP020-R-S-1020", "speed accuracy length ratio fixing", "3 m/s or more at Kamo"},
		{"kamo", "ras", "CPA1610B-1A", "strength", "on a ring 50.9 N·m at Kamo, 38.2 N·m at RAS"},
		{"kamo", "ras", "CPA1610B-1B/CRA1610A-1BF-L992", "accuracy", "Not compared: fixing"},
		{"kamo", "ras", "CRA1010A-1AF-L480", "accuracy fixing", "5.5 mm at Kamo, 6 mm at RAS"},
		{"ras", "kamo", "CRA2010A-1AF-L1000", "", "Worse: nothing that both catalogs give."},
		{"kamo", "sejin", "CPA2010B-1A", "ratio fixing", "shaft clamp at Kamo, feather key at Sejin"},
		{"kamo", "ras", "RGF1210A-1A-C50", "accuracy bore fixing", "bore: 120 mm at Kamo, 160 mm at RAS"},
		{"sejin", "kamo", "CGE001-S-i2-60", "ratio fixing", "Not compared: speed, accuracy and bore"},
		{"ras", "sejin", "CGA2510A-C30", "fixing", "centre distance 154 mm at RAS, 238 mm at Sejin"},
		{"kamo", "sejin", "CRA2010A-1AF-L1000X3", "length ratio fixing", "1020 mm at Sejin; the run takes 3 racks"},
		// Both axes stand at 140 mm, but Sejin gives no holes.
		{"sejin", "kamo", "CRP080-R-S-1170", "speed accuracy ratio", "Not compared: fixing"},
		// Both rings have ratio 5. That the pinions would go further on a rack is no loss.
		{"kamo", "ras", "RGF1210A-1A-C50/CPA1210A-1A", "accuracy bore fixing", "Worse: accuracy, bore and fixing."},
	} {
		found, _ := partno.Equivalents(tt.input, partno.ForVendor(tt.from))
		i := slices.IndexFunc(found, func(e partno.Equivalent) bool { return e.Vendor == tt.to })
		if i < 0 {
			t.Errorf("%s has no counterpart at %s", tt.input, tt.to)
			continue
		}
		var got []string
		for _, loss := range found[i].Worse {
			got = append(got, string(loss.Aspect))
		}
		lead := strings.Join(strings.Split(found[i].String(), "\n")[1:2+len(got)], "\n")
		if strings.Join(got, " ") != tt.want || !strings.Contains(lead, tt.says) {
			t.Errorf("%s: want %q and %q in\n%v", tt.input, tt.want, tt.says, found[i])
		}
	}
}

func TestALossIsPrintedOnce(t *testing.T) {
	found, _ := partno.Equivalents("CRA1010A-1AF-L480", partno.ForVendor("kamo"))
	if text := found[0].String(); strings.Count(text, "5.5 mm at Kamo, 6 mm at RAS") != 1 {
		t.Error(text)
	}
}

func TestEquivalentsCanBeOrderedAndDoTheJob(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		code := partnotest.Code().Draw(t, "code").String()
		found, err := partno.Equivalents(code)
		if err != nil {
			t.Fatal(err)
		}
		for _, e := range found {
			checkEquivalent(t, code, e)
		}
		roundTrip(t, found)
	})
}

func TestEveryRackPinionAndRingHasOnlySoundEquivalents(t *testing.T) {
	for _, part := range tabulatedParts() {
		found, _ := partno.Equivalents(part.code, partno.ForVendor(part.vendor))
		for _, e := range found {
			checkEquivalent(t, part.code, e)
		}
	}
}

func checkEquivalent(t rapid.TB, code string, e partno.Equivalent) {
	r := partno.Check(e.Code, partno.ForVendor(e.Vendor))
	mayBeSpecial := e.Fit != partno.Redesign && r.Status == partno.Special
	if e.Vendor == e.From || r.Canonical != e.Code || r.Status != partno.OK && !mayBeSpecial {
		t.Fatalf("for %v:\n%v\n%v", code, e, r)
	}
	if len(e.Summary()) > 100 {
		t.Fatalf("for %v the summary is more than a line:\n%v", code, e)
	}
	// Another size never goes where the old one did, so the summary must not be silent on that.
	if e.Fit == partno.Redesign && !strings.Contains(e.Summary(), "fixing") {
		t.Fatalf("for %v:\n%v", code, e)
	}
	if e.Fit != partno.Redesign {
		if e.Vendor == catalog.Sejin || e.From == catalog.Sejin {
			t.Fatalf("for %v:\n%v", code, e)
		}
		return
	}
	was, _ := partno.DataSheets(code, partno.ForVendor(e.From))
	now, _ := partno.DataSheets(e.Code, partno.ForVendor(e.Vendor))
	for key, within := range map[string]catalog.Range{
		"rated_force_n": {Min: 1, Max: 99}, "peak_force_n": {Min: 1, Max: 99}, "stop_force_n": {Min: 1, Max: 99},
		"rated_torque_nm": {Min: 1, Max: 99}, "peak_torque_nm": {Min: 1, Max: 99}, "stop_torque_nm": {Min: 1, Max: 99},
		"ratio": {Min: 0.66, Max: 1.5}, "centre_distance_mm": {Min: 0.5, Max: 2},
	} {
		before, had := was[0].Value(key)
		if after, has := now[0].Value(key); had && has && !within.Contains(after/before) {
			t.Fatalf("%s of %v is %v, and %v in\n%v", key, code, before, after, e)
		}
	}
}

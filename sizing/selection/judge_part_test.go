package selection_test

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

func verified(t failer, d selection.Duty, code string, vendor catalog.Vendor) *selection.Result {
	t.Helper()
	r, err := selection.Verify(d, code, vendor)
	if err != nil {
		t.Fatalf("%s against %+v: %v", code, d, err)
	}
	return r
}

func TestVerify(t *testing.T) {
	rated, stopping := ratedDial(210), with(ratedDial(210), func(d *table) { d.DwellS, d.CamAngleDeg = 5, 270 })
	arc := with(disc, func(d *selection.Rotary) { d.ArcDeg, d.SpeedRPM, d.AccelS, d.DecelS = 100, 10, 0.5, 0.5 })
	for _, c := range []struct {
		duty      selection.Duty
		code      string
		vendor    catalog.Vendor
		verdict   selection.Verdict
		governing string
	}{
		{gantry, "CRA2010A-1AF-L1000X3+L500X1", "kamo", "pass", ""},
		{gantry, "CRA2010A-1AF-L1000X3", "kamo", "fail", "rack_length"},
		{gantry, "CRA1610A-1AF-L992", "ras", "fail", "peak_force"},
		{gantry, "CPA1610B-1B/CRA1610A-1BF-L992", "kamo", "fail", "peak_force"},
		{gantry, "CRP008-R-S-1000", "", "pass", "mean_force"},
		{gantry, "CRP004", "", "fail", "peak_force"},
		{disc, "RGF2510A-1A-C30", "", "pass", "peak_torque"},
		{arc, "RGD1610A-1A-C400-A36X3", "", "pass", ""},
		{arc, "RGD1610A-1A-C400-A36X2+A18X1", "", "fail", "arc"},
		{turntable, "CGE008-S-i7-315", "", "fail", "peak_torque"},

		{rated, "ors160-4-180-s-be-e-33r1", "", "pass", "load_torque"},
		{rated, "ORS160", "otsuka", "pass", "load_torque"},
		{rated, "ORS125-4-180-S", "", "unrated", "load_torque"},
		{ratedDial(200), "ORS160-4-180-S", "", "fail", "load_torque"},
		{rated, "ORS160-6-180-S", "", "fail", "min_stops"},
		{rated, "ORS160-3-180-S", "", "fail", "stops"},
		{rated, "ORS160-4-270-S", "", "fail", "min_cam_angle"},
		{stopping, "ORS160-4-270-S", "", "pass", "load_torque"},
		{stopping, "ORS160-4-240-S", "", "fail", "cam_angle"},
		{with(rated, func(d *table) { d.Law = "modified-trapezoid" }), "ORS160-4-180-S", "", "fail", "law"},
		{rated, "ORS160-4-180-S-BE-E-33R1+RCB13E-10-07", "", "fail", "reducer_torque"}, // 90/(10 × 0.7) against 2.9
		{rated, "ORS160-4-180-S-BE-E-33R1+RCB100-10-07", "", "unrated", "reducer_torque"},
		{with(dial, func(d *table) { d.Stops = 2 }), "ORO140-2/3-270-S", "", "fail", "stops"},
		{conveyor, "OB80", "", "fail", "min_stops"},

		{fan, "OB150-SN", "", "pass", "overrun_speed"},
		{fan, "OB120-SN", "tsubaki", "fail", "load_torque"},
		{fan, "TB60-140", "", "fail", "engaged_speed"},
		{guard, "TGX35-M", "", "pass", "trip_torque"},
		{guard, "TGX35-L", "", "fail", "trip_torque"},
		{loader, "OPL50", "", "fail", "travel"},
	} {
		r := verified(t, c.duty, c.code, c.vendor)
		got := r.Candidates[0]
		_, missed := r.NearestMiss()
		if len(r.Candidates) != 1 || got.Verdict != c.verdict || missed != (c.verdict == selection.Fail) ||
			c.governing != "" && got.Governing().Name != c.governing {
			t.Errorf("%s: %d candidates, %s by %s (%v); want one, %s by %s",
				c.code, len(r.Candidates), got.Verdict, got.Governing().Name, got.Governing(), c.verdict, c.governing)
		}
		// The gantry's 3400 mm take four of a rack whose code has no count.
		quantity := cmp.Or(map[string]string{"CRA1610A-1AF-L992": "4 ", "CRP008-R-S-1000": "4 "}[c.code], "1 ")
		if want := quantity + strings.ToUpper(c.code); strings.ToUpper(order(got)) != want {
			t.Errorf("the order is %q, want %q", order(got), want)
		}
	}
}

// Frame 2010 allows 1500 N at Kamo and 1497.6 N at RAS.
func TestACodeOfTwoVendorsMustPassAtBoth(t *testing.T) {
	d := with(gantry, func(d *selection.Linear) { d.ServiceFactor = 1499 / 879.42 })
	r := verified(t, d, "CRA2010A-1AF-L1000", "")
	if miss, missed := r.NearestMiss(); len(r.Candidates) != 2 || !missed || miss.Vendor != catalog.RAS {
		t.Errorf("%d candidates, and the miss %q", len(r.Candidates), miss.Vendor)
	}
	if _, missed := verified(t, d, "CRA2010A-1AF-L1000", catalog.Kamo).NearestMiss(); missed {
		t.Error("it fails at Kamo")
	}
}

// What selection orders, verification must judge alike, or better without what goes with it.
func TestVerifyAgreesWithSelect(t *testing.T) {
	for _, d := range variants {
		for _, c := range selected(t, d).Best() {
			lines := c.Order()
			main := lines[0]
			if strings.HasPrefix(main.Item, "pinion") {
				main = lines[1]
			}
			if got := verified(t, d, main.Code.String(), c.Vendor).Candidates[0]; got.Model != c.Model ||
				got.Verdict != c.Verdict {
				t.Errorf("%s %v is %s in selection, and %s in verification: %v",
					c.Vendor, main.Code, c.Verdict, got.Verdict, got.Governing())
			}
		}
	}
}

func TestVerifyRefuses(t *testing.T) {
	for _, c := range []struct {
		duty   selection.Duty
		code   string
		vendor catalog.Vendor
		want   string
	}{
		{dial, "CRA2010A-1AF-L1000", "", "wrong kind of part for a duty of kind index-table: it serves linear"},
		{gantry, "RGF2510A-1A-C30", "", "it serves rotary"},
		{gantry, "CJ20B", "", "no kind of duty judges it"},
		{belt, "OB150-SN", "", "it serves overrunning"},
		{fan, "OB80", "", "it serves index-table"},
		{loader, "OPO-55", "", "an OPO swing_deg"},
		{gantry, "CRA1610A-1BF-L1000", "", "try CRA1610A-1BF-L992"},
		{gantry, "CRP008", "kamo", "is invalid"},
		{gantry, "CRP008", "acme", "is invalid"},
		{gantry, "", "", "is invalid"},
		{guard, "TGX35", "", "does not name one part: add L, M or H"},
		{gantry, "CRS1610A", "", "has no ratings"},
		{dial, "OPF315", "", "has no ratings"},
	} {
		_, err := selection.Verify(c.duty, c.code, c.vendor)
		if _, ok := errors.AsType[*selection.PartError](err); !ok || !errors.Is(err, selection.ErrPart) ||
			!strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.code, err, c.want)
		}
	}
	if _, err := selection.Verify(selection.Linear{}, "CRP008", ""); !errors.Is(err, selection.ErrInput) {
		t.Errorf("a bad duty gives %v", err)
	}
}

func TestForVendor(t *testing.T) {
	r := selected(t, with(gantry, func(d *selection.Linear) { d.MassKg = 2500 }))
	all := len(r.Candidates)
	narrowed, err := r.ForVendor(catalog.RAS)
	if err != nil {
		t.Fatal(err)
	}
	_, missedByAll := r.NearestMiss()
	if miss, _ := narrowed.NearestMiss(); missedByAll || miss.Vendor != catalog.RAS || len(narrowed.Best()) != 1 ||
		len(r.Candidates) != all {
		t.Errorf("the miss is %q's, among %d series", miss.Vendor, len(narrowed.Best()))
	}
	if _, err := r.ForVendor(catalog.Tsubaki); !errors.Is(err, selection.ErrPart) {
		t.Errorf("a vendor with no racks gives %v", err)
	}
}

func TestVerifySaysWhatTheCodeLeavesOpen(t *testing.T) {
	for code, open := range map[string]bool{
		"CRA3212A-1AF-L992X3": false, "CRA3212A-1AF-L992": true, "CPA3212B-1A": true, "CRP040-R-S-980": true,
	} {
		r := verified(t, hoist, code, "")
		if got := slices.ContainsFunc(r.Unchecked(),
			func(u selection.Unchecked) bool { return u.Name == "rack_length" }); got != open {
			t.Errorf("%s leaves unchecked %v", code, r.Unchecked())
		}
		want := "2 " + code
		if open && !strings.HasPrefix(code, "CPA") {
			want = "6 " + code // each has three racks for its 2000 mm
		}
		if got := order(r.Candidates[0]); got != want {
			t.Errorf("two pinions need %q", got)
		}
		says(t, r.Warnings(), "for each of the 2 pinions")
	}
}

func TestALimiterIsVerifiedUnderItsMaker(t *testing.T) {
	for code, want := range map[string]selection.Verdict{"TGX35-M": selection.Pass, "TGX35-L": selection.Fail} {
		if r := verified(t, guard, code, catalog.Tsubaki); r.Candidates[0].Verdict != want || len(r.Candidates) != 1 {
			t.Errorf("%s: %+v", code, r.Candidates)
		}
	}
}

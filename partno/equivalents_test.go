package partno_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
)

func TestEquivalents(t *testing.T) {
	for _, tt := range []struct {
		from  catalog.Vendor
		input string
		want  []string
		says  string // of the first
	}{
		// Frame 1610 is rated 1000 N, CRP008 947 N and CRP015 1389 N.
		{"kamo", "CRA1610A-1BF-L992", []string{"ras CRA1610A-0BF-L992 same-dimensions", "sejin CRP015-R-S-1025 redesign"}, "take the pinion from RAS"},
		{"ras", "CRA2010A-1AF-L1000", []string{"kamo CRA2010A-2AF-L1000 same-dimensions", "sejin CRP020-R-S-1020 redesign"}, "black chromium plating at Kamo, silver"},
		{"kamo", "CRA4012A-1AF-L1000", []string{"ras CRA4012A-0AF-L1000 same-dimensions", "sejin CRP180-R-S-960 redesign"}, "mass: 13 kg in 1000 mm at RAS, 13.8 kg"},
		{"kamo", "CRA1010A-1AF-L480", []string{"ras CRA1010A-0AF-L480 different-dimensions", "sejin CRP001-R-S-480 redesign"}, "side hole diameter: 6 mm at RAS, 5.5 mm"},
		{"kamo", "CRA1610A-2AF-L512", []string{"ras CRA1610A-2AF-L512 same-dimensions", "sejin CRP015-R-S-500 redesign"}, "not a length that RAS lists"},
		{"kamo", "CRA1210A-1AF-L480X4", []string{"ras CRA1610A-0AF-L992 redesign", "sejin CRP002-R-S-925 redesign"}, "takes 2 racks"},
		{"kamo", "CPA1010A-1A", []string{"ras CPA1010B-0A same-dimensions", "sejin CRP001-P-S-K1024 redesign"}, "RAS gives none: mass"},
		{"kamo", "CPC4014B-1A", nil, ""},
		{"kamo", "RGF2510A-2A-C40/CPA2510B-4A", []string{
			"ras CGA2510A-C40/CPA2510B-2A same-dimensions", "sejin CGE020-S-i4-296 redesign", "sejin CRP020-P-S-K2552 redesign"}, "blackened at Kamo"},
		{"ras", "CGA4012A-C36", []string{"kamo RGF4012A-1A-C36 same-dimensions", "sejin CGE120-S-i3-400 redesign"}, "0.7267 kg·m² at Kamo, 0.7257"},
		// CRP008 may peak at 2105 N, which Kamo and RAS hold against the rating.
		{"sejin", "CRP008-R-S-1000", []string{"kamo CRA2510A-1AF-L1000 redesign", "ras CRA2510A-1AF-L1000 redesign"}, "pitch: 25 mm at Kamo, 20 mm"},
		{"kamo", "CJ25B", []string{"ras CJ25B different-dimensions"}, "114 mm at RAS, 164 mm"},
		{"kamo", "RJ1610B-C140", nil, ""},
		{"sejin", "CGI002-S-i2-25", nil, ""},
		{"ras", "CPC4012B-1A", nil, ""},
		{"otsuka", "TGX35-M", nil, ""},
	} {
		found, err := partno.Equivalents(tt.input, partno.ForVendor(tt.from))
		var got []string
		for _, e := range found {
			got = append(got, string(e.Vendor)+" "+e.Code+" "+string(e.Fit))
		}
		if diff := cmp.Diff(tt.want, got); err != nil || found == nil || diff != "" {
			t.Errorf("%s: %v (-want +got):\n%s", tt.input, err, diff)
		} else if len(found) > 0 && !strings.Contains(found[0].String(), tt.says) {
			t.Errorf("no %q in\n%v", tt.says, found[0])
		}
	}
	for _, input := range []string{"CRA1610A", "CRA1610A-1BF-L1000"} {
		if _, err := partno.Equivalents(input); !errors.Is(err, partno.ErrNotOffered) {
			t.Errorf("%s: %v", input, err)
		}
	}
}

func TestEquivalentsCanBeOrderedAndAreAsStrong(t *testing.T) {
	rating := func(code string, v catalog.Vendor, key string) float64 {
		ratings := partno.Check(code, partno.ForVendor(v)).Readings[0].Ratings
		if i := slices.IndexFunc(ratings, func(r partno.Rating) bool { return r.Key == key }); i >= 0 {
			return ratings[i].Value
		}
		return 0
	}
	seeded.Check(t, func(t *rapid.T) {
		for range codesPerRun {
			code, vendor := offered(t)
			found, err := partno.Equivalents(code.String(), partno.ForVendor(vendor))
			if err != nil {
				t.Fatal(err)
			}
			for _, e := range found {
				r := partno.Check(e.Code, partno.ForVendor(e.Vendor))
				if e.Vendor == vendor || e.From != vendor || r.Canonical != e.Code || r.Status != partno.OK && (r.Status != partno.Special || e.Fit == partno.Redesign) {
					t.Fatalf("for %v:\n%v\n%v", code, e, r)
				}
				if (e.Vendor == catalog.Sejin || vendor == catalog.Sejin) && e.Fit != partno.Redesign {
					t.Fatalf("for %v:\n%v", code, e)
				}
				key := "rated_force_n"
				if _, isRing := r.Code.(partno.SejinRing); isRing || strings.Contains(e.Code, "-C") {
					key = "rated_torque_nm"
				}
				if now := rating(e.Code, e.Vendor, key); e.Fit == partno.Redesign && now > 0 && now < rating(code.String(), vendor, key) {
					t.Fatalf("weaker than %v:\n%v", code, e)
				}
			}
			roundTrip(t, found)
		}
	})
}

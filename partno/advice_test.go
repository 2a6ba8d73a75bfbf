package partno_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
)

func TestAdviceKeepsTheJob(t *testing.T) {
	for _, tt := range []struct {
		input string
		named catalog.Vendor
		want  []string // every suggestion, in order, each with words of its caveat after a colon
	}{
		{"RGD1610A-1A-C400-A72X5", "", []string{"RGD1610A-1A-C400-A36X10"}},
		{"RGD1610A-1A-C140-A72X4+A36X2", "", []string{"RGD1610A-1A-C140-A72X5"}},
		{"RGD1610A-1A-C400-A36X3+A19X1", "",
			[]string{"RGD1610A-1A-C400-A36X4:arc 127° → 144°", "RGD1610A-1A-C400-A36X3+A18X1:126° (shorter)"}},
		{"RGF1610A-1A-C140", "",
			[]string{"RGD1610A-1A-C140-A72X5:series RGF → RGD", "RGF1610A-1A-C100:teeth 140 → 100"}},
		{"CRA2010A-1AF-L2000X2", "", []string{"CRA2010A-1AF-L1000X4"}},
		{"CRA2010A-1AF-L2000", "", []string{"CRA2010A-1AF-L1000X2"}},
		{"CRA2010A-1AF-L2000", "ras", []string{"CRA2010A-1AF-L1000:takes 2 racks"}},
		{"CRA1610A-1BF-L1000X4", "",
			[]string{"CRA1610A-1BF-L992X3+L512X2", "CRA1610A-1BF-L992X4:4000 mm → 3968 mm (shorter)"}},
		{"CRA2010A-1AF-L530", "", []string{"CRA2010A-1AF-L600:longer", "CRA2010A-1AF-L500:shorter"}},
		{"CRA2010A-1AF-1500", "", []string{"CRA2010A-1AF-L1000X1+L500X1", "CRA2010A-1AF-L500:reads 1500 as L500"}},
		{"CRA2010A-1AF-L1000X1", "ras", []string{"CRA2010A-1AF-L1000"}},
		{"CRP008-R-S-4000", "", []string{"CRP008-R-S-1000:takes 4 racks"}},
		{"CPC4012B-1A", "", []string{"CPA4012B-1A:1146 N·m → 458.4 N·m (weaker)", "CPC4014B-1A:made by Kamo"}},
		{"CPC4012B-1A", "ras", []string{"CPA4012B-1A:weaker"}},
		{"CRP060-P-S-S6070", "", []string{"CRP060-P-S-S6068:S6070 → S6068"}},
		{"CRP002-P-S-K1531", "", []string{"CRP002-P-S-K1431:bore 15 mm → 14 mm"}},
		{"CRA3010A-1AF-L1000", "", []string{"CRA3212A-1AF-L992:larger", "CRA2510A-1AF-L1000:smaller"}},
		{"RJ5610B-C140", "", []string{"RJ1610B-C140:smaller"}},
		{"TGX40-M", "", []string{"TGX35-M:smaller", "TGX50-M:larger"}},
		{"ORS100-30-270-S-BE-E-33R1", "", []string{"ORS100-24-270-S-BE-E-33R2:stops 30 → 24"}},
		{"ORS100-12270-S-BE-E-33R1", "", []string{"ORS100-12-270-S-BE-E-33R1"}},
		{"CRA1610A-1BF-L99Z", "", []string{"CRA1610A-1BF-L992"}},
		{"OR0140", "", []string{"ORO140:incomplete"}},
		{"CRA1610A-B1F-L992", "", []string{"CRA1610A-1BF-L992"}},

		// Slips, across the boundaries of fields too, change nothing that was right.
		{"OBI60-SN", "", []string{"OB160-SN"}},
		{"CRPI20-R-S-300", "", []string{"CRP120-R-S-300"}},
		{"CRAl610A-1BF-L992", "", []string{"CRA1610A-1BF-L992"}},
		{"CRA1610A_1BF_L992", "", []string{"CRA1610A-1BF-L992"}},
		{"ORS100_12_270_S_BE_E_33R1", "", []string{"ORS100-12-270-S-BE-E-33R1"}},
		{"ORS1OO-1O-27O-S-BE-E-33R1", "", []string{"ORS100-10-270-S-BE-E-33R1:reads ORS1OO-1O-27O"}},
		{"СРА1610B-1B", "", []string{"CPA1610B-1B"}},
		{"CRA6110A-1BF-L992", "", []string{"CRA1610A-1BF-L992:frame 6110 → 1610"}},
		{"CRA3212A-2YB-L224", "", []string{"CRA3212A-2BY-L224"}},
		{"ATC50-L", "", []string{"ATC50V-L", "ATC50H-L"}},
		{"CPAI610B-1B/CRA1610A-1BF-L992", "", []string{"CPA1610B-1B/CRA1610A-1BF-L992"}},
		{"CRA1610A-1BF-992", "", []string{"CRA1610A-1BF-L992"}},
		{"CRA1610A-1BF-LL992", "", []string{"CRA1610A-1BF-L992"}},
		{"CRP015--S-S2543", "", []string{"CRP015-P-S-S2543"}},
		{"NHP--80-30-R", "", []string{"NHP-5-80-30-R:clutch size 80 → 5"}},
		{"CRP008-R-S-1,000", "", []string{"CRP008-R-S-1000"}},
		{"CRA161OA-3BY-L992", "", []string{"CRA1610A-2BY-L992:finish 3 → 2", "CRA1610A-1BY-L992:finish 3 → 1"}},
		{"CRA1610A-1BF-L992/CPA1610B-1B", "", []string{"CPA1610B-1B/CRA1610A-1BF-L992"}},
		{"ORF 100 - 12 - 27 S BE , E 3 3 R 1", "",
			[]string{"ORF100-12-270-S-BE-E-33R1:27 → 270", "ORF100-12-90-S-BE-E-33R1:27 → 90"}},
		// A slip that keeps the bore comes before a wish that loses it.
		{"CRP002-P-S-S4855", "", []string{"CRP020-P-S-S4855:size 002 → 020", "CRP002-P-S-S2025:bore 48 mm → 20 mm"}},
		{"CRP0020-P-S-K1431", "", []string{"CRP002-P-S-K1431:reads CRP0020 as CRP002", "CRP020-P-S-K2552:bore"}},

		// What is guessed or left out is said.
		{"CRP08-R-S-360", "", []string{"CRP008-R-S-360:reads CRP08 as CRP008", "CRP080-R-S-360:reads CRP08 as CRP080"}},
		{"CRA2010A-1AF-L0100", "", []string{"CRA2010A-1AF-L1000:reads L0100 as L1000"}},
		{"CRA1610A-1BF-L992/512", "", []string{"CRA1610A-1BF-L992+L512:reads L992/512 as L992+L512"}},
		{"CRP008-R-S-1000x4", "", []string{"CRP008-R-S-1000:give the quantity, 4, apart"}},
		{"4xCRP008-R-S-1000", "", []string{"CRP008-R-S-1000:give the quantity, 4, apart"}},
		{"CRP008-R-S-L1000", "", []string{"CRP008-R-S-1000:reads L1000 as 1000"}},
		{"CRA1610A-1BF-L992/2", "",
			[]string{"CRA1610A-1BF-L992X2:reads L992/2 as L992X2", `CRA1610A-1BF-L992:leaves out "2"`}},
		{"RGD1610A-1A-C400-A36X3+A18Z1", "",
			[]string{"RGD1610A-1A-C400-A36X3+A18X1:as A36X3+A18X1", "RGD1610A-1A-C400-A36X10:as A36X3+A1821"}},
		{"TGX35-M 2 pcs", "", []string{"TGX35-M:give the quantity, 2, apart"}},
		{"CPA1610B-1B/rack", "", []string{`CPA1610B-1B:leaves out "rack"`}},
		{"CRA161OA-1BF", "", []string{"CRA1610A-1BF-L992:adds the length"}},
	} {
		r := partno.Check(tt.input, partno.ForVendor(tt.named))
		p := r.Problems[0]
		same := slices.EqualFunc(p.Suggestions, tt.want, func(got, want string) bool {
			code, words, _ := strings.Cut(want, ":")
			return got == code && (words == "") == (p.Caveats[got] == "") && strings.Contains(p.Caveats[got], words)
		})
		if !same {
			t.Errorf("want %q:\n%v", tt.want, r.Diagnostic())
		}
	}
}

func TestRealPartsThatWeCannotJudgeAreSpecial(t *testing.T) {
	for vendor, inputs := range map[catalog.Vendor][]string{
		catalog.Kamo:  {"SFP125-10", "sfp 125 10"},
		catalog.RAS:   {"CRA2010A-1AF-L1000X3+L500X1", "CRA2010A-0AF-L1000+L500", "CPA1610B-0BX2"},
		catalog.Sejin: {"MM065", "MM065-10", "CUBIC 010", "XP07A", "BRP008-R-S-1000"},
		catalog.Otsuka: {"TGXZ30", "OPO-100", "OB63-12-270", "NC-10-H", "NB-0.3-D", "DMP-63/24",
			"ORS32-4-270-S-BE-E-33R1+RCB125-60-07"},
		catalog.Tsubaki: {"NEF45S", "CC-OIL 1L", "CC-INDEXOIL", "CC-GREASE500G", "NEF25S", "NEF04W", "TGX35-C",
			"TGX35-MC", "TGX35-M-TH30JD2-N49", "TGX35-M-TH30J-CH35E", "TGXZ30", "TB60-140-30", "MZ30", "BS160HS"},
	} {
		for _, input := range inputs {
			r := partno.Check(input, partno.ForVendor(vendor))
			if r.Status != partno.Special || len(r.Problems) != 1 || len(r.Problems[0].Suggestions) > 0 {
				t.Errorf("want special at %s, with no substitute:\n%v", vendor, r)
			}
			checkInvariants(t, input)
		}
	}
	for _, g := range sejin.Gearboxes() {
		if r := partno.Check(g.Model); r.Status != partno.Special || r.Canonical != g.Model {
			t.Errorf("want special:\n%v", r)
		}
	}
	for input, want := range map[string]partno.Status{
		"ORO80-100-90-S-BE-E-33R1": "invalid", "ORF80-100-90-S-BE-E-33R2": "special", "TGX35-M-XYZ": "invalid",
		"CRP8-R-S-360": "ok", "CRP80-R-S-360": "ok", "CRP0080-R-S-360": "invalid", "CPA1610B-1BX01": "invalid",
		"ORS100-12-270-S-BE-E-33R1+RCB80-10-6": "invalid", "ORS100-12-270-S-BE-E-33R1+RCB80-10-7": "ok",
		"MM066": "invalid", "SS304": "invalid", "CP120-R-S-1000": "invalid", "PO-55": "invalid", "NC-7-H": "invalid",
		"NEF46S":                   "invalid",
		"OPS100-13-270-S-C-B-15R1": "invalid", "OPS100-12-270-S-C-B-15R2": "special",
		"ORS100-2-270-S-BE-E-33R1": "special",
	} {
		if r := partno.Check(input); r.Status != want {
			t.Errorf("want %s:\n%v", want, r)
		}
	}
	if r := partno.Check("TGX35-M", partno.ForVendor(catalog.Tsubaki)); r.Status != partno.OK {
		t.Errorf("Tsubaki makes the TGX that Otsuka lists:\n%v", r)
	}
}

// extent adds up a code's racks or segments from its fields and the catalog.
func extent(code partno.Code) (lengthMM, pitchMM, arcDeg float64) {
	switch c := code.(type) {
	case partno.RackSet:
		return extent(c.Rack)
	case partno.RingSet:
		return extent(c.Ring)
	case partno.SejinRack:
		rack, _ := sejin.LookupRack(c.Size)
		return float64(c.LengthMM), rack.PitchMM, 0
	case partno.RollerRack:
		for _, p := range c.Pieces {
			lengthMM += float64(p.LengthMM * max(1, p.Count))
		}
		return lengthMM, float64(c.Frame / 100), 0
	case partno.RollerRing:
		if c.Series != "RGD" && c.Segments[0].AngleDeg == 0 {
			return 0, 0, 360
		}
		ring, _ := kamo.LookupRing(c.Series, c.Frame, c.Teeth)
		for _, s := range c.Segments {
			angle := float64(s.AngleDeg)
			for _, real := range ring.Segments {
				if angle == math.Floor(real.AngleDeg) || angle == math.Round(real.AngleDeg) {
					angle = real.AngleDeg
				}
			}
			arcDeg += angle * float64(max(1, s.Count))
		}
	}
	return 0, 0, arcDeg
}

// checkLossesAreSaid holds each suggestion for a well-formed code against it.
func checkLossesAreSaid(t rapid.TB, r partno.Report) {
	t.Helper()
	wantMM, _, wantDeg := extent(r.Code)
	for _, p := range r.Problems {
		for _, s := range p.Suggestions {
			mm, pitch, deg := extent(partno.MustParse(s))
			if mm < wantMM-pitch && !strings.Contains(p.Caveats[s], "shorter") ||
				deg < wantDeg-1e-9 && !strings.Contains(p.Caveats[s], "shorter") {
				t.Fatalf("%s loses in silence:\n%v", s, r)
			}
		}
	}
}

func TestNoSuggestionLosesLengthOrArcInSilence(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		row, split := pick(t, kamo.Racks()...), pick(t, kamo.Rings()[29:]...)
		rack := partno.RollerRack{Series: row.Model[:3], Frame: row.Frame + pick(t, 0, 0, 0, 100), Letter: "A",
			Finish: "1", Grade: "A", Holes: "F"}
		ring := partno.RollerRing{Series: "RGD", Frame: split.Frame, Letter: "A", Finish: "1", Grade: "A",
			Teeth: split.Teeth + pick(t, 0, 0, 0, 1)}
		for i := range between(t, 1, 2) {
			rack.Pieces[i] = partno.Piece{LengthMM: pick(t, between(t, 1, 5000), 500, 992, 1000),
				Count: between(t, 0, 12)}
			ring.Segments[i] = partno.Segment{AngleDeg: pick(t, between(t, 1, 120), 18, 36, 72),
				Count: between(t, 0, 6)}
		}
		cut := partno.SejinRack{Size: pick(t, 2, 8, 9, 60), Material: "S", LengthMM: between(t, 1, 5000)}
		for _, code := range []partno.Code{rack, ring, cut} {
			checkInvariants(t, code.String())
		}

		// Kamo's codes can order any run or arc, so there the first suggestion keeps it.
		for _, code := range []partno.Code{rack, ring} {
			r := partno.Check(code.String(), partno.ForVendor(catalog.Kamo))
			for _, p := range r.Problems {
				if len(p.Suggestions) == 0 {
					t.Fatalf("no advice:\n%v", r)
				}
				wantMM, _, wantDeg := extent(code)
				if mm, pitch, deg := extent(partno.MustParse(p.Suggestions[0])); mm < wantMM-pitch ||
					deg < min(360, wantDeg)-1e-9 {
					t.Fatalf("the first suggestion does not do the job:\n%v", r)
				}
			}
		}
	})
}

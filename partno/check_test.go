package partno_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

func TestEveryPrintedCode(t *testing.T) {
	data, err := os.ReadFile("testdata/printed.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if cells := strings.Split(strings.TrimSpace(line), "\t"); line[0] != '#' {
			if r := partno.Check(cells[2], partno.ForVendor(catalog.Vendor(cells[0]))); string(r.Status) != cells[1] {
				t.Errorf("want %s at %s:\n%v", cells[1], cells[0], r)
			}
		}
	}
}

// flawed has each rule of the catalogs broken once. A problem is written id:text.
var flawed = []struct {
	input    string
	status   partno.Status
	problems string
	try      string // must be among the first problem's suggestions
}{
	{"CRA1610A-1BF-L1000", "invalid", "length:L1000", "CRA1610A-1BF-L992"},
	{"CRA1610A-1BF-L1008", "invalid", "length:L1008", "CRA1610A-1BF-L992"},
	{"CRA2010A-1AF-L1000X3+L510X1", "invalid", "length:L510", "CRA2010A-1AF-L1000X3+L500X1"},
	{"CRC4014A-1AF-L480", "invalid", "length:L480", "CRC4014A-1AF-L520"},
	{"CRA1610A-1BF-L976", "special", "unlisted-length:L976", "CRA1610A-1BF-L992"},
	{"CRA1008A-1AY-L480", "invalid", "holes:Y", "CRA1008A-1AF-L480"},
	{"CRA1010A-1AY-L480", "invalid", "holes:Y", "CRA1010A-1AF-L480"},
	{"CRA1610A-3AF-L992", "invalid", "finish:3", "CRA1610A-2AF-L992"},
	{"CPA1008A-2A", "invalid", "finish:2", "CPA1008A-1A"},
	{"CPA1210A-3A", "invalid", "finish:3", "CPA1210A-1A"},
	{"CPA1610A-1A", "invalid", "letter:A", "CPA1610B-1A"},
	{"CPA1210B-1A", "invalid", "letter:B", "CPA1210A-1A"},
	{"CPA4014B-1A", "invalid", "series:CPA", "CPC4014B-1A"},
	{"CPA1601B-1A", "invalid", "size:1601", "CPA1610B-1A"},
	{"CRA1210A-4CY-L485", "invalid", "finish:4 grade:C holes:Y length:L485", "CRA1210A-1AF-L480"},
	{"CRS2010A-1AF-L1000", "special", "untabulated-model:CRS", "CRA2010A-1AF-L1000"},
	{"CPA1610B-1B/CRA2010A-1BF-L1000", "invalid", "set-frames:2010", "CPA2010B-1B/CRA2010A-1BF-L1000"},
	{"RGF2510A-1A-C40/CPA1610B-1A", "invalid", "set-frames:1610", "RGF2510A-1A-C40/CPA2510B-1A"},
	{"RGF2510A-1A-C45", "invalid", "teeth:C45", "RGF2510A-1A-C40"},
	{"RGF2010A-1A-C40", "invalid", "size:2010", "RGF2510A-1A-C40"},
	{"RGF2510A-1A-C40-A36", "invalid", "extra-field:A36", "RGF2510A-1A-C40"},
	{"CGA2510A-1A-C30", "invalid", "extra-field:1A", "CGA2510A-C30"},
	{"RGD1610A-1A-C400-A72X3", "invalid", "segment-angle:A72", "RGD1610A-1A-C400-A36X6"},
	{"RGD1610A-1A-C400-A36X3+A19X1", "invalid", "segment-angle:A19", "RGD1610A-1A-C400-A36X3+A18X1"},
	{"RGD1610A-1A-C400-A18X1+A36X3", "invalid", "segment-angle:A18", "RGD1610A-1A-C400-A36X3+A18X1"},
	{"RGD4014A-1A-C60-A72X3+A36X1", "invalid", "segment-angle:A36", "RGD4014A-1A-C60-A72X3"},
	{"RGD1610A-1A-C400-A36X3+A18X2", "invalid", "segment-count:2", "RGD1610A-1A-C400-A36X4"},
	{"RGD1610A-1A-C400-A36X10+A18X1", "invalid", "segment-sum:A36X10+A18X1", "RGD1610A-1A-C400-A36X10"},
	{"RGD1610A-1A-C400-A18X1", "special", "lone-end-segment:A18", ""},
	{"CJ16A", "invalid", "letter:A", "CJ16B"},
	{"CJ1610B", "invalid", "size:1610", "CJ16B"},
	{"RJ1610B-C150", "invalid", "teeth:C150", "RJ1610B-C140"},

	{"CRP008-R-S-990", "invalid", "length:990", "CRP008-R-S-1000"},
	{"CRP008-R-S-1400", "invalid", "length:1400", "CRP008-R-S-1320"},
	{"CRP008-R-S-100", "invalid", "length:100", "CRP008-R-S-120"},
	{"CRP008-R-S-980", "special", "unlisted-length:980", "CRP008-R-S-1000"},
	{"CRP008-R-A-1000", "invalid", "material:A", "CRP008-R-S-1000"},
	{"CRP009-R-S-1000", "invalid", "size:009", "CRP008-R-S-1000"},
	{"CRP002-P-A-K1431", "invalid", "material:A", "CRP002-P-S-K1431"},
	{"CRP002-P-A-CP065", "invalid", "material:A gearbox-pinion:CP065", "CRP002-P-S-K1431"},
	{"CRP002-P-S-B06M05018", "special", "steel-bolted-pinion:S", "CRP002-P-A-B06M05018"},
	{"CRP002-P-S-K1531", "special", "unlisted-shape:K1531", "CRP002-P-S-K1431"},
	{"CRP002-P-A-MM065", "special", "gearbox-pinion:MM065", "CRP002-P-A-B06M05018"},
	{"CRP002-P-A-BO6M05018", "invalid", "shape:BO6M05018", "CRP002-P-A-B06M05018"},
	{"CGI002-S-i2-74", "invalid", "centre-distance:74", "CGI002-S-i2-25"},
	{"CGE001-S-i8-200", "invalid", "centre-distance:200", "CGE001-S-i9-200"},
	{"CGE008-S-i9-393", "invalid", "ratio:i9", "CGE008-S-i8-354"},

	{"ORS100-16-270-S-BE-E-33R1", "invalid", "dwells:1", "ORS100-16-270-S-BE-E-33R2"},
	{"OPS100-4-270-S-C-B-15R2", "invalid", "dwells:2", "OPS100-4-270-S-C-B-15R1"},
	{"ORO80-5-90-S-C-B-15R2", "invalid", "dwells:2 unlisted-timing:5", ""},
	{"ORS100-2-90-S-BE-E-33R1", "special", "unlisted-timing:90", "ORS100-2-210-S-BE-E-33R1"},
	{"ORS100-36-270-S-BE-E-33R2", "special", "unlisted-timing:36", "ORS100-24-270-S-BE-E-33R2"},
	{"ORS100-12-360-S-BE-E-33R1", "invalid", "index-angle:360", "ORS100-12-270-S-BE-E-33R1"},
	{"ORS100-2/3-270-S-BE-E-33R1", "invalid", "stops:2/3", ""},
	{"ORS100-12-270-T-BE-E-33R1", "special", "special-type:T", "ORS100-12-270-S-BE-E-33R1"},
	{"ORF32-12-270-Q-BG-H-47X1", "invalid", "size:32 type:Q face:BG face:H shaft:4 attitude:7 hand:X", ""},
	{"OPF100-2-270-S-C-B-45R1", "invalid", "shaft:4", "OPF100-2-270-S-C-B-35R1"},
	{"OPS100-2-270-S-C-B-15L1", "special", "unlisted-lead:L", "OPS100-2-270-S-C-B-15R1"},
	{"OPF315-2-270-S-C-B-15R1", "special", "untabulated-model:315", ""},
	{"OPS63-2-270-S-C-B-15R1+RCB14E-20-17", "invalid", "size:14E ratio:20 attitude:17", ""},
	{"NHP-5-100-30-R", "invalid", "clutch-size:5", "NHP-10-100-30-R"},
	{"OPO-80", "special", "untabulated-model:80", ""},
	{"OPO-130", "invalid", "size:130", "OPO-125"},
	{"ATC40X-R", "invalid", "letter:X", "ATC40V-R"},
	{"TGX36-M", "invalid", "size:36", "TGX35-M"},

	{"OB60-SN", "invalid", "series:SN", "OB60-ON"},
	{"OB150W-SF", "invalid", "letter:W", "OB150-SF"},
	{"OB63-SN", "invalid", "size:63", "OB63"},
	{"OB4O", "invalid", "size:4", "OB40"},
	{"OB64", "invalid", "size:64", "OB63"},
	{"TB60-120", "invalid", "clutch-size:120", "TB40-120"},
	{"NEF14W", "invalid", "size:14", "NEH14W"},

	{"RGF2510A-C30", "incomplete", "missing-fields:RGF2510A-C30", "RGF2510A-1A-C30"},
	{"CGE015-S-i4", "incomplete", "missing-fields:CGE015-S-i4", "CGE015-S-i4-250"},
	{"CRA1610A-L1000", "invalid", "length:L1000 missing-fields:CRA1610A-L1000", "CRA1610A-1AF-L992"},

	{"CRA161OA-1BF-L992", "invalid", "syntax:O", "CRA1610A-1BF-L992"},
	{"ors1oo-12-27o-s-be-e-33r1", "invalid", "syntax:o", "ORS100-12-270-S-BE-E-33R1"},
	{"0RS100-12-270-S-BE-E-33R1", "invalid", "misspelt-series:0", "ORS100-12-270-S-BE-E-33R1"},
	{"CAR1610A-1BF-L1000", "invalid", "misspelt-series:CAR", "CRA1610A-1BF-L992"},
	{"Kamo CRA1610A-1BF-L992", "invalid", "misspelt-series:Kamo CRA", "CRA1610A-1BF-L992"},
	{"**CRA1610A-1BF-L1000**", "invalid", "misspelt-series:**CRA", "CRA1610A-1BF-L992"},
	{"Tsubaki OB150-SN (spare)", "invalid", "misspelt-series:Tsubaki OB", "OB150-SN"},
	{"KNOB40", "invalid", "unknown-series:KNOB", ""},
	{"Bracket for ORS100", "invalid", "unknown-series:Bracket for ORS", ""},
	{"CRA1610A-1BF-992", "invalid", "syntax:992", "CRA1610A-1BF-L992"},
	{"CRA1610A-1BF-L992mm", "invalid", "syntax:m", "CRA1610A-1BF-L992"},
	{"CRP008-R-S-L1000", "invalid", "syntax:L", "CRP008-R-S-1000"},
	{"CGE120-S-12-300", "invalid", "syntax:1", "CGE120-S-i2-300"},
	{"6204-2RS", "invalid", "unknown-series:6", ""},
	{"ｃｒａ１６１０ａ　－１ｂｆ－ｌ１０００", "invalid", "length:ｌ１０００", "CRA1610A-1BF-L992"},
}

func TestProblems(t *testing.T) {
	for _, tt := range flawed {
		r := partno.Check(tt.input)
		var got []string
		for _, p := range r.Problems {
			got = append(got, string(p.ID)+":"+r.Input[p.Start:p.End])
		}
		if r.Status != tt.status || strings.Join(got, " ") != tt.problems {
			t.Errorf("%s is %s with %q, want %s with %q", tt.input, r.Status, got, tt.status, tt.problems)
		} else if tt.try != "" && !slices.Contains(r.Problems[0].Suggestions, tt.try) {
			t.Errorf("%s: suggestions %q lack %s", tt.input, r.Problems[0].Suggestions, tt.try)
		}
		checkInvariants(t, tt.input)
	}
}

func TestKamoAgainstRAS(t *testing.T) {
	for _, tt := range []struct {
		input    string
		named    catalog.Vendor
		status   partno.Status
		finishes map[catalog.Vendor]string
	}{
		{"CRA1610A-1BF-L992", "", "ok",
			map[catalog.Vendor]string{"kamo": "no surface treatment", "ras": "silver hard chrome plating"}},
		{"CRA1610A-1BF-L992", "ras", "ok", map[catalog.Vendor]string{"ras": "silver hard chrome plating"}},
		{"CRA1610A-0BF-L992", "", "ok", map[catalog.Vendor]string{"ras": "no surface treatment"}},
		{"CPA1610B-4A", "", "ok", map[catalog.Vendor]string{"kamo": "blackened"}},
		{"CPA1010A-1A", "", "ok", map[catalog.Vendor]string{"kamo": "no surface treatment"}},
		{"CPA1010B-2A", "", "ok", map[catalog.Vendor]string{"ras": "black hard chrome plating"}},
		{"CRA1610A-2AF-L512", "ras", "special", map[catalog.Vendor]string{"ras": "black hard chrome plating"}},
		{"CRA1610A-0BF-L992", "kamo", "invalid", map[catalog.Vendor]string{}},
		{"CRA1610A-1BF-L992", "sejin", "invalid", map[catalog.Vendor]string{}},
		{"CRA1610A-1BF-L992", "acme", "invalid", map[catalog.Vendor]string{}},
	} {
		r := partno.Check(tt.input, partno.ForVendor(tt.named))
		got := map[catalog.Vendor]string{}
		for _, reading := range r.Readings {
			got[reading.Vendor] = reading.Fields[2].Meaning
		}
		if diff := cmp.Diff(tt.finishes, got); r.Status != tt.status || diff != "" {
			t.Errorf("%s at %q is %s, want %s; finishes (-want +got):\n%s", tt.input, tt.named, r.Status, tt.status,
				diff)
		}
	}
}

func TestReadings(t *testing.T) {
	for input, wants := range map[string][]string{
		"CRP004-P-A-B06M05018":            {"6 M5 bolts on a 18 mm circle", "rated torque at 360 rpm 24 N·m"},
		"CRP180-P-S-S100114":              {"shrink fitting, 100 mm bore", "top speed 420 rpm"},
		"CRP180-P-S-K85130":               {"feather key, 85 mm bore"},
		"RGD2510A-1A-C125-A72X2+A37X1":    {"end segment of 37.4°", "arc 181.4 deg", "rated torque 1050 N·m"},
		"ORS100-16-270-S-BE-E-33R2":       {"135° each", "moves 22.5°", "accuracy ± 45 arcsec"},
		"ORO140-2/3-270-S-BE-E-33R1":      {"moves 540°"},
		"OPF100-2-270-S-C-B-25R1":         {"output and input on face F"},
		"ORS100-2-210-S-BE-E-33R1":        {"\nok\n", "note: confirm the index angle with Otsuka"},
		"CRA4012A-2BF-L520X0+L1000":       {"note: L520 is left out"},
		"OB180-SF":                        {"water-cooled", "least engaged speed 400 rpm"},
		"TGX35-M":                         {"least trip torque 43 N·m", "ORS and ORF 60 and 70"},
		"CPA2010B-1A/CRA2010A-1AF-L600X2": {"600 mm, 30 teeth, cut to length, quantity 2", "rated force 1500 N"},
	} {
		got := partno.Check(input).String()
		for _, want := range wants {
			if !strings.Contains(got, want) {
				t.Errorf("no %q in\n%s", want, got)
			}
		}
	}
	for _, input := range []string{"OPS63-2-270-S-C-B-15R1", "CPC3212B-1A", "OB63"} {
		if r := partno.Check(input); len(r.Readings[0].Ratings) != 0 {
			t.Errorf("the catalog has no figures for this:\n%v", r)
		}
	}
}

func TestCaretsCountColumns(t *testing.T) {
	want := "ＴＧＸ３６ -M\n      ^^^^\n"
	if got := partno.Check("ＴＧＸ３６\t-M").Diagnostic(); !strings.HasPrefix(got, want) {
		t.Errorf("got\n%s\nwant it to begin\n%s", got, want)
	}
}

func TestACodeIsPrintedOnceWithAllItsFaults(t *testing.T) {
	want := `CRA2510A-3BY-L1800
         ^   ^^^^^
invalid: Kamo makes this rack in finish 1 (no surface treatment) or 2 (black chromium plating), not 3
invalid: 1800 mm is not made: the longest CRA2510A is 1000 mm
try: CRA2510A-2BY-L1000X1+L800X1
     finish 3 → 2
 or: CRA2510A-1BY-L1000X1+L800X1
     finish 3 → 1`
	if diff := cmp.Diff(want, partno.Check("CRA2510A-3BY-L1800", partno.ForVendor(catalog.Kamo)).String()); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestDiagnosticMarksByColumnsOnScreen(t *testing.T) {
	for input, want := range map[string]string{
		"TGX35\u200b-Q": "TGX35-Q\n      ^\n", // the space of no width is not shown
		"TGX35-M\u0301": "TGX35-M\u0301\n       ^\n",
		"ＴＧＸ35-Q":       "ＴＧＸ35-Q\n         ^\n",
	} {
		if got := partno.Check(input).Diagnostic(); !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %q, want it to begin %q", input, got, want)
		}
	}
}

func TestACamMadeToOrderHasOneOrTwoDwells(t *testing.T) {
	for dwells, want := range map[string]partno.Status{"1": partno.Special, "2": partno.Special, "3": partno.Invalid} {
		if got := partno.Check("ORS100-11-270-S-BE-E-33R" + dwells).Status; got != want {
			t.Errorf("%s dwells: got %s, want %s", dwells, got, want)
		}
	}
}

func TestASetMayHaveAFractionSlash(t *testing.T) {
	for _, slash := range []string{"\u2044", "\u2215"} {
		if err := partno.Check("CPA1610B-1B" + slash + "CRA1610A-1BF-L992").Err(); err != nil {
			t.Error(err)
		}
	}
}

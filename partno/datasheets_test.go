package partno_test

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/datasheet"
	"github.com/camdrive/camdrive/partno/partnotest"
)

func ExampleDataSheets() {
	sheets, err := partno.DataSheets("CRA2010A-1AF-L1000X3+L500X1", partno.ForVendor(catalog.Kamo))
	if err != nil {
		fmt.Println(err)
		return
	}
	travel, _ := sheets[0].Lookup("travel_mm")
	torqueNm, known := sheets[0].Value("torque_of_m8_class_10_9_12_9_in_steel_nm")
	fmt.Println(travel.Name, travel, torqueNm, known)
	// Output: travel of the pinion's centre 3420 mm 31 true
}

var (
	keyPattern = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)
	keyEndings = map[string]string{
		"": "", "mm": "_mm", "µm": "_um", "N": "_n", "N·m": "_nm", "kgf": "_kgf", "kg": "_kg", "kg/m": "_kg_per_m",
		"kg·m²": "_kg_m2", "rpm": "_rpm", "m/s": "_m_per_s", "deg": "_deg", "arcsec": "_arcsec", "%": "_percent",
		"s": "_s", "h": "_h", "weeks": "_weeks", "months": "_months", "°C": "_deg_c", "L": "_l",
		"L/min": "_l_per_min", "V": "_v", "W": "_w", "kW": "_kw",
	}
)

// checkSheet holds a sheet to what the docs of its types promise.
func checkSheet(t rapid.TB, s datasheet.Sheet) {
	t.Helper()
	if s.Part == "" || s.Catalog == "" || len(s.Figures) == 0 {
		t.Errorf("an empty sheet: %+v", s)
	}
	seen := map[string]bool{}
	for _, f := range s.Figures {
		ending, isUnit := keyEndings[f.Unit]
		_, isNumber := f.Value.Value()
		if !keyPattern.MatchString(f.Key) || !isUnit || !strings.HasSuffix(f.Key, ending) ||
			f.Name == "" || f.Source == "" || f.Section == "" || !isNumber && f.Text == "" {
			t.Errorf("%s: a faulty figure: %#v", s.Code, f)
		}
		choices := f.For
		if len(choices) == 0 {
			choices = []string{""}
		}
		for _, choice := range choices {
			if seen[f.Key+choice] {
				t.Errorf("%s has %s twice", s.Code, f.Key)
			}
			seen[f.Key+choice] = true
		}
		for _, id := range f.Errata {
			if !slices.ContainsFunc(s.Errata, func(e catalog.Erratum) bool { return e.ID == id }) {
				t.Errorf("%s: %s cites %s, which the sheet lacks", s.Code, f.Key, id)
			}
		}
	}
	for _, p := range s.Procedures {
		if len(p.Steps) == 0 {
			t.Errorf("%s has an empty procedure", s.Code)
		}
	}
}

func TestAnyCodeAndEveryBeginningOfItHasASheet(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		code := partnotest.Code().Draw(t, "code")
		whole := code.String()
		cut := whole[:rapid.IntRange(0, len(whole)).Draw(t, "cut")]
		for _, text := range []string{whole, cut, partnotest.Slip(code).Draw(t, "slip")} {
			sheets, err := partno.DataSheets(text)
			status := partno.Check(text, partno.WithoutSuggestions()).Status
			if (err != nil) != (status == partno.Invalid) {
				t.Fatalf("%q is %s: %v", text, status, err)
			}
			for _, s := range sheets {
				checkSheet(t, s)
				for _, c := range s.GoesWith {
					if r := partno.Check(c.Code, partno.ForVendor(s.Vendor)); r.Status == partno.Invalid {
						t.Fatalf("%s goes with %v", s.Code, r)
					}
				}
			}
			roundTrip(t, sheets)
		}
	})
}

// A reading's key figures are written apart from the sheet, since Check must be far quicker than a sheet is.
func TestReadingsAgreeWithSheets(t *testing.T) {
	for _, part := range tabulatedParts() {
		vendor := partno.ForVendor(part.vendor)
		sheets, _ := partno.DataSheets(part.code, vendor)
		for _, reading := range partno.Check(part.code, vendor, partno.WithoutSuggestions()).Readings {
			for _, r := range reading.Ratings {
				if value, known := onSheet(sheets[0], r.Key); !known || math.Abs(value-r.Value) > 1e-9 {
					t.Errorf("%s: %s is %v in the reading, and %v on the sheet", part.code, r.Key, r.Value, value)
				}
			}
		}
	}
}

// onSheet finds the figure that a reading has under a key. Readings are older than
// sheets, and some of their keys follow one vendor's words.
func onSheet(s datasheet.Sheet, key string) (float64, bool) {
	if value, known := s.Value(key); known {
		return value, true
	}
	key = strings.NewReplacer("static_", "stop_", "accel_", "peak_", "reducer_", "").Replace(key)
	pinions := strings.NewReplacer("_torque", "_pinion_torque", "_speed", "_pinion_speed").Replace(key)
	for _, key := range []string{key, pinions, "jig_" + key} {
		if value, known := s.Value(key); known {
			return value, true
		}
	}
	// A reading has a key for each end of a range.
	end, ranged, _ := strings.Cut(strings.Replace(key, "_rpm", "_speed_rpm", 1), "_")
	f, _ := s.Lookup(ranged)
	if end == "max" {
		return f.Max.Value()
	}
	return f.Value.Value()
}

func TestASheetIsForThatVeryPart(t *testing.T) {
	for _, tt := range []struct{ vendor, code, has, lacks string }{
		{"kamo", "CRA2010A-1AF-L300+L1000X3", "1000 mm, 1 × 300 mm|M8|31 N·m in steel|CJ20B|3220 mm", "M10|cut pieces"},
		{"kamo", "CRA2010A-1AY-L900X2", "2 cut pieces|M8; 16 mm deep|- mass of the run", ""},
		{"kamo", "CRA1008A-1AF-L480", "- height I|kamo-1008-dimensions|M5", "bottom taps"},
		{"kamo", "CRA1610A", "±20 µm for grade A; ±10 µm for grade B|M6 for option Y|incomplete", "travel of"},
		{"ras", "CRA1610A-1AY-L992", "- the pattern of the bottom taps|top speed|silver", "preload|Kamo Seiko"},
		{"kamo", "CPA1008A-1A", "off the flange|28 N·m", "hollow|keyway"},
		{"kamo", "CPA1210A-1A", "hollow shaft|spacer|lets go by itself", "removal holes|slits"},
		{"kamo", "CPA3212B-1A", "slits|moves a little|the removal holes.|440 N·m; derived", "holes A|spacer"},
		{"kamo", "CPC4014B-1A", "hollow shaft|slits|holes A|37.3 N·m|49 N (5 kgf)", "by itself|moves a little"},
		// 2 × 72° + 37.4°, less two of 125 teeth.
		{"kamo", "RGD2510A-1A-C125-A72X2+A37X1", "181.4°|175.6°|RJ2510B-C125|into an arc|10.8 kg", "a full circle"},
		{"kamo", "RGD1610A-1A-C400-A36X10", "Joining a full circle", "into an arc|usable arc"},
		{"kamo", "RGF2510A-2A-C40/CPA2510B-2A", "14 mm; 8.5 mm deep|Removing the pinion|- the backlash from", "Joining"},
		{"sejin", "CRP060-P-A-B12M10075", "50 mm (doubtful|sejin-bolted-d6", "75 mm (doubtful"},
		{"sejin", "CRP180-P-A-B12M10120", "80 mm (doubtful|sejin-bolted-d6", ""},
		// 2105 N × sin 27° is 955.65 N.
		{"sejin", "CRP008-P-S-K2042", "956 N|95.6 N·m at that load|sejin-tilting-rigidity|CP085", "doubtful:"},
		{"sejin", "CRP008-P-S-B08M06030", "bolt circle D2|1.9 kg", "not a standard one"}, // steel, with the same shape
		// 3509 N × sin 27° is 1593.05 N, and a least figure is never rounded down.
		{"sejin", "CRP020-R-S-1020", "159.4 N·m at that load|9.08 kg; derived|Store a rack flat", ""},
		// What is ours says so. 458.4 N·m on a pitch circle of 152.8 mm is 6000 N.
		{"kamo", "CRA2010A-1AF-L1000", "M8; derived|1500 N; derived|rack dimension table", "3000 N; derived"},
		{"ras", "CPA4012B-1A", "6000 N; derived", "5999"},
		{"otsuka", "NHP-5-80-10-R", "grade 150", ""},
		{"sejin", "CRP002-P-A-SS001", "not a standard one|special|0.3 kg in a standard shape", "shrink fitting"},
		{"sejin", "CRP120-R-S-1100", "18 mm|M16; derived|318 N·m in steel", "M20|- side hole diameter"},
		{"sejin", "CRP008", "rack CRP008-R|pinion CRP008-P|0.9 kg for B08M06030", ""},
		{"sejin", "CGE002-S-i6-170", "5.4 kg (doubtful|sejin-cge002-mass", "sejin-cge001"},
		{"otsuka", "ORS100-12-270-S-BE-E-33R1+RCB80-30-07", "vent plug|3000 h|100 to 200 h|6 to 12 months|TGX50", ""},
		{"otsuka", "ORS100-2-210-S-BE-E-33R1", "Notes|210°, 240°", "12 stops"},
		{"otsuka", "ORS32", "packed with grease|- allowable torque", "3000 h"},
		{"otsuka", "NHP-0.3-13E-10-R", "comes filled", "oil change"},
		{"otsuka", "TGX35", "43 to 98 N·m for TGX35-M|lock plug|ORS70", ""},
		{"tsubaki", "OB120-OF", "12 months|3 L/min|optional brake|NEF340W", ""},
		{"tsubaki", "OB120-ON", "SN, SF, S", "optional brake|cooling water"},
		{"tsubaki", "NEF340S", "- all figures", "3330"},
		{"otsuka", "OPF315", "- all figures|otsuka-opf315", "allowable torque"},
		{"otsuka", "OPO-80", "- all figures|otsuka-opo-names", "longest lift"},
		// Two teeth of 16 mm are kept free at each end.
		{"kamo", "CRA1610A-1AF-L48", "too short for the pinion", "travel of the pinion"},
		{"ras", "CPC4012", "1146 N·m", "458.4"},
		{"kamo", "SFP125-10", "special|- all figures", ""},
	} {
		sheets, err := partno.DataSheets(tt.code, partno.ForVendor(catalog.Vendor(tt.vendor)))
		text := fmt.Sprint(sheets, err)
		for want := range strings.SplitSeq(tt.has, "|") {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %q", tt.code, want)
			}
		}
		for unwanted := range strings.SplitSeq(tt.lacks, "|") {
			if unwanted != "" && strings.Contains(text, unwanted) {
				t.Errorf("%s has %q", tt.code, unwanted)
			}
		}
	}
}

// The catalogs give these in the headings of their tables: "D m6", "d1 h7", "d2 m6" and "G h7".
func TestASheetHasTheTolerancesOfItsFits(t *testing.T) {
	for _, tt := range []struct{ code, key, want string }{
		{"OB150-S", "shaft_diameter_tolerance", "m6"},
		{"OB150-SN", "shaft_diameter_tolerance", ""},
		{"TB60-140", "input_shaft_tolerance", "h7"},
		{"TB60-140", "output_shaft_tolerance", "m6"},
		{"TGX35", "outer_diameter_tolerance", "h7"},
	} {
		sheets, err := partno.DataSheets(tt.code)
		if err != nil {
			t.Fatal(err)
		}
		f, _ := sheets[0].Lookup(tt.key)
		missing := strings.Contains(fmt.Sprint(sheets[0].Missing), "tolerance")
		if f.Text != tt.want || missing != (tt.want == "") {
			t.Errorf("%s: %s is %q, want %q; it lacks %q", tt.code, tt.key, f.Text, tt.want, sheets[0].Missing)
		}
	}
}

// From mounting it is 0.8 × (0.1 + 0.05) mm, and from the centre distance 0.8 × 0.1 mm.
// Zero stands for an estimate that the vendor's catalog does not give.
func TestASheetEstimatesBacklashWhereItsCatalogDoes(t *testing.T) {
	for _, tt := range []struct {
		vendor               catalog.Vendor
		code                 string
		mountingMM, offsetMM float64
	}{
		{"kamo", "CRA1610A-1BF-L992", 0.12, 0.08},
		{"kamo", "CPA4012B-1A", 0.12, 0.08},
		{"kamo", "RGF2510A-1A-C30", 0, 0.08},
		{"ras", "CRA1610A-1BF-L992", 0.12, 0},
		{"ras", "CPA1610B-1A", 0.12, 0},
		{"ras", "CGA2510A-C30", 0.12, 0},
		{"sejin", "CRP008-R-S-1000", 0, 0},
	} {
		sheets, err := partno.DataSheets(tt.code, partno.ForVendor(tt.vendor))
		if err != nil {
			t.Fatal(err)
		}
		mountingMM, _ := sheets[0].Value("mounting_backlash_mm")
		offsetMM, _ := sheets[0].Value("offset_backlash_mm")
		if mountingMM != tt.mountingMM || offsetMM != tt.offsetMM {
			t.Errorf("%+v: got %v mm and %v mm", tt, mountingMM, offsetMM)
		}
	}
}

func TestACodeOfTwoVendorsHasBothSheets(t *testing.T) {
	sheets, err := partno.DataSheets("CRA1010A-1AF-L480")
	if err != nil || len(sheets) != 2 {
		t.Fatal(sheets, err)
	}
	for i, want := range []float64{5.5, 6} {
		mm, _ := sheets[i].Value("hole_diameter_mm")
		if mm != want || !strings.Contains(sheets[i].Notes[0], "name the vendor") {
			t.Errorf("%s: holes of %v mm; %q", sheets[i].Vendor, mm, sheets[i].Notes)
		}
	}
}

func TestAnInvalidCodeHasNoSheet(t *testing.T) {
	for text, want := range map[string]error{
		"CRA1610A-1BF-L1000": partno.ErrNotOffered, "": partno.ErrEmpty, "XYZ1": partno.ErrUnknownSeries,
	} {
		_, err := partno.DataSheets(text)
		if _, typed := errors.AsType[*partno.ParseError](err); !typed || !errors.Is(err, want) {
			t.Errorf("%q: %v, want %v", text, err, want)
		}
	}
}

// Check is the baseline: the other two begin with it.
func BenchmarkDataSheets(b *testing.B) {
	const code = "CRA1610A-1BF-L992"
	vendor := partno.ForVendor(catalog.Kamo)
	for name, call := range map[string]func(){
		"Check":       func() { partno.Check(code, vendor) },
		"DataSheets":  func() { partno.DataSheets(code, vendor) },
		"Equivalents": func() { partno.Equivalents(code, vendor) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				call()
			}
		})
	}
}

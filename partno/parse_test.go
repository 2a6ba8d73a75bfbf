package partno_test

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/camdrive/camdrive/partno"
)

var (
	pinion1610 = partno.RollerPinion{Series: "CPA", Frame: 1610, Letter: "B", Finish: "1", Grade: "B"}
	rack1610   = partno.RollerRack{Series: "CRA", Frame: 1610, Letter: "A", Finish: "1", Grade: "B", Holes: "F",
		Pieces: [2]partno.Piece{{LengthMM: 992}}}
	ring1610 = partno.RollerRing{Series: "RGF", Frame: 1610, Letter: "A", Finish: "2", Grade: "A", Teeth: 40}
)

// wellFormed has each family's canonical code with its fields, then other spellings of it.
var wellFormed = []struct {
	canonical string
	code      partno.Code
	spellings []string
}{
	{"CPA1610B-1B", pinion1610, []string{"cpa1610b-1b", " CPA 1610B - 1B\n", "\ufeffCPA1610B\u200b-1B"}},
	{"CPC4014B-2AX2", partno.RollerPinion{Series: "CPC", Frame: 4014, Letter: "B", Finish: "2", Grade: "A", Count: 2},
		[]string{"CPC4014B - 2A × 2", "CPC4014B-2A*2"}},
	{"CRA1610A-1BF-L992", rack1610,
		[]string{"ＣＲＡ１６１０Ａー１ＢＦ－Ｌ９９２", "CRA1610A–1BF—L992", "CRA1610A 1BF L992", "CRA1610A-1BF-L0992"}},
	{"CRA2010A-1AF-L1000X3+L500X1",
		partno.RollerRack{Series: "CRA", Frame: 2010, Letter: "A", Finish: "1", Grade: "A", Holes: "F",
			Pieces: [2]partno.Piece{{LengthMM: 1000, Count: 3}, {LengthMM: 500, Count: 1}}},
		[]string{"CRA2010A-1AF-L1000x3 +L500x1"}},
	{"CRA1610A", partno.RollerRack{Series: "CRA", Frame: 1610, Letter: "A"}, nil},
	{"CRA1610-L992X2", partno.RollerRack{Series: "CRA", Frame: 1610, Pieces: [2]partno.Piece{{LengthMM: 992,
		Count: 2}}}, []string{"CRA1610-L992X2+L512X0", "CRA1610-L512X0+L992X2"}},
	{"CPA1610B-1B/CRA1610A-1BF-L992", partno.RackSet{Pinion: pinion1610, Rack: rack1610},
		[]string{"CPA1610B-1B ／ CRA1610A-1BF-L992"}},
	{"RGF1610A-2A-C40", ring1610, nil},
	{"RGF1610A-2A-C40/CPA1610B-1B", partno.RingSet{Ring: ring1610, Pinion: pinion1610}, nil},
	{"RGD1610A-1A-C400-A36X3+A18X1",
		partno.RollerRing{Series: "RGD", Frame: 1610, Letter: "A", Finish: "1", Grade: "A", Teeth: 400,
			Segments: [2]partno.Segment{{AngleDeg: 36, Count: 3}, {AngleDeg: 18, Count: 1}}},
		[]string{"RGD1610A-1A-C400-A36×3+-A18×1"}},
	{"CGA2510A-C30", partno.RollerRing{Series: "CGA", Frame: 2510, Letter: "A", Teeth: 30}, nil},
	{"CJ16B", partno.RackJig{Size: 16, Letter: "B"}, nil},
	{"RJ1610B-C140", partno.RingJig{Frame: 1610, Letter: "B", Teeth: 140}, nil},
	{"CRP008", partno.SejinModel{Size: 8}, []string{"CRP 008", "CRP8"}},
	{"CRP008-R-S-1000", partno.SejinRack{Size: 8, Material: "S", LengthMM: 1000}, nil},
	{"CRP020-P-A-B08M08037", partno.SejinPinion{Size: 20, Material: "A", Shape: "B08M08037"}, nil},
	{"CRP180-P-S-S100114", partno.SejinPinion{Size: 180, Material: "S", Shape: "S100114"}, nil},
	{"CRP015-P-A-XP090", partno.SejinPinion{Size: 15, Material: "A", Shape: "XP090"}, nil},
	{"CGE002-S-i2-74", partno.SejinRing{Series: "CGE", Size: 2, Material: "S", Ratio: 2, CentreDistanceMM: 74},
		[]string{"CGE002--S-I2-74", "CGE002 S i2 74"}},
	{"ORF100-12-270-S-BE-E-33R1",
		partno.Indexer{Series: "ORF", Size: 100, Stops: 12, AngleDeg: 270, Type: "S", Faces: "BE", OilFace: "E",
			Shaft: 3, Attitude: 3, Lead: "R", Dwells: 1}, []string{"ORF 100 - 12 - 270 S BE , E 3 3 R 1",
			"ORF100-12-270SBE,E33R1", "ORF\t100\t12\t270\tS\tBE\tE\t3\t3\tR\t1"}},
	{"ORO80-2/3-300-T-A-B-12L1+RCB13E-10-07",
		partno.Indexer{Series: "ORO", Size: 80, Stops: 2, StopsDivisor: 3, AngleDeg: 300, Type: "T", Faces: "A",
			OilFace: "B", Shaft: 1, Attitude: 2, Lead: "L", Dwells: 1, Reducer: partno.IndexerReducer{Frame: "13E",
				Ratio: 10, Attitude: 7}}, []string{"ORO 80 2 / 3 300 T A B 1 2 L 1 + RCB 13E 10 7"}},
	{"ORS100-12-270-S-BE-33R1", partno.Indexer{Series: "ORS", Size: 100, Stops: 12, AngleDeg: 270, Type: "S",
		Faces: "BE", Shaft: 3, Attitude: 3, Lead: "R", Dwells: 1}, []string{"ORS 100 12 270 S BE 33R1"}},
	{"RCB100-60-16", partno.IndexerReducer{Frame: "100", Ratio: 60, Attitude: 16}, []string{"RCB 100 60 16"}},
	{"OPL100", partno.PickPlace{Series: "OPL", Size: 100}, []string{"OPL-100"}},
	{"OPO-55", partno.PickPlace{Series: "OPO", Size: 55}, []string{"OPO55"}},
	{"ATC40V-R", partno.ToolChanger{Size: 40, Layout: "V", Hand: "R"}, nil},
	{"OB63", partno.BarrelIndexer{Size: 63}, nil},
	{"NHP-0.3-13E-10-R", partno.Reducer{Clutch: "0.3", Frame: "13E", Ratio: 10, Hand: "R"},
		[]string{"NHP 0.3 13E 10 R"}},
	{"NHP-10-100-30-R", partno.Reducer{Clutch: "10", Frame: "100", Ratio: 30, Hand: "R"},
		[]string{"NHP 10 100 30 R", "NHP-10-100 30-R"}},
	{"TGX35-M", partno.TorqueLimiter{Size: 35, Spring: "M"}, []string{"TG×35-M"}},
	{"OB150-SN", partno.ClutchBox{Size: 150, Series: "SN"}, []string{"OB150-S N"}},
	{"OB200W-PF", partno.ClutchBox{Size: 200, Double: true, Series: "PF"}, nil},
	{"TB60-140", partno.TurningBox{ReducerSize: 60, ClutchSize: 140}, []string{"TB 60 140"}},
	{"TB60-140-30", partno.TurningBox{ReducerSize: 60, ClutchSize: 140, Rest: "30"}, []string{"TB 60 140 30"}},
	{"OB63-12-270", partno.BarrelIndexer{Size: 63, Rest: "12-270"}, []string{"OB63--12, 270"}},
	{"SFP125-10", partno.Untabulated{Series: "SFP", Rest: "125-10"}, []string{"SFP-125-10", "sfp 125 10"}},
	{"NC-0.3-H", partno.Untabulated{Series: "NC", Rest: "0.3-H"}, []string{"NC 0.3 H"}},
	{"NEH14W", partno.Coupling{Series: "NEH", Size: 14, Letter: "W"}, nil},
}

var malformed = []struct {
	input string
	kind  error
	at    string // the text that the error points at
}{
	{"", partno.ErrEmpty, ""},
	{" \u00a0", partno.ErrEmpty, ""},
	{"6204-2RS", partno.ErrUnknownSeries, "6"},
	{"  hsr25-10", partno.ErrUnknownSeries, "hsr"},
	{"\xff\xfe", partno.ErrUnknownSeries, "\xff"},
	{"CRA", partno.ErrSyntax, ""},
	{"CRA1610A-1BF-L", partno.ErrSyntax, ""},
	{"CRA1610A-1BF-L992X", partno.ErrSyntax, ""},
	{"CRA1610A-1BF-LX2", partno.ErrSyntax, "X"},
	{"CRA1610A-1BF-L992X2+L512X", partno.ErrSyntax, ""},
	{"RGF2510A-2A-C", partno.ErrSyntax, ""},
	{"CRA1610A-1BF-L992-", partno.ErrSyntax, "-"},
	{"CRA1610A-1BF-L0", partno.ErrSyntax, "0"},
	{"CRA1610A-1BF-L992X0", partno.ErrSyntax, "0"},
	{"CRA1610A-1BF-L99999999999999999999", partno.ErrSyntax, "99999999999999999999"},
	{"ＣＲＡ１６１０Ａ－１ＢＦ－Ｌ９９２本", partno.ErrSyntax, "本"},
	{"CPA1610B-1B/RGF1610A", partno.ErrSyntax, "RGF"},
	{"CRP008-Q-S-1000", partno.ErrSyntax, "Q"},
	{"CRP008-R-S-1000X2", partno.ErrSyntax, "X"},
	{"ORS100-12-270-S-B-E-E-33R1", partno.ErrSyntax, "E"},
	{"ORS100-12-270-S-BE-E-333R1", partno.ErrSyntax, "33"},
	{"NHP-.3-13E", partno.ErrSyntax, "."},
	{strings.Repeat("A", 257), partno.ErrTooLong, strings.Repeat("A", 257)},
}

func TestParse(t *testing.T) {
	for _, tt := range wellFormed {
		if got := tt.code.String(); got != tt.canonical {
			t.Errorf("%#v prints %s, want %s", tt.code, got, tt.canonical)
		}
		for _, s := range append(tt.spellings, tt.canonical) {
			got, err := partno.Parse(s)
			if diff := cmp.Diff(tt.code, got); err != nil || diff != "" {
				t.Errorf("Parse(%q): %v (-want +got):\n%s", s, err, diff)
			}
		}
	}
}

func TestParseErrors(t *testing.T) {
	for _, tt := range malformed {
		code, err := partno.Parse(tt.input)
		e, ok := errors.AsType[*partno.ParseError](err)
		if code != nil || !ok || !errors.Is(err, tt.kind) || e.Input[e.Start:e.End] != tt.at {
			t.Errorf("Parse(%q) = %v, %#v; want %v at %q", tt.input, code, err, tt.kind, tt.at)
		}
	}
	if _, err := partno.Parse("OB63" + strings.Repeat(" ", partno.MaxInputBytes-4)); err != nil {
		t.Errorf("input at the limit: %v", err)
	}
}

func TestMustParsePanics(t *testing.T) {
	defer func() {
		if err, _ := recover().(error); !errors.Is(err, partno.ErrUnknownSeries) {
			t.Errorf("recovered %v", err)
		}
	}()
	partno.MustParse("nonsense")
}

func TestText(t *testing.T) {
	for _, tt := range wellFormed {
		data, err := json.Marshal(partno.AnyCode{Code: tt.code})
		var back partno.AnyCode
		if err == nil {
			err = json.Unmarshal(data, &back)
		}
		if err != nil || back.Code != tt.code {
			t.Errorf("%s came back through %s as %v: %v", tt.canonical, data, back, err)
		}
	}

	rack := rack1610
	if err := rack.UnmarshalText([]byte("OB63")); !errors.Is(err, partno.ErrWrongFamily) || rack != rack1610 {
		t.Errorf("another family's code gave %v and left %v", err, rack)
	}
	for _, lossy := range []partno.Code{
		partno.RollerRack{Frame: 1610}, partno.BarrelIndexer{Size: 150}, partno.TorqueLimiter{Size: -35},
		partno.RollerPinion{Series: "CRA", Frame: 1610}, partno.Indexer{Series: "ORS", Size: 100, AngleDeg: 270},
	} {
		if text, err := lossy.MarshalText(); err == nil {
			t.Errorf("%#v was marshalled as %q, which is another code", lossy, text)
		}
	}
}

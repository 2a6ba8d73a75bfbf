package partno_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// The baselines fill the same fields, from the canonical spelling only.
var (
	rackPattern = regexp.MustCompile(
		`^(CR[ACS])(\d{4})([A-Z])-(\d)([A-Z])([A-Z])-L(\d+)(?:X(\d+))?(?:\+L(\d+)(?:X(\d+))?)?$`)
	indexerPattern = regexp.MustCompile(
		`^(OR[SFO]|OP[SF])(\d+)-(\d+)(?:/(\d+))?-(\d+)-([A-Z])-([A-Z]+)-([A-Z])-(\d)(\d)([A-Z])(\d)$`)
)

func number(digits string) (n int) {
	if digits != "" {
		n, _ = strconv.Atoi(digits)
	}
	return n
}

func indexerByRegexp(s string) partno.Code {
	m := indexerPattern.FindStringSubmatch(s)
	return partno.Indexer{
		Series: m[1], Size: number(m[2]), Stops: number(m[3]), StopsDivisor: number(m[4]), AngleDeg: number(m[5]),
		Type:  m[6],
		Faces: m[7], OilFace: m[8], Shaft: number(m[9]), Attitude: number(m[10]), Lead: m[11], Dwells: number(m[12]),
	}
}

func rackByRegexp(s string) partno.Code {
	m := rackPattern.FindStringSubmatch(s)
	return partno.RollerRack{
		Series: m[1], Frame: number(m[2]), Letter: m[3], Finish: m[4], Grade: catalog.Grade(m[5]), Holes: m[6],
		Pieces: [2]partno.Piece{{LengthMM: number(m[7]), Count: number(m[8])},
			{LengthMM: number(m[9]), Count: number(m[10])}},
	}
}

func BenchmarkParse(b *testing.B) {
	for s, byRegexp := range map[string]func(string) partno.Code{
		"CRA1610A-1BF-L992": rackByRegexp, "CRA2010A-1AF-L1000X3+L500X1": rackByRegexp,
		"ORS100-12-270-S-BE-E-33R1": indexerByRegexp,
	} {
		if byRegexp(s) != partno.MustParse(s) {
			b.Fatalf("the baseline reads %s differently", s)
		}
		for _, tt := range []struct {
			name  string
			parse func(string) partno.Code
		}{{"participle", partno.MustParse}, {"regexp", byRegexp}} {
			b.Run(s+"/"+tt.name, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					tt.parse(s)
				}
			})
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	for _, tt := range []struct{ name, input string }{
		{"ok", "CRA1610A-1BF-L992"},
		{"bad-length", "CRA1610A-1BF-L1000"},
		{"malformed", "CRA1610A-1BF-992"},
		{"other-maker", "6204-2RS"},
	} {
		for i, option := range []partno.Option{{}, partno.WithoutSuggestions()} {
			b.Run(tt.name+[]string{"/suggestions", "/none"}[i], func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					partno.Check(tt.input, option)
				}
			})
		}
	}
}

// BenchmarkFamilies has Parse of a good code as the baseline of Check and of Find in a text of
// nothing but codes; and Check as the baseline of malformed codes, taken in turn. The last of those
// is beyond mending, which costs the most. Each operation is one code.
func BenchmarkFamilies(b *testing.B) {
	for _, codes := range [][]string{
		{"CRA1610A-1BF-L992", "CRA1610A-1BF-992", "CRA161OA-1BF-L992", "CAR1610A-1BF-L992", "CRA1610A-1BF-L9?#2"},
		{"RGD1610A-1A-C400-A36X10", "RGD1610A-1A-400-A36X10", "RGD1610A-1A-C400-A36Y10", "RGD1610A-1A-C4?#0-A36X10"},
		{"CPA1610B-1B/CRA1610A-1BF-L992", "CPA1610B-1BCRA1610A-1BF-L992", "CPA1610B-1B?#CRA1610A-1BF-L992"},
		{"CGE002-S-i2-74", "CGE002-S-2-74", "CGE0O2-S-i2-74", "CGE002-S-?#2-74"},
		{"ORS100-12-270-S-BE-E-33R1", "ORS100-12270-S-BE-E-33R1", "ORS100-12-270-S-?#-E-33R1"},
		{"TGX35-M", "TGX35-M2", "TGX3S-M-", "TGX35-?#"},
		{"OB150-SN", "OB15O-SN", "OB150-SNN", "OB150-?#"},
	} {
		const perText = 20
		good, malformed := codes[0], codes[1:]
		text := strings.Repeat(good+"\n", perText)
		run := func(name string, do func(n int)) {
			b.Run(good[:3]+"/"+name, func(b *testing.B) {
				b.ReportAllocs()
				do(0) // builds the tables
				for n := 0; b.Loop(); n++ {
					do(n)
				}
			})
		}
		run("parse", func(int) { partno.MustParse(good) })
		run("check", func(int) { partno.Check(good) })
		run("find", func(n int) {
			if n%perText == 0 {
				partno.Find(text)
			}
		})
		run("malformed", func(n int) { partno.Check(malformed[n%len(malformed)]) })
	}
}

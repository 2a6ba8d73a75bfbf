package partno_test

import (
	"regexp"
	"strconv"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

var rackPattern = regexp.MustCompile(`^(CR[ACS])(\d{4})([A-Z])-(\d)([A-Z])([A-Z])-L(\d+)(?:X(\d+))?(?:\+L(\d+)(?:X(\d+))?)?$`)

// rackByRegexp is the baseline: it fills the same fields, from the canonical spelling only.
func rackByRegexp(s string) partno.Code {
	m := rackPattern.FindStringSubmatch(s)
	number := func(i int) int {
		if m[i] == "" {
			return 0
		}
		n, _ := strconv.Atoi(m[i])
		return n
	}
	return partno.RollerRack{
		Series: m[1], Frame: number(2), Letter: m[3], Finish: m[4], Grade: catalog.Grade(m[5]), Holes: m[6],
		Pieces: [2]partno.Piece{{LengthMM: number(7), Count: number(8)}, {LengthMM: number(9), Count: number(10)}},
	}
}

func BenchmarkParse(b *testing.B) {
	for _, s := range []string{"CRA1610A-1BF-L992", "CRA2010A-1AF-L1000X3+L500X1"} {
		if rackByRegexp(s) != partno.MustParse(s) {
			b.Fatalf("the baseline reads %s differently", s)
		}
		for _, tt := range []struct {
			name  string
			parse func(string) partno.Code
		}{{"participle", partno.MustParse}, {"regexp", rackByRegexp}} {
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

package numfmt

import (
	"math"
	"testing"
	"unicode/utf8"
)

// Package listfile compares many more formats with LibreOffice.
func TestNumber(t *testing.T) {
	for _, c := range []struct {
		code   string
		n      float64
		epoch  Epoch
		want   string
		isDate bool
	}{
		{"[h]:mm", 1.5, From1904, "36:00", true},
		{"yyyy-mm-dd", 0, From1904, "1904-01-01", true},
		{`[$-411]ggge"年"m"月"d"日"`, 46024, From1900, "2026年1月2日", true},
		{"yyyy", 1e9, From1900, "1000000000", true},
		{`0" days"`, 3, From1900, "3 days", false},
		{`"L0;"0`, 992, From1900, "L0;992", false},
		{";;;", 2, From1900, "2", false},
		{"0.00", -0.001, From1900, "0.00", false},
		{".00", 12.5, From1900, "12.50", false},
		{"0.00", 1e300, From1900, "1E+300", false},
		{"0.0E+00", 9.99, From1900, "1.0E+01", false},
	} {
		if got, isDate := Parse(c.code).Number(c.n, c.epoch); got != c.want || isDate != c.isDate {
			t.Errorf("%v as %s: %q, %v; want %q", c.n, c.code, got, isDate, c.want)
		}
	}
}

func FuzzNumber(f *testing.F) {
	for _, code := range []string{
		`#,##0.0#,;[<-1]"a"0%;@`, "# ??/16", "##0.0E+0", "[hh]:mm:ss.00 AM/PM", "[$€-407]General",
	} {
		f.Add(code, 1234.5)
	}
	f.Fuzz(func(t *testing.T, code string, n float64) {
		if math.IsNaN(n) || math.IsInf(n, 0) || !utf8.ValidString(code) {
			return
		}
		format := Parse(code)
		if text, _ := format.Number(n, From1900); text == "" || !utf8.ValidString(text+format.Text("a")) {
			t.Errorf("%v is shown as %q", n, text)
		}
	})
}

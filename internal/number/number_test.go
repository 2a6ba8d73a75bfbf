package number

import (
	"errors"
	"math"
	"strconv"
	"testing"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		text string
		mark Mark
		want float64
		err  error
	}{
		{"12", Unsettled, 12, nil}, {" 007 ", Comma, 7, nil}, {"１２．５", Unsettled, 12.5, nil}, {"−1,5", Unsettled, -1.5, nil},
		{"1.000", Unsettled, 0, ErrAmbiguous}, {"1.000", Usual, 1, nil}, {"1.000", Point, 1, nil}, {"1.000", Comma, 1000, nil},
		{"1,000", Unsettled, 0, ErrAmbiguous}, {"1,000", Usual, 0, ErrAmbiguous}, {"1,000", Point, 1000, nil},
		{"1,000", Comma, 1, nil}, {"0,125", Usual, 0.125, nil}, {"1234,567", Unsettled, 1234.567, nil},
		{"1,234,567", Unsettled, 1234567, nil}, {"1.234.567", Usual, 1234567, nil}, {"1.234,5", Unsettled, 1234.5, nil},
		{"1,234.5", Unsettled, 1234.5, nil}, {"1’234.5", Unsettled, 1234.5, nil}, {"1\u202f234,5", Unsettled, 1234.5, nil},
		{"1 000", Unsettled, 1000, nil}, {"1,5", Point, 0, ErrOtherMark}, {"1.5", Comma, 0, ErrOtherMark},
		{"1,5E+03", Unsettled, 1500, nil}, {".5", Usual, 0.5, nil}, {"5.", Usual, 5, nil},
		{"1 2", Usual, 0, ErrSyntax}, {"1,23,456", Usual, 0, ErrSyntax}, {"1 234'567", Usual, 0, ErrSyntax},
		{"", Usual, 0, ErrSyntax}, {"-", Usual, 0, ErrSyntax}, {".", Usual, 0, ErrSyntax}, {"NaN", Usual, 0, ErrSyntax},
		{"inf", Usual, 0, ErrSyntax}, {"1e999", Usual, 0, ErrSyntax}, {"0x10", Usual, 0, ErrSyntax},
		{"1e", Usual, 0, ErrSyntax}, {"4/2", Usual, 0, ErrSyntax}, {"1.2.3", Usual, 0, ErrSyntax},
	} {
		if got, err := Parse(c.text, c.mark); got != c.want || !errors.Is(err, c.err) {
			t.Errorf("Parse(%q, %d) = %v, %v, want %v, %v", c.text, c.mark, got, err, c.want, c.err)
		}
	}
}

func TestMarkOf(t *testing.T) {
	for text, want := range map[string]Mark{
		"1.5": Point, "1,5": Comma, "0.125": Point, "1,234,567": Point, "1.234,5": Comma,
		"1.234": Unsettled, "1,234": Unsettled, "12": Unsettled, "a.b": Unsettled,
	} {
		if got := MarkOf(text); got != want {
			t.Errorf("MarkOf(%q) = %d, want %d", text, got, want)
		}
	}
}

func TestLeading(t *testing.T) {
	for _, c := range []struct {
		word, rest string
		want       float64
	}{
		{"20mm", "mm", 20}, {"-1/8in", "in", -0.125}, {"1e2s", "s", 100}, {"2.", "", 2}, {"2.x", ".x", 2}, {"3ea", "ea", 3},
		{"1/x", "/x", 1}, {"1/0", "1/0", 0}, {"inf", "inf", 0}, {"1e999mm", "1e999mm", 0}, {"mm", "mm", 0}, {"1,5", ",5", 1},
	} {
		if got, rest := Leading(c.word); got != c.want || rest != c.rest {
			t.Errorf("Leading(%q) = %v, %q, want %v, %q", c.word, got, rest, c.want, c.rest)
		}
	}
}

func TestTyped(t *testing.T) {
	for text, want := range map[string]float64{
		"1,5": 1.5, "3/8": 0.375, "1 1/2": 1.5, "-1-1/2": -1.5, "10:1": 10, "7,5 : 1": 7.5, "1 / 4": 0.25,
	} {
		if got, err := Typed(text); got != want || err != nil {
			t.Errorf("Typed(%q) = %v, %v, want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"1/0", "1 3/2", "1/2/3", "--1/2", "1/-2", ":1", "1,200", "1e300/1e-300"} {
		if got, err := Typed(text); err == nil {
			t.Errorf("Typed(%q) = %v", text, got)
		}
	}
}

func TestFormat(t *testing.T) {
	for x, want := range map[float64]string{
		37963710: "38000000", 0.00123456: "0.00123", 1.5: "1.5", 1e-9: "1e-09", 1e20: "1e+20", math.Inf(-1): "-∞",
		math.Copysign(0, -1): "0", math.MaxFloat64: "1.7976931348623157e+308",
	} {
		if got := Format(x, 3); got != want {
			t.Errorf("Format(%v, 3) = %q, want %q", x, got, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("1.234,5e3", 1234.5)
	f.Add("-1 1/2", 1e-300)
	f.Fuzz(func(t *testing.T, text string, x float64) {
		if got, _ := Typed(text); math.IsNaN(got) || math.IsInf(got, 0) {
			t.Errorf("Typed(%q) = %v", text, got)
		}
		written := strconv.FormatFloat(x, 'g', -1, 64)
		if got, err := Parse(written, Usual); err == nil && got != x || (err == nil) != (x-x == 0) {
			t.Errorf("Parse(%q) = %v, %v", written, got, err)
		}
	})
}

package charset

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/transform"
)

func TestRareEncodings(t *testing.T) {
	long := strings.Repeat("\x83\x41\x83\x41 ", sampleBytes/4)
	for _, c := range []struct{ what, raw, name, want string }{
		{"UTF-32", "\xff\xfe\x00\x00a\x00\x00\x00", "", "a"},
		{"big-endian UTF-16 with no mark", "\x00a\x00b", "", "ab"},
		{"a name of Windows", "\xc7\xb0", "CP949", "품"},
		{"a user's own character", "a \xf0\x40", "", "a \ue000"},
		{"one of IBM's kanji", "\xfa\x81", "", "冝"},
		{"an accent and an apostrophe", "o\xfa\x92s", "", "oú’s"},
		{"a sample that ends inside a character", long, "", strings.Repeat("アア ", sampleBytes/4)},
	} {
		r, err := NewReader(strings.NewReader(c.raw), c.name)
		if err != nil {
			t.Fatal(c.what, err)
		}
		if got, err := io.ReadAll(r); string(got) != c.want || err != nil {
			t.Errorf("%s: %.40q, %v", c.what, got, err)
		}
	}
}

// The code points are those of Microsoft's table for code page 932.
func TestCP932(t *testing.T) {
	const raw = "a\x87\x40\xf0\x40\x83\x40\xf9\xfc\xfb\xfc\xb1\xf0\x80\xa0\xff"
	const want = "a①\ue000ァ\ue757髙ｱ\ue03f\uf8f0\uf8f3"
	long := strings.Repeat(raw, 999)
	for _, r := range []io.Reader{strings.NewReader(long), iotest.OneByteReader(strings.NewReader(long))} {
		got, err := io.ReadAll(transform.NewReader(r, newCP932()))
		if string(got) != strings.Repeat(want, 999) || err != nil {
			t.Errorf("%.40q, %v", got, err)
		}
	}
}

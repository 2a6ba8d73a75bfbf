package charset

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/transform"
)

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

package tabletext

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/partno/bom/listfile"
)

func TestRead(t *testing.T) {
	workbook, err := os.ReadFile("../../../partno/bom/listfile/testdata/features.ods")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ file, encoding, text, note string }{
		{"\xb0\xa2\xb5\xb5;1", "euc-kr", "각도;1", ""},
		{string(workbook), "", "\n\nCJ20B\t3e+00\t-1.2345e+03\n9.92e+02\t1e+03\t#N/A\n", `only sheet "Axes" was read`},
	} {
		r, note, err := Read(t.Context(), strings.NewReader(c.file), listfile.Options{Encoding: c.encoding})
		if err != nil {
			t.Fatal(err)
		}
		if text, err := io.ReadAll(r); err != nil || !strings.Contains(string(text), c.text) || note != c.note {
			t.Errorf("%q, %q, %v; want %q and %q", text, note, err, c.text, c.note)
		}
	}
}

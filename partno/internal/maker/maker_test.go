package maker

import (
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
)

func TestEveryNameIsFoundAmongWords(t *testing.T) {
	for _, n := range append(latinNames[:], asianNames[:]...) {
		for _, text := range []string{n.text, "by " + strings.ToUpper(n.text) + " Co.", "株式会社" + n.text + "製"} {
			if got, _ := Ours(text); got != n.vendor {
				t.Errorf("%q names %q, want %q", text, got, n.vendor)
			}
		}
	}
	for text, want := range map[string]catalog.Vendor{
		"ＫＡＭＯ": catalog.Kamo, "brass": "", "Rasp": "", "arañas ras2": "", "Kamo or RAS": "",
	} {
		if got, _ := Ours(text); got != want {
			t.Errorf("%q names %q, want %q", text, got, want)
		}
	}
}

func TestIsOther(t *testing.T) {
	for cell, want := range map[string]bool{
		"Acme": true, "Nachi": true, "Kamo": false, "": false, "-": false,
		"n/a": false, "MISUMI Europa": false, "株式会社ミスミ": false,
	} {
		if IsOther(cell) != want {
			t.Errorf("IsOther(%q) = %v", cell, !want)
		}
	}
}

package count

import "testing"

func TestCountWords(t *testing.T) {
	for text, want := range map[string][2]bool{ // as a word, and at the start of running text
		"pcs": {true, true}, " PCS of it": {false, true}, "stück": {true, true}, "x": {true, false},
		"個です": {false, true}, "セット": {true, true}, "setting": {}, "mm": {}, "": {},
	} {
		if got := [2]bool{IsWord(text), Begins(text)}; got != want {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

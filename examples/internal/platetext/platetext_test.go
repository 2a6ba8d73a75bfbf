package platetext

import "testing"

func TestOnlyWholeLengthsGetInches(t *testing.T) {
	for sentence, want := range map[string]string{
		"25.4 mm, or -12.7 mm.":        "25.4 mm (1 in), or -12.7 mm (-0.5 in).",
		"of 2.54e+05 mm":               "of 2.54e+05 mm (10000 in)",
		"is 1/2 mm, 0,5 mm or 5 mm/s²": "is 1/2 mm, 0,5 mm or 5 mm/s²",
	} {
		if got := WithInches(sentence); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

package slip

import (
	"fmt"
	"strings"
	"testing"
)

func TestRead(t *testing.T) {
	// AB10-X, AB10-Y, and AB05-L with any number.
	end, options, length := &Graph{Ends: true}, &Graph{}, &Graph{}
	options.Add("-X", "", end)
	options.Add("-Y", "", end)
	length.Add("-L", "0123456789", end)
	var g Graph
	g.Add("AB10", "", options)
	g.Add("AB05", "", length)

	for typed, want := range map[string]Reading{
		"AB10-X":    {Text: "AB10-X"},
		"AB10X":     {Text: "AB10-X"},
		"AB---10-X": {Text: "AB10-X"},
		"AB10?X":    {Text: "AB10-X", Cost: wrongSign},
		"A8IO-X":    {Text: "AB10-X", Cost: 3 * lookAlike},
		"aB10-X":    {Text: "AB10-X", Cost: lookAlike},
		"AB110-Y":   {Text: "AB10-Y", Cost: doubled},
		"A1B0-Y":    {Text: "AB10-Y", Cost: swapped},
		"AB1-0Y":    {Text: "AB10-Y", Cost: swapped},
		"A10-Y":     {Text: "AB10-Y", Cost: dropped},
		"QB10-Y":    {Text: "AB10-Y", Cost: wrongLetter},
		"AB17-Y":    {Text: "AB10-Y", Cost: wrongDigit},
		"AB5-L7":    {Text: "AB05-L7", Cost: trifle},
		"AB05-L77O": {Text: "AB05-L770", Cost: lookAlike},
		"AB05-770":  {Text: "AB05-L770", Cost: dropped},
		"ABI0-QQQ":  {Text: "AB10-QQQ", Cost: lookAlike, Partial: true, Unread: 3},
	} {
		if got := g.Read(typed, AnyOne); len(got) == 0 || got[0] != want {
			t.Errorf("%s: got %+v, want first %+v", typed, got, want)
		}
	}
	if got := fmt.Sprint(g.Read("", AnyOne), g.Read(strings.Repeat("Q-", 100), AnyOne)); got != "[] []" {
		t.Errorf("far texts are read as %s", got)
	}
}

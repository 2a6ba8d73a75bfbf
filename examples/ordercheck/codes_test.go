package main

import (
	"slices"
	"strings"
	"testing"
)

type jsonChoice struct{ Field, Text, Meaning, Code string }

type jsonEquivalent struct {
	Vendor, Code, Fit string
	Differences       []string
}

func TestChoicesLeadFromNothingToAGoodCode(t *testing.T) {
	args := []string{"-json", "-choices"}
	for range 20 {
		got := ordercheck("", args...)
		line := jsonLines(t, got.stdout)[0]
		if got.status != exitOK || line.Choices == nil {
			t.Fatalf("%v: %+v", args, got)
		}
		if len(line.Choices) == 0 {
			if line.Status != "ok" {
				t.Errorf("%s has no choices, but is %s", line.Input, line.Status)
			}
			return
		}
		if c := line.Choices[0]; c.Field == "" || c.Text == "" || c.Meaning == "" {
			t.Errorf("%v: %+v", args, c)
		}
		args = append(args[:2], line.Choices[0].Code)
	}
	t.Error("the choices do not end")
}

func TestAListShowsWhatToConfirmOfAGoodCode(t *testing.T) {
	got := ordercheck("ORS100-2-210-S-BE-E-33R1\nCRA4012A-2BF-L520X0+L1000\n", "-f", "-").stdout
	for _, want := range []string{
		":1: note: ORS100-2-210-S-BE-E-33R1: confirm the index angle",
		":2: note: CRA4012A-2BF-L1000: L520 is left out",
	} {
		if strings.Count(got, want) != 1 {
			t.Errorf("want %q once in\n%s", want, got)
		}
	}
}

func TestEquivalents(t *testing.T) {
	// No surface treatment is finish 1 at Kamo and 0 at RAS.
	line := jsonLines(t, ordercheck("", "-json", "-equivalents", "-vendor", "kamo", "CRA1610A-1BF-L992").stdout)[0]
	if !slices.ContainsFunc(line.Equivalents, func(e jsonEquivalent) bool {
		return e.Vendor == "ras" && e.Code == "CRA1610A-0BF-L992" && e.Fit != "" && e.Differences != nil
	}) {
		t.Errorf("got %+v", line.Equivalents)
	}
}

func TestChoicesAndEquivalentsInWords(t *testing.T) {
	for args, want := range map[string]outcome{
		"-choices TGX35":     {exitOK, "TGX35-M", ""},
		"-choices CRA":       {exitOK, "CRA1610", ""},
		"-choices TGX35-M":   {exitOK, "no choices: the code is whole", ""},
		"-choices TGX36":     {exitBadCode, "invalid: ", ""},
		"-choices -f -":      {exitMisuse, "", "not a list"},
		"-equivalents":       {exitMisuse, "", "give an order code"},
		"-equivalents OB63":  {exitOK, "no equivalents: ", ""},
		"-equivalents TGX36": {exitBadCode, "invalid: ", ""},
		"-equivalents -vendor kamo CRA1610A-1BF-L992": {exitOK, "RAS CRA1610A-0BF-L992", ""},
		"-json -equivalents OB63":                     {exitOK, `"equivalents":[]`, ""},
	} {
		got := ordercheck("", strings.Fields(args)...)
		if got.status != want.status || !strings.Contains(got.stdout, want.stdout) ||
			!strings.Contains(got.stderr, want.stderr) {
			t.Errorf("%s: %+v, want %+v", args, got, want)
		}
	}
}

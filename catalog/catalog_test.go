package catalog_test

import (
	"encoding/json"
	"errors"
	"math"
	"testing"

	"github.com/camdrive/camdrive/catalog"
)

func TestUnknownIsNotZero(t *testing.T) {
	for _, tt := range []struct {
		figure     catalog.Figure
		text, json string
	}{
		{catalog.Figure{}, "unknown", "null"},
		{catalog.Known(math.NaN()), "unknown", "null"},
		{catalog.Known(0), "0", "0"},
		{catalog.Known(2.5), "2.5", "2.5"},
		{catalog.Known(5e-324), "5e-324", "5e-324"},
		{catalog.Known(math.Inf(1)), "+Inf", "null"},
		{catalog.Known(math.Inf(-1)), "-Inf", "null"},
	} {
		data, err := json.Marshal(tt.figure)
		if err != nil || string(data) != tt.json || tt.figure.String() != tt.text {
			t.Errorf("%#v is %q and %s (%v), want %q and %s", tt.figure, tt.figure, data, err, tt.text, tt.json)
		}
		back, want := catalog.Known(7), tt.figure
		if tt.json == "null" {
			want = catalog.Figure{}
		}
		if err := json.Unmarshal(data, &back); err != nil || !back.Equal(want) {
			t.Errorf("%s reads back as %v (%v)", data, back, err)
		}
		text, err := tt.figure.MarshalText()
		back = catalog.Known(7)
		if err != nil || string(text) != tt.text || back.UnmarshalText(text) != nil || !back.Equal(tt.figure) {
			t.Errorf("%v is the text %q (%v), and reads back as %v", tt.figure, text, err, back)
		}
	}
}

func TestWhatIsNoFigureIsRefused(t *testing.T) {
	f := catalog.Known(7)
	for _, data := range []string{`"3"`, `"NaN"`, `""`, `1e999`, `true`, `{}`, `[1]`} {
		if err := json.Unmarshal([]byte(data), &f); err == nil || !f.Equal(catalog.Known(7)) {
			t.Errorf("JSON %s gives %v (%v)", data, f, err)
		}
	}
	for _, text := range []string{"NaN", "1e999", "3 mm", "2,5", "null"} {
		if err := f.UnmarshalText([]byte(text)); err == nil || !f.Equal(catalog.Known(7)) {
			t.Errorf("text %q gives %v (%v)", text, f, err)
		}
	}
	if err := f.UnmarshalText(nil); err != nil || !f.Equal(catalog.Figure{}) {
		t.Errorf("an empty cell gives %v (%v)", f, err)
	}
}

func TestParseVendor(t *testing.T) {
	for _, v := range catalog.Vendors() {
		if got, err := catalog.ParseVendor(" " + v.Name()); got != v || err != nil {
			t.Errorf("ParseVendor(%q) = %q, %v", v.Name(), got, err)
		}
	}
	if _, err := catalog.ParseVendor("acme"); !errors.Is(err, catalog.ErrUnknownVendor) {
		t.Errorf("ParseVendor(acme): %v", err)
	}
}

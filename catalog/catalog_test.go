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
	} {
		data, err := json.Marshal(tt.figure)
		if err != nil || string(data) != tt.json || tt.figure.String() != tt.text {
			t.Errorf("%#v is %q and %s (%v), want %q and %s", tt.figure, tt.figure, data, err, tt.text, tt.json)
		}
		back := catalog.Known(7)
		if err := json.Unmarshal(data, &back); err != nil || !back.Equal(tt.figure) {
			t.Errorf("%s reads back as %v (%v)", data, back, err)
		}
	}
	if data, err := json.Marshal(catalog.Known(math.Inf(1))); err != nil || string(data) != "null" {
		t.Errorf("infinity is %s (%v), want null", data, err)
	}
	if err := json.Unmarshal([]byte(`"3"`), new(catalog.Figure)); err == nil {
		t.Error("a string was read as a figure")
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

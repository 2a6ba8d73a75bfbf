package units

import "testing"

func TestRead(t *testing.T) {
	for _, c := range []struct {
		text, field string
		want        float64
	}{
		{"12", "x_mm", 12}, {"1in", "x_mm", 25.4}, {`1 1/2"`, "x_mm", 38.1}, {"1,1 m", "x_mm", 1100}, {"2 In.", "x_mm", 50.8},
		{"400 thou", "x_mm", 10.16}, {"1e3um", "x_mm", 1}, {"500 g", "x_kg", 0.5}, {"2g", "x_m_s2", 19.6133},
		{"60 m/min", "x_m_s", 1}, {"10:1", "ratio", 10}, {"90″", "x_deg", 0.025}, {"1 lb", "x_kg", 0.45359237},
	} {
		if got, _, err := Read(c.text, OfField(c.field)); got != c.want || err != nil {
			t.Errorf("%q as %s is %v, %v, want %v", c.text, c.field, got, err, c.want)
		}
	}
	for _, text := range []string{"", "mm", "3 kg", "1,200 mm", "1e308 km", "1 mm 2"} {
		if got, _, err := Read(text, MM); err == nil {
			t.Errorf("%q is %v mm", text, got)
		}
	}
}

func TestAFieldHasItsLongestSuffix(t *testing.T) {
	for name, want := range map[string]string{"speed_m_s": "m/s", "time_s": "s", "mass_kg_m": "kg/m", "stops": "", "x_": ""} {
		if got := OfField(name).Symbol; got != want {
			t.Errorf("%s is in %q, want %q", name, got, want)
		}
	}
}

func TestNoNameStandsForTwoUnitsOfOneDimension(t *testing.T) {
	for name, all := range byName() {
		for _, u := range all {
			if first, _ := Named(name, u.Dimension); first != u {
				t.Errorf("%s is both %s and %s", name, first.Symbol, u.Symbol)
			}
		}
	}
}

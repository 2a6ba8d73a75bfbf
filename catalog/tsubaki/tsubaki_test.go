package tsubaki_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog/internal/relation"
	"github.com/camdrive/camdrive/catalog/tsubaki"
)

// The catalog prints each size's torque in kgf·m too.
var sizeKgfM = map[int]float64{60: 32, 100: 165, 120: 320, 140: 600, 150: 970, 160: 1800, 180: 2500, 200: 4100}

func TestClutchBoxes(t *testing.T) {
	boxes := tsubaki.ClutchBoxes()
	relation.Count(t, "boxes", len(boxes), 38)
	for i, b := range boxes {
		kgfm := sizeKgfM[b.Size]
		if b.Double {
			kgfm *= 2
		}
		relation.Near(t, b.Model+" torque", b.TorqueNm, kgfm*relation.Gravity, 0.004)
		if i > 0 && boxes[i-1].Series == b.Series {
			relation.Rising(t, b.Model+" −speed", boxes[i-1:i+1], func(b tsubaki.ClutchBox) float64 {
				return -b.OverrunRPM.Max
			})
			relation.Rising(t, b.Model+" mass", boxes[i-1:i+1], func(b tsubaki.ClutchBox) float64 { return b.MassKg })
		}
		selfCirculating := b.Series == "SN" || b.Series == "SF"
		if b.EngagedRPM.Max > b.OverrunRPM.Max || (b.OverrunRPM.Min > 0) != selfCirculating ||
			(b.WaterLPerMin > 0) != strings.HasSuffix(b.Series, "F") {
			t.Errorf("%+v: speeds or cooling do not fit its series", b)
		}
		keyLength, _ := strconv.ParseFloat(b.Key[strings.LastIndex(b.Key, "×")+len("×"):], 64)
		if keyLength <= 0 || keyLength >= b.ShaftLengthMM {
			t.Errorf("%s: key %s on a shaft %v mm long", b.Model, b.Key, b.ShaftLengthMM)
		}
		// The pairing is the weakest coupling that carries the box.
		for _, c := range tsubaki.Couplings() {
			if c.TorqueNm >= b.TorqueNm {
				if c.Model != b.Coupling {
					t.Errorf("%s is paired with %s, want %s", b.Model, b.Coupling, c.Model)
				}
				break
			}
		}
		dims, _ := tsubaki.LookupDimensions(b.Model)
		other, ok := dims["C1"]
		if !ok {
			other = dims["C"]
		}
		relation.Within(t, b.Model+" length", dims["A"], dims["B"]+dims["C"]+other, 0)
	}
}

func TestCouplingsAreNamedForTheirTorque(t *testing.T) {
	for _, c := range tsubaki.Couplings() {
		kgfm := float64(c.Size) * map[string]float64{"NEF": 1, "NEH": 100}[c.Series]
		relation.Near(t, c.Model+" torque", c.TorqueNm, kgfm*relation.Gravity, 0.003)
	}
}

func TestTurningBoxes(t *testing.T) {
	relation.Count(t, "turning boxes", len(tsubaki.TurningBoxes()), 5)
	for _, b := range tsubaki.TurningBoxes() {
		relation.Near(t, b.Model+" torque", b.TorqueNm, sizeKgfM[b.ClutchSize]*relation.Gravity, 0.004)
		half := len(b.Motors) / 2
		for i, fast := range b.Motors[:half] {
			if slow := b.Motors[half+i]; slow.Ratio != fast.Ratio || slow.PowerKW > fast.PowerKW {
				t.Errorf("%s: %+v against %+v", b.Model, slow, fast)
			}
		}
		relation.Rising(t, b.Model+" −power", b.Motors[:half], func(m tsubaki.Motor) float64 { return -m.PowerKW })
		relation.Rising(t, b.Model+" −power", b.Motors[half:], func(m tsubaki.Motor) float64 { return -m.PowerKW })
	}
	relation.Rising(t, "belt mass", tsubaki.Belts(), func(b tsubaki.Belt) float64 { return b.MassKgPerM })
}

func TestMotorsSlipBehindTheirMains(t *testing.T) {
	for _, b := range tsubaki.TurningBoxes() {
		for _, m := range b.Motors {
			const poles = 6
			relation.Within(t, b.Model+" slip", 1-m.SpeedRPM/(120*m.MainsHz/poles), 0.045, 0.01)
		}
	}
}

func TestOptions(t *testing.T) {
	var sealed, unbraked []string
	for _, b := range tsubaki.ClutchBoxes() {
		if b.LeakDetectorOption != b.OilSeals || b.OilSeals && slices.Contains(tsubaki.ContinuousSeries(), b.Series) {
			t.Errorf("%s: seals, detector and advice disagree", b.Model)
		}
		if b.OilSeals {
			sealed = append(sealed, b.Series)
		}
		if !b.BrakeOption {
			unbraked = append(unbraked, b.Model)
		}
	}
	if !slices.Equal(slices.Compact(sealed), []string{"ON", "OF"}) {
		t.Errorf("%v have oil seals", sealed)
	}
	if !slices.Equal(unbraked, []string{"OB60-ON", "OB100-ON", "OB120-ON", "OB140-ON", "OB60-OF"}) {
		t.Errorf("%v take no brake", unbraked)
	}
}

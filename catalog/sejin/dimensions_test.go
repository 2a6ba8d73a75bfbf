package sejin_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/relation"
	"github.com/camdrive/camdrive/catalog/sejin"
)

// ISO 273's medium clearance holes by thread, but 3.4 is printed as 3.5.
var clearanceMM = map[int]float64{3: 3.5, 5: 5.5, 6: 6.6, 8: 9, 10: 11}

// The width of a parallel key and the depth of its keyway in the hub, by bore.
var keyMM = map[float64][2]float64{10: {3, 1.4}, 14: {5, 2.3}, 20: {6, 2.8}, 25: {8, 3.3}, 40: {12, 3.3},
	55: {16, 4.3}, 85: {22, 5.4}}

func TestPinionDimensions(t *testing.T) {
	rows, bolted := 0, map[int]catalog.Dimensions{}
	for _, s := range sejin.Shapes() {
		pinion, _ := sejin.LookupPinion(s.Size)
		rack, _ := sejin.LookupRack(s.Size)
		code := pinion.Model + "-P-" + map[bool]string{true: "A", false: "S"}[s.Code[0] == 'B'] + "-" + s.Code
		mm, ok := sejin.LookupDimensions(code)
		if ok != s.Standard {
			t.Errorf("%s: standard %v, but has dimensions %v", code, s.Standard, ok)
		}
		if !ok {
			continue
		}
		rows++
		relation.Within(t, code+" pitch diameter", mm["D3"], pinion.PitchDiameterMM, 0)
		relation.Within(t, code+" width", mm["L5"], mm["L4"]+2*mm["L3"], 0)
		relation.Within(t, code+" room for the rack", mm["L4"]-rack.WidthMM, 3.5, 0.5)

		var spelt string
		switch s.Code[0] {
		case 'B':
			bolted[s.Size] = mm
			marked := slices.ContainsFunc(sejin.DoubtfulDimensions(), func(d sejin.DoubtfulDimension) bool {
				return d.Code == code && d.Erratum == "sejin-bolted-d6" && mm[d.Letter] > 0
			})
			if inside := mm["D6"]+mm["D6'"] < mm["D2"]; inside != marked {
				t.Errorf("%s: D6 inside the bolt circle %v, marked as doubtful %v", code, inside, marked)
			}
			spelt = fmt.Sprintf("%s%03.0f", s.Code[:6], mm["D2"])
			thread, _ := strconv.Atoi(s.Code[4:6])
			relation.Within(t, code+" hole", mm["D8"], clearanceMM[thread], 0)
			relation.Near(t, code+" counterbore", mm["D7"], 1.65*mm["D8"], 0.06)
		case 'K':
			spelt = fmt.Sprintf("K%v%d", mm["D2"], int(mm["L2"]))
			relation.Within(t, code+" L1 + L2", mm["L1"]+mm["L2"], mm["L5"], 0)
			relation.Within(t, code+" keyway", mm["L7"], mm["D2"]/2+keyMM[mm["D2"]][1], 1e-9)
			if s.Size != 2 { // erratum sejin-doubtful-dimensions, as are both below
				relation.Within(t, code+" key", mm["L6"], keyMM[mm["D2"]][0], 0)
			}
		case 'S':
			spelt = fmt.Sprintf("S%v%v", mm["D6"], mm["D2"])
		}
		if spelt != s.Code && spelt != "K85131" {
			t.Errorf("%s has the dimensions of %s", code, spelt)
		}
		for _, letter := range []string{"D4", "D5", "L3", "L4"} {
			if s.Size != 80 || letter != "D5" {
				relation.Within(t, code+" "+letter+" of the bolted shape", mm[letter], bolted[s.Size][letter], 0)
			}
		}
	}
	relation.Count(t, "standard pinions", rows, 10+11+11)
}

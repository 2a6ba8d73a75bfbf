package drilling_test

import (
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/drilling"
)

func ExampleFor() {
	plan, err := drilling.For("CRA2010A-1AF-L300", partno.ForVendor(catalog.Kamo))
	if err == nil {
		fmt.Println("the pinion's centre travels from", plan.TravelFromMM, "to", plan.TravelToMM)
		err = plan.WriteCSV(os.Stdout)
	}
	if err != nil {
		fmt.Println(err)
	}
	// Output:
	// the pinion's centre travels from 40 to 260
	// x_mm,y_mm,diameter_mm,piece,thread,depth_mm,counterbore_mm,counterbore_depth_mm,face
	// 50,10,9,1,,,,,side
	// 150,10,9,1,,,,,side
	// 250,10,9,1,,,,,side
}

// mustPlan also reads the plan's files back.
func mustPlan(t *testing.T, code string, v catalog.Vendor) drilling.Plan {
	t.Helper()
	plan, err := drilling.For(code, partno.ForVendor(v))
	if err != nil {
		t.Fatal(err)
	}
	checkFiles(t, plan)
	return plan
}

// ownCautions leaves out the last caution, which every plan must have.
func ownCautions(t *testing.T, plan drilling.Plan) []string {
	t.Helper()
	cautions := plan.Cautions()
	last := len(cautions) - 1
	if last < 0 || !strings.Contains(cautions[last], "has no drawings") {
		t.Fatalf("%s does not say that its letters are our reading: %q", plan.Code, cautions)
	}
	return cautions[:last]
}

func TestARunIsLaidFromItsFirstEnd(t *testing.T) {
	plan := mustPlan(t, "CRA2010A-1AF-L1000X3+L500X1", catalog.Kamo)
	if len(plan.Holes) != 35 || len(ownCautions(t, plan)) != 0 {
		t.Fatalf("%d holes; %q", len(plan.Holes), plan.Cautions())
	}
	for i, h := range plan.Holes {
		want := drilling.Hole{Point: drilling.Point{XMM: 50 + 100*float64(i), YMM: 10}, DiameterMM: 9, Piece: 1 + i/10}
		if h != want {
			t.Errorf("hole %d is %+v", i, h)
		}
	}
	drawn := readDXF(t, plan)
	// The pitch radius is 200 mm ÷ 2π, under an axis at 64 mm. It is 1.6 teeth, so two stay free.
	for layer, want := range map[string]string{
		"JOINTS": "[LINE 1000 0 1000 42 LINE 2000 0 2000 42 LINE 3000 0 3000 42]",
		"PITCH":  "[LINE 0 32.17 3500 32.17]",
		"PINION": "[LINE 40 64 3460 64 LINE 40 106 3460 106 CIRCLE 40 64 42 CIRCLE 3460 64 42]",
	} {
		if got := fmt.Sprint(drawn[layer]); got != want {
			t.Errorf("%s has %s, want %s", layer, got, want)
		}
	}
	last := "[LINE 3000 0 3500 0 LINE 3500 0 3500 42 LINE 3500 42 3000 42 LINE 3000 42 3000 0]"
	if got := drawn["OUTLINE"]; len(got) != 16 || fmt.Sprint(got[12:]) != last {
		t.Errorf("the outlines are %v", got)
	}
}

func TestTheCutPieceGoesLast(t *testing.T) {
	plan := mustPlan(t, "CRA1610A-1AF-L224+L992X2", catalog.Kamo)
	want := []drilling.Piece{{LengthMM: 992}, {FromMM: 992, LengthMM: 992}, {FromMM: 1984, LengthMM: 224, Cut: true}}
	// This frame's holes are 96 mm apart, but 2 × 16 mm across a joint.
	if !slices.Equal(plan.Pieces, want) || plan.Holes[10].XMM != 976 || plan.Holes[11].XMM != 1008 {
		t.Errorf("%+v", plan)
	}
}

// checkRow holds a row of holes against the catalog's count, pitch and edge distances.
func checkRow(t *testing.T, plan drilling.Plan, underside bool, count, firstMM, pitchMM, lastMM float64) {
	t.Helper()
	row := slices.DeleteFunc(slices.Clone(plan.Holes), func(h drilling.Hole) bool { return h.Underside != underside })
	if float64(len(row)) != count || row[0].XMM != firstMM || plan.Pieces[0].LengthMM-row[len(row)-1].XMM != lastMM {
		t.Errorf("%s: want %v holes, %v and %v mm from the ends: %+v", plan.Title(), count, firstMM, lastMM, row)
	}
	for i := range row[1:] {
		if row[i+1].XMM-row[i].XMM != pitchMM {
			t.Errorf("%s: the holes are not %v mm apart", plan.Title(), pitchMM)
		}
	}
	from, _ := plan.TravelFromMM.Value()
	if to, _ := plan.TravelToMM.Value(); from <= 0 || to <= from || from+to != plan.Pieces[0].LengthMM {
		t.Errorf("%s: a travel from %v to %v", plan.Title(), from, to)
	}
}

func TestTheHolesOfEveryListedLength(t *testing.T) {
	for _, r := range kamo.Racks() {
		mm, _ := kamo.LookupDimensions(r.Model)
		for _, l := range r.Lengths {
			count, _ := l.SideHoles.Value()
			plan := mustPlan(t, fmt.Sprintf("%s-1AF-L%d", r.Model, l.LengthMM), catalog.Kamo)
			checkRow(t, plan, false, count, mm["G"], mm["E"], mm["G"])
			if h := plan.Holes[0]; h.YMM != mm["D"] || h.DiameterMM != mm["H"] {
				t.Errorf("%s: %+v", plan.Code, h)
			}
		}
	}
	for _, r := range ras.Racks() {
		mm, _ := ras.LookupDimensions(r.Model)
		count, _ := r.Lengths[0].SideHoles.Value()
		plan := mustPlan(t, fmt.Sprintf("%s-1AF-L%v", r.Model, mm["G"]), catalog.RAS)
		checkRow(t, plan, false, count, mm["D"], mm["E"], mm["D"])
		if h := plan.Holes[0]; h.YMM != mm["C"] || h.DiameterMM != mm["H"] {
			t.Errorf("%s: %+v", plan.Code, h)
		}
	}
}

func TestTheBottomTapsOfEveryListedLength(t *testing.T) {
	for _, taps := range kamo.BottomTaps() {
		r, _ := kamo.LookupRack(taps.Frame)
		for i, l := range r.Lengths {
			// Each listed length is one hole shorter than the one before.
			count := taps.LongHoles - i
			if l.Standard && i > 0 && count != taps.ShortHoles {
				t.Errorf("%s: the short stock rack has %d taps, not %d", r.Model, taps.ShortHoles, count)
			}
			plan := mustPlan(t, fmt.Sprintf("%s-1AY-L%d", r.Model, l.LengthMM), catalog.Kamo)
			checkRow(t, plan, true, float64(count), taps.EndsMM[0], taps.PitchMM, taps.EndsMM[1])
			tap := plan.Holes[len(plan.Holes)-1]
			if tap.ThreadMM != taps.ThreadMM || tap.DepthMM != taps.DepthMM || tap.YMM != -r.WidthMM/2 {
				t.Errorf("%s: %+v", plan.Code, tap)
			}
			var want, got []string
			if taps.EndsMM[0] != taps.EndsMM[1] {
				want = append(want, drilling.AssumedTapEnd)
			}
			if !l.Standard {
				want = append(want, drilling.AssumedCutTaps)
			}
			for _, a := range plan.Assumptions {
				got = append(got, a.ID)
			}
			if !slices.Equal(got, want) {
				t.Errorf("%s assumes %q, want %q", plan.Code, got, want)
			}
			// We derive the side bolt from its hole. It should be the size that Kamo taps the same rack for.
			if !strings.Contains(plan.String(), fmt.Sprintf(" M%d; derived", taps.ThreadMM)) {
				t.Errorf("the side bolts are not M%d:\n%v", taps.ThreadMM, plan)
			}
		}
	}
}

// checkCircle allows 0.2 µm, since coordinates are rounded to 0.1 µm.
func checkCircle(t *testing.T, code string, holes []drilling.Hole, count int, circleMM, diameterMM float64) {
	t.Helper()
	if len(holes) != count {
		t.Fatalf("%s has %d holes, want %d", code, len(holes), count)
	}
	chordMM := circleMM * math.Sin(math.Pi/float64(count))
	for i, h := range holes {
		next := holes[(i+1)%count]
		offCircle, offPitch := math.Hypot(h.XMM, h.YMM)-circleMM/2, math.Hypot(next.XMM-h.XMM, next.YMM-h.YMM)-chordMM
		if math.Abs(offCircle) > 2e-4 || math.Abs(offPitch) > 2e-4 || h.DiameterMM != diameterMM {
			t.Errorf("%s: hole %d is %+v", code, i, h)
		}
	}
}

func TestEveryRing(t *testing.T) {
	for _, r := range append(kamo.Rings(), ras.Rings()...) {
		main := r.Segments[0]
		if r.Series != "RGD" {
			plan := mustPlan(t, r.Model, r.Vendor)
			checkCircle(t, r.Model, plan.Holes, main.Holes, r.BoltCircleMM, r.HoleDiameterMM)
			pinion, _ := kamo.LookupPinion(r.Frame) // RAS's are as large
			want := fmt.Sprint("[CIRCLE ", r.CentreDistanceMM, " 0 ", pinion.OuterDiameterMM/2, "]")
			counterboreMM, _ := r.CounterboreMM.Value()
			got := fmt.Sprint(readDXF(t, plan)["PINION"])
			if got != want || plan.Holes[0].CounterboreMM != counterboreMM {
				t.Errorf("%s: the pinion is %s, and a hole %+v", r.Model, got, plan.Holes[0])
			}
			continue
		}
		count := int(360 / main.AngleDeg)
		code := fmt.Sprintf("RGD%dA-1A-C%d-A%vX%d", r.Frame, r.Teeth, main.AngleDeg, count)
		plan := mustPlan(t, code, r.Vendor)
		drawn := readDXF(t, plan)
		if len(plan.Holes) != 0 || len(drawn["JOINTS"]) != count || len(drawn["OUTLINE"]) != 4*count {
			t.Errorf("%s: %v", code, drawn)
		}
	}
}

func TestTheEndSegmentLiesClockwiseOfTheMainOnes(t *testing.T) {
	drawn := readDXF(t, mustPlan(t, "RGD2510A-1A-C125-A72X1+A37X1", catalog.Kamo))
	want := "[ARC 0 0 430 0 37.4 ARC 0 0 490 0 37.4 ARC 0 0 430 37.4 109.4 ARC 0 0 490 37.4 109.4]"
	if got := fmt.Sprint(drawn["OUTLINE"][4:]); got != want || len(drawn["JOINTS"]) != 1 {
		t.Errorf("got %s, and joints %v", got, drawn["JOINTS"])
	}
}

func TestEveryLimiter(t *testing.T) {
	for _, l := range otsuka.TorqueLimiters() {
		holes := mustPlan(t, l.Model, "").Holes
		outer, inner := l.OuterHoles, l.InnerHoles
		checkCircle(t, l.Model, holes[:outer.Count], outer.Count, outer.CircleMM, float64(outer.ThreadMM))
		checkCircle(t, l.Model, holes[outer.Count:], inner.Count, inner.CircleMM, float64(inner.ThreadMM))
	}
}

func TestWhatIsMissingIsRefusedOrSaid(t *testing.T) {
	for _, tt := range []struct {
		vendor catalog.Vendor
		code   string
		err    error
		says   string // the error or the cautions; empty for none
	}{
		{"", "CRA2010A-1AF-L1000", nil, ""}, // Kamo and RAS agree
		{"", "CPA2010B-1A/CRA2010A-1AF-L1000", nil, ""},
		{"", "CRA2010A-1AF-L1000X3+L500X1", nil, ""},
		{"", "CRA1010A-1AF-L480", drilling.ErrVendorNeeded, "Kamo and RAS"}, // holes of 5.5 and of 6 mm
		{"", "CRA2010A-1AY-L1000", drilling.ErrVendorNeeded, "Kamo and RAS"},
		{"", "CRA2010A-1AF-L500", drilling.ErrVendorNeeded, "Kamo and RAS"},
		{"", "CRA1010A-1AF-L480X2", nil, "RAS's plan differs"},
		{"kamo", "CRA1010A-1AF-L480X2", nil, ""},
		{"ras", "CRA2010A-1AF-L500", drilling.ErrNoFigures, "RAS's catalog does not give the holes of a rack of 500"},
		{"ras", "CRA2010A-1AY-L1000", nil, "The bottom taps are left out"},
		{"ras", "CRS2010A-1AF-L1000", drilling.ErrNoFigures, "no positions"},
		{"", "CGA2510A-C30/CPA2510B-1A", nil, "counterbores are left out"},
		{"kamo", "CRA2010A-1AF-L960", drilling.ErrNoFigures, "960 mm"},
		{"", "CRA1008A-1AF-L480", nil, "the height of this rack"},
		{"", "CRA2010A-1AF-L900X2", nil, "2 cut pieces"},
		{"", "RGD1610A-1A-C400-A36X3", nil, "its first hole"},
		{"", "RGD1610A-1A-C400", drilling.ErrNoFigures, "add the segments"},
		{"", "RGF2510A-1A-C70", nil, "E, F and G are left out"},
		{"", "RGF1610A", drilling.ErrNoFigures, "add the number of teeth"},
		{"", "CRA2010A", drilling.ErrNoFigures, "the length"},
		{"", "CRP008-R-S-1000", drilling.ErrNoFigures, "Sejin's catalog gives no positions"},
		{"", "CGE002-S-i2-74", drilling.ErrNoFigures, "Sejin"},
		{"", "CPA2010B-1A", drilling.ErrNoFigures, "no positions"},
		{"", "ORS100", drilling.ErrNoFigures, "Otsuka"},
		{"", "TGX35-MC", drilling.ErrNoFigures, "no positions"},
		{"", "TGX35-M-TH30JD2-N49", nil, "The bore is left out"},
		{"", "TGX35-M", nil, "turned to each other"},
		{"", "CRA1610A-1AF-L1000", partno.ErrNotOffered, "16 mm teeth"},
		{"sejin", "CRA2010A-1AF-L1000", partno.ErrNotOffered, "Sejin"},
	} {
		plan, err := drilling.For(tt.code, partno.ForVendor(tt.vendor))
		said := fmt.Sprint(err)
		if err == nil {
			said = strings.Join(ownCautions(t, plan), " ")
		}
		if !errors.Is(err, tt.err) || !strings.Contains(said, tt.says) || (said == "") != (tt.says == "") {
			t.Errorf("%s at %q: %q, want %v and %q", tt.code, tt.vendor, said, tt.err, tt.says)
		}
	}
}

package cam_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/camtest"
	"github.com/camdrive/camdrive/internal/seeded"
)

// asWritten has programs as designers write them, and what each means.
var asWritten = map[string]string{
	"rise 20mm 120° mod sine, dwell 60°, return 20 mm 120 deg cycloid, dwell": "" +
		"rise 20mm 120 modified-sine, dwell 60, fall 20mm 120 cycloidal, dwell 60",
	"rise 2 1.2s cycloidal, dwell 0.3s, fall 2 0.9s cycloidal, dwell 0.6s": "" +
		"rise 2 144 cycloidal, dwell 36, fall 2 108 cycloidal, dwell 72, at 20 rpm",
	"rise 2 in 0-1.2 s SHM; fall 2 in 1.2s-3s SHM": "" +
		"rise 50.8mm 144 harmonic, fall 50.8mm 216 harmonic, at 20 rpm",
	"rise 1 90° MS, dwell 500ms, fall 1 90° MS, dwell 250 ms": "" +
		"rise 1 90 modified-sine, dwell 120, fall 1 90 modified-sine, dwell 60, at 40 rpm",
	"60 rpm\nrise 1 250 ms MT, fall 1 1/4 s MT, dwell": "" +
		"rise 1 90 modified-trapezoid, fall 1 90 modified-trapezoid, dwell 180, at 60 rpm",
	"rise 1 180 ms, fall 1 180 ms reversed": "" +
		"rise 1 180 modified-sine, fall 1 180 modified-sine reversed",
	`Lift 1 1/2 in 22 1/2° 3-4-5, Return 1-1/2" 675/2 poly5`: "" +
		"rise 38.1mm 22.5 polynomial-345, fall 38.1mm 337.5 polynomial-345",
	"# feed, 12,5\r\n0-120: rise 5 mcv20 // fast; then\n120°–180° dwell\nfall 5 180..360 cv": "" +
		"rise 5 120 mcv20, dwell 60, fall 5 180 constant-velocity",
	"rise by 40 mm in 90 degrees with simple harmonic motion, fall 4cm from 90 to 360 UARM": "" +
		"rise 40mm 90 harmonic, fall 40mm 270 parabolic",
	"rise 0x1p2 +1.8e2 cubic,fall 4. 180 poly3,dwell": "" +
		"rise 4 180 constant-jerk, fall 4 180 polynomial-23",
	"rise 1 in. 90 deg. uniform acceleration and retardation, fall 1in. 270 fifth order": "" +
		"rise 25.4mm 90 parabolic, fall 25.4mm 270 polynomial-345",
	"rise 1 0s-1 SHM, fall 1 1s-3 SHM # and back": "" +
		"rise 1 120 harmonic, fall 1 240 harmonic, at 20 rpm",
	"index 360 360 constant-velocity": "" +
		"index 360 360 constant-velocity",
	"index 9° 60 MS, dwell 60, index 9° 60 MS, dwell 60, index 7° 60 MS, dwell": "" +
		"index 9deg 60 modified-sine, dwell 60, index 9deg 60 modified-sine, dwell 60, " +
		"index 7deg 60 modified-sine, dwell 60",
	"blend 10 60, index 40 120 cv, index 10 60 blend, dwell": "" +
		"index 10 60 blend, index 40 120 constant-velocity, index 10 60 blend, dwell 120",
	"advance 29, index 15 90 MS, dwell 90, index 14 90 MS, dwell": "" +
		"advance 29, rise 15 90 modified-sine, dwell 90, rise 14 90 modified-sine, dwell 90",
	"advance -5, fall 5 180 cv, blend 0 180": "" +
		"advance -5, fall 5 180 constant-velocity, blend 0 180",
	"rise 10 100 poly v0=0 v1=0.2/deg a1=1/1000/deg², fall 10 260° polynomial v0=-18/s, 13 rpm": "" +
		"rise 10 100 polynomial v0=0 v1=2 a1=1, fall 10 260 polynomial v0=6, at 13 rpm",
	"point 0 1, point 180 3": "" +
		"point 0 1, point 180 3",
	"point 0 0 1 0, point 360 360 1 0, 10 rpm": "" +
		"point 0 0 1 0, point 360 360 1 0, at 10 rpm",
}

func TestProgramsAsDesignersWriteThem(t *testing.T) {
	for text, want := range asWritten {
		if got, err := cam.ParseProgram(text); err != nil || got.String() != want {
			t.Errorf("%q\n got %v, %v\nwant %s", text, got, err, want)
			continue
		}
		checkStored(t, program(t, text))
	}
}

func TestWhatIsAmbiguousSaysWhy(t *testing.T) {
	for text, want := range map[string]string{
		"rise 12,5 180 MS":                                "a decimal point",
		"rise 20 in 180 MS":                               "20in for inches or 20mm for millimetres",
		"index 1 6.28 rad MS":                             "an angle in degrees",
		"rise 1 90 MS then fall 1 90 MS, dwell":           "a comma before the next segment",
		"index 1 360 sine":                                "could mean harmonic, cycloidal or modified-sine",
		"index 1 360 cubic polynomial":                    "3T² − 2T³",
		"index 1 360 cyclodial":                           "the nearest is cycloidal",
		"index 1 360 mod trapazoid":                       "the nearest is modified-trapezoid",
		"index 1 360 one dwell something":                 "the nearest is one-dwell-",
		"index 1 360 universal [0 0.5 1]":                 "it has 3 breakpoints",
		"index 1 360 universal [0 0 x 0.5 1 1]":           "its T3 is",
		"index 1 360 polynomial v2=0":                     "want an end condition",
		"index 1 360 polynomial v0=fast":                  "want a number",
		"120 dwell":                                       "want dwell, rise",
		"point 0 0, point 180 1, advance 2":               "no advance with points",
		"index 1 360° MS, dwell 1s":                       "leave room for the times",
		"index 1 360 mcv120":                              "share is 1.2",
		"index 1 360 polynomial a0=1":                     "a0 is out of turn",
		"index 1 360 polynomial v0=1/s":                   "with a speed",
		"index 1 360 polynomial v0=0 a0=1/deg":            "/deg2",
		"index 15 90 MS, dwell 90, index 14 90 MS, dwell": `add "advance 29"`,
		"index 9 180 MS, rise 1 180 MS":                   "ends 1 too high",
		"rise 1 1s MS, fall 1 1s MS, at 60 rpm":           "720°",
		"rise 1 200 MS, fall 1 200 MS, dwell":             "40° over",
	} {
		if _, err := cam.ParseProgram(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestUsualNames(t *testing.T) {
	for want, names := range map[string]string{
		"harmonic":           "SHM,S.H.M.,simple harmonic,Simple-Harmonic Motion,cosine",
		"cycloidal":          "cycloid,Cycloidal motion,sine acceleration,inclined sine",
		"modified-sine":      "mod sine,mod. sin,ModSine,modified sinusoidal,modified_sine,ModifiedSine",
		"modified-trapezoid": "mod trap,modtrap,modified trapezoidal,modified trapezoidal acceleration",
		"parabolic":          "constant acceleration,uniform acceleration,const accel,UARM",
		"constant-velocity":  "uniform velocity,uniform motion,linear,constant speed,straight line",
		"constant-jerk":      "cubic",
		"polynomial-23":      "2-3,poly3,2-3 polynomial",
		"polynomial-345": "3-4-5,345,3–4–5 polynomial,poly5,Poly 5,polynomial 3-4-5," +
			"quintic,5th order polynomial,minimum jerk",
		"polynomial-4567":     "4-5-6-7,poly7,4567 poly",
		"mcv20":               "MCV20,mcv 20,mcv-20,MCV 20%,modified constant velocity 20",
		"mcv12.5":             "MCV 12.5",
		"mcv1.25":             "mcv1.25",
		"one-dwell-cycloidal": "single dwell cycloid",
	} {
		for name := range strings.SplitSeq(names, ",") {
			if law, err := cam.ByName(name); err != nil || fmt.Sprint(law) != want {
				t.Errorf("ByName(%q) = %v, %v, want %s", name, law, err, want)
			}
		}
	}
}

// checkStored wants the program back from JSON to the last bit.
func checkStored(t failer, p cam.Program) {
	t.Helper()
	var back cam.Program
	data, err := json.Marshal(p)
	if err == nil {
		err = json.Unmarshal(data, &back)
	}
	facts := func(p cam.Program) string {
		states := make([]cam.State, 50)
		err := p.Sample(states)
		return fmt.Sprint(p, p.Advance(), p.SpeedRPM(), p.Unit(), p.Jumps(), p.Segments(), states, err)
	}
	if err != nil || facts(back) != facts(p) {
		t.Fatal(string(data), " came back as ", back, err)
	}
}

func TestEveryProgramComesBackFromJSON(t *testing.T) {
	checkStored(t, cam.Program{})
	seeded.Check(t, func(t *rapid.T) {
		p := camtest.Program().Draw(t, "program")
		checkStored(t, p)
		points, _ := p.Points(rapid.IntRange(2, 30).Draw(t, "points"))
		for _, build := range []func([]cam.Point) (cam.Program, error){cam.NewSpline, cam.NewQuinticSpline} {
			table, err := build(points)
			if err != nil {
				t.Fatal(err)
			}
			checkStored(t, table)
		}
	})
	if err := json.Unmarshal([]byte("{}"), new(cam.Program)); err != nil {
		t.Errorf("an empty object: %v", err)
	}
}

func TestSegmentsAndMovesComeBackFromJSON(t *testing.T) {
	type stored struct {
		Segments []cam.Segment
		Move     cam.Move
	}
	in := stored{program(t, "rise 5 90 blend, rise 9 90 cv, fall 14 90 MS reversed, dwell").Segments(),
		cam.Move{Law: byName(t, "MT"), Stroke: 2, TimeS: 3}}
	var out stored
	data, err := json.Marshal(in)
	sameShape := cmp.Comparer(func(a, b cam.Law) bool {
		return a == b || a != nil && b != nil && a.At(0.3) == b.At(0.3)
	})
	if err = errors.Join(err, json.Unmarshal(data, &out)); err != nil || !cmp.Equal(in, out, sameShape) {
		t.Errorf("%s came back as %v, %v", data, out, err)
	}
}

// impostor is a caller's law that prints as one of the package's.
type impostor struct{ cam.Law }

func (impostor) String() string { return "MS" }

func TestACallersLawCannotBeStored(t *testing.T) {
	segment := cam.Segment{Law: impostor{overshoot}, Stroke: 1, AngleDeg: 360}
	p, err := cam.NewAdvancing(1, segment)
	if err != nil {
		t.Fatal(err)
	}
	for _, value := range []any{p, segment, cam.Move{Law: cam.Reverse(overshoot)}} {
		if data, err := json.Marshal(value); !errors.Is(err, cam.ErrLaw) {
			t.Errorf("%T: got %s, %v", value, data, err)
		}
	}
	if _, err := cam.ParseProgram(p.String()); err == nil {
		t.Errorf("%q reads back", p)
	}
}

func TestALawIsStoredAsItsName(t *testing.T) {
	for name, want := range map[string]string{"MS": `"modified-sine"`,
		"mcv20 reversed": `"mcv20 reversed"`, "blend": `"blend"`} {
		if got, err := json.Marshal(byName(t, name)); err != nil || string(got) != want {
			t.Errorf("%s: got %s, %v, want %s", name, got, err, want)
		}
	}
}

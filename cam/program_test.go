package cam_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/camdrive/camdrive/cam"
)

func TestProgramAtAnyAngle(t *testing.T) {
	// Two harmonics with no dwell are s = 10·(1 − cos θ).
	p := program(t, "rise 20 180 harmonic, fall 20 180 harmonic")
	for angle := -1000.0; angle < 1000; angle += 7.5 {
		sin, cos := math.Sincos(angle * math.Pi / 180)
		want := cam.State{S: 10 * (1 - cos), V: 10 * sin, A: 10 * cos, J: -10 * sin}
		got, err := p.At(angle)
		if err != nil || !cmp.Equal(got, want, cmpopts.EquateApprox(0, 1e-12)) {
			t.Fatalf("At(%v) = %+v, %v, want %+v", angle, got, err, want)
		}
		const w = math.Pi // 30 rpm
		real := cam.Motion{Position: want.S, Velocity: want.V * w,
			Acceleration: want.A * w * w, Jerk: want.J * w * w * w}
		if got, err := p.Motion(30, angle); err != nil || !cmp.Equal(got, real, cmpopts.EquateApprox(0, 1e-11)) {
			t.Fatalf("Motion(30, %v) = %+v, %v, want %+v", angle, got, err, real)
		}
	}
}

func TestProgramPositions(t *testing.T) {
	for text, positions := range map[string]map[float64]float64{
		"rise 20 120 MS, dwell 60, fall 20 120 MS, dwell 60": {
			0: 0, 60: 10, 150: 20, 240: 10, 360: 0, -5e-324: 0, -120: 10,
		},
		"fall 0.3 120 MT; RISE 0.1 120 mt\n rise 0.2 120 MT,": {120: -0.3, 240: -0.2, 360: 0},
		"index 90 270 MS, dwell 90": {
			135: 45, 300: 90, 360: 90, 495: 135, -10: 0, -225: -45, 3600: 900,
		},
		"index 15 120 MS, dwell 60, index 15 120 MS, dwell 60":     {150: 15, 330: 30, 720: 60, -200: -15},
		"dwell 45, index 60 270 MS, dwell 45":                      {180: 30, 400: 60},
		"dwell 360":                                                {17: 0},
		"dwell 100\rdwell 200\r\ndwell 60":                         {17: 0},
		"index 90 200 MS, rise 1 30 MS, fall 1 30 MS, dwell 100.0": {230: 91, 360: 90},
	} {
		p := program(t, text)
		for angle, want := range positions {
			if got, err := p.At(angle); err != nil || !near(got.S, want, 1e-12) {
				t.Errorf("%q at %v: %v, %v, want %v", text, angle, got.S, err, want)
			}
		}
	}
}

func TestProgramSaysByHowMuchItMisses(t *testing.T) {
	for _, c := range []struct {
		text    string
		want    cam.ClosureError
		message string
	}{
		{"rise 2 180 MS, fall 1 180 MS", cam.ClosureError{StrokeMiss: 1}, "ends 1 too high"},
		{"rise 2 180 MS, fall 2 170 MS", cam.ClosureError{AngleMissDeg: -10}, "350°, 10° short of a turn"},
		{"rise 2 180 MS, fall 5 185 MS", cam.ClosureError{AngleMissDeg: 5, StrokeMiss: -3},
			"5° over a turn, and the follower ends 3 too low"},
		{"index 15 120 MS, dwell 60, index 14 120 MS, dwell 60", cam.ClosureError{StrokeMiss: -1}, "1 too low"},
	} {
		_, err := cam.ParseProgram(c.text)
		var got *cam.ClosureError
		if !errors.As(err, &got) || *got != c.want || !errors.Is(err, cam.ErrNotClosed) ||
			!strings.Contains(err.Error(), c.message) {
			t.Errorf("%q: got %v, want %+v", c.text, err, c.want)
		}
	}
}

func TestIndexerNeedsOneOrTwoDwells(t *testing.T) {
	move, dwell := cam.Segment{Law: byName(t, "MS"), Stroke: -30, AngleDeg: 60}, cam.Segment{AngleDeg: 60}
	for _, segments := range [][]cam.Segment{{move, move, move, move, move, move},
		{move, dwell, move, dwell, move, dwell}, {{AngleDeg: 360}}, nil} {
		if _, err := cam.NewIndexer(-30, segments...); !errors.Is(err, cam.ErrInput) {
			t.Errorf("%v: got %v, want ErrInput", segments, err)
		}
	}
	if p, err := cam.NewIndexer(-60, move, dwell, move, move, dwell, move); err != nil || p.Advance() != -120 {
		t.Errorf("an index across 0°: advance %v, %v", p.Advance(), err)
	}
}

func TestJumps(t *testing.T) {
	const pi = math.Pi
	for text, want := range map[string][]cam.Jump{
		"rise 20 120 MS, dwell 60, fall 20 120 MT, dwell 60":                               nil,
		"rise 20 180 harmonic, fall 20 180 harmonic":                                       nil,
		"rise 9 100 one-dwell-ferguson, fall 9 100 one-dwell-ferguson reversed, dwell 160": nil,
		"rise 20 90 harmonic, dwell 90, fall 20 180 cycloidal": {
			{AngleDeg: 0, StepA: 40}, {AngleDeg: 90, StepA: 40},
		},
		"rise 1 180 constant-velocity, fall 1 180 constant-velocity": {
			{AngleDeg: 0, StepV: 2 / pi}, {AngleDeg: 180, StepV: -2 / pi},
		},
		"dwell 180, index 1 180 parabolic": {
			{AngleDeg: 0, StepA: 4 / pi / pi}, {AngleDeg: 180, StepA: 4 / pi / pi},
			{AngleDeg: 270, StepA: -8 / pi / pi},
		},
		"rise 1 90 constant-velocity, rise 1 90 constant-velocity, fall 2 180 double-harmonic": {
			{AngleDeg: 0, StepV: 2 / pi, StepA: -2}, {AngleDeg: 180, StepV: -2 / pi},
		},
	} {
		p := program(t, text)
		own := p.Segments()
		for i, s := range own {
			if s.Law != nil {
				own[i].Law = foreign(s.Law)
			}
		}
		q, err := cam.NewProgram(own...)
		if p.Advance() != 0 {
			q, err = cam.NewIndexer(p.Advance(), own...)
		}
		if err != nil {
			t.Fatal(err)
		}
		for _, got := range [][]cam.Jump{p.Jumps(), q.Jumps()} {
			if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-9)); diff != "" {
				t.Errorf("%q (-want +got):\n%s", text, diff)
			}
		}
	}
}

func TestProgramKeepsItsOwnSegments(t *testing.T) {
	segments := []cam.Segment{{AngleDeg: 360}}
	p, err := cam.NewProgram(segments...)
	segments[0].AngleDeg, p.Segments()[0].AngleDeg = 1, 2
	if err != nil || p.Segments()[0].AngleDeg != 360 {
		t.Errorf("got %v, %v", p.Segments(), err)
	}
}

var badSyntax = []struct {
	text   string
	offset int
	found  string
}{
	{"", 0, ""},
	{" , ", 3, ""},
	{"hoist 20 120 MS", 0, "hoist"},
	{"dwell", 5, ""},
	{"dwell 60, rise 20 MS", 18, "MS"},
	{"rise 20 120, dwell 60", 11, ""},
	{"rise -20 120 MS", 5, "-20"},
	{"rise NaN 120 MS", 5, "NaN"},
	{"dwell 1e999", 6, "1e999"},
	{"dwell 0", 6, "0"},
	{"rise 20 120 MS dwell 60", 15, "dwell"},
	{"rise 20 120 one dwell cycloidal fall 20", 32, "fall"},
	{"rise 12,5 180 MS, fall 12,5 180 MS", 5, "12,5"},
	{"rise 20 in 180° MS, fall 20 in 180° MS", 8, "in"},
	{"rise 1in 180 MS, fall 1 180 MS", 22, "1"},
	{"rise 9mm 180 MS, fall 9° 180 MS", 22, "9°"},
	{"rise 120° 20mm MS", 11, "20mm"},
	{"rise 20ft 120 MS", 5, "20ft"},
	{"rise 2 1s MS, dwell 0.3, fall 2 1s MS", 20, "0.3"},
	{"rise 2 1s MS, fall 2 1s MS, dwell", 28, "dwell"},
	{"rise 2 90 MS, dwell, fall 2 90 MS", 19, ""},
	{"rise 2 0-90 MS, fall 2 100-360 MS", 23, "100-360"},
	{"dwell 360-0", 6, "360-0"},
	{"dwell 1/0", 6, "1/0"},
	{"dwell 60 MS", 9, "MS"},
	{"dwell 360, 60 rpm, 30 rpm", 19, "30"},
	{"dwell 360, at 60", 14, "60"},
	{"point 0 0, dwell 360", 11, "dwell"},
	{"point 0 0 0 0, point 180 1", 26, ""},
}

func TestSyntaxErrors(t *testing.T) {
	for _, c := range badSyntax {
		_, err := cam.ParseProgram(c.text)
		var got *cam.SyntaxError
		if !errors.As(err, &got) || got.Offset != c.offset || got.Found != c.found || !errors.Is(err, cam.ErrSyntax) {
			t.Errorf("%q: got %v, want %q at %d", c.text, err, c.found, c.offset)
		}
	}
	if _, err := cam.ParseProgram("dwell 60, rise 1 300 sine reversed"); !errors.Is(err, cam.ErrUnknownLaw) ||
		!strings.Contains(err.Error(), "segment 2") {
		t.Errorf("unknown law: got %v", err)
	}
}

func FuzzParseProgram(f *testing.F) {
	f.Add("rise 20 120 MS, dwell 60, fall 20 120 MS, dwell 60")
	f.Add("index 90 270 mcv12.5 reversed; dwell 90")
	f.Add("fall 1e12 1e-6 parabolic\nrise 1e12 359.999999 harmonic")
	for text := range asWritten {
		f.Add(text)
	}
	for _, c := range badSyntax {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := cam.ParseProgram(text)
		var syntax *cam.SyntaxError
		switch {
		case errors.As(err, &syntax):
			if !strings.HasPrefix(text[syntax.Offset:], syntax.Found) {
				t.Fatalf("%v points elsewhere", err)
			}
			return
		case errors.Is(err, cam.ErrInput), errors.Is(err, cam.ErrUnknownLaw), errors.Is(err, cam.ErrNotClosed):
			return
		case err != nil:
			t.Fatalf("error of no known kind: %v", err)
		}
		if again, err := cam.ParseProgram(p.String()); err != nil ||
			again.String() != p.String() || again.Advance() != p.Advance() {
			t.Fatalf("%q reads back as %q, %v", p, again, err)
		}
		if err := p.Sample(make([]cam.State, 37)); err != nil {
			t.Fatal(err)
		}
		if strings.HasPrefix(p.String(), "point") {
			return
		}
		angle, position, longest := 0.0, 0.0, 0.0
		for _, s := range p.Segments() {
			if got, err := p.At(angle); err != nil || got.S != position {
				t.Fatalf("At(%v) = %v, %v, want %v", angle, got.S, err, position)
			}
			angle, position, longest = angle+s.AngleDeg, position+s.Stroke, max(longest, math.Abs(s.Stroke))
		}
		if !near(angle, 360, 1e-9) || !near(position, p.Advance(), 3e-9*longest) {
			t.Fatalf("accepted a program that ends at %v° and %v", angle, position)
		}
	})
}

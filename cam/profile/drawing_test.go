package profile_test

import (
	"errors"
	"io"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

type drawable interface {
	Drawing(profile.DrawingOptions) (profile.Drawing, error)
}

func drawingOf(t failer, part drawable, toleranceMM float64) profile.Drawing {
	t.Helper()
	d, err := part.Drawing(profile.DrawingOptions{ToleranceMM: toleranceMM})
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// along returns the point a share of the way along an arc, and its heading there.
func along(a profile.Arc, share float64) (point, heading complex128) {
	if a.SweepDeg == 0 {
		return z(a.From) + complex(share, 0)*(z(a.To)-z(a.From)), z(a.To) - z(a.From)
	}
	arm := (z(a.From) - z(a.Centre)) * spin(share*a.SweepDeg*degree)
	return z(a.Centre) + arm, arm * complex(0, a.SweepDeg)
}

// traced checks that the arcs close, and returns a polygon within the tolerance of them.
func traced(t failer, arcs []profile.Arc, toleranceMM float64) (o profile.Outline) {
	t.Helper()
	for i, a := range arcs {
		if end, _ := along(a, 1); abs(end-z(a.To)) > 1e-6 || a.To != arcs[(i+1)%len(arcs)].From {
			t.Fatalf("arc %d, %+v, ends at %v and leaves a gap", i, a, end)
		}
		chords := 1 + math.Floor(math.Abs(a.SweepDeg)*degree*math.Sqrt(abs(z(a.From)-z(a.Centre))/(8*toleranceMM)))
		for k := range int(chords) {
			p, _ := along(a, float64(k)/chords)
			o = append(o, profile.Point{XMM: real(p), YMM: imag(p)})
		}
	}
	return o
}

func distanceToArcs(arcs []profile.Arc, p complex128) float64 {
	least := math.Inf(1)
	for _, a := range arcs {
		if a.SweepDeg == 0 {
			least = min(least, distance(profile.Outline{a.From, a.To}, p))
			continue
		}
		if math.Abs(abs(p-z(a.Centre))-abs(z(a.From)-z(a.Centre))) > least { // its whole circle is farther
			continue
		}
		middle, _ := along(a, 0.5)
		share := 0.5 + cmplx.Phase((p-z(a.Centre))/(middle-z(a.Centre)))/(a.SweepDeg*degree)
		nearest, _ := along(a, min(max(share, 0), 1))
		least = min(least, abs(p-nearest))
	}
	return least
}

func checkCornerCount(t failer, arcs []profile.Arc, want int) {
	t.Helper()
	corners := 0
	for i, a := range arcs {
		_, out := along(a, 1)
		if _, in := along(arcs[(i+1)%len(arcs)], 0); math.Abs(cmplx.Phase(in/out)) > 1e-6 {
			corners++
		}
	}
	if corners != want {
		t.Fatalf("%d corners among %d arcs, want %d", corners, len(arcs), want)
	}
}

// checkAgainstPolygon wants the arcs within a micron of the true curve, and a fifth as many as the chords.
func checkAgainstPolygon(t *testing.T, arcs []profile.Arc, outline func(float64) (profile.Outline, error)) {
	t.Helper()
	chords, _ := outline(micron)
	if 5*len(arcs) > len(chords) {
		t.Errorf("%d arcs for %d chords", len(arcs), len(chords))
	}
	fine, _ := outline(1e-5)
	for i := 0; i < len(fine); i += 1 + len(fine)/700 {
		if d := distanceToArcs(arcs, z(fine[i])); d > micron {
			t.Fatalf("the arcs miss %v by %v", fine[i], d)
		}
	}
}

func TestACamInArcs(t *testing.T) {
	for _, f := range followers {
		p := plateOf(t, riseAndFall, f, 40)
		d, err := p.Drawing(profile.DrawingOptions{ToleranceMM: micron, Pitch: true})
		if err != nil {
			t.Fatal(err)
		}
		checkAgainstPolygon(t, d.Outline, p.Outline)
		checkAgainstPolygon(t, d.Pitch, p.PitchCurve)
		checkCornerCount(t, d.Outline, 0)
		dwells := slices.DeleteFunc(d.Outline, func(a profile.Arc) bool { return a.Centre != profile.Point{} })
		if len(dwells) != 2 || !near(dwells[0].SweepDeg, -60, 1e-9) || !near(abs(z(dwells[1].From)), 40, 1e-9) {
			t.Errorf("%+v: the dwells are %+v", f, dwells)
		}
	}
}

func TestGearsInArcs(t *testing.T) {
	for _, p := range rasPinions {
		for side := -1; side <= 1; side++ {
			teeth := 3 * p.Rollers
			gear, corners := mate(p, side, teeth, 0.42*p.PitchMM), 2*teeth
			if side == 0 {
				corners = 2*(2*p.Rollers+1) + 4
			}
			arcs := drawingOf(t, gear, micron).Outline
			checkAgainstPolygon(t, arcs, gear.Outline)
			checkCornerCount(t, arcs, corners)
			fine := traced(t, drawingOf(t, gear, 4e-4).Outline, 4e-4)
			if fewest, _ := roll(t, p, side, teeth, fine, 10, micron); fewest < 2 {
				t.Errorf("%+v, side %d: %d rollers touch", p, side, fewest)
			}
		}
	}
}

// A heart cam's outline under a knife edge is two spirals of Archimedes.
func TestAKnifeEdgeFollowsCorners(t *testing.T) {
	heart := plateOf(t, "rise 20 180 constant-velocity, fall 20 180 constant-velocity", profile.KnifeEdge{}, 30)
	arcs := drawingOf(t, heart, micron).Outline
	checkCornerCount(t, arcs, 2)
	for _, p := range append(outlineOf(t, heart, micron), traced(t, arcs, 0.01)...) {
		// radially, at up to 12°
		if want := 30 + 20*math.Abs(cmplx.Phase(z(p)/1i))/math.Pi; !near(abs(z(p)), want, 1.03*micron) {
			t.Fatalf("%v is %v from the shaft, want %v", p, abs(z(p)), want)
		}
	}
	if e, err := heart.Extremes(); err != nil || e.ConvexRadiusMM != (profile.Extreme{AngleDeg: 180}) ||
		*e.ConcaveRadiusMM != (profile.Extreme{}) {
		t.Errorf("got %+v, %v", e, err)
	}
	if got, err := heart.SmallestBaseMM(profile.Limits{PressureAngleDeg: 45}); err != nil ||
		!near(got, 20/math.Pi, 1e-8) {
		t.Errorf("smallest base: %v, %v", got, err)
	}
	if _, err := heart.SmallestBaseMM(profile.Limits{CurvatureRadiusMM: 1}); !errors.Is(err, profile.ErrNoBase) {
		t.Errorf("a least radius with a corner: %v", err)
	}
}

func TestATableMakesTheCamThatItsProgramDoes(t *testing.T) {
	p := plateOf(t, "rise 20 180 harmonic, fall 20 180 harmonic", profile.FlatFace{}, 30)
	points, _ := p.Program.Points(20_001)
	for i := range points {
		points[i].AngleDeg += 90.001
	}
	p.Program, _ = cam.NewSpline(points)
	centre := -10i * spin(-90.001*degree)
	o, arcs := outlineOf(t, p, micron), drawingOf(t, p, micron).Outline
	if len(o) > 1100 || len(arcs) > 20 {
		t.Errorf("%d points and %d arcs for a circle", len(o), len(arcs))
	}
	for _, point := range append(o, traced(t, arcs, 0.01)...) {
		if !near(abs(z(point)-centre), 40, micron) {
			t.Fatalf("%v is off the circle", point)
		}
	}
}

// entities reads a DXF file as CAD does, and returns the arcs of each layer.
func entities(text string) map[string][]profile.Arc {
	layers := map[string][]profile.Arc{}
	_, text, _ = strings.Cut(text, "ENTITIES\n")
	for entity := range strings.SplitSeq("\n"+text, "\n  0\n") {
		lines := strings.Split(entity, "\n")
		g := map[string]float64{}
		for i := 1; i+1 < len(lines); i += 2 {
			g[strings.TrimSpace(lines[i])], _ = strconv.ParseFloat(lines[i+1], 64)
		}
		first := profile.Point{XMM: g["10"], YMM: g["20"]}
		on := func(deg float64) profile.Point {
			p := z(first) + cmplx.Rect(g["40"], deg*degree)
			return profile.Point{XMM: real(p), YMM: imag(p)}
		}
		if a, known := map[string]profile.Arc{
			"LINE":   {From: first, To: profile.Point{XMM: g["11"], YMM: g["21"]}},
			"CIRCLE": {From: on(0), To: on(0), Centre: first, SweepDeg: 360},
			"ARC":    {From: on(g["50"]), To: on(g["51"]), Centre: first, SweepDeg: math.Mod(g["51"]-g["50"]+360, 360)},
		}[lines[0]]; known {
			layers[lines[2]] = append(layers[lines[2]], a)
		}
	}
	return layers
}

func TestTheDXFHasTheDrawing(t *testing.T) {
	all := profile.DrawingOptions{ToleranceMM: micron, BoreMM: 20, Mark: true, Pitch: true}
	for part, options := range map[*drawable]profile.DrawingOptions{
		new(drawable(plateOf(t, "rise 20 60 MS, dwell 200, fall 20 100 MS", followers[0], 40))): all,
		new(drawable(plate{
			Program: program(t, "dwell 360"), Follower: followers[3], BaseRadiusMM: 40, Clockwise: true,
		})): all,
		new(drawable(mate(rasPinions[1], 1, 30, 7))): all,
		new(drawable(mate(rasPinions[1], 0, 0, 7))):  {ToleranceMM: micron, Pitch: true},
	} {
		d, err := (*part).Drawing(options)
		var text strings.Builder
		if err = errors.Join(err, d.WriteDXF(&text)); err != nil {
			t.Fatal(err)
		}
		read := entities(text.String())
		for layer, arcs := range map[string][]profile.Arc{
			"OUTLINE": d.Outline, "BORE": d.Bore, "MARK": d.Mark, "PITCH": d.Pitch,
		} {
			if len(read[layer]) != len(arcs) || len(arcs) == 0 && options == all {
				t.Fatalf("%T: %d entities on %s for %d arcs", *part, len(read[layer]), layer, len(arcs))
			}
			for i, a := range arcs {
				for _, share := range []float64{0, 0.5, 1} {
					if p, _ := along(a, share); distanceToArcs(read[layer][i:i+1], p) > 1e-7 {
						t.Fatalf("%+v was read as %+v", a, read[layer][i])
					}
				}
			}
		}
		if options == all && (d.Bore[0].From != profile.Point{XMM: 10} || d.Mark[0].Centre.YMM < 12 ||
			!encloses(traced(t, d.Outline, 0.1), z(d.Mark[0].From))) {
			t.Errorf("%T: bore %v, mark %v", *part, d.Bore, d.Mark)
		}
	}
}

func TestBadDrawings(t *testing.T) {
	failure := func(_ profile.Drawing, err error) error { return err }
	good := plateOf(t, riseAndFall, followers[0], 40)
	inDegrees := plateOf(t, "rise 9° 180 MS, fall 9° 180 MS", followers[0], 40)
	rack, internal := mate(rasPinions[1], 0, 0, 7), mate(rasPinions[1], -1, 30, 7)
	endless := profile.Rack{Pinion: rasPinions[1], Teeth: 100_000, TipHeightMM: 7}
	gear, _ := usualGear(t).Track()
	for name, err := range map[string]error{
		"too many arcs":       failure(endless.Drawing(profile.DrawingOptions{ToleranceMM: 0.001})),
		"a roller gear":       failure(gear.Drawing(profile.DrawingOptions{ToleranceMM: 1})),
		"no tolerance":        failure(good.Drawing(profile.DrawingOptions{})),
		"bore too large":      failure(good.Drawing(profile.DrawingOptions{ToleranceMM: 1, BoreMM: 80})),
		"mark on a rack":      failure(rack.Drawing(profile.DrawingOptions{ToleranceMM: 1, Mark: true})),
		"bore of an internal": failure(internal.Drawing(profile.DrawingOptions{ToleranceMM: 1, BoreMM: 9})),
		"degrees on a slide":  failure(inDegrees.Drawing(profile.DrawingOptions{ToleranceMM: 1})),
		"empty":               profile.Drawing{}.WriteDXF(io.Discard),
		"NaN":                 profile.Drawing{Outline: []profile.Arc{{SweepDeg: math.NaN()}}}.WriteDXF(io.Discard),
	} {
		if !errors.Is(err, profile.ErrInput) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	if err := drawingOf(t, good, 1).WriteDXF(fullDisk{}); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("full disk: got %v", err)
	}
}

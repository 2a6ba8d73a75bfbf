package profile_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/seeded"
)

type facet [3][3]float32

// facetsOf reads the solid back from its file, as CAD does: corners are the same if their numbers are.
func facetsOf(t failer, s profile.Solid) []facet {
	t.Helper()
	var file bytes.Buffer
	if err := s.WriteSTL(&file); err != nil {
		t.Fatal(err)
	}
	data := file.Bytes()
	facets := make([]facet, binary.LittleEndian.Uint32(data[80:]))
	if len(data) != 84+50*len(facets) || bytes.HasPrefix(data, []byte("solid")) {
		t.Fatalf("%d bytes for %d triangles, under the header %q", len(data), len(facets), data[:80])
	}
	for i := range facets {
		for k := range 9 {
			facets[i][k/3][k%3] = math.Float32frombits(binary.LittleEndian.Uint32(data[84+50*i+12+4*k:]))
		}
	}
	return facets
}

func (f facet) at(weights [3]float64) (p profile.Vertex) {
	for i, w := range weights {
		p.XMM, p.YMM, p.ZMM = p.XMM+w*float64(f[i][0]), p.YMM+w*float64(f[i][1]), p.ZMM+w*float64(f[i][2])
	}
	return p
}

// checkClosed wants each edge once in each direction, and returns the volume.
func checkClosed(t failer, facets []facet) (volume float64) {
	t.Helper()
	corners := make(map[[3]float32]uint64, len(facets)/2)
	var edges, reversed []uint64
	for _, f := range facets {
		var ids [3]uint64
		for i, corner := range f {
			if ids[i] = corners[corner]; ids[i] == 0 {
				ids[i] = uint64(len(corners) + 1)
				corners[corner] = ids[i]
			}
		}
		for i, from := range ids {
			to := ids[(i+1)%3]
			edges, reversed = append(edges, from<<32|to), append(reversed, to<<32|from)
		}
		a, b, c := f.at([3]float64{1}), f.at([3]float64{0, 1}), f.at([3]float64{0, 0, 1})
		volume += (a.XMM*(b.YMM*c.ZMM-b.ZMM*c.YMM) + a.YMM*(b.ZMM*c.XMM-b.XMM*c.ZMM) +
			a.ZMM*(b.XMM*c.YMM-b.YMM*c.XMM)) / 6
	}
	slices.Sort(edges)
	slices.Sort(reversed)
	if !slices.Equal(edges, reversed) {
		t.Fatal("an edge has no twin that runs the other way")
	}
	// A triangle with two corners in one place has an edge that its neighbour has too.
	if len(slices.Compact(edges)) != len(reversed) {
		t.Fatal("an edge has more than two faces")
	}
	return volume
}

// worstStray returns how far the solid's surface is from the rollers' inside the blank, at some of its triangles.
// A lid or an end that lay inside the blank would be far from them.
func worstStray(t failer, r rig, track profile.Track, facets []facet, samples int) (worst float64) {
	t.Helper()
	e, err := track.Extremes()
	if err != nil {
		t.Fatal(err)
	}
	r.extension = 10
	places := [...][3]float64{{0.5, 0.5}, {0, 0.5, 0.5}, {0.5, 0, 0.5}, {1.0 / 3, 1.0 / 3, 1.0 / 3}}
	for i := range samples {
		if p := facets[(i*7919+1)%len(facets)].at(places[i%len(places)]); r.inBlank(p, e.Blank) {
			worst = max(worst, math.Abs(r.gap(p)))
		}
	}
	return worst
}

func TestASolidIsClosedAndIsWhatTheRollersSweep(t *testing.T) {
	t.Parallel()
	seeded.Check(t, func(t *rapid.T) {
		r, track := drawRig(t)
		r.clearance = rapid.SampledFrom([]float64{0, 0.2}).Draw(t, "clearance")
		tolerance := rapid.SampledFrom([]float64{1, 0.5, 0.2}).Draw(t, "tolerance")
		solid, err := track.Solid(profile.SolidOptions{ToleranceMM: tolerance, ClearanceMM: r.clearance})
		if errors.Is(err, profile.ErrUndercut) {
			t.Skip(err)
		} else if err != nil {
			t.Fatal(err)
		}
		facets := facetsOf(t, solid)
		if volume := checkClosed(t, facets); volume <= 0 {
			t.Fatalf("the volume is %g, so the solid is inside out", volume)
		}
		if stray := worstStray(t, r, track, facets, 60); stray > tolerance {
			t.Fatalf("it strays by %g mm", stray)
		}
	})
}

func TestTheUsualSolidsKeepToAFineTolerance(t *testing.T) {
	t.Parallel()
	for _, r := range []rig{{barrel: new(usualBarrel(t))}, {gear: new(usualGear(t))}} {
		track, _ := r.track()
		solid, err := track.Solid(profile.SolidOptions{ToleranceMM: 0.01})
		if err != nil {
			t.Fatal(err)
		}
		facets := facetsOf(t, solid)
		checkClosed(t, facets)
		stray := worstStray(t, r, track, facets, 2000)
		if t.Logf("%d triangles, which stray by %.4f mm", len(facets), stray); stray > 0.01 {
			t.Fail()
		}
	}
}

// Above a pressure angle of about 50°, both the front and the back of the roller's rim cut the floor.
func TestTheFloorOfASteepRollerGear(t *testing.T) {
	t.Parallel()
	gear := usualGear(t)
	gear.Program, gear.RollerDiameterMM, gear.DepthMM = program(t, "index 45 50 MS, dwell"), 24, 20
	track, _ := gear.Track()
	solid, err := track.Solid(profile.SolidOptions{ToleranceMM: 0.05})
	if err != nil {
		t.Fatal(err)
	}
	facets := facetsOf(t, solid)
	checkClosed(t, facets)
	floorInIndex := slices.DeleteFunc(facets, func(f facet) bool {
		p := f.at([3]float64{1})
		return p.XMM < 0 || p.YMM > 0 || math.Hypot(180-math.Hypot(p.XMM, p.YMM), p.ZMM) < 94
	})
	if stray := worstStray(t, rig{gear: &gear}, track, floorInIndex, 1500); stray > 0.05 {
		t.Errorf("it strays by %g mm", stray)
	}
}

func TestTheCuresOfASolidAllowForTheClearance(t *testing.T) {
	t.Parallel()
	solid := func(g profile.RollerGear) error {
		track, errTrack := g.Track()
		_, err := track.Solid(profile.SolidOptions{ToleranceMM: 1, ClearanceMM: 1.5})
		return errors.Join(errTrack, err)
	}
	thin := usualGear(t)
	thin.Program, thin.RollerDiameterMM = program(t, "index 45 80 MS, dwell"), 44
	e, ok := errors.AsType[*profile.UndercutError](solid(thin))
	if !ok || !strings.Contains(e.Reason, "with the clearance") {
		t.Fatalf("got %v", solid(thin))
	}
	smaller, wider := thin, thin
	smaller.RollerDiameterMM, wider.ShaftDistanceMM = e.RollerDiameterMM, e.ShaftDistanceMM
	if err := errors.Join(solid(smaller), solid(wider)); err != nil {
		t.Errorf("after %v: %v", e, err)
	}
}

func TestAGrooveWithNoLiftIsARing(t *testing.T) {
	barrel := usualBarrel(t)
	barrel.Program = program(t, "dwell 360")
	track, _ := barrel.Track()
	solid, err := track.Solid(profile.SolidOptions{ToleranceMM: 0.001, ClearanceMM: 0.5})
	if err != nil {
		t.Fatal(err)
	}
	outer := math.Hypot(solid.Vertices[0].XMM, solid.Vertices[0].YMM)
	want := math.Pi * (outer*outer - 53.5*53.5) * 21
	if got := checkClosed(t, facetsOf(t, solid)); outer <= 66 || !near(got, want, 1e-4*want) {
		t.Errorf("the ring reaches to %g mm and has %g mm³, want past 66 mm and %g", outer, got, want)
	}
}

func TestASolidInInches(t *testing.T) {
	track, _ := usualBarrel(t).Track()
	solid, _ := track.Solid(profile.SolidOptions{ToleranceMM: 1})
	mm3 := checkClosed(t, facetsOf(t, solid))
	solid.Inches = true
	if got := checkClosed(t, facetsOf(t, solid)); !near(got*16387.064, mm3, 1e-5*mm3) {
		t.Errorf("%g in³ for %g mm³", got, mm3)
	}
}

func TestSolidsThatAreRefused(t *testing.T) {
	gear, _ := usualGear(t).Track()
	long := usualBarrel(t)
	long.Program, long.RadiusMM = program(t, "dwell 360"), 5000
	huge, _ := long.Track()
	for _, c := range []struct {
		track profile.Track
		o     profile.SolidOptions
		want  string
	}{
		{gear, profile.SolidOptions{ToleranceMM: 1e-5}, "at most 5000000 triangles"},
		{gear, profile.SolidOptions{ToleranceMM: 0.01, MaxTriangles: 1000}, "at most 1000 triangles"},
		{huge, profile.SolidOptions{ToleranceMM: 1e-3}, "an STL file is no finer"},
		{gear, profile.SolidOptions{ToleranceMM: 0.1, ClearanceMM: -1}, "ClearanceMM is -1"},
		{gear, profile.SolidOptions{ToleranceMM: 0.1, ClearanceMM: 10}, "with the clearance"},
		{profile.Track{}, profile.SolidOptions{ToleranceMM: 0.1}, "not from a Barrel"},
	} {
		if _, err := c.track.Solid(c.o); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v gives %v, want %q", c.o, err, c.want)
		}
	}
	torn := profile.Solid{Vertices: make([]profile.Vertex, 3), Triangles: [][3]int32{{}, {}, {}, {0, 1, -1}}}
	if err := torn.WriteSTL(new(bytes.Buffer)); !errors.Is(err, profile.ErrInput) {
		t.Errorf("a triangle with no vertex gives %v", err)
	}
	lost := profile.Solid{Vertices: []profile.Vertex{{XMM: math.NaN()}}, Triangles: make([][3]int32, 4)}
	if err := lost.WriteSTL(new(bytes.Buffer)); !errors.Is(err, profile.ErrInput) {
		t.Errorf("a vertex at NaN gives %v", err)
	}
}

func TestASolidKeepsToItsMostTriangles(t *testing.T) {
	gear, _ := usualGear(t).Track()
	whole, _ := gear.Solid(profile.SolidOptions{ToleranceMM: 0.5})
	// Each check on the way refuses some of these.
	for most := len(whole.Triangles) * 9 / 10; most > 100; most = most * 4 / 5 {
		_, err := gear.Solid(profile.SolidOptions{ToleranceMM: 0.5, MaxTriangles: most})
		if !errors.Is(err, profile.ErrInput) {
			t.Errorf("%d of %d triangles give %v", most, len(whole.Triangles), err)
		}
	}
}

// Each cam goes from its sizes to a file. WriteSTL starts from the triangles, and the baseline from the bytes.
func BenchmarkSolid(b *testing.B) {
	for _, c := range []struct {
		name      string
		rig       rig
		tolerance float64
	}{
		{"barrel", rig{barrel: new(usualBarrel(b))}, 0.01},
		{"roller-gear", rig{gear: new(usualGear(b))}, 0.01},
		{"roller-gear-0.001mm", rig{gear: new(usualGear(b))}, 0.001},
	} {
		write := func(w io.Writer) error {
			track, errTrack := c.rig.track()
			solid, errSolid := track.Solid(profile.SolidOptions{ToleranceMM: c.tolerance})
			return errors.Join(errTrack, errSolid, solid.WriteSTL(w))
		}
		b.Run(c.name, func(b *testing.B) { benchmarkFile(b, write) })
		b.Run(c.name+"-WriteSTL", func(b *testing.B) {
			track, _ := c.rig.track()
			solid, _ := track.Solid(profile.SolidOptions{ToleranceMM: c.tolerance})
			benchmarkFile(b, solid.WriteSTL)
		})
		b.Run(c.name+"-baseline", func(b *testing.B) {
			var ready bytes.Buffer
			if err := write(&ready); err != nil {
				b.Fatal(err)
			}
			benchmarkFile(b, func(w io.Writer) error {
				_, err := w.Write(ready.Bytes())
				return err
			})
			b.ReportMetric(float64(binary.LittleEndian.Uint32(ready.Bytes()[80:])), "triangles")
		})
	}
}

func benchmarkFile(b *testing.B, write func(io.Writer) error) {
	name := filepath.Join(b.TempDir(), "cam.stl")
	b.ReportAllocs()
	for b.Loop() {
		os.Remove(name) // writing over a file would wait for the disk
		file, err := os.Create(name)
		if err = errors.Join(err, write(file), file.Close()); err != nil {
			b.Fatal(err)
		}
	}
}

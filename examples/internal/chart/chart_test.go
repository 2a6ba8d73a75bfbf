package chart_test

import (
	"bytes"
	"encoding/xml"
	"io"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

func ramp(text string, y, limit float64) chart.Lines {
	return chart.Lines{Title: text, XLabel: text, Panels: []chart.Panel{{
		Label:  text,
		Series: []chart.Series{{Name: text, X: []float64{0, 1}, Y: []float64{0, y}}},
		Limits: []chart.Limit{{Name: text, Y: limit}, {Name: text, Y: -limit}},
	}}}
}

// texts returns what a strict XML reader finds written in the picture.
func texts(t *testing.T, p chart.Picture) (found []string) {
	t.Helper()
	var svg bytes.Buffer
	if err := p.Write(&svg, chart.SVG); err != nil {
		t.Fatal(err)
	}
	for decoder := xml.NewDecoder(&svg); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return found
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok && len(bytes.TrimSpace(text)) > 0 {
			found = append(found, string(text))
		}
	}
}

func TestAUsersTextStaysText(t *testing.T) {
	const markup = `</text><b a="1">&amp; $x^2$ ]]>`
	found := texts(t, ramp(markup+"\x00\x1b\uffff\xff", 1, 500))
	whole := slices.DeleteFunc(slices.Clone(found), func(s string) bool { return !strings.HasPrefix(s, markup) })
	if len(whole) != 5 { // the title, both axes, the series, and the two limits once
		t.Errorf("the text stands %d times in %q", len(whole), found)
	}
	if !slices.Contains(found, "-400") {
		t.Errorf("the axis does not reach the limit: %q", found)
	}
}

func TestBadChartsAreErrors(t *testing.T) {
	for name, l := range map[string]chart.Lines{
		"empty": {}, "no series": {Panels: []chart.Panel{{}}},
		"NaN": ramp("", math.NaN(), 1), "infinite limit": ramp("", 1, math.Inf(1)),
		"uneven": {Panels: []chart.Panel{{Series: []chart.Series{{X: []float64{1}}}}}},
	} {
		if err := l.Write(io.Discard, chart.SVG); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
	if err := ramp("", 1, 1).Write(io.Discard, "gif"); err == nil {
		t.Error("gif: no error")
	}
}

func TestEveryFormatFromManyGoroutines(t *testing.T) {
	var group sync.WaitGroup
	for format, magic := range map[chart.Format]string{chart.SVG: "<?xml", chart.PNG: "\x89PNG", chart.PDF: "%PDF"} {
		for _, y := range []float64{0, 1e300} {
			group.Go(func() {
				var out strings.Builder
				if err := ramp("20°", y, 0).Write(&out, format); err != nil || !strings.HasPrefix(out.String(), magic) {
					t.Errorf("%s: %.10q, %v", format, out.String(), err)
				}
			})
		}
	}
	group.Wait()
}

func TestAnUndercutCamIsDrawnAndMarked(t *testing.T) {
	program, _ := cam.ParseProgram("rise 20 45 harmonic, fall 20 45 harmonic, dwell 270")
	d, err := chart.OfPlate(profile.Plate{Program: program, Follower: profile.FlatFace{}, BaseRadiusMM: 10})
	if err != nil {
		t.Fatal(err)
	}
	found := texts(t, d)
	if !slices.Contains(found, "undercut") || !slices.Contains(found, "Undercut at 45.0°: it cannot be made") {
		t.Errorf("got %q", found)
	}
}

func TestEveryTextIsSansSerifWithAFallback(t *testing.T) {
	var svg strings.Builder
	if err := ramp("a", 1, 2).Write(&svg, chart.SVG); err != nil {
		t.Fatal(err)
	}
	texts, sans := strings.Count(svg.String(), "<text"), strings.Count(svg.String(), ",sans-serif;")
	if texts == 0 || sans != texts {
		t.Errorf("%d of %d texts fall back on sans-serif", sans, texts)
	}
}

func TestAPlatesPicturesSayWhatTheyShow(t *testing.T) {
	program, _ := cam.ParseProgram("rise 20 180 harmonic, fall 20 180 harmonic")
	knife := profile.Plate{Program: program, Follower: profile.KnifeEdge{OffsetMM: 30}, Clockwise: true}
	d, err := chart.OfPlate(knife)
	if err != nil {
		t.Fatal(err)
	}
	const title = "Plate cam at 0°, turning clockwise; trial base radius 60 mm" // twice the offset
	if found := texts(t, d); !slices.Contains(found, title) {
		t.Errorf("got %q", found)
	}

	// A mass with no spring leaves an open cam, and crosses a groove.
	op := profile.Operation{SpeedRPM: 600, Load: cam.LinearLoad{MassKg: 1}, WidthMM: 10}
	for groove, want := range map[bool]string{false: "It lifts off", true: "crossover"} {
		roller := profile.TranslatingRoller{RollerDiameterMM: 10}
		plate := profile.Plate{Program: program, Follower: roller, BaseRadiusMM: 40, Groove: groove}
		l, err := chart.OfForces(plate, op)
		if err != nil {
			t.Fatal(err)
		}
		found := strings.Join(texts(t, l), "|")
		if !strings.Contains(found, want) || !strings.Contains(found, "(MPa)") {
			t.Errorf("got %q, want %q and a stress", found, want)
		}
	}
}

// firstBlock keeps what is first written to it, and then is full.
type firstBlock struct{ text string }

func (b *firstBlock) Write(p []byte) (int, error) {
	b.text = string(p)
	return 0, io.ErrShortWrite
}

func TestALongTableIsWrittenRowByRow(t *testing.T) {
	program, _ := cam.ParseProgram("dwell 180, rise 20 90 harmonic, fall 20 90 harmonic")
	m, err := chart.OfReading(cam.Reading{Program: program, Unit: "mm"})
	if err != nil {
		t.Fatal(err)
	}
	var out firstBlock
	err = m.WriteCSV(&out, 3_600_001)
	if err != io.ErrShortWrite || !strings.Contains(out.text, "\n0.0001,0,0,0,0\n") {
		t.Errorf("got %.80q, %v", out.text, err)
	}
}

func TestOnePointUnderALongTitle(t *testing.T) {
	point := []chart.Series{{X: []float64{3}, Y: []float64{0}}}
	found := texts(t, chart.Lines{Title: strings.Repeat("a", 200), Panels: []chart.Panel{{Series: point}}})
	if !slices.Contains(found, strings.Repeat("a", 87)+"...") || !slices.Contains(found, "6") { // x runs from 0 to 6
		t.Errorf("got %q", found)
	}
}

func TestALongProgramIsWholeInTheTitle(t *testing.T) {
	const long = "dwell 65, rise 22 65 MS, dwell 110, fall 11 35 MS, dwell 25, fall 11 30 MS, dwell"
	reading, err := cam.ReadProgram(long, cam.ReadOptions{})
	motion, errChart := chart.OfReading(reading)
	if err != nil || errChart != nil {
		t.Fatal(err, errChart)
	}
	if found := strings.Join(texts(t, motion), " "); !strings.Contains(found, reading.Program.String()) {
		t.Error(found)
	}
}

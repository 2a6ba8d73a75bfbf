package profile_test

import (
	"encoding/json"
	"errors"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam/profile"
)

var triangle = profile.Outline{{XMM: -1e-12}, {XMM: 1.5}, {XMM: 0.25, YMM: -2}}

func TestWriteCSV(t *testing.T) {
	var got strings.Builder
	const want = "x_mm,y_mm\n0.000000000,0.000000000\n1.500000000,0.000000000\n" +
		"0.250000000,-2.000000000\n0.000000000,0.000000000\n"
	if err := triangle.WriteCSV(&got); err != nil || got.String() != want {
		t.Errorf("got %q, %v", got.String(), err)
	}
}

func TestWriteDXF(t *testing.T) {
	var text strings.Builder
	if err := triangle.WriteDXF(&text); err != nil {
		t.Fatal(err)
	}
	want := strings.Fields(`0 SECTION 2 HEADER 9 $ACADVER 1 AC1009 9 $INSUNITS 70 4 0 ENDSEC
		0 SECTION 2 ENTITIES
		0 POLYLINE 8 0 66 1 10 0.000000000 20 0.000000000 30 0.0 70 1
		0 VERTEX 8 0 10 0.000000000 20 0.000000000 30 0.0
		0 VERTEX 8 0 10 1.500000000 20 0.000000000 30 0.0
		0 VERTEX 8 0 10 0.250000000 20 -2.000000000 30 0.0
		0 SEQEND 8 0 0 ENDSEC 0 EOF`)
	if got := strings.ReplaceAll(text.String(), " ", ""); got != strings.Join(want, "\n")+"\n" {
		t.Errorf("got\n%s", text.String())
	}
}

func TestStationJSON(t *testing.T) {
	for radius, want := range map[float64]string{-2.5: "-2.5", math.Inf(1): "null"} {
		got, err := json.Marshal(profile.Station{AngleDeg: 3, CurvatureRadiusMM: radius})
		want = `{"angle_deg":3,"pitch":{"x_mm":0,"y_mm":0},"contact":{"x_mm":0,"y_mm":0},` +
			`"pressure_angle_deg":0,"curvature_radius_mm":` + want + "}"
		if err != nil || string(got) != want {
			t.Errorf("got %s, %v", got, err)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWritersReportErrors(t *testing.T) {
	for _, write := range []func(profile.Outline, io.Writer) error{profile.Outline.WriteCSV, profile.Outline.WriteDXF} {
		if err := write(triangle, fullDisk{}); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("full disk: got %v", err)
		}
		if err := write(triangle, nil); !errors.Is(err, profile.ErrInput) {
			t.Errorf("nil writer: got %v", err)
		}
		for _, bad := range []profile.Outline{
			nil, triangle[:2], {{}, {}, {YMM: math.NaN()}}, {{}, {}, {XMM: math.Inf(-1)}}, {{}, {}, {XMM: 1e308}},
		} {
			var out strings.Builder
			if err := write(bad, &out); !errors.Is(err, profile.ErrInput) || out.Len() > 0 {
				t.Errorf("%v: got %v and %d bytes", bad, err, out.Len())
			}
		}
	}
}

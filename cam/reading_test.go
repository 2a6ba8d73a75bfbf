package cam_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
)

func TestSpeedAndUnitAreSettled(t *testing.T) {
	const untimed, open = "rise 9 180 MS, fall 9 180 MS", "rise 20mm 0.5s MS, fall 20mm 0.5s MS, dwell"
	for _, c := range []struct {
		text         string
		given, want  cam.ReadOptions
		lastJointDeg float64
	}{
		{untimed, cam.ReadOptions{}, cam.ReadOptions{Unit: "mm"}, 180},
		{untimed, cam.ReadOptions{SpeedRPM: 60, Unit: "deg"}, cam.ReadOptions{SpeedRPM: 60, Unit: "deg"}, 180},
		{"index 90 1s MS, dwell 2s", cam.ReadOptions{}, cam.ReadOptions{SpeedRPM: 20, Unit: "deg"}, 120},
		{"index 90 1s MS, dwell 2s", cam.ReadOptions{SpeedRPM: 20.001},
			cam.ReadOptions{SpeedRPM: 20, Unit: "deg"}, 120},
		{open, cam.ReadOptions{SpeedRPM: 30}, cam.ReadOptions{SpeedRPM: 30, Unit: "mm"}, 180}, // 1 s of 2
	} {
		r, err := cam.ReadProgram(c.text, c.given)
		if err != nil || (cam.ReadOptions{SpeedRPM: r.SpeedRPM, Unit: r.Unit}) != c.want ||
			slices.Max(r.Program.JointsDeg()) != c.lastJointDeg || r.Assumptions != nil || r.Notes != nil {
			t.Errorf("%q with %+v: %+v, %v", c.text, c.given, r, err)
		}
	}
	for _, c := range []struct {
		text  string
		given cam.ReadOptions
		want  string
	}{
		{"dwell 3s", cam.ReadOptions{SpeedRPM: 20.01}, "fixes its speed at 20 rpm"},
		{open + ", 30 rpm", cam.ReadOptions{SpeedRPM: 60}, "fixes its speed at 30 rpm"},
		{open, cam.ReadOptions{SpeedRPM: -1}, "speedRPM is -1"},
		{open, cam.ReadOptions{SpeedRPM: 30, Unit: "deg"}, "strokes are in mm"},
		{untimed, cam.ReadOptions{Unit: "ft"}, "mm or deg"},
	} {
		if _, err := cam.ReadProgram(c.text, c.given); !errors.Is(err, cam.ErrInput) ||
			!strings.Contains(err.Error(), c.want) {
			t.Errorf("%q with %+v: %v, want %q", c.text, c.given, err, c.want)
		}
	}
	if _, err := cam.ReadProgram(open, cam.ReadOptions{SpeedRPM: 90}); !errors.Is(err, cam.ErrNotClosed) {
		t.Errorf("times longer than the turn: %v", err)
	}
}

func TestALoneInIsSaid(t *testing.T) {
	for text, said := range map[string]bool{
		"rise 2 in 90° MS, fall 2 in 90° MS, dwell":           true,
		"rise 2in 90° MS, fall 2in 90° MS, dwell":             false,
		"rise 2 in 90° MS, fall 2 inches 90° MS, dwell":       false,
		"rise 2 in over 90° MS, fall 2 in over 90° MS, dwell": false,
	} {
		r, err := cam.ReadProgram(text, cam.ReadOptions{})
		if err != nil || stateAt(t, r.Program, 90).S != 50.8 || (len(r.Assumptions) == 1) != said {
			t.Fatalf("%q: %+v, %v", text, r, err)
		}
		if said && (r.Assumptions[0].ID != cam.AssumedInches || !strings.Contains(r.Assumptions[0].Taken, "50.8 mm")) {
			t.Errorf("%q: %+v", text, r.Assumptions)
		}
	}
}

func TestNotesNameStepsAndTheirCure(t *testing.T) {
	const a, v, reverse = cam.NoteAccelerationStep, cam.NoteVelocityStep, cam.NoteReverseLaw
	for text, want := range map[string][]string{
		"rise 1in 90 double harmonic, fall 1in 90 double harmonic, dwell":          {a, a, reverse},
		"rise 1in 90 double harmonic, fall 1in 90 double harmonic reversed, dwell": nil,
		"rise 1 90 harmonic, dwell 90, fall 1 180 MS":                              {a, a},
		"index 1 90 cv, dwell": {v, v},
	} {
		r, err := cam.ReadProgram(text, cam.ReadOptions{})
		var got []string
		for _, note := range r.Notes {
			got = append(got, note.ID)
			if note.ID == reverse && !strings.Contains(note.Text, `write "double-harmonic reversed"`) {
				t.Errorf("%q: %v", text, note)
			}
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: notes %v, %v; want %v", text, got, err, want)
		}
	}
}

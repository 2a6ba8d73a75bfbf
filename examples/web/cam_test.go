package main

import (
	"encoding/binary"
	"fmt"
	"math"
	"strings"
	"testing"
)

// An eccentric circle: the acceleration is e·ω², and the follower lifts off where m·e·ω² = F₀.
const eccentric = "rise 20 180 harmonic, fall 20 180 harmonic"

func TestCam(t *testing.T) {
	t.Parallel()
	w := get("/cam")
	shows(t, w, 200, "Examples", `id="needed"`)
	lacks(t, w, "aria-invalid", `id="result"`)

	w = get("/cam", "program", eccentric, "speed_rpm", "60", "follower", "flat", "base_radius_mm", "40",
		"mass_kg", "1", "preload_n", "100")
	shows(t, w, 200, `class="verdict pass"`, "Least convex radius", "50.000 mm", "Greatest force", "100.39 N",
		"954.9 rpm", "-394.78 to 394.78 mm/s²")
	for _, path := range []string{"/cam/outline.svg", "/cam/chart.svg", "/cam/forces.svg"} {
		draws(t, w, path, path)
	}
	shows(t, press(w, "/cam/table.csv"), 200, "angle_deg", "\n60,")
	shows(t, press(w, "/cam/outline.dxf"), 200, "OUTLINE", "EOF")
	shows(t, press(w, "/cam", "speed_rpm", "1000"), 200, `class="verdict fail"`, "lifts off")
	shows(t, press(w, "/cam", "base_radius_mm", "2", "base_radius_mm:unit", "in"), 200, "50.800 mm")

	w = get("/cam", "program", "rise 20 40 MS, fall 20 40 MS, dwell", "follower", "flat", "base_radius_mm", "5")
	shows(t, w, 200, `class="verdict fail"`, "ndercut", "/cam/outline.svg")
	shows(t, press(w, "/cam/outline.dxf"), 400, "rise 20 40 MS", "ndercut")
	w = get("/cam", "program", "rise 20 180 constant-velocity, fall 20 180 constant-velocity", "follower", "flat",
		"curvature_radius_mm", "5")
	if !strings.Contains(picture(t, w, "/cam/outline.svg"), "trial base") {
		t.Error("the picture does not say that its base is only a trial")
	}
	shows(t, get("/cam/table.csv", "program", eccentric, "speed_rpm", "0", "points", "0"), 200, "\n359,")
	shows(t, get("/cam", "program", eccentric, "follower", "knife", "base_radius_mm", "1"), 200, "but not judged")
	shows(t, get("/cam", "program", "index 90 270 MS, dwell"), 200, "/cam/chart.svg")
	shows(t, get("/cam", "program", "rise 20mm 0.5s MS, fall 20mm 0.5s MS, dwell", "speed_rpm", "30"), 200,
		`id="result"`)
	shows(t, get("/cam", "program", "rise 2 in 90° MS, fall 2 in 90° MS, dwell"), 200, "Assumed.")
}

func TestEveryExampleOfACamGivesItsFiles(t *testing.T) {
	t.Parallel()
	for _, e := range camExamples {
		w := get(e.Link())
		shows(t, w, 200, "began as the example", e.Title, "data-marks", `id="result"`)
		lacks(t, w, `class="verdict fail"`)
		for _, file := range camFiles {
			isOffered := strings.Contains(w.Body.String(), file.path)
			if isOffered && press(w, file.path).Header().Get("Content-Disposition") == "" {
				t.Errorf("%s: %s is no download", e.Title, file.path)
			}
		}
	}
	shows(t, get(camExamples[1].Link()), 200, "Outer flank", "Roller crosses over")
}

func TestBarrelAndRollerGearCams(t *testing.T) {
	// The closed forms give these pressure angles at the rollers' tips.
	shows(t, get(camExamples[2].Link()), 200, "your own design", "/cam/solid.stl", "/cam/track.dxf", "35.27°")
	w := get(camExamples[3].Link())
	shows(t, w, 200, "37.02°")
	draws(t, w, "/cam/track.svg", "/cam/track.svg")
	stl := press(w, "/cam/solid.stl", "tolerance_mm", "0.5").Body.Bytes()
	if n := int(binary.LittleEndian.Uint32(stl[80:])); n == 0 || len(stl) != 84+50*n {
		t.Errorf("the STL has %d bytes for %d triangles", len(stl), n)
	}
	shows(t, press(w, "/cam/solid.stl", "tolerance_mm", "0.001"), 400, ` tolerance_mm.help" aria-invalid`, "300000")
	shows(t, press(w, "/cam", "program", "index 45 30 MS, dwell"), 200, `class="verdict fail"`, "ndercut")
	shows(t, press(w, "/cam", "rollers", "2"), 400, ` rollers.help" aria-invalid`)
	shows(t, press(w, "/cam", "rollers", "7"), 400, ` program.help" aria-invalid`, "360/7")
}

func TestACamsErrorStandsBesideItsField(t *testing.T) {
	flat := get("/cam", "program", eccentric, "follower", "flat", "base_radius_mm", "40")
	for field, changes := range map[string][]string{
		"program":            {"program", "rise 12,5 180 MS"},
		"table":              {"motion", "table", "table", "no numbers"},
		"points":             {"points", fmt.Sprint(maxTablePoints + 1)},
		"speed_rpm":          {"speed_rpm", "-1"},
		"follower":           {"follower", "rack"},
		"roller_diameter_mm": {"follower", "roller"},
		"base_radius_mm":     {"base_radius_mm", ""},
		"bore_mm":            {"bore_mm", "100"},
		"spring_n_mm":        {"speed_rpm", "1", "spring_n_mm", "-1"},
		"export_tolerance":   {"format", "sew", "export_tolerance", "-1"},
	} {
		t.Run(field, func(t *testing.T) {
			w := press(flat, "/cam", changes...)
			shows(t, w, 400, " "+field+`.help" aria-invalid`)
			lacks(t, w, "MM is", "RPM is", "peedRPM")
		})
	}
}

// eccentricTable has the eccentric's lift at even steps, to a micrometre.
func eccentricTable(steps int) string {
	table := "angle,lift\n"
	for i := range steps + 1 {
		angle := 360 * float64(i) / float64(steps)
		table += fmt.Sprintf("%g,%.3f\n", angle, 10-10*math.Cos(angle*math.Pi/180))
	}
	return table
}

func TestACamFromATableOfPoints(t *testing.T) {
	form := get("/cam", "speed_rpm", "60", "draft", "")
	w := pressWithFile(form, "/cam/load", "lift.csv", eccentricTable(72))
	shows(t, w, 200, "Peak velocity", "62.8") // e·ω
	shows(t, press(w, "/cam", "format", "codesys"), 200, `formaction="/cam/export"`, "rows")
	shows(t, press(w, "/cam/export", "format", "codesys"), 200, "SMC_CAMXYVA")

	// This one is too long for an address.
	w = pressWithFile(form, "/cam/load", "lift.csv", eccentricTable(3600))
	shows(t, w, 200, `method="post"`, "Peak velocity", "62.8")
	shows(t, pressWithFile(w, "/cam/table.csv", "", ""), 200, "\n180,")

	shows(t, pressWithFile(form, "/cam/load", "", ""), 400, `value="60"`, "Choose a file")
}

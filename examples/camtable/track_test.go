package main

import (
	"encoding/binary"
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam/profile"
)

const (
	barrelCam = "-barrel 66 -roller 20 -depth 12 "
	slide     = " rise 40 120 cycloid, dwell 60, fall 40 120 cycloid, dwell"
	gearCam   = "-globoidal 180 -arm 84 -rollers 8 -roller 30 -depth 24 "
	index     = " index 45 120 MS, dwell"
)

func TestTracksAsJSON(t *testing.T) {
	for line, want := range map[string]float64{
		barrelCam + "-json -rpm 60 -mass 1" + slide:              35.274,
		gearCam + "-json -rpm 60 -inertia 1 -hand right" + index: 37.021,
	} {
		var got struct {
			Pressure profile.Extreme `json:"pressure_angle_deg"`
			Torque   profile.Extreme `json:"peak_torque_nm"`
		}
		err := json.Unmarshal([]byte(output(t, line)), &got)
		if err != nil || math.Abs(got.Pressure.Value-want) > 5e-4 || got.Torque.Value <= 0 {
			t.Errorf("%s gives %+v, %v, want %g°", line, got, err, want)
		}
	}
}

func TestATracksFiles(t *testing.T) {
	stl := []byte(output(t, gearCam+"-stl - -tol 0.5 -clearance 0.1"+index))
	if count := int(binary.LittleEndian.Uint32(stl[80:])); count == 0 || len(stl) != 84+50*count {
		t.Errorf("the STL has %d bytes for %d triangles", len(stl), count)
	}
	if dxf := output(t, barrelCam+"-dxf - -pitch-curve"+slide); !strings.Contains(dxf, "\nARC\n  8\nPITCH\n") {
		t.Errorf("the DXF has no arc of the pitch curve:\n%.300s", dxf)
	}
	// Half a turn on, the follower has risen by 40 mm, and faces the cam's −x side.
	rows := table(t, barrelCam+"-csv - -n 3"+slide, "angle_deg,roller,side,depth_mm,x_mm,y_mm,z_mm")
	if r := rows[14]; len(rows) != 30 || r[3] != 12 || r[4] != -54 || math.Abs(r[6]-50) > 1e-9 {
		t.Errorf("of %d rows, that at the bottom of the upper flank is %v", len(rows), r)
	}
	output(t, gearCam+"-plot "+t.TempDir()+"/track.svg"+index)
}

func TestTracksThatTheCommandRefuses(t *testing.T) {
	for _, c := range []struct {
		line, want string
		status     int
	}{
		{gearCam + "index 45 30 MS, dwell", "would cure it", 1},
		{barrelCam + "rise 40 20 MS, fall 40 120 MS, dwell", "a barrel radius of", 1},
		{gearCam + "-stl - -tol 0.00001" + index, "-tol is 0.00001, want one that needs at most 5000000", 2},
		{
			gearCam + "-arm 50 -rollers 3 index 120 300 MS, dwell",
			"-blank is 79.3179 by default, want less than 76 mm", 2,
		},
		{gearCam + "-blank 4" + index, "-blank is 4, want 56.29 mm or more", 2},
		{gearCam + "-dxf -" + index, "-dxf does not go with -globoidal", 2},
		{gearCam + "-hand up" + index, "want left or right", 2},
		{gearCam + "-rpm 60" + index, "needs -inertia or -mass", 2},
		{barrelCam + "-clearance 1" + slide, "-clearance needs -stl", 2},
		{"-barrel 66 -roller 20" + slide, "-depth is missing", 2},
	} {
		if stdout, stderr, status := camtable(c.line); status != c.status || stdout != "" ||
			!strings.Contains(stderr, c.want) {
			t.Errorf("%s: exit %d with %q, want %d with %q", c.line, status, stderr, c.status, c.want)
		}
	}
}

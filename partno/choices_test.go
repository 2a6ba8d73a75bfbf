package partno_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
)

func TestChoices(t *testing.T) {
	for _, tt := range []struct {
		input string
		named catalog.Vendor
		want  string // the field, then each text
	}{
		{"", "sejin", "series CRP CGE CGI"},
		{"cra", "ras", "frame 1010A 1610A 2010A 2510A 3212A 4012A"},
		{"CPA1010", "", "letter A B"},
		{"CRA1610A-", "", "finish 1 2 0"},
		{"CRA1610A-L512", "", "finish 1 2"},
		{"CRA1210A-1A", "", "holes F"},
		{"CRA2010A-0AF", "", "length L1000 L500"},
		{"RGD4014A-1A-C96", "", "segments A60X1 A60X2 A60X3 A60X4 A60X5 A60X6"},
		{"CRP004", "", "part R P"},
		{"CRP004-P-A", "", "shape B06M05018 B08M04028"},
		{"ORS100-2", "", "index_angle 210 240"},
		{"OPS100-6-270-S-C-B-15R", "", "dwells 2"},
		{"OB", "", "size 40 50 63 80 60 100 120 140 150 160 180 200 200W"},
		{"NHP-10", "", "frame 100 125"},
		{"ORS32-4-270-S-BE-E-33R1", "", ""},
		{"CRA1610A-1BF-L992", "", ""},
	} {
		choices, err := partno.Choices(tt.input, partno.ForVendor(tt.named))
		var got []string
		for i, c := range choices {
			if i == 0 {
				got = append(got, c.Field)
			}
			got = append(got, c.Text)
		}
		if err != nil || choices == nil || strings.Join(got, " ") != tt.want {
			t.Errorf("Choices(%q) = %q, %v; want %s", tt.input, got, err, tt.want)
		}
	}
}

func TestChoicesRefuseWhatLeadsNowhere(t *testing.T) {
	for input, want := range map[string]error{
		"CRA3010A": partno.ErrNotOffered, "ORS100-13": partno.ErrNotOffered, "CPS": partno.ErrNotOffered,
		"RCB13E": partno.ErrNotOffered,
		"SFP125": partno.ErrNotOffered, "6204": partno.ErrUnknownSeries, "CRA1610A-1BF-992": partno.ErrSyntax,
		strings.Repeat(" ", 300): partno.ErrTooLong,
	} {
		if _, err := partno.Choices(input); !errors.Is(err, want) {
			t.Errorf("Choices(%q): %v, want %v", input, err, want)
		}
	}
}

func TestEveryPathOfChoicesEndsOK(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		for range codesPerRun / 2 {
			vendor := partno.ForVendor(pick(t, append(catalog.Vendors(), "", "")...))
			code := ""
			for {
				choices, err := partno.Choices(code, vendor)
				if err != nil {
					t.Fatal(err)
				}
				if len(choices) == 0 {
					break
				}
				c := pick(t, choices...)
				if c.Field == "" || c.Meaning == "" || !strings.HasPrefix(c.Code, code) ||
					!strings.HasSuffix(c.Code, c.Text) || c.Code == code {
					t.Fatalf("after %s: %+v", code, c)
				}
				code = c.Code
			}
			if r := partno.Check(code, vendor); r.Status != partno.OK || r.Canonical != code {
				t.Fatalf("a dead end:\n%v", r)
			}
		}
	})
}

// singleParts takes the sets, counts and other spellings out of an order.
func singleParts(code partno.Code) []partno.Code {
	switch c := code.(type) {
	case partno.RackSet:
		return append(singleParts(c.Pinion), singleParts(c.Rack)...)
	case partno.RingSet:
		return append(singleParts(c.Ring), singleParts(c.Pinion)...)
	case partno.RollerPinion:
		c.Count = 0
		code = c
	case partno.RollerRack:
		c.Pieces = [2]partno.Piece{{LengthMM: c.Pieces[0].LengthMM}}
		code = c
	case partno.RollerRing:
		if c.Frame == 2510 && c.Segments[1].AngleDeg == 19 {
			c.Segments[1].AngleDeg = 18
		}
		code = c
	case partno.Indexer:
		c.Faces = string(slices.Sorted(slices.Values([]byte(c.Faces))))
		code = c
	}
	return []partno.Code{code}
}

func TestEveryOfferedPartCanBeChosen(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		for range codesPerRun / 2 {
			order, vendor := offered(t)
			for _, part := range singleParts(order) {
				for code := ""; code != part.String(); {
					choices, _ := partno.Choices(code, partno.ForVendor(vendor))
					next := ""
					for _, c := range choices {
						if strings.HasPrefix(part.String(), c.Code) && len(c.Code) > len(next) {
							next = c.Code
						}
					}
					if next == "" {
						t.Fatalf("%v cannot be reached from %q", part, code)
					}
					code = next
				}
			}
		}
	})
}

func TestKeysAreStable(t *testing.T) {
	for input, want := range map[string]string{
		"CPA1610B-1BX2/CRA1610A-1BF-L992X2+L512": `pinion_series pinion_frame pinion_finish pinion_grade
			pinion_count rack_series rack_frame rack_finish rack_grade rack_holes rack_length rack_second_length
			rated_force_n static_force_n rated_pinion_torque_nm lead_mm`,
		"RGD1610A-1A-C400-A36X3+A18X1": `series frame finish grade teeth segments end_segment rated_torque_nm
			static_torque_nm centre_distance_mm outer_diameter_mm arc_deg`,
		"CJ16B":           `series size pitch_mm`,
		"RJ1610B-C140":    `series frame teeth bolt_torque_nm set_screw_torque_nm`,
		"CRP008-R-S-1000": `series size part material length rated_force_n accel_force_n stop_force_n lead_mm`,
		"CRP002-P-S-K1431": `series size part material shape rated_torque_nm accel_torque_nm stop_torque_nm
			max_speed_rpm lead_mm`,
		"CGE002-S-i2-74": `series size material ratio centre_distance rated_torque_nm rated_speed_rpm
			accel_torque_nm stop_torque_nm mass_kg`,
		"ORS100-12-270-S-BE-E-33R1+RCB70-30-07": `series size stops index_angle type faces oil_face shafts attitude
			lead dwells reducer ratio reducer_attitude output_thrust_n output_radial_n output_moment_nm accuracy_arcsec
			mass_kg clutch_torque_nm brake_torque_nm reducer_mass_kg`,
		"NHP-10-100-30-R": `series clutch frame ratio output clutch_torque_nm brake_torque_nm reducer_mass_kg`,
		"OPL100":          `series size max_travel_mm max_lift_mm min_cycle_s mass_kg`,
		"OPO-55":          `series size max_swing_deg max_lift_mm min_cycle_s mass_kg`,
		"ATC40V-R":        `series size layout hand`,
		"TGX35-M":         `series size spring min_trip_torque_nm max_trip_torque_nm max_speed_rpm`,
		"OB200W-SF": `model size double series torque_nm min_overrun_rpm max_overrun_rpm min_engaged_rpm
			max_engaged_rpm shaft_mm water_l_per_min`,
		"TB60-140-30": `series reducer clutch rest torque_nm max_overrun_rpm mass_kg`,
		"NEF45W":      `series size torque_nm`,
	} {
		var got []string
		reading := partno.Check(input).Readings[0]
		for _, f := range reading.Fields {
			got = append(got, f.Key)
		}
		for _, r := range reading.Ratings {
			got = append(got, r.Key)
		}
		if diff := cmp.Diff(strings.Fields(want), got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", input, diff)
		}
	}
}

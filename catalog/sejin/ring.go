package sejin

import (
	"fmt"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Ring is an external (CGE) or internal (CGI) ring.
type Ring struct {
	Model            string // the whole order code, such as "CGE015-S-i4-250"
	Series           string // "CGE" or "CGI"
	Size             int
	Ratio            int
	CentreDistanceMM int
	RatedTorqueNm    float64 // on the ring, at RatedSpeedRPM
	RatedSpeedRPM    float64 // of the ring, with the pinion at its rated speed
	AccelTorqueNm    float64 // while accelerating or braking
	StopTorqueNm     float64 // in an emergency stop
	MassKg           float64
	InertiaKgM2      catalog.Figure // unknown for ratio 2 of sizes 120 and 180
}

type ringRow struct {
	series                string
	size, ratio, centre   int
	torque, mass, inertia float64
}

// Sejin, CGE and CGI ratings at a glance, with the centre distance from each ring's drawing.
var rings = []ringRow{
	{"CGE", 1, 2, 60, 12, 0.38, 3.85},
	{"CGE", 1, 3, 80, 18, 0.7, 17.5},
	{"CGE", 1, 4, 100, 24, 1, 48.2},
	{"CGE", 1, 5, 120, 30, 1.3, 104},
	{"CGE", 1, 6, 140, 36, 1.6, 190},
	{"CGE", 1, 7, 160, 42, 1.9, 318},
	{"CGE", 1, 8, 180, 48, 2.2, 493},
	{"CGE", 1, 9, 200, 54, 2.5, 723},
	{"CGE", 1, 10, 220, 60, 2.9, 1016},
	{"CGE", 2, 2, 74, 26, 0.95, 13.4},
	{"CGE", 2, 3, 98, 39, 1.9, 62.7},
	{"CGE", 2, 4, 122, 52, 2.7, 176},
	{"CGE", 2, 5, 146, 65, 3.8, 401},
	{"CGE", 2, 6, 170, 78, 5.4, 814},
	{"CGE", 2, 7, 194, 91, 5.3, 1206},
	{"CGE", 2, 8, 218, 104, 6, 1861},
	{"CGE", 2, 9, 242, 117, 6.8, 2706},
	{"CGE", 2, 10, 266, 130, 7.5, 3756},
	{"CGE", 4, 2, 90, 48, 1.5, 32.3},
	{"CGE", 4, 3, 120, 72, 3.3, 164},
	{"CGE", 4, 4, 150, 96, 4.9, 477},
	{"CGE", 4, 5, 180, 120, 6.4, 1052},
	{"CGE", 4, 6, 210, 144, 8.1, 1993},
	{"CGE", 4, 7, 240, 168, 9.7, 3378},
	{"CGE", 4, 8, 270, 192, 11.3, 5305},
	{"CGE", 4, 9, 300, 216, 13, 7850},
	{"CGE", 4, 10, 330, 240, 14.6, 11100},
	{"CGE", 8, 2, 120, 72, 3.3, 128},
	{"CGE", 8, 3, 159, 108, 6.5, 587},
	{"CGE", 8, 4, 198, 144, 9.7, 1667},
	{"CGE", 8, 5, 237, 180, 13.6, 3812},
	{"CGE", 8, 6, 276, 216, 17.6, 7326},
	{"CGE", 8, 7, 315, 252, 20, 11970},
	{"CGE", 8, 8, 354, 288, 23, 18577},
	{"CGE", 15, 2, 150, 132, 5.1, 327},
	{"CGE", 15, 3, 200, 198, 8.7, 1421},
	{"CGE", 15, 4, 250, 264, 13, 4001},
	{"CGE", 15, 5, 300, 330, 16.8, 8492},
	{"CGE", 15, 6, 350, 396, 20.7, 15628},
	{"CGE", 20, 2, 180, 192, 8.1, 738},
	{"CGE", 20, 3, 238, 288, 14.1, 3160},
	{"CGE", 20, 4, 296, 384, 20.5, 8649},
	{"CGE", 20, 5, 354, 480, 26.1, 18131},
	{"CGE", 40, 2, 210, 338, 12.3, 1593},
	{"CGE", 40, 3, 280, 507, 21, 6885},
	{"CGE", 40, 4, 350, 676, 29.6, 18448},
	{"CGE", 60, 2, 240, 518, 18, 3126},
	{"CGE", 60, 3, 320, 777, 30, 13177},
	{"CGE", 60, 4, 400, 1036, 42.4, 35175},
	{"CGE", 80, 2, 270, 764, 24, 5302},
	{"CGE", 80, 3, 360, 1146, 40.2, 22402},
	{"CGE", 120, 2, 300, 1054, 34.6, blank},
	{"CGE", 120, 3, 400, 1581, 57.4, 41100},
	{"CGE", 180, 2, 360, 1872, 46.5, blank},
	{"CGI", 1, 2, 20, 12, 0.8, 22.6},
	{"CGI", 1, 3, 40, 18, 1.1, 58.9},
	{"CGI", 1, 4, 60, 24, 1.4, 121},
	{"CGI", 1, 5, 80, 30, 1.7, 218},
	{"CGI", 1, 6, 100, 36, 2, 352},
	{"CGI", 1, 7, 120, 42, 2.3, 539},
	{"CGI", 1, 8, 140, 48, 2.6, 783},
	{"CGI", 1, 9, 160, 54, 3, 1091},
	{"CGI", 1, 10, 180, 60, 3.3, 1471},
	{"CGI", 2, 2, 25, 26, 2, 92.7},
	{"CGI", 2, 3, 50, 39, 2.8, 238},
	{"CGI", 2, 4, 75, 52, 3.6, 486},
	{"CGI", 2, 5, 100, 65, 4.3, 860},
	{"CGI", 2, 6, 125, 78, 5.1, 1405},
	{"CGI", 2, 7, 150, 91, 5.8, 2143},
	{"CGI", 2, 8, 175, 104, 6.6, 3102},
	{"CGI", 2, 9, 200, 117, 7.4, 4312},
	{"CGI", 2, 10, 225, 130, 8.2, 5806},
	{"CGI", 4, 2, 30, 48, 2.7, 169},
	{"CGI", 4, 3, 60, 72, 3.9, 454},
	{"CGI", 4, 4, 90, 96, 5, 957},
	{"CGI", 4, 5, 120, 120, 6.2, 1738},
	{"CGI", 4, 6, 150, 144, 7.3, 2861},
	{"CGI", 4, 7, 180, 168, 8.5, 4383},
	{"CGI", 4, 8, 210, 192, 9.6, 6373},
	{"CGI", 4, 9, 240, 216, 10.7, 8889},
	{"CGI", 4, 10, 270, 240, 11.9, 11993},
	{"CGI", 8, 2, 40, 72, 6.4, 722},
	{"CGI", 8, 3, 80, 108, 9, 1919},
	{"CGI", 8, 4, 120, 144, 11.6, 4016},
	{"CGI", 8, 5, 160, 180, 14.3, 7265},
	{"CGI", 8, 6, 200, 216, 16.9, 11926},
	{"CGI", 8, 7, 240, 252, 19.5, 18240},
	{"CGI", 15, 2, 50, 132, 8.2, 1271},
	{"CGI", 15, 3, 100, 198, 11.6, 3535},
	{"CGI", 15, 4, 150, 264, 15.1, 7583},
	{"CGI", 15, 5, 200, 330, 18.5, 13939},
	{"CGI", 15, 6, 250, 396, 22, 23109},
	{"CGI", 20, 2, 60, 192, 10.6, 2216},
	{"CGI", 20, 3, 120, 288, 15.2, 6330},
	{"CGI", 20, 4, 180, 384, 19.7, 13770},
	{"CGI", 20, 5, 240, 480, 24.3, 25525},
	{"CGI", 40, 2, 70, 338, 19.8, 5883},
	{"CGI", 40, 3, 140, 507, 27.9, 16333},
	{"CGI", 40, 4, 210, 676, 36, 35006},
	{"CGI", 60, 2, 80, 518, 26, 9478},
	{"CGI", 60, 3, 160, 777, 36.7, 26929},
	{"CGI", 80, 2, 90, 764, 37, 17479},
	{"CGI", 80, 3, 180, 1146, 52.2, 49177},
	{"CGI", 120, 2, 100, 1054, 51.3, blank},
	{"CGI", 180, 2, 120, 1872, 65.5, blank},
}

func (r ringRow) ring() Ring {
	pinion, _ := table.Find(pinions, func(p pinionRow) bool { return p.size == r.size })
	// The peak ratings are the pinion's, times the ratio; see erratum sejin-ring-accel-torque.
	ratio := float64(r.ratio)
	ring := Ring{
		Model:  fmt.Sprintf("%s-S-i%d-%d", model(r.series, r.size), r.ratio, r.centre),
		Series: r.series, Size: r.size, Ratio: r.ratio, CentreDistanceMM: r.centre,
		RatedTorqueNm: r.torque, RatedSpeedRPM: ratedSpeedRPM / ratio,
		AccelTorqueNm: ratio * pinion.accelTorque, StopTorqueNm: ratio * pinion.stopTorque, MassKg: r.mass,
	}
	if r.inertia != blank {
		ring.InertiaKgM2 = catalog.Known(table.Inertia(r.inertia))
	}
	return ring
}

// Rings lists the external rings, then the internal ones, each by size and ratio.
func Rings() []Ring { return table.Map(rings, ringRow.ring) }

// LookupRing returns the ring of a series ("CGE" or "CGI"), size and ratio.
func LookupRing(series string, size, ratio int) (Ring, bool) {
	match := func(r ringRow) bool { return r.size == size && r.ratio == ratio && r.series == series }
	return table.FindAs(rings, match, ringRow.ring)
}

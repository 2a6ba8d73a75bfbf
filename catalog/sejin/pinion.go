package sejin

import (
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Pinion is a CRP pinion. Its force ratings hold for the rack of its size too.
type Pinion struct {
	Model           string // such as "CRP008"
	Size            int
	Rollers         int
	ModuleMM        float64
	LeadMM          float64 // travel for one turn
	PitchDiameterMM float64
	// Ratings limit the mean load, slowest first. The last one's speed is the top speed.
	Ratings []SpeedRating
	// Rated is the row at which the life is RatedLife.
	Rated                SpeedRating
	RatedLife            catalog.RatedLife
	AccelForceN          float64 // while accelerating or braking
	AccelTorqueNm        float64
	StopForceN           float64 // in an emergency stop
	StopTorqueNm         float64
	RackPressureAngleDeg float64
	RingPressureAngleDeg float64
	AccuracyUM           float64 // ± positioning
	AluminiumInertiaKgM2 float64
	SteelInertiaKgM2     float64
	AluminiumMassKg      float64
	SteelMassKg          float64
}

// SpeedRating is the mean load allowed at one pinion speed.
type SpeedRating struct {
	SpeedRPM float64
	ForceN   float64
	TorqueNm float64
}

// RatingAt returns the first row at or above a pinion speed, which is the less
// favourable of the two around it. It is false beyond the top speed.
func (p Pinion) RatingAt(speedRPM float64) (SpeedRating, bool) {
	// A speed worked out from m/s may miss its row by a rounding error.
	return table.Find(p.Ratings, func(r SpeedRating) bool { return speedRPM >= 0 && r.SpeedRPM*(1+1e-12) >= speedRPM })
}

type pinionRow struct {
	size, rollers                                        int
	module, lead, pitchDiameter                          float64
	accelForce, stopForce, accelTorque, stopTorque       float64
	rackAngle, ringAngle, accuracy                       float64
	aluminiumInertia, steelInertia, aluminiumKg, steelKg float64
}

// Sejin, CRP ratings at a glance: permitted force and torque against pinion speed.
var speedRatings = map[int][]SpeedRating{
	1:   {{120, 447, 8.5}, {240, 363, 6.9}, {360, 316, 6}, {480, 295, 5.6}, {600, 279, 5.3}, {720, 263, 5}},
	2:   {{120, 638, 15}, {240, 596, 14}, {360, 553, 13}, {480, 511, 12}, {600, 468, 11}, {720, 426, 10}},
	4:   {{120, 947, 27}, {240, 912, 26}, {360, 842, 24}, {480, 772, 22}, {600, 737, 21}, {720, 702, 20}},
	8:   {{120, 1447, 55}, {240, 1053, 40}, {360, 947, 36}, {480, 868, 33}, {600, 816, 31}, {720, 789, 30}},
	15:  {{120, 2105, 100}, {240, 1579, 75}, {360, 1389, 66}, {480, 1284, 61}, {600, 1200, 57}, {720, 1137, 54}},
	20:  {{120, 2632, 150}, {240, 1895, 108}, {360, 1684, 96}, {480, 1544, 88}, {600, 1439, 82}, {720, 1368, 78}},
	40:  {{120, 4060, 270}, {240, 2872, 191}, {360, 2541, 169}, {480, 2331, 155}, {600, 2180, 145}, {720, 2075, 138}},
	60:  {{120, 5263, 400}, {240, 3855, 293}, {360, 3408, 259}, {480, 3132, 238}, {600, 2934, 223}, {630, 2882, 219}},
	80:  {{120, 6199, 530}, {240, 5041, 431}, {360, 4468, 382}, {480, 4105, 351}, {600, 3836, 328}, {630, 3778, 323}},
	120: {{120, 8421, 800}, {240, 6263, 595}, {360, 5547, 527}, {480, 5084, 483}, {510, 5000, 475}},
	180: {{120, 10526, 1200}, {240, 9271, 1057}, {360, 8211, 936}, {420, 7842, 894}},
}

// Sejin, CRP ratings at a glance, and the pressure angle from the ring tables.
var pinions = []pinionRow{
	{1, 10, 3.8, 120, 38, 526, 1053, 10, 20, 30, 23, 30, 0.67, 1.16, 0.2, 0.4},
	{2, 12, 3.92, 150, 47, 851, 1702, 20, 40, 27, 20, 30, 1.56, 2.71, 0.3, 0.6},
	{4, 12, 4.75, 180, 57, 1403, 2807, 40, 80, 27, 20, 30, 4.23, 7.08, 0.56, 1.1},
	{8, 12, 6.33, 240, 76, 2105, 4210, 80, 160, 27, 20, 25, 11.5, 20.5, 0.9, 1.9},
	{15, 12, 7.92, 300, 95, 3158, 6316, 150, 300, 27, 20, 25, 32.7, 57.6, 1.6, 3.4},
	{20, 12, 9.5, 360, 114, 3509, 7018, 200, 400, 27, 20, 25, 74.8, 125, 2.7, 5.3},
	{40, 12, 11.1, 420, 133, 6015, 12030, 400, 800, 27, 20, 25, 160.6, 274.7, 4.2, 8.4},
	{60, 12, 12.7, 480, 152, 7895, 15789, 600, 1200, 27, 20, 20, 307.5, 537.3, 6.3, 12.8},
	{80, 12, 14.25, 540, 171, 9357, 18713, 800, 1600, 27, 20, 20, 671, 1043, 10.6, 17.3},
	{120, 12, 15.83, 600, 190, 12632, 25263, 1200, 2400, 27, 20, 20, 993.5, 1748, 13, 24.1},
	{180, 12, 19, 720, 228, 15789, 31579, 1800, 3600, 27, 20, 20, 2626, 4690, 23.8, 45.5},
}

// Sejin, lifetime calculation.
const ratedSpeedRPM, ratedLifeH = 360, 10000

func model(series string, size int) string { return fmt.Sprintf("%s%03d", series, size) }

func (r pinionRow) pinion() Pinion {
	p := Pinion{
		Model: model("CRP", r.size), Size: r.size, Rollers: r.rollers,
		ModuleMM: r.module, LeadMM: r.lead, PitchDiameterMM: r.pitchDiameter,
		Ratings:     slices.Clone(speedRatings[r.size]),
		RatedLife:   catalog.RatedLife{LifeH: ratedLifeH, SpeedRPM: ratedSpeedRPM},
		AccelForceN: r.accelForce, AccelTorqueNm: r.accelTorque, StopForceN: r.stopForce, StopTorqueNm: r.stopTorque,
		RackPressureAngleDeg: r.rackAngle, RingPressureAngleDeg: r.ringAngle, AccuracyUM: r.accuracy,
		AluminiumInertiaKgM2: table.Inertia(r.aluminiumInertia), SteelInertiaKgM2: table.Inertia(r.steelInertia),
		AluminiumMassKg: r.aluminiumKg, SteelMassKg: r.steelKg,
	}
	p.Rated, _ = p.RatingAt(ratedSpeedRPM)
	return p
}

// Pinions lists the eleven sizes, smallest first.
func Pinions() []Pinion { return table.Map(pinions, pinionRow.pinion) }

// LookupPinion returns the pinion of a size, such as 8 for CRP008.
func LookupPinion(size int) (Pinion, bool) {
	return table.FindAs(pinions, func(r pinionRow) bool { return r.size == size }, pinionRow.pinion)
}

package sizing

import "math"

const (
	gravity   = 9.80665          // m/s²
	radPerDeg = math.Pi / 180    // rad in a degree
	radPerRPM = 2 * math.Pi / 60 // rad/s in one rpm
)

func shaftTorqueNm(powerKW, speedRPM float64) float64 {
	return 1000 * powerKW / (speedRPM * radPerRPM)
}

func shaftPowerKW(torqueNm, speedRPM float64) float64 {
	return torqueNm * speedRPM * radPerRPM / 1000
}

func square(x float64) float64 { return x * x }

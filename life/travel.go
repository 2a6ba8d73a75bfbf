package life

import (
	"cmp"
	"math"
)

// Revolutions returns the turns made in lifeH hours at a mean of speedRPM:
//
//	60·Nm·Lh
//
// Both must be 0 or above. lifeH may be +Inf, as [Hours] returns it.
func Revolutions(lifeH, speedRPM float64) (float64, error) {
	return travel(lifeH, "speedRPM", speedRPM, 60)
}

// DistanceKM returns the kilometres covered in lifeH hours at a mean of
// speedMPerS:
//
//	3.6·vm·Lh
//
// Both must be 0 or above. lifeH may be +Inf, as [Hours] returns it.
func DistanceKM(lifeH, speedMPerS float64) (float64, error) {
	return travel(lifeH, "speedMPerS", speedMPerS, 3.6)
}

func travel(lifeH float64, speedName string, speed, perHour float64) (float64, error) {
	endless := math.IsInf(lifeH, 1)
	var lifeErr error
	if !endless {
		lifeErr = check.NonNegative("lifeH", lifeH)
	}
	switch err := cmp.Or(lifeErr, check.NonNegative(speedName, speed)); {
	case err != nil || speed == 0:
		return 0, err
	case endless:
		return lifeH, nil
	}
	return representable(lifeH*speed*perHour, "lifeH", lifeH)
}

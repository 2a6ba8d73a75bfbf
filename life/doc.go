// Package life reduces a duty cycle to a mean load and speed, and turns those
// into the rating life of a part that wears as a roller bearing does: life
// falls with the load to the power 10/3.
//
// Describe the cycle as a slice of [Phase], three for a trapezoidal move or a
// million from a drive's trace. [MeanLoad] and [MeanSpeed] reduce it to a
// [Service], and [Hours] compares that with the part's [Rating].
// [RequiredRating] and [AllowedLoad] solve the same equation for the rating
// and for the load. [PowerMean], [PowerMeanByTime] and [PowerHours] take any
// other exponent.
//
// Only ratios of loads and of speeds enter, so the fields Load and Speed carry
// no unit in their names. Use newtons or newton-metres, rpm or m/s, but the
// same throughout one calculation.
//
// A rating life is the life that 90% of like parts reach, if they are mounted
// and lubricated as their maker asks. It says nothing of a peak load, which
// must be checked against the part's own limit.
package life

package catalog

// TappedHoles is a circle of tapped holes. The zero value is no holes.
type TappedHoles struct {
	Count    int
	ThreadMM int // 8 for M8
	DepthMM  float64
	CircleMM float64 // diameter of the circle that they stand on
}

package cam

import "math"

// interpolate fills most of a long slice, and returns how much. It works the shape
// out only at knots, so close that a cubic through four of them is right to
// rounding, and steps along each cubic by its differences: three additions a value.
func (r *ruler) interpolate(s shape, dst []State, first int) (done int) {
	at := func(k int) State { return s.at(r.time(first + k)) }
	gap := knotGap(at, len(dst))
	if gap < 2 {
		return 0
	}
	knots := [4]State{3: r.scaled(at(0))}
	for done+3 < len(dst) {
		gap = min(gap, (len(dst)-1-done)/3)
		knots = [4]State{knots[3], r.scaled(at(done + gap)), r.scaled(at(done + 2*gap)), r.scaled(at(done + 3*gap))}
		stepAlong(dst[done:done+3*gap], &knots)
		done += 3 * gap
	}
	return done
}

// knotGap returns how many of n samples may lie from one knot to the next. A cubic
// strays by a 24th of the fourth difference, which goes as the gap's fourth power.
func knotGap(at func(int) State, n int) int {
	const (
		probes    = 24
		tolerance = 1e-13 // of each quantity's peak
		widest    = 128   // bounds the rounding that builds up from step to step
	)
	if n < 8*probes {
		return 0
	}
	spacing := (n - 1) / (probes - 1)
	var values [4][probes]float64
	for i := range probes {
		s := at(i * spacing)
		values[0][i], values[1][i], values[2][i], values[3][i] = s.S, s.V, s.A, s.J
	}
	roughest := 0.0
	for _, y := range values {
		size, fourth := math.SmallestNonzeroFloat64, 0.0
		for i := range y {
			size = max(size, math.Abs(y[i]))
			if i >= 4 {
				fourth = max(fourth, math.Abs(y[i]-4*y[i-1]+6*y[i-2]-4*y[i-3]+y[i-4]))
			}
		}
		roughest = max(roughest, fourth/size)
	}
	return int(min(float64(spacing)*math.Sqrt(math.Sqrt(24*tolerance/roughest)), widest))
}

// stepAlong fills a block from the cubics through four evenly spaced knots, the
// last of which lies just beyond it.
func stepAlong(block []State, k *[4]State) {
	h := 3 / float64(len(block))
	differences := func(y0, y1, y2, y3 float64) (first, second, third float64) {
		first, second, third = y1-y0, (y2-y1)-(y1-y0), (y3-y0)-3*(y2-y1)
		return h * (first + (h-1)*(second/2+(h-2)*third*(1.0/6))), h * h * (second + (h-1)*third), h * h * h * third
	}
	var third [4]float64 // kept in memory, so that the rest fit amd64's registers
	var s1, s2, v1, v2, a1, a2, j1, j2 float64
	s, v, a, j := k[0].S, k[0].V, k[0].A, k[0].J
	s1, s2, third[0] = differences(s, k[1].S, k[2].S, k[3].S)
	v1, v2, third[1] = differences(v, k[1].V, k[2].V, k[3].V)
	a1, a2, third[2] = differences(a, k[1].A, k[2].A, k[3].A)
	j1, j2, third[3] = differences(j, k[1].J, k[2].J, k[3].J)
	for i := range block {
		d := &block[i]
		d.S, d.V, d.A, d.J = s, v, a, j
		s, v, a, j = s+s1, v+v1, a+a1, j+j1
		s1, v1, a1, j1 = s1+s2, v1+v2, a1+a2, j1+j2
		s2, v2, a2, j2 = s2+third[0], v2+third[1], a2+third[2], j2+third[3]
	}
}

package profile

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"io"
	"math"

	"github.com/camdrive/camdrive/internal/units"
)

// WriteSTL writes a binary STL file. That format has no unit: the numbers are millimetres, or inches if asked for.
func (s Solid) WriteSTL(w io.Writer) error {
	unit := fileUnit(s.Inches)
	vertices, err := s.rounded(units.MM.Per(unit))
	if err = cmp.Or(checkWriter(w), err); err != nil {
		return err
	}
	// A file system takes whole, large blocks in half the time, so a triangle may be split between two writes.
	const headerSize, blockSize = 80, 256 << 10
	buffer := make([]byte, headerSize, blockSize+stlRecordSize)
	copy(buffer, "camdrive, unit "+unit.Symbol) // "solid" here would make some readers take the file for text
	buffer = binary.LittleEndian.AppendUint32(buffer, uint32(len(s.Triangles)))
	for rest := s.Triangles; ; {
		count := min(len(rest), (blockSize-len(buffer))/stlRecordSize+1)
		buffer, rest = appendRecords(buffer, rest[:count], vertices), rest[count:]
		if len(rest) == 0 {
			_, err := w.Write(buffer)
			return err
		}
		if _, err := w.Write(buffer[:blockSize]); err != nil {
			return err
		}
		buffer = append(buffer[:0], buffer[blockSize:]...)
	}
}

// An stlVector has the precision of the file.
type stlVector struct{ x, y, z float32 }

const stlRecordSize = 50

// An stlRecord is a triangle in the file: its normal, its three corners, and two bytes of no use.
type stlRecord [stlRecordSize]byte

// appendRecords needs a buffer with room for them.
func appendRecords(buffer []byte, triangles [][3]int32, vertices []stlVector) []byte {
	for i := range triangles {
		t, end := &triangles[i], len(buffer)
		a, b, c := vertices[t[0]], vertices[t[1]], vertices[t[2]]
		u, v := stlVector{b.x - a.x, b.y - a.y, b.z - a.z}, stlVector{c.x - a.x, c.y - a.y, c.z - a.z}
		x, y, z := u.y*v.z-u.z*v.y, u.z*v.x-u.x*v.z, u.x*v.y-u.y*v.x
		k := 1 / (float32(math.Sqrt(float64(x*x+y*y+z*z))) + 1e-30) // a triangle with no area gets the normal 0

		buffer = buffer[:end+stlRecordSize]
		r := (*stlRecord)(buffer[end:])
		r.put(0, stlVector{k * x, k * y, k * z})
		r.put(12, a)
		r.put(24, b)
		r.put(36, c)
		r[48], r[49] = 0, 0
	}
	return buffer
}

func (r *stlRecord) put(at int, v stlVector) {
	binary.LittleEndian.PutUint32(r[at:], math.Float32bits(v.x))
	binary.LittleEndian.PutUint32(r[at+4:], math.Float32bits(v.y))
	binary.LittleEndian.PutUint32(r[at+8:], math.Float32bits(v.z))
}

// rounded checks the solid, and returns its vertices as the file has them.
func (s Solid) rounded(scale float64) ([]stlVector, error) {
	const farthestMM = 1e9
	if err := check.Within("the number of triangles", float64(len(s.Triangles)), 4, math.MaxUint32); err != nil {
		return nil, err
	}
	for i := range s.Triangles { // as unsigned, an index below 0 is too large
		if t := &s.Triangles[i]; int64(max(uint32(t[0]), uint32(t[1]), uint32(t[2]))) >= int64(len(s.Vertices)) {
			return nil, fmt.Errorf("%w: triangle %d is %v, and there are %d vertices", ErrInput, i, *t, len(s.Vertices))
		}
	}
	vertices := make([]stlVector, len(s.Vertices))
	for i, v := range s.Vertices {
		if !(v.dot(v) <= farthestMM*farthestMM) {
			return nil, fmt.Errorf("%w: vertex %d is %v, want one within %g mm", ErrInput, i, v, farthestMM)
		}
		vertices[i] = stlVector{float32(v.XMM * scale), float32(v.YMM * scale), float32(v.ZMM * scale)}
	}
	return vertices, nil
}

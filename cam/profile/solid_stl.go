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
	unit := units.MM
	if s.Inches {
		unit = units.Inch
	}
	vertices, err := s.rounded(units.MM.Per(unit))
	if err = cmp.Or(checkWriter(w), err); err != nil {
		return err
	}
	const headerSize, triangleSize, batch = 80, 50, 1 << 10
	buffer := make([]byte, headerSize, headerSize+4+batch*triangleSize)
	copy(buffer, "camdrive, unit "+unit.Symbol) // "solid" here would make some readers take the file for text
	buffer = binary.LittleEndian.AppendUint32(buffer, uint32(len(s.Triangles)))
	for i, t := range s.Triangles {
		a, b, c := &vertices[t[0]], &vertices[t[1]], &vertices[t[2]]
		buffer = buffer[:len(buffer)+triangleSize]
		record := (*[triangleSize]byte)(buffer[len(buffer)-triangleSize:])
		normal := normalOf(a, b, c)
		normal.put(record[0:])
		a.put(record[12:])
		b.put(record[24:])
		c.put(record[36:])
		record[48], record[49] = 0, 0
		if (i+1)%batch == 0 || i+1 == len(s.Triangles) {
			if _, err := w.Write(buffer); err != nil {
				return err
			}
			buffer = buffer[:0]
		}
	}
	return nil
}

// An stlVector has the precision of the file.
type stlVector struct{ x, y, z float32 }

func (v *stlVector) put(b []byte) {
	binary.LittleEndian.PutUint32(b, math.Float32bits(v.x))
	binary.LittleEndian.PutUint32(b[4:], math.Float32bits(v.y))
	binary.LittleEndian.PutUint32(b[8:], math.Float32bits(v.z))
}

// normalOf returns 0 for a triangle with no area.
func normalOf(a, b, c *stlVector) stlVector {
	u, v := stlVector{b.x - a.x, b.y - a.y, b.z - a.z}, stlVector{c.x - a.x, c.y - a.y, c.z - a.z}
	x, y, z := u.y*v.z-u.z*v.y, u.z*v.x-u.x*v.z, u.x*v.y-u.y*v.x
	k := 1 / max(float32(math.Sqrt(float64(x*x+y*y+z*z))), 1e-30)
	return stlVector{k * x, k * y, k * z}
}

// rounded checks the solid, and returns its vertices as the file has them.
func (s Solid) rounded(scale float64) ([]stlVector, error) {
	const farthestMM = 1e9
	if err := check.Within("the number of triangles", float64(len(s.Triangles)), 4, math.MaxUint32); err != nil {
		return nil, err
	}
	for i, t := range s.Triangles {
		if int64(max(uint32(t[0]), uint32(t[1]), uint32(t[2]))) >= int64(len(s.Vertices)) {
			return nil, fmt.Errorf("%w: triangle %d is %v, and there are %d vertices", ErrInput, i, t, len(s.Vertices))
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

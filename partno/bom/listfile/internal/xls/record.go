package xls

import (
	"math"
	"unicode/utf16"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
)

// The records that are read, by their names in [MS-XLS].
const (
	recFormula    = 0x0006
	recEOF        = 0x000a
	recDate1904   = 0x0022
	recFilePass   = 0x002f
	recFont       = 0x0031
	recContinue   = 0x003c
	recBoundSheet = 0x0085
	recMulRk      = 0x00bd
	recRString    = 0x00d6
	recXF         = 0x00e0
	recMergeCells = 0x00e5
	recSST        = 0x00fc
	recLabelSst   = 0x00fd
	recCondFmt    = 0x01b0
	recCF         = 0x01b1
	recNumber     = 0x0203
	recLabel      = 0x0204
	recBoolErr    = 0x0205
	recString     = 0x0207
	recRow        = 0x0208
	recRK         = 0x027e
	recFormat     = 0x041e
	recBOF        = 0x0809
)

// record is read from its front. Past its end it gives zeros and is marked short, so that one check serves.
type record struct {
	id    int
	data  []byte
	more  [][]byte // the records that continue it
	short bool
}

// walk visits the records of the substream that begins data, but not those of a chart inside it.
func walk(data []byte, budget *limit.Budget, visit func(*record) error) error {
	next := func() (id int, body []byte, err error) {
		if len(data) < 4 || len(data) < 4+int(le.Uint16(data[2:])) {
			return 0, nil, errCutShort
		}
		id, end := int(le.Uint16(data)), 4+int(le.Uint16(data[2:]))
		body, data = data[4:end], data[end:]
		return id, body, budget.Unpack(uint64(end)) // sheets may overlap, so the size of the file is no bound
	}
	for depth, r := 0, new(record); ; {
		id, body, err := next()
		*r = record{id: id, data: body}
		for err == nil && len(data) >= 2 && le.Uint16(data) == recContinue {
			_, body, err = next()
			r.more = append(r.more, body)
		}
		if id == recBOF {
			depth++
		}
		switch {
		case err != nil:
			return err
		case depth == 0:
			return errNoBeginning
		case id == recEOF:
			if depth--; depth == 0 {
				return nil
			}
		case depth == 1:
			if err := visit(r); err != nil {
				return err
			} else if r.short {
				return errCutShort
			}
		}
	}
}

func (r *record) hasMore() bool { return len(r.data)+len(r.more) > 0 }

func (r *record) u8() int {
	for len(r.data) == 0 {
		if len(r.more) == 0 {
			r.short = true
			return 0
		}
		r.data, r.more = r.more[0], r.more[1:]
	}
	b := r.data[0]
	r.data = r.data[1:]
	return int(b)
}

func (r *record) u16() int    { return r.u8() | r.u8()<<8 }
func (r *record) u32() uint32 { return uint32(r.u16()) | uint32(r.u16())<<16 }
func (r *record) u64() uint64 { return uint64(r.u32()) | uint64(r.u32())<<32 }

func (r *record) skip(n uint32) {
	for ; n > 0 && !r.short; n-- {
		r.u8()
	}
}

// rk reads a number in four bytes: a whole one or the top of a float, perhaps in hundredths.
func (r *record) rk() float64 {
	const inHundredths, isWhole = 1, 2
	bits := r.u32()
	n := math.Float64frombits(uint64(bits&^3) << 32)
	if bits&isWhole != 0 {
		n = float64(int32(bits) >> 2)
	}
	if bits&inHundredths != 0 {
		n /= 100
	}
	return n
}

// The flags of a string.
const (
	wideCharacters = 1 << 0
	hasPhonetics   = 1 << 2
	hasRuns        = 1 << 3
)

// text reads the flags and the characters of a plain string.
func (r *record) text(length int) string {
	if length == 0 {
		return "" // some programs then leave the flags out
	}
	return string(utf16.Decode(r.characters(length, r.u8())))
}

func (r *record) characters(length, flags int) (units []uint16) {
	for len(units) < length && !r.short {
		switch {
		case len(r.data) == 0: // a string that goes on in another record says anew how wide its characters are
			flags = r.u8()
		case flags&wideCharacters != 0:
			units = append(units, uint16(r.u16()))
		default:
			units = append(units, uint16(r.u8()))
		}
	}
	return units
}

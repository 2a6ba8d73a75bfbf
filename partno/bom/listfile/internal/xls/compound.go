package xls

import (
	"encoding/binary"
	"errors"
	"slices"
	"strings"
	"unicode/utf16"
)

// compound is the small file system in which Office kept a document until 2007, as [MS-CFB] describes it.
type compound struct {
	data    []byte
	regular space
	entries []byte // the directory
}

// space is bytes cut into sectors, with a table that chains them.
type space struct {
	data, next []byte
	sectorSize int
}

const (
	headerBytes = 512
	entryBytes  = 128
	// A stream under this size stands in small sectors, inside the root's stream.
	smallStream = 4096
	// Sector numbers from here up mark a free sector or the end of a chain.
	noSector = 0xfffffffa
)

var (
	le          = binary.LittleEndian
	errCutShort = errors.New("it begins as an .xls workbook, but a part of it is missing")
)

func openCompound(data []byte) (*compound, error) {
	if len(data) < headerBytes {
		return nil, errCutShort
	}
	size := 1 << min(le.Uint16(data[30:]), 13)
	if size != 512 && size != 4096 || len(data) < size {
		return nil, errors.New("its header is wrong")
	}
	c := &compound{data: data, regular: space{data: data[size:], sectorSize: size}}
	// The header lists the first sectors of the table, and then sectors that list more.
	list, more := data[76:headerBytes], le.Uint32(data[68:])
	for range min(le.Uint32(data[44:]), uint32(len(data)/size)) {
		if len(list) == 0 {
			if list = c.regular.sector(more); len(list) < size {
				return nil, errCutShort
			}
			list, more = list[:size-4], le.Uint32(list[size-4:])
		}
		c.regular.next = append(c.regular.next, c.regular.sector(le.Uint32(list))...)
		list = list[4:]
	}
	var err error
	if c.entries, err = c.regular.chain(le.Uint32(data[48:])); err == nil && len(c.entries) < entryBytes {
		err = errCutShort
	}
	return c, err
}

// sector returns nothing for one past the end. The last may be short.
func (s space) sector(n uint32) []byte {
	from := int(min(int64(n)*int64(s.sectorSize), int64(len(s.data))))
	return s.data[from:min(from+s.sectorSize, len(s.data))]
}

func (s space) chain(n uint32) (data []byte, err error) {
	for ; n < noSector; n = le.Uint32(s.next[4*n:]) {
		// A chain that is longer than the file runs in a circle.
		if int64(n) >= int64(len(s.next)/4) || len(s.sector(n)) == 0 || len(data) > len(s.data) {
			return nil, errCutShort
		}
		data = append(data, s.sector(n)...)
	}
	return data, nil
}

// find returns the entry of that name at the top level. Deeper ones belong to documents inside this one.
func (c *compound) find(name string) []byte {
	const leftSibling, rightSibling, child = 68, 72, 76
	count := len(c.entries) / entryBytes
	for queue, seen := []uint32{le.Uint32(c.entries[child:])}, 0; len(queue) > 0 && seen < count; queue = queue[1:] {
		if int64(queue[0]) >= int64(count) {
			continue
		}
		entry := c.entries[int(queue[0])*entryBytes:][:entryBytes]
		if own, _, _ := strings.Cut(decodeUTF16(entry[:64]), "\x00"); strings.EqualFold(own, name) {
			return entry
		}
		queue, seen = append(queue, le.Uint32(entry[leftSibling:]), le.Uint32(entry[rightSibling:])), seen+1
	}
	return nil
}

func (c *compound) stream(entry []byte) ([]byte, error) {
	const firstSector, length = 116, 120
	in, size := c.regular, le.Uint32(entry[length:])
	if size < smallStream {
		data, errData := c.regular.chain(le.Uint32(c.entries[firstSector:]))
		next, errNext := c.regular.chain(le.Uint32(c.data[60:]))
		if errData != nil || errNext != nil {
			return nil, errCutShort
		}
		in = space{data, next, 64}
	}
	data, err := in.chain(le.Uint32(entry[firstSector:]))
	if err != nil || int64(len(data)) < int64(size) {
		return nil, errCutShort
	}
	return data[:size], nil
}

func decodeUTF16(data []byte) string {
	var units []uint16
	for pair := range slices.Chunk(data, 2) {
		units = append(units, le.Uint16(pair))
	}
	return string(utf16.Decode(units))
}

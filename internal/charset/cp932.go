package charset

import (
	"unicode/utf8"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/transform"
)

// cp932 decodes Shift-JIS as Windows writes it. x/text has the makers' extensions, but not
// the characters that users define, nor four single bytes; Windows gives those private code points.
type cp932 struct {
	transform.NopResetter
	shiftJIS transform.Transformer
}

func newCP932() transform.Transformer { return cp932{shiftJIS: japanese.ShiftJIS.NewDecoder()} }

func isLeadByte(b byte) bool { return b >= 0x81 && b <= 0x9f || b >= 0xe0 && b <= 0xfc }

// privateRune decodes the character that begins src, if it is a private one.
func privateRune(src []byte) (r rune, size int) {
	const cellsPerLead = 188
	switch b := src[0]; {
	case b == 0xa0:
		return 0xf8f0, 1
	case b >= 0xfd:
		return 0xf8f1 + rune(b-0xfd), 1
	case b < 0xf0 || b > 0xf9 || len(src) < 2 || src[1] < 0x40 || src[1] == 0x7f || src[1] > 0xfc:
		return 0, 0
	}
	cell := rune(src[1] - 0x40)
	if src[1] > 0x7f {
		cell--
	}
	return 0xe000 + rune(src[0]-0xf0)*cellsPerLead + cell, 2
}

func (c cp932) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	for nSrc < len(src) && err == nil {
		if r, size := privateRune(src[nSrc:]); size > 0 {
			if len(dst)-nDst < utf8.RuneLen(r) {
				return nDst, nSrc, transform.ErrShortDst
			}
			nDst, nSrc = nDst+utf8.EncodeRune(dst[nDst:], r), nSrc+size
			continue
		}
		end := nSrc
		for end < len(src) {
			if _, size := privateRune(src[end:]); size > 0 {
				break
			}
			if end++; isLeadByte(src[end-1]) && end < len(src) {
				end++
			}
		}
		var wrote, read int
		wrote, read, err = c.shiftJIS.Transform(dst[nDst:], src[nSrc:end], atEOF || end < len(src))
		nDst, nSrc = nDst+wrote, nSrc+read
	}
	return nDst, nSrc, err
}

package listfile

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// decoder reads a text file as UTF-8. A file may be plain ASCII for a long way, so
// an encoding that nothing declares is chosen at the first byte that is not.
type decoder struct {
	raw     *bufio.Reader
	decoded io.Reader // nil until the encoding is known
	name    string
}

const utf8Name = "UTF-8"

// decode prefers a byte-order mark to the encoding asked for, since a mark cannot be wrong.
func decode(raw *bufio.Reader, asked string) (*decoder, error) {
	d := &decoder{raw: raw, name: utf8Name}
	var named encoding.Encoding
	if asked != "" {
		var err error
		if named, err = encodingNamed(asked); err != nil {
			return nil, err
		}
	}
	head, err := peek(raw)
	if err != nil {
		return nil, err
	}
	begins := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	evenZeros, oddZeros := countZeros(head)
	switch {
	case begins("\xef\xbb\xbf"):
		raw.Discard(3)
		d.use(unicode.UTF8, utf8Name)
	case begins("\xff\xfe\x00\x00"), begins("\x00\x00\xfe\xff"):
		d.use(utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM), "UTF-32")
	case begins("\xff\xfe"), begins("\xfe\xff"):
		d.use(unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM), "UTF-16")
	case named != nil:
		d.use(named, asked)
	// With no mark, UTF-16 shows in the zero half of each ASCII character.
	case oddZeros > len(head)/8 && oddZeros > 4*evenZeros:
		d.use(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16")
	case evenZeros > len(head)/8 && evenZeros > 4*oddZeros:
		d.use(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "UTF-16")
	}
	return d, nil
}

func encodingNamed(name string) (encoding.Encoding, error) {
	windowsNames := map[string]string{"cp932": "shift_jis", "shiftjis": "shift_jis", "cp949": "euc-kr", "euckr": "euc-kr", "cp950": "big5", "cp936": "gbk", "utf16": "utf-16"}
	label := strings.ToLower(name)
	if standard, ok := windowsNames[label]; ok {
		label = standard
	}
	e, err := htmlindex.Get(label)
	if err != nil || e == encoding.Replacement {
		return nil, fmt.Errorf("unknown encoding %q; try utf-8, shift_jis, euc-kr, big5, gbk or windows-1252", name)
	}
	return e, nil
}

func countZeros(data []byte) (even, odd int) {
	for i, b := range data {
		if b == 0 && i%2 == 0 {
			even++
		} else if b == 0 {
			odd++
		}
	}
	return even, odd
}

func (d *decoder) use(e encoding.Encoding, name string) {
	if e == unicode.UTF8 {
		d.decoded, d.name = d.raw, utf8Name // not decoded, so that a bad byte can be told from U+FFFD
		return
	}
	var decoder transform.Transformer = e.NewDecoder()
	if e == japanese.ShiftJIS {
		decoder = newCP932()
	}
	d.decoded, d.name = transform.NewReader(d.raw, decoder), name
}

// intact reports whether a line came through the decoding whole.
func (d *decoder) intact(line string) bool {
	if d.name == utf8Name {
		return utf8.ValidString(line)
	}
	return !strings.ContainsRune(line, utf8.RuneError)
}

func (d *decoder) Read(p []byte) (int, error) {
	if d.decoded != nil {
		return d.decoded.Read(p)
	}
	if _, err := d.raw.Peek(1); err != nil {
		return 0, err
	}
	ahead, _ := d.raw.Peek(min(len(p), d.raw.Buffered()))
	ascii := 0
	for ascii < len(ahead) && ahead[ascii] < utf8.RuneSelf {
		ascii++
	}
	if ascii > 0 || len(p) == 0 {
		return d.raw.Read(p[:ascii])
	}
	sample, err := peek(d.raw)
	if err == nil {
		err = d.guess(sample)
	}
	if err != nil {
		return 0, err
	}
	return d.decoded.Read(p)
}

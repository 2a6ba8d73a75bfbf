// Package charset reads text in any usual encoding as UTF-8.
package charset

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

var (
	// ErrEncoding is the cause when the text is not in the encoding that was named or guessed.
	ErrEncoding = errors.New("name its encoding, such as euc-kr, big5 or gbk (the tools take -encoding)")
	// ErrNotText is the cause when the input has a zero byte, as no text does.
	ErrNotText = errors.New("this is not text")
)

const (
	utf8Name = "UTF-8"
	// sampleBytes is how much is looked at to guess an encoding.
	sampleBytes = 64 << 10
)

// Reader gives valid UTF-8. At a character that is not valid it gives all before it, and then an error.
type Reader struct {
	raw *bufio.Reader
	// A file may be plain ASCII for a long way, so an encoding that
	// nothing declares is chosen at the first byte that is not.
	decoded *bufio.Reader // nil until then
	name    string
	vetted  int // bytes ahead that are known to be good
}

// NewReader decodes r by its byte-order mark, which cannot be wrong, or else by
// the WHATWG name of an encoding. If the name is empty, it guesses.
func NewReader(r io.Reader, name string) (*Reader, error) {
	d := &Reader{raw: bufio.NewReaderSize(r, sampleBytes), name: utf8Name}
	named, err := lookUp(name)
	if err != nil {
		return nil, err
	}
	head, err := d.sample()
	if err != nil {
		return nil, err
	}
	begins := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	evenZeros, oddZeros := countZeros(head)
	switch {
	case begins("\xef\xbb\xbf"):
		d.raw.Discard(3)
		d.use(unicode.UTF8, utf8Name)
	case begins("\xff\xfe\x00\x00"), begins("\x00\x00\xfe\xff"):
		d.use(utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM), "UTF-32")
	case begins("\xff\xfe"), begins("\xfe\xff"):
		d.use(unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM), "UTF-16")
	case named != nil:
		d.use(named, name)
	// With no mark, UTF-16 shows in the zero half of each ASCII character.
	case oddZeros > len(head)/8 && oddZeros > 4*evenZeros:
		d.use(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16")
	case evenZeros > len(head)/8 && evenZeros > 4*oddZeros:
		d.use(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "UTF-16")
	}
	return d, nil
}

var declaration = regexp.MustCompile(`(?i)<(?:\?xml[^>]*encoding|meta[^>]*charset) *= *["']?([\w-]+)`)

// Declared returns the encoding that the beginning of an XML or HTML text names, if it can be believed.
func Declared(head []byte) string {
	m := declaration.FindSubmatch(head[:min(len(head), 4096)])
	// A text that could be searched as ASCII is not UTF-16, though some programs say so.
	if m == nil || bytes.Contains(m[1], []byte("16")) || bytes.EqualFold(m[1], []byte("unicode")) {
		return ""
	}
	if _, err := lookUp(string(m[1])); err != nil {
		return ""
	}
	return string(m[1])
}

// Name returns the name of the encoding, which is sure only at the end of the text.
func (d *Reader) Name() string { return d.name }

// lookUp returns nil for no name.
func lookUp(name string) (encoding.Encoding, error) {
	if name == "" {
		return nil, nil
	}
	windowsNames := map[string]string{
		"cp932": "shift_jis", "shiftjis": "shift_jis", "cp949": "euc-kr", "euckr": "euc-kr",
		"cp950": "big5", "cp936": "gbk", "utf16": "utf-16",
	}
	label := strings.ToLower(name)
	if standard, ok := windowsNames[label]; ok {
		label = standard
	}
	e, err := htmlindex.Get(label)
	if err != nil || e == encoding.Replacement {
		return nil, fmt.Errorf("unknown encoding %.40q; %w", name, ErrEncoding)
	}
	return e, nil
}

func (d *Reader) sample() ([]byte, error) {
	head, err := d.raw.Peek(sampleBytes)
	if err == io.EOF {
		err = nil
	}
	return head, err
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

func (d *Reader) use(e encoding.Encoding, name string) {
	switch e {
	case unicode.UTF8: // not decoded, so that a bad byte can be told from U+FFFD
		d.decoded, d.name = d.raw, utf8Name
	case japanese.ShiftJIS:
		d.decoded, d.name = bufio.NewReader(transform.NewReader(d.raw, newCP932())), name
	default:
		d.decoded, d.name = bufio.NewReader(transform.NewReader(d.raw, e.NewDecoder())), name
	}
}

func (d *Reader) source() *bufio.Reader {
	if d.decoded == nil {
		return d.raw
	}
	return d.decoded
}

func (d *Reader) Read(p []byte) (int, error) {
	for d.vetted == 0 {
		if err := d.vet(); err != nil {
			return 0, err
		}
	}
	n, err := d.source().Read(p[:min(len(p), d.vetted)])
	d.vetted -= n
	return n, err
}

// vet finds how much of the text ahead is good. If none is, it chooses the encoding, or says what is wrong.
func (d *Reader) vet() error {
	source := d.source()
	ahead, err := source.Peek(utf8.UTFMax)
	if len(ahead) == 0 || err != nil && err != io.EOF {
		return err
	}
	ahead, _ = source.Peek(source.Buffered())
	i := 0
	for i < len(ahead) && ahead[i] != 0 {
		if ahead[i] < utf8.RuneSelf {
			i++
			continue
		}
		// A decoder marks a bad character with U+FFFD, which only UTF-8 may hold by right.
		r, size := utf8.DecodeRune(ahead[i:])
		if d.decoded == nil || r == utf8.RuneError && (size == 1 || d.decoded != d.raw) {
			break
		}
		i += size
	}
	switch d.vetted = i; {
	case i > 0:
		return nil
	case ahead[0] == 0:
		return ErrNotText
	case d.decoded == nil:
		return d.guess()
	}
	return fmt.Errorf("the text is not valid %s; %w", d.name, ErrEncoding)
}

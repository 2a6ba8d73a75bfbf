package charset

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

func (d *Reader) guess() error {
	sample, err := d.sample()
	if err != nil {
		return err
	}
	// A full sample may end inside a character. No encoding here uses a byte below '0' in one.
	for len(sample) > sampleBytes-1024 && sample[len(sample)-1] >= '0' {
		sample = sample[:len(sample)-1]
	}
	switch {
	case bytes.IndexByte(sample, 0) >= 0:
		return ErrNotText
	case utf8.Valid(sample), mostlyUTF8(sample):
		d.use(unicode.UTF8, utf8Name)
	case looksJapanese(sample):
		d.use(japanese.ShiftJIS, "Shift-JIS")
	case looksWestern(sample):
		d.use(charmap.Windows1252, "Windows-1252")
	default:
		return fmt.Errorf("the text is not UTF-8, and does not look like Shift-JIS or Windows-1252; %w", ErrEncoding)
	}
	return nil
}

// mostlyUTF8 spots UTF-8 with a few bad bytes, so that the error can name their row.
func mostlyUTF8(sample []byte) bool {
	good, bad := 0, 0
	for _, r := range string(sample) {
		if r == utf8.RuneError {
			bad++
		} else if r >= utf8.RuneSelf {
			good++
		}
	}
	return good > 4*bad
}

// looksJapanese asks for more than valid Shift-JIS, which "–P–A" in Windows-1252
// also is: kana, a full-width sign, or a character that no Western text spells.
func looksJapanese(sample []byte) bool {
	text, _, err := transform.Bytes(newCP932(), sample)
	// The four private single bytes are nobody's text, but common in other encodings.
	if err != nil || bytes.ContainsAny(text, "\ufffd\uf8f0\uf8f1\uf8f2\uf8f3") {
		return false
	}
	for i := 0; i+1 < len(sample); i++ {
		lead, trail := sample[i], sample[i+1]
		if !isLeadByte(lead) {
			continue
		}
		switch beginsWord := i == 0 || sample[i-1] < 'A'; {
		case lead <= 0x83, lead == 0x87: // signs and kana; circled digits and units
			return true
		case lead >= 0x8d && lead <= 0x90: // bytes that Windows-1252 lacks or hardly uses
			return true
		case lead >= 0x88 && lead <= 0x98 && trail >= 0x80 && trail != lead && trail != 0xa0: // common kanji
			return true
		case lead == 0xf0 && trail < 0x80 && beginsWord: // a user's own character; no word begins with ð
			return true
		case lead >= 0xfa && trail >= 0x80 && trail < 0xa0: // IBM's kanji, or an accent and then a rare sign
			if trail != 0x92 && trail != 0x94 && trail != 0x96 {
				return true
			}
		}
		i++
	}
	return spellsHalfWidthKana(string(text))
}

var (
	kanaWords = regexp.MustCompile(`[^\x00-\x7f]+[A-Za-z]?`)
	kanaWord  = regexp.MustCompile(`^[｢･]?((([ｳｶ-ﾄﾊ-ﾎ]ﾞ|[ﾊ-ﾎ]ﾟ|[ｦｱ-ﾝ])[ｧ-ｮ]?ｰ?ｯ?)[｡-･]?)+[A-Za-z]?$`)
)

// spellsHalfWidthKana tells kana from Korean and Chinese, which use the same bytes in pairs:
// every word must be one that Japanese can spell, and one must be voiced or of odd length.
func spellsHalfWidthKana(text string) (sure bool) {
	for _, word := range kanaWords.FindAllString(text, -1) {
		if !kanaWord.MatchString(word) {
			return false
		}
		n, endsInKana := utf8.RuneCountInString(word), word[len(word)-1] >= utf8.RuneSelf
		sure = sure || endsInKana && n >= 3 && (n%2 == 1 || strings.ContainsAny(word, "ﾞﾟ"))
	}
	return sure
}

// looksWestern is false for three accented letters or signs in a row, which is
// how a word of Korean or Chinese comes out.
func looksWestern(sample []byte) bool {
	run := 0
	for _, b := range sample {
		if run++; b <= 0xa0 { // ASCII, punctuation or a no-break space
			run = 0
		}
		if run >= 3 {
			return false
		}
	}
	return true
}

package mail

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net/textproto"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/camdrive/camdrive/internal/charset"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
)

// part is a piece of an email that holds no further pieces.
type part struct {
	name      string // empty for a piece of the body
	mediaType string
	encoding  string
	embedded  bool // the body shows it, as it does a logo
	data      []byte
}

// partsOf returns the pieces of a part in their order. Of alternatives it takes only one, lest all count twice.
func partsOf(header textproto.MIMEHeader, body io.Reader, budget *limit.Budget) (parts []part, err error) {
	mediaType, params, _ := mime.ParseMediaType(header.Get("Content-Type")) // with none, it is plain text
	if !strings.HasPrefix(mediaType, "multipart/") {
		p, err := readPart(header, mediaType, params, body, budget)
		return []part{p}, err
	}
	pieces, found := multipart.NewReader(body, cmp.Or(params["boundary"], rawParam(header, "boundary"))), false
	err = budget.Inside(func() error {
		for {
			piece, err := pieces.NextRawPart()
			if err == io.EOF && found {
				return nil
			} else if err != nil {
				return fmt.Errorf("a part is cut short or has no boundary: %w", err)
			}
			inner, err := partsOf(piece.Header, piece, budget)
			if err != nil {
				return err
			}
			found = true
			// The last alternative is the richest, and has the tables that the plain text has lost.
			if mediaType == "multipart/alternative" && slices.ContainsFunc(inner, part.isBody) {
				parts = slices.DeleteFunc(parts, part.isBody)
			}
			if parts = append(parts, inner...); len(parts) > maxParts {
				return refusal.TooBig("it has over %d parts", maxParts)
			}
		}
	})
	return parts, err
}

const maxParts = 1000

func (p part) isPicture() bool { return strings.HasPrefix(p.mediaType, "image/") }

// isDecoration is true of what is not worth a note: a logo in the text, a signature, or a saved page's own index.
func (p part) isDecoration() bool {
	_, subtype, _ := strings.Cut(p.mediaType, "/")
	return p.embedded && (p.isPicture() || p.name == "attachment" && (subtype == "xml" || subtype == "css")) ||
		strings.HasSuffix(subtype, "-signature") || strings.HasSuffix(subtype, "vcard")
}

func (p part) isBody() bool { return p.name == "" && len(bytes.TrimSpace(p.data)) > 0 }

func readPart(header textproto.MIMEHeader, mediaType string, params map[string]string, body io.Reader,
	budget *limit.Budget) (p part, err error) {
	disposition, named, _ := mime.ParseMediaType(header.Get("Content-Disposition"))
	p = part{mediaType: cmp.Or(mediaType, "text/plain"), encoding: params["charset"]}
	p.name = decodeWords(cmp.Or(named["filename"], params["name"], rawParam(header, "filename")))
	p.embedded = disposition == "inline" || header.Get("Content-Id") != "" || header.Get("Content-Location") != ""
	if p.name == "" && (disposition == "attachment" || p.mediaType != "text/plain" && p.mediaType != "text/html") {
		p.name = "attachment"
	}
	switch strings.ToLower(strings.TrimSpace(header.Get("Content-Transfer-Encoding"))) {
	case "quoted-printable":
		body = quotedprintable.NewReader(body)
	case "base64":
		if p.data, err = io.ReadAll(body); err != nil {
			return p, err
		}
		// Package base64 allows no spaces, and needs to be told of padding.
		packed := bytes.TrimRight(bytes.Join(bytes.Fields(p.data), nil), "=")
		body = base64.NewDecoder(base64.RawStdEncoding, bytes.NewReader(packed))
	}
	if p.data, err = io.ReadAll(body); err != nil {
		return p, err
	}
	// Programs say ASCII or UTF-8 by default, whatever the bytes are.
	if said := strings.ToLower(p.encoding); said == "us-ascii" || said == "unknown-8bit" ||
		said == "utf-8" && !utf8.Valid(p.data) {
		p.encoding = ""
	}
	if p.name == "" && strings.EqualFold(params["format"], "flowed") {
		p.data = unflowed(p.data, strings.EqualFold(params["delsp"], "yes"))
	}
	budget.Text(p.name)
	return p, budget.Unpack(uint64(len(p.data)))
}

// unflowed joins the lines that a mail program broke, which end in a space (RFC 3676).
// A break may part a code from its count.
func unflowed(text []byte, dropsSpace bool) (whole []byte) {
	goesOn, lastDepth := false, 0
	for line := range bytes.Lines(text) {
		line = bytes.TrimRight(line, "\r\n")
		words := bytes.TrimLeft(line, ">")
		depth := len(line) - len(words)
		if !goesOn || depth != lastDepth {
			whole = append(append(whole, '\n'), line[:depth]...)
		}
		words = bytes.TrimPrefix(words, []byte(" ")) // the sender added it
		goesOn, lastDepth = bytes.HasSuffix(words, []byte(" ")) && string(words) != "-- ", depth
		if goesOn && dropsSpace {
			words = words[:len(words)-1]
		}
		whole = append(whole, words...)
	}
	return bytes.TrimPrefix(whole, []byte("\n"))
}

var looseParam = regexp.MustCompile(`(?i)(filename|boundary)\*?= *(?:"([^"]*)"|([^;]*))`)

// rawParam finds a parameter that package mime refuses, such as a name with spaces and no quotes.
func rawParam(header textproto.MIMEHeader, name string) string {
	params := header.Get("Content-Disposition") + ";" + header.Get("Content-Type")
	for _, m := range looseParam.FindAllStringSubmatch(params, 4) {
		if strings.EqualFold(m[1], name) {
			return strings.TrimSpace(m[2] + m[3])
		}
	}
	return ""
}

// decodeWords reads the text of a header, and puts it on one line.
func decodeWords(text string) string {
	decoder := mime.WordDecoder{CharsetReader: func(name string, r io.Reader) (io.Reader, error) {
		return charset.NewReader(r, name)
	}}
	// Each word in a legacy encoding takes a buffer of its own, so a huge header is left as it is.
	if len(text) <= 4096 {
		if decoded, err := decoder.DecodeHeader(text); err == nil {
			text = decoded
		}
	}
	return strings.Join(strings.Fields(strings.ToValidUTF8(text, "?")), " ")
}

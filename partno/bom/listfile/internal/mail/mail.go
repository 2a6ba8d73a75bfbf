// Package mail reads an email, or a web page saved as one file. Each of its parts is a sheet.
//
// An email often says the same thing twice. So attachments count first, then the body, then the quoted history
// and then the subject. Once one of them has a code, the codes of the later ones are only mentions.
// A table in the body counts even so.
package mail

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"net/mail"
	"net/textproto"
	"regexp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
)

var (
	// headers matches the lines of a header block, as far as the blank line after it.
	headers   = regexp.MustCompile(`\A(?:From \S.*\n)?(?:[\w-]+:.*\n(?:[ \t].*\S.*\n)*)+(?:\r?\n|\z)`)
	telltale  = regexp.MustCompile(`(?im)^(MIME-Version:|Content-Type: *\w+/|Received:|Message-ID:|From:.*@)`)
	envelope  = regexp.MustCompile(`(?m)^From \S+ +\w{3} \w{3} .*\d{4}.*\n[\w-]+:`)
	uuencoded = regexp.MustCompile(`\nbegin(-base64)? [0-7]{3} \S`)
)

// Is reports whether a file begins with the headers of an email, or has an encoded
// part. One with broken headers is so refused, and never searched as plain text.
func Is(head []byte) bool {
	if len(head) == delimited.SampleBytes { // the headers may go on past it
		head = head[:bytes.LastIndexByte(head, '\n')+1]
	}
	head = tidied(head)
	hasEncodedPart := bytes.Contains(bytes.ToLower(head), []byte("\ncontent-transfer-encoding:"))
	return hasEncodedPart || telltale.Match(headers.Find(head))
}

// tidied gives all lines one end, as package multipart needs, unless a part holds raw bytes.
func tidied(data []byte) []byte {
	if data = bytes.TrimLeft(data, "\r\n"); bytes.Contains(data, []byte("ncoding: binary")) {
		return data
	}
	return bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
}

// ReadFile reads an attachment, in whatever format it is.
type ReadFile = func(data []byte, encoding string, emit grid.Emit) error

type reader struct {
	budget   *limit.Budget
	emit     grid.Emit
	names    map[string]int // how many parts have each
	hasCodes bool
}

// Read gives the rows of all parts. The encoding is for attachments, and for a body that names none.
func Read(data []byte, encoding string, readFile ReadFile, budget *limit.Budget, emit grid.Emit) error {
	if data = tidied(data); len(envelope.FindAllIndex(data, 2)) > 1 {
		return refusal.Format("a mailbox of several emails", "save the one with the list as .eml")
	} else if uuencoded.Match(data) {
		return refusal.Format("an email with a uuencoded file", "save that file, and check it")
	} else if bytes.HasPrefix(data, []byte("From ")) {
		_, data, _ = bytes.Cut(data, []byte("\n"))
	}
	message, err := mail.ReadMessage(bytes.NewReader(data))
	if err != nil {
		return err
	}
	parts, err := partsOf(textproto.MIMEHeader(message.Header), message.Body, budget)
	if err != nil {
		return err
	}
	r := &reader{budget: budget, emit: emit, names: map[string]int{}}
	var (
		body   []part
		unread error
	)
	for _, p := range parts {
		switch {
		case p.name == "":
			p.encoding = cmp.Or(p.encoding, encoding)
			body = append(body, p)
		case !p.isDecoration():
			// A mail program knows the encoding of its own text, but says UTF-8 of any file, even one in UTF-16.
			if encoding != "" || strings.EqualFold(p.encoding, "utf-8") {
				p.encoding = encoding
			}
			err := r.readAttachment(p, readFile)
			if errors.Is(err, refusal.ErrFormat) {
				unread = cmp.Or(unread, err)
			} else if err != nil {
				return err
			}
		}
	}
	subject := bom.Row{Place: bom.Place{RowNumber: 1}, Cells: []string{decodeWords(message.Header.Get("Subject"))}}
	if err := r.readBody(body); err != nil {
		return err
	} else if !r.hasCodes && unread != nil {
		return unread // the list is most likely in it
	}
	if !r.hasCodes && slices.ContainsFunc(parts, part.isPicture) {
		if err := r.noteUnread(r.unique("picture"), "the list may be in a picture"); err != nil {
			return err
		}
	}
	if hasCode(subject) {
		return r.giveAll("subject", [][]bom.Row{{subject}}, false)
	}
	return nil
}

func (p part) isPicture() bool { return strings.HasPrefix(p.mediaType, "image/") }

// isDecoration is true of what is not worth a note: a logo in the text, a signature, or a saved page's own index.
func (p part) isDecoration() bool {
	_, subtype, _ := strings.Cut(p.mediaType, "/")
	return p.embedded && (p.isPicture() || p.name == "attachment" && (subtype == "xml" || subtype == "css")) ||
		strings.HasSuffix(subtype, "-signature") || strings.HasSuffix(subtype, "vcard")
}

// readAttachment gives one row that says so for a format that is not read, and returns the refusal too.
func (r *reader) readAttachment(p part, readFile ReadFile) error {
	name := r.unique(fmt.Sprintf("%.100s", p.name))
	inner, sheet := "", name
	err := r.budget.Inside(func() error {
		return readFile(p.data, p.encoding, func(row bom.Row) error {
			if row.Sheet != inner {
				inner, sheet = row.Sheet, name+": "+row.Sheet
			}
			row.Sheet, r.hasCodes = sheet, r.hasCodes || !row.Mention && hasCode(row)
			return r.emit(row)
		})
	})
	if errors.Is(err, refusal.ErrFormat) {
		err = cmp.Or(r.noteUnread(name, err.Error()), err)
	}
	if err != nil {
		return fmt.Errorf("attachment %q: %w", name, err)
	}
	return nil
}

func (r *reader) noteUnread(sheet, why string) error {
	place, detail := bom.Place{Sheet: sheet, RowNumber: 1}, bom.Detail{Column: 1, Unread: why}
	return r.emit(bom.Row{Place: place, Cells: []string{""}, Details: []bom.Detail{detail}})
}

// unique keeps two parts of one name from being taken for one sheet.
func (r *reader) unique(name string) string {
	if r.names[name]++; r.names[name] > 1 {
		return fmt.Sprintf("%s (%d)", name, r.names[name])
	}
	return name
}

func (r *reader) readBody(parts []part) error {
	var own, quoted [][]bom.Row
	for _, p := range parts {
		o, q, err := rowsOf(p, r.budget)
		// A workbook that is saved as one file has a page of frames, and then its sheets.
		if errors.Is(err, refusal.ErrFormat) && len(parts) > 1 {
			continue
		} else if err != nil {
			return fmt.Errorf("the body: %w", err)
		}
		own, quoted = append(own, o), append(quoted, q)
	}
	return cmp.Or(r.giveAll("body", own, true), r.giveAll("quoted text", quoted, false))
}

// giveAll gives parts of one rank, each as a sheet.
func (r *reader) giveAll(name string, parts [][]bom.Row, tablesCount bool) error {
	settled := r.hasCodes
	for _, rows := range parts {
		if len(rows) == 0 {
			continue
		}
		sheet := r.unique(name)
		for _, row := range rows {
			row.Sheet, row.Mention = sheet, settled && !(tablesCount && isTableRow(row))
			r.hasCodes = r.hasCodes || hasCode(row)
			if err := r.emit(row); err != nil {
				return err
			}
		}
	}
	return nil
}

func hasCode(row bom.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell string) bool { return len(partno.Find(cell)) > 0 })
}

// isTableRow is true of a row with a cell that is only a number, as no sentence has.
func isTableRow(row bom.Row) bool {
	return slices.ContainsFunc(row.Cells, count.MatchString)
}

var count = regexp.MustCompile(`^ *\d[\d.,]* ?\pL{0,6}\.? *$`)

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
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/text"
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

// Reader says how to read an email.
type Reader struct {
	// Encoding is for attachments, and for a body that names none.
	Encoding string
	// ReadFile reads an attachment, in whatever format it is.
	ReadFile func(data []byte, encoding string, emit grid.Emit) error
}

// email is one that is being read.
type email struct {
	Reader
	budget   *limit.Budget
	emit     grid.Emit
	names    map[string]int // how many parts have each
	hasCodes bool
	refused  error // the first attachment of a format that is not read
}

// Read gives the rows of all parts.
func (r Reader) Read(data []byte, budget *limit.Budget, emit grid.Emit) error {
	subject, parts, err := parse(data, budget)
	if err != nil {
		return err
	}
	e := &email{Reader: r, budget: budget, emit: emit, names: map[string]int{}}
	var texts []part
	for _, p := range parts {
		if p.name == "" {
			p.encoding = cmp.Or(p.encoding, r.Encoding)
			texts = append(texts, p)
		} else if !p.isDecoration() {
			if err := e.readAttachment(p); err != nil {
				return err
			}
		}
	}
	if err := e.readBody(texts); err != nil {
		return err
	}
	if !e.hasCodes && e.refused != nil {
		return e.refused // the list is most likely in it
	}
	if !e.hasCodes && slices.ContainsFunc(parts, part.isPicture) {
		if err := e.noteUnread(e.unique("picture"), "the list may be in a picture"); err != nil {
			return err
		}
	}
	if row := (bom.Row{Place: bom.Place{RowNumber: 1}, Cells: []string{subject}}); text.HasCode(row.Cells) {
		return e.giveAll("subject", [][]bom.Row{{row}}, false)
	}
	return nil
}

// parse takes an email apart. It refuses what would be read only in part.
func parse(data []byte, budget *limit.Budget) (subject string, parts []part, err error) {
	switch data = tidied(data); {
	case len(envelope.FindAllIndex(data, 2)) > 1:
		return "", nil, refusal.Format("a mailbox of several emails", "save the one with the list as .eml")
	case uuencoded.Match(data):
		return "", nil, refusal.Format("an email with a uuencoded file", "save that file, and check it")
	case bytes.HasPrefix(data, []byte("From ")): // the line that a mailbox puts first is no header
		_, data, _ = bytes.Cut(data, []byte("\n"))
	}
	message, err := mail.ReadMessage(bytes.NewReader(data))
	if err != nil {
		return "", nil, err
	}
	parts, err = partsOf(textproto.MIMEHeader(message.Header), message.Body, budget)
	return decodeWords(message.Header.Get("Subject")), parts, err
}

// readAttachment gives one row that says so for a format that is not read.
func (e *email) readAttachment(p part) error {
	// A mail program knows the encoding of its own text, but says UTF-8 of any file, even one in UTF-16.
	if e.Encoding != "" || strings.EqualFold(p.encoding, "utf-8") {
		p.encoding = e.Encoding
	}
	name := e.unique(fmt.Sprintf("%.100s", p.name))
	inner, sheet := "", name
	err := e.budget.Inside(func() error {
		return e.ReadFile(p.data, p.encoding, func(row bom.Row) error {
			if row.Sheet != inner {
				inner, sheet = row.Sheet, name+": "+row.Sheet
			}
			row.Sheet, e.hasCodes = sheet, e.hasCodes || !row.Mention && text.HasCode(row.Cells)
			return e.emit(row)
		})
	})
	if errors.Is(err, refusal.ErrFormat) {
		e.refused = cmp.Or(e.refused, fmt.Errorf("attachment %q: %w", name, err))
		err = e.noteUnread(name, err.Error())
	}
	if err != nil {
		return fmt.Errorf("attachment %q: %w", name, err)
	}
	return nil
}

func (e *email) noteUnread(sheet, why string) error {
	place, detail := bom.Place{Sheet: sheet, RowNumber: 1}, bom.Detail{Column: 1, Unread: why}
	return e.emit(bom.Row{Place: place, Cells: []string{""}, Details: []bom.Detail{detail}})
}

// unique keeps two parts of one name from being taken for one sheet.
func (e *email) unique(name string) string {
	if e.names[name]++; e.names[name] > 1 {
		return fmt.Sprintf("%s (%d)", name, e.names[name])
	}
	return name
}

func (e *email) readBody(parts []part) error {
	var own, quoted [][]bom.Row
	for _, p := range parts {
		b := body{budget: e.budget}
		err := b.read(p)
		// A workbook that is saved as one file has a page of frames, and then its sheets.
		if errors.Is(err, refusal.ErrFormat) && len(parts) > 1 {
			continue
		} else if err != nil {
			return fmt.Errorf("the body: %w", err)
		}
		own, quoted = append(own, b.own), append(quoted, b.quoted)
	}
	return cmp.Or(e.giveAll("body", own, true), e.giveAll("quoted text", quoted, false))
}

// giveAll gives parts of one rank, each as a sheet.
func (e *email) giveAll(name string, parts [][]bom.Row, tablesCount bool) error {
	settled := e.hasCodes // taken first, so that parts of one rank do not make mentions of each other
	for _, rows := range parts {
		if len(rows) == 0 {
			continue
		}
		sheet := e.unique(name)
		for _, row := range rows {
			row.Sheet, row.Mention = sheet, settled && !(tablesCount && isTableRow(row))
			e.hasCodes = e.hasCodes || text.HasCode(row.Cells)
			if err := e.emit(row); err != nil {
				return err
			}
		}
	}
	return nil
}

// isTableRow is true of a row with a cell that is only a number, as no sentence has.
func isTableRow(row bom.Row) bool {
	return slices.ContainsFunc(row.Cells, count.MatchString)
}

var count = regexp.MustCompile(`^ *\d[\d.,]* ?\pL{0,6}\.? *$`)

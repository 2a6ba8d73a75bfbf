package mail

import (
	"bytes"
	"cmp"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/charset"
	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/htmltable"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/text"
)

var (
	// historyBegins matches the line that Outlook and its like put above an earlier email, which they do not indent.
	historyBegins = regexp.MustCompile(
		`(?i)^\s*(-{3,} ?(original|forwarded|ursprüngliche|weitergeleitete|message d'origine|元の|원본|原始).*-{3,}|` +
			`\*?(from|von|de|da|差出人|送信者|보낸 사람|发件人|寄件者) ?[:：].*@)`)
	quoteMarks = regexp.MustCompile(`^(> ?)+`)
)

// body is the rows of a piece of the body: the writer's own, and those of the quoted history.
type body struct {
	own, quoted []bom.Row
	budget      *limit.Budget
}

func (b *body) read(p part) error {
	isPage := p.mediaType == "text/html"
	if isPage {
		p.encoding = cmp.Or(p.encoding, charset.Declared(p.data))
	}
	decoded, err := charset.NewReader(bytes.NewReader(p.data), p.encoding)
	if err != nil {
		return err
	}
	if isPage {
		return b.readPage(decoded)
	}
	own, quoted, err := cutHistory(decoded)
	if err != nil {
		return err
	}
	return cmp.Or(
		text.ReadProse(own, func(row bom.Row) error { return b.keep(&b.own, row) }),
		text.ReadProse(quoted, func(row bom.Row) error { return b.keep(&b.quoted, row) }))
}

func (b *body) readPage(page io.Reader) error {
	inHistory := false
	return htmltable.Read(page, b.budget, func(row bom.Row) error {
		inHistory = inHistory || historyBegins.MatchString(strings.Join(row.Cells, " "))
		if inHistory || row.Mention {
			return b.keep(&b.quoted, row)
		}
		return b.keep(&b.own, row)
	})
}

// keep stores a row, since the own text of all pieces is given before any history.
func (b *body) keep(rows *[]bom.Row, row bom.Row) error {
	row.Cells, row.Details = slices.Clone(row.Cells), slices.Clone(row.Details)
	*rows = append(*rows, row)
	b.budget.Row(len(row.Cells))
	return b.budget.Err()
}

// cutHistory parts a plain text in two. Each has a blank line for each of the other's, so both keep their row numbers.
func cutHistory(r io.Reader) (own, quoted []byte, err error) {
	inHistory := false
	for line, err := range delimited.Lines(r) {
		if err != nil {
			return nil, nil, err
		}
		inHistory = inHistory || historyBegins.MatchString(line)
		if inHistory || strings.HasPrefix(line, ">") {
			quoted = append(quoted, quoteMarks.ReplaceAllString(line, "")...)
		} else {
			own = append(own, line...)
		}
		own, quoted = append(own, '\n'), append(quoted, '\n')
	}
	return bytes.TrimRight(own, "\n"), bytes.TrimRight(quoted, "\n"), nil
}

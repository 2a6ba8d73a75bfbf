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
	"github.com/camdrive/camdrive/partno"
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
	into, previous, ends := &own, "", 0 // a line's end waits, since the next line may finish its code
	for line, err := range delimited.Lines(r) {
		if err != nil {
			return nil, nil, err
		}
		inHistory = inHistory || historyBegins.MatchString(line)
		words, isQuoted := quoteMarks.ReplaceAllString(line, ""), strings.HasPrefix(line, ">")
		if !isQuoted || !wrapsCode(previous, words) {
			for ; ends > 0; ends-- {
				own, quoted = append(own, '\n'), append(quoted, '\n')
			}
			into = &own
			if inHistory || isQuoted {
				into = &quoted
			}
		}
		*into = append(*into, words...)
		previous, ends = words, ends+1
	}
	return bytes.TrimRight(own, "\n"), bytes.TrimRight(quoted, "\n"), nil
}

// wrapsCode reports whether a code is broken after a hyphen at the end of a line, and goes on in the next.
// Lines with a gap are left to the reader of aligned columns, which joins a code within its column.
func wrapsCode(line, next string) bool {
	if !strings.HasSuffix(strings.TrimSpace(line), "-") || strings.Contains(line+next, "  ") {
		return false
	}
	return slices.ContainsFunc(partno.Find(line+next), func(m partno.Match) bool {
		isWhole := m.Report.Code != nil && m.Report.Status != partno.Incomplete // or a count could pass for a field
		return isWhole && m.Start < len(line) && m.End > len(line)
	})
}

package mail

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/charset"
	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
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

// rowsOf reads a piece of the body, and parts the writer's own rows from the quoted history.
func rowsOf(p part, budget *limit.Budget) (own, quoted []bom.Row, err error) {
	into := func(rows *[]bom.Row) grid.Emit {
		return func(row bom.Row) error {
			row.Cells, row.Details = slices.Clone(row.Cells), slices.Clone(row.Details)
			*rows = append(*rows, row)
			budget.Row(len(row.Cells))
			return budget.Err()
		}
	}
	if p.mediaType == "text/html" {
		p.encoding = cmp.Or(p.encoding, charset.Declared(p.data))
	}
	decoded, err := charset.NewReader(bytes.NewReader(p.data), p.encoding)
	if err != nil {
		return nil, nil, err
	}
	inHistory := false
	if p.mediaType == "text/html" {
		err = htmltable.Read(decoded, budget, func(row bom.Row) error {
			inHistory = inHistory || historyBegins.MatchString(strings.Join(row.Cells, " "))
			if inHistory || row.Mention {
				return into(&quoted)(row)
			}
			return into(&own)(row)
		})
		return own, quoted, err
	}
	// Each text has a blank line for each of the other's, so that both keep the line numbers of the body.
	var ownText, quotedText []byte
	for line, err := range delimited.Lines(decoded) {
		if err != nil {
			return nil, nil, err
		}
		if inHistory = inHistory || historyBegins.MatchString(line); inHistory || strings.HasPrefix(line, ">") {
			quotedText = append(quotedText, quoteMarks.ReplaceAllString(line, "")...)
		} else {
			ownText = append(ownText, line...)
		}
		ownText, quotedText = append(ownText, '\n'), append(quotedText, '\n')
	}
	err = cmp.Or(
		text.ReadProse(bytes.TrimRight(ownText, "\n"), into(&own)),
		text.ReadProse(bytes.TrimRight(quotedText, "\n"), into(&quoted)))
	return own, quoted, err
}

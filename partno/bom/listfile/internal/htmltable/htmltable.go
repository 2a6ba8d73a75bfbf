// Package htmltable reads an HTML page as a spreadsheet opens it: one sheet, with each table under the last,
// and the text between them in rows of its own.
//
// It works on tokens and builds no tree, which a small page can make huge by leaving tags open.
package htmltable

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"golang.org/x/net/html"

	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/text"
)

// maxTokenBytes has room for a picture inside a tag.
const maxTokenBytes = 4 << 20

type page struct {
	budget  *limit.Budget
	sheet   *grid.Sheet
	rows    int // written to the sheet
	looks   looks
	tables  []*table // that are open, the innermost last
	outside content  // the text since the last table
	skipped string   // the element whose text is not shown, if one is open
	ended   bool     // the page has its closing tag, so it was not cut short
}

// Read gives the rows of a page. Those in the quoted history of an email are marked as mentions.
func Read(source io.Reader, budget *limit.Budget, emit grid.Emit) error {
	p := &page{budget: budget, sheet: grid.NewSheet("", false, budget)}
	tokens := html.NewTokenizer(source)
	tokens.SetMaxBuf(maxTokenBytes)
	for {
		var err error
		switch kind := tokens.Next(); kind {
		case html.ErrorToken:
			if err = p.finish(tokens.Err()); err == nil {
				return p.sheet.Emit(emit)
			}
		case html.TextToken:
			err = p.addText(string(tokens.Text()))
		case html.StartTagToken, html.SelfClosingTagToken:
			err = p.begin(readTag(tokens, kind == html.SelfClosingTagToken))
		case html.EndTagToken:
			name, _ := tokens.TagName()
			err = p.end(string(name))
		}
		if err = cmp.Or(err, budget.Tag(len(tokens.Raw())/64)); err != nil {
			return err
		}
	}
}

func (p *page) finish(err error) error {
	switch {
	case err == html.ErrBufferExceeded:
		return fmt.Errorf("%w: it has a tag or a text of over 4 MB", refusal.ErrTooBig)
	case err != io.EOF:
		return err
	case len(p.tables) > 0 && !p.ended:
		return errors.New("it ends inside a table")
	}
	for err = nil; len(p.tables) > 0 && err == nil; {
		err = p.endTable()
	}
	return cmp.Or(err, p.writeOutside())
}

func (p *page) begin(t tag) (err error) {
	switch t.name {
	case "frameset":
		return refusal.Format("a web page whose sheets are in other files", refusal.SaveAs)
	case "script", "style", "title", "xml", "comment", "template": // LibreOffice writes a cell's note as <comment>
		if p.skipped == "" && !t.isEmpty {
			p.skipped = t.name
		}
	case "table":
		p.breakLine(false)
		p.tables = append(p.tables, &table{})
	case "tr":
		if err = p.endRow(false); len(p.tables) > 0 {
			p.innermost().inRow = true
		}
	case "td", "th":
		if p.endCell(); len(p.tables) > 0 && p.innermost().rowIsClosed {
			err = p.endRow(false)
		}
	case "br":
		p.breakLine(true)
	}
	if isBlock(t.name) {
		p.breakLine(false)
	}
	if err = cmp.Or(err, p.looks.enter(t)); len(p.tables) > 0 && (t.name == "td" || t.name == "th") {
		err = cmp.Or(err, p.innermost().beginCell(t, p.budget))
	}
	return err
}

func (p *page) end(name string) (err error) {
	switch name {
	case p.skipped:
		p.skipped = ""
	case "table":
		err = p.endTable()
	case "tr", "thead", "tbody", "tfoot":
		if p.endCell(); len(p.tables) > 0 {
			p.innermost().rowIsClosed = p.innermost().inRow
		}
	case "td", "th":
		p.endCell()
	case "body", "html":
		p.ended = true
	}
	if p.looks.leave(name); isBlock(name) {
		p.breakLine(false)
	}
	return err
}

func isBlock(name string) bool {
	switch name {
	case "p", "div", "li", "dt", "dd", "pre", "blockquote", "hr", "caption", "option",
		"h1", "h2", "h3", "h4", "h5", "h6":
		return true
	}
	return false
}

// current returns where text goes now. What stands in a table but in no cell is shown outside it.
func (p *page) current() *content {
	if len(p.tables) > 0 && p.innermost().open != nil {
		return &p.innermost().open.content
	}
	return &p.outside
}

func (p *page) breakLine(evenIfEmpty bool) {
	if c := p.current(); evenIfEmpty || c.inLine {
		c.add("\n", look{verbatim: true})
	}
}

func (p *page) addText(source string) error {
	if p.skipped != "" {
		if p.skipped == "style" {
			p.looks.learn(source)
		}
		return nil
	}
	now, c := p.looks.now(), p.current()
	// Text outside tables is read a block at a time, so each block must have one look.
	if c == &p.outside && strings.TrimSpace(source) != "" && now.RowLook != c.look {
		if err := p.writeOutside(); err != nil {
			return err
		}
	}
	c.add(source, now)
	return p.budget.Keep("")
}

// writeOutside reads the text between tables as any other text, since a list may be pasted into it.
func (p *page) writeOutside() error {
	outside := p.outside
	p.outside = content{}
	return p.writeText(outside)
}

func (p *page) writeText(c content) error {
	var block []grid.Run
	flush := func() error {
		prose := grid.Standing(block, false).Text
		if block = nil; strings.TrimSpace(prose) == "" {
			return nil
		}
		return text.ReadProse([]byte(strings.Trim(prose, "\n")), func(row bom.Row) error {
			cells := make([]grid.Cell, len(row.Cells))
			for i, text := range row.Cells {
				cells[i].Text = text
			}
			return p.writeRow(cells, c.look)
		})
	}
	for line := range c.lines() {
		// Plain text cannot be struck out, so such a line is a cell by itself.
		if cell := grid.Standing(line, false); cell.Marks == 0 {
			block = append(block, line...)
		} else {
			cell.Text = strings.TrimSpace(cell.Text)
			if err := cmp.Or(flush(), p.writeRow([]grid.Cell{cell}, c.look)); err != nil {
				return err
			}
		}
	}
	return flush()
}

func (p *page) writeRow(cells []grid.Cell, look grid.RowLook) error {
	p.rows++
	for i, cell := range cells {
		if err := p.sheet.Set(p.rows, i+1, cell); err != nil {
			return err
		}
	}
	return cmp.Or(p.sheet.SetLook(p.rows, look), p.budget.Work(len(cells)))
}

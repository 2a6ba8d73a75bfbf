// Package htmltable reads an HTML page as a spreadsheet opens it: one sheet, with each table under the last,
// and the text between them in rows of its own.
//
// It works on tokens and builds no tree, which a small page can make huge by leaving tags open.
package htmltable

import (
	"errors"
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
	p := &page{budget: budget, sheet: grid.NewSheet("", false, budget), looks: looks{classes: map[string]look{}}}
	tokens := html.NewTokenizer(source)
	tokens.SetMaxBuf(maxTokenBytes)
	for p.sheet.Err() == nil {
		switch kind := tokens.Next(); kind {
		case html.ErrorToken:
			if err := p.finish(tokens.Err()); err != nil {
				return err
			}
			return p.sheet.Emit(emit)
		case html.TextToken:
			p.addText(string(tokens.Text()))
		case html.StartTagToken, html.SelfClosingTagToken:
			p.begin(readTag(tokens, kind == html.SelfClosingTagToken))
		case html.EndTagToken:
			name, _ := tokens.TagName()
			p.end(string(name))
		}
		budget.Tag(len(tokens.Raw()) / 64)
	}
	return p.sheet.Err()
}

func (p *page) finish(err error) error {
	switch {
	case err == html.ErrBufferExceeded:
		return refusal.TooBig("it has a tag or a text of over 4 MB")
	case err != io.EOF:
		return err
	case len(p.tables) > 0 && !p.ended:
		return errors.New("it ends inside a table")
	}
	for len(p.tables) > 0 {
		p.endTable()
	}
	p.writeText(&p.outside)
	return nil
}

func (p *page) begin(tag tag) {
	switch tag.name {
	case "frameset":
		p.sheet.Fail(refusal.Format("a web page whose sheets are in other files", refusal.SaveAs))
	case "script", "style", "title", "xml", "comment", "template": // LibreOffice writes a cell's note as <comment>
		if p.skipped == "" && !tag.isEmpty {
			p.skipped = tag.name
		}
	case "table":
		p.endLine()
		p.tables = append(p.tables, &table{})
	case "tr":
		if t := p.innermost(); t != nil {
			p.endRow(false)
			t.inRow = true
		}
	case "td", "th":
		if t := p.innermost(); t != nil {
			p.beginCell(t, tag)
		}
	case "br":
		p.current().breakLine()
	}
	if isBlock(tag.name) {
		p.endLine()
	}
	p.sheet.Fail(p.looks.enter(tag))
}

func (p *page) end(name string) {
	switch t := p.innermost(); {
	case name == p.skipped:
		p.skipped = ""
	case name == "body", name == "html":
		p.ended = true
	case t != nil:
		p.endInTable(t, name)
	}
	p.looks.leave(name)
	if isBlock(name) {
		p.endLine()
	}
}

func (p *page) endInTable(t *table, name string) {
	switch name {
	case "table":
		p.endTable()
	case "tr", "thead", "tbody", "tfoot":
		t.open, t.rowIsClosed = nil, t.inRow
	case "td", "th":
		t.open = nil
	}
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
	if t := p.innermost(); t != nil && t.open != nil {
		return &t.open.content
	}
	return &p.outside
}

// endLine breaks the line, unless it is empty.
func (p *page) endLine() {
	if c := p.current(); c.inLine {
		c.breakLine()
	}
}

func (p *page) addText(source string) {
	if p.skipped != "" {
		if p.skipped == "style" {
			p.looks.learn(source)
		}
		return
	}
	now, c := p.looks.now(), p.current()
	// Text outside tables is read a block at a time, so each block must have one look.
	if c == &p.outside && strings.TrimSpace(source) != "" && now.RowLook != c.look {
		p.writeText(c)
	}
	c.add(source, now)
	p.budget.Item()
}

// writeText moves text that is in no list's cell to the sheet.
func (p *page) writeText(c *content) {
	var block []grid.Run
	for line := range c.lines {
		cell := grid.Standing(line, false)
		if cell.Marks == 0 {
			block = append(block, line...)
			continue
		}
		// Plain text cannot be struck out, so such a line is a cell by itself.
		p.writeProse(block, c.look)
		block = nil
		cell.Text = strings.TrimSpace(cell.Text)
		p.writeRow([]grid.Cell{cell}, c.look)
	}
	p.writeProse(block, c.look)
	*c = content{}
}

// writeProse reads a block as any other text, since a list may be pasted into it.
func (p *page) writeProse(block []grid.Run, look grid.RowLook) {
	prose := grid.Standing(block, false).Text
	if strings.TrimSpace(prose) == "" || p.sheet.Err() != nil {
		return
	}
	p.sheet.Fail(text.ReadProse([]byte(strings.Trim(prose, "\n")), func(row bom.Row) error {
		cells := make([]grid.Cell, len(row.Cells))
		for i, text := range row.Cells {
			cells[i].Text = text
		}
		p.writeRow(cells, look)
		return p.sheet.Err()
	}))
}

func (p *page) writeRow(cells []grid.Cell, look grid.RowLook) {
	p.rows++
	for i, cell := range cells {
		p.sheet.Set(p.rows, i+1, cell)
	}
	p.sheet.SetLook(p.rows, look)
	p.budget.Work(len(cells))
}

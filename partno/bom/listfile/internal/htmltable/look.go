package htmltable

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
)

// tag is a start tag, with the attributes that matter here.
type tag struct {
	name             string
	isEmpty          bool
	style, class     string
	hidden, cites    bool
	colspan, rowspan string
	number           string // the value behind the text, where Excel or LibreOffice wrote the page
}

var neverClosed = []string{"br", "hr", "img", "col", "input", "meta", "link", "wbr"}

func readTag(tokens *html.Tokenizer, selfClosing bool) tag {
	name, more := tokens.TagName()
	t := tag{name: string(name)}
	t.isEmpty = selfClosing || slices.Contains(neverClosed, t.name)
	for more {
		var key, value []byte
		switch key, value, more = tokens.TagAttr(); string(key) {
		case "style":
			t.style = string(value)
		case "class":
			t.class = string(value)
		case "hidden":
			t.hidden = true
		case "type":
			t.cites = string(value) == "cite"
		case "colspan":
			t.colspan = string(value)
		case "rowspan":
			t.rowspan = string(value)
		case "x:num", "sdval":
			t.number = string(value)
		}
	}
	return t
}

// look is how text is shown.
type look struct {
	grid.RowLook
	struck, raised, verbatim bool
}

func (l look) with(other look) look {
	l.Hidden, l.Quoted = l.Hidden || other.Hidden, l.Quoted || other.Quoted
	l.struck, l.raised, l.verbatim = l.struck || other.struck, l.raised || other.raised, l.verbatim || other.verbatim
	return l
}

func lookOfCSS(declarations string) look {
	declarations = strings.ToLower(strings.ReplaceAll(declarations, " ", ""))
	has := func(text string) bool { return strings.Contains(declarations, text) }
	return look{
		RowLook:  grid.RowLook{Hidden: has("display:none")},
		struck:   has("line-through") && !has("line-through:none"),
		raised:   has("vertical-align:super"),
		verbatim: has("white-space:pre"),
	}
}

// looks follows the open elements that change the look, and those of tables, which end all inside them.
// The others are only counted, since pages leave any number of them open.
type looks struct {
	open    []element
	classes map[string]look
}

type element struct {
	name  string
	look  look
	inner int // open elements of the same name inside it
}

func (l *looks) now() look {
	if len(l.open) == 0 {
		return look{}
	}
	return l.open[len(l.open)-1].look
}

// classRule matches the simple rules that spreadsheets write: .xl65 {…}, or td.old, tr.gone {…}.
var classRule = regexp.MustCompile(`([^{}]+)\{([^{}]*)\}`)

func (l *looks) learn(styleSheet string) {
	for _, rule := range classRule.FindAllStringSubmatch(styleSheet, -1) {
		look := lookOfCSS(rule[2])
		for selector := range strings.SplitSeq(rule[1], ",") {
			_, class, _ := strings.Cut(selector, ".")
			class = strings.TrimSuffix(strings.TrimSpace(class), " td")
			l.classes[class] = l.classes[class].with(look)
		}
	}
}

// rank orders the elements of a table from the inside out. Others have 0.
func rank(name string) int {
	switch name {
	case "td", "th":
		return 1
	case "tr":
		return 2
	case "table":
		return 3
	}
	return 0
}

func (l *looks) enter(t tag) error {
	if t.name != "table" && rank(t.name) > 0 || t.name == "p" || t.name == "li" {
		l.leave(t.name) // their end tags are optional
	}
	own := lookOfCSS(t.style).with(look{
		RowLook:  grid.RowLook{Hidden: t.hidden, Quoted: t.cites || strings.Contains(t.class, "gmail_quote")},
		struck:   t.name == "s" || t.name == "strike" || t.name == "del",
		raised:   t.name == "sup",
		verbatim: t.name == "pre",
	})
	for class := range strings.FieldsSeq(t.class) {
		own = own.with(l.classes[class])
	}
	switch now := l.now(); {
	case t.isEmpty && rank(t.name) == 0:
	case rank(t.name) > 0 || now.with(own) != now:
		if l.open = append(l.open, element{name: t.name, look: now.with(own)}); len(l.open) > limit.MaxDepth {
			return limit.ErrTooDeep
		}
	default:
		if i := l.find(t.name); i >= 0 {
			l.open[i].inner++
		}
	}
	return nil
}

// find does not look past the cell, row or table that holds an element.
func (l *looks) find(name string) int {
	for i, e := range slices.Backward(l.open) {
		if e.name == name || rank(name) == 1 && rank(e.name) == 1 {
			return i
		} else if rank(e.name) > rank(name) {
			break
		}
	}
	return -1
}

func (l *looks) leave(name string) {
	if i := l.find(name); i >= 0 && l.open[i].inner > 0 {
		l.open[i].inner--
	} else if i >= 0 {
		l.open = l.open[:i]
	}
}

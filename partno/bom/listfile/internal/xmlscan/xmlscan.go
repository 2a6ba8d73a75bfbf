// Package xmlscan walks the elements of an XML document within a budget. It builds no tree.
//
// The document is read once, from the front. So an element can be gone into only while it is the newest,
// and what a loop leaves unread is passed over. An error ends all loops, and [Read] returns it.
package xmlscan

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
)

// maxTokenBytes is far over the longest cell. It is checked while a
// tag is read, since package xml takes ten times a tag's size to hold it.
const maxTokenBytes = 1 << 20

// maxAttributes keeps each search for one short.
const maxAttributes = 200

// Element is a start tag, whose name has no prefix. With no name, it is a piece of text.
type Element struct {
	Name       string
	attributes []xml.Attr
	text       []byte // good only until the next token
	scanner    *scanner
}

type scanner struct {
	decoder *xml.Decoder
	input   *io.LimitedReader // filled up for each token
	budget  *limit.Budget
	open    []xml.Name
	err     error
}

// Read calls read with the root element, if it has the given name. The text is UTF-8, whatever encoding it declares.
// It is read to its end, where a zip file tests its checksum.
func Read(text io.Reader, root string, budget *limit.Budget, read func(Element) error) error {
	input := &io.LimitedReader{R: text}
	decoder := xml.NewDecoder(input)
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	// Programs that print XML by hand leave a bare & in it.
	decoder.Strict, decoder.Entity = false, xml.HTMLEntity
	document := Element{scanner: &scanner{decoder: decoder, input: input, budget: budget}}
	for e := range document.Each(root) {
		if err := read(e); err != nil {
			return err
		}
	}
	return document.Err()
}

// Err returns what has ended the reading early. Ask it before using a part that may be only half read.
func (e Element) Err() error { return cmp.Or(e.scanner.err, e.scanner.budget.Err()) }

// next returns nil at the end of the document, and after an error.
func (s *scanner) next() xml.Token {
	if s.err != nil || s.budget.Err() != nil {
		return nil
	}
	s.input.N = maxTokenBytes + 1
	token, err := s.decoder.RawToken() // Token would also resolve prefixes, at twice the cost
	switch {
	case s.input.N == 0:
		s.err = refusal.TooBig("it has a tag or a text of over 1 MB")
	case err == nil:
		s.err = s.follow(token)
	case err != io.EOF:
		s.err = err
	case len(s.open) > 0:
		s.err = io.ErrUnexpectedEOF
	}
	if s.err != nil {
		return nil
	}
	return token
}

// follow keeps track of the open elements, and charges for a token.
func (s *scanner) follow(token xml.Token) error {
	switch t := token.(type) {
	case xml.StartElement:
		if s.open = append(s.open, t.Name); len(s.open) > limit.MaxDepth {
			return limit.ErrTooDeep
		}
		if len(t.Attr) > maxAttributes {
			return refusal.TooBig("it has a tag with over %d attributes", maxAttributes)
		}
		s.budget.Tag(len(t.Attr))
	case xml.EndElement:
		if len(s.open) == 0 || s.open[len(s.open)-1] != t.Name {
			return fmt.Errorf("its XML closes %.40q, which is not open", t.Name.Local)
		}
		s.open = s.open[:len(s.open)-1]
	case xml.CharData:
		s.budget.Work(len(t))
	default:
		s.budget.Tag(0)
	}
	return s.budget.Err()
}

// child returns the next element or piece of text inside the element that is open at that depth.
func (s *scanner) child(depth int) (e Element, ok bool) {
	for token := s.next(); token != nil && len(s.open) >= depth; token = s.next() {
		if t, ok := token.(xml.CharData); ok && len(s.open) == depth {
			return Element{text: t, scanner: s}, true
		}
		if t, ok := token.(xml.StartElement); ok && len(s.open) == depth+1 {
			return Element{Name: t.Name.Local, attributes: t.Attr, scanner: s}, true
		}
	}
	return Element{}, false
}

// content yields what stands directly inside the element just begun. It reports whether more is wanted.
func (s *scanner) content(yield func(Element) bool) (more bool) {
	depth := len(s.open)
	for e, ok := s.child(depth); ok; e, ok = s.child(depth) {
		if e.Name != "AlternateContent" {
			if !yield(e) {
				return false
			}
			continue
		}
		// Its choices need extensions that we do not know, and its fallback stands in its place.
		for e, ok := s.child(depth + 1); ok; e, ok = s.child(depth + 1) {
			if e.Name == "Fallback" && !s.content(yield) {
				return false
			}
		}
	}
	return true
}

// Content is an iterator over the elements and the pieces of text directly inside e.
func (e Element) Content(yield func(Element) bool) { e.scanner.content(yield) }

// Children is an iterator over the elements directly inside e.
func (e Element) Children(yield func(Element) bool) {
	e.scanner.content(func(inner Element) bool { return inner.Name == "" || yield(inner) })
}

// Each yields the elements at a path below e, such as "fonts/font".
func (e Element) Each(path string) iter.Seq[Element] {
	return func(yield func(Element) bool) { e.scanner.each(path, yield) }
}

func (s *scanner) each(path string, yield func(Element) bool) (more bool) {
	name, rest, deeper := strings.Cut(path, "/")
	return s.content(func(e Element) bool {
		switch {
		case e.Name != name:
			return true
		case deeper:
			return s.each(rest, yield)
		}
		return yield(e)
	})
}

// Text returns a piece of text, or the characters directly inside an element.
func (e Element) Text() string {
	if e.Name == "" {
		return string(e.text)
	}
	var text strings.Builder
	for piece := range e.Content {
		text.Write(piece.text)
	}
	return text.String()
}

// Attr returns the first attribute of that name, with any prefix.
func (e Element) Attr(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name && a.Name.Space != "xmlns" {
			return a.Value
		}
	}
	return ""
}

// Has reports whether any attribute of that name has the value.
func (e Element) Has(name, value string) bool {
	for _, a := range e.attributes {
		if a.Name.Local == name && a.Value == value {
			return true
		}
	}
	return false
}

// Is reports whether an attribute is true.
func (e Element) Is(name string) bool { return e.Has(name, "1") || e.Has(name, "true") }

// Int returns an attribute that is a whole number, and not negative, or else the fallback.
func (e Element) Int(name string, fallback int) int {
	if text := e.Attr(name); text != "" {
		if n, err := strconv.ParseUint(text, 10, 30); err == nil {
			return int(n)
		}
	}
	return fallback
}

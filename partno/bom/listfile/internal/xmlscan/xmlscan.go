// Package xmlscan walks the elements of an XML document within a budget. It builds no tree.
package xmlscan

import (
	"encoding/xml"
	"fmt"
	"io"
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

// Scanner is a place in a document.
type Scanner struct {
	decoder *xml.Decoder
	input   *rationed
	budget  *limit.Budget
	open    []xml.Name
}

// Element is a start tag. Names have no prefix.
type Element struct {
	Name       string
	attributes []xml.Attr
}

// Visit is called for an element. It may read on into it; what it leaves unread is passed over.
type Visit = func(Element) error

// New reads from UTF-8 text, whatever encoding the document declares.
func New(text io.Reader, budget *limit.Budget) *Scanner {
	input := &rationed{Reader: text}
	decoder := xml.NewDecoder(input)
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	// Programs that print XML by hand leave a bare & in it.
	decoder.Strict, decoder.Entity = false, xml.HTMLEntity
	return &Scanner{decoder: decoder, input: input, budget: budget}
}

type rationed struct {
	io.Reader
	left int
}

func (r *rationed) Read(p []byte) (int, error) {
	if r.left <= 0 {
		return 0, fmt.Errorf("%w: it has a tag or a text of over 1 MB", refusal.ErrTooBig)
	}
	n, err := r.Reader.Read(p)
	r.left -= n
	return n, err
}

func (s *Scanner) next() (xml.Token, error) {
	s.input.left = maxTokenBytes
	token, err := s.decoder.RawToken() // Token would also resolve prefixes, at twice the cost
	if err == io.EOF && len(s.open) > 0 {
		return nil, io.ErrUnexpectedEOF
	} else if err != nil {
		return nil, err
	}
	switch t := token.(type) {
	case xml.StartElement:
		if s.open = append(s.open, t.Name); len(s.open) > limit.MaxDepth {
			return nil, limit.ErrTooDeep
		}
		if len(t.Attr) > maxAttributes {
			return nil, fmt.Errorf("%w: it has a tag with over %d attributes", refusal.ErrTooBig, maxAttributes)
		}
		return token, s.budget.Tag(len(t.Attr))
	case xml.CharData:
		return token, s.budget.Work(len(t))
	case xml.EndElement:
		if len(s.open) == 0 || s.open[len(s.open)-1] != t.Name {
			return nil, fmt.Errorf("its XML closes %.40q, which is not open", t.Name.Local)
		}
		s.open = s.open[:len(s.open)-1]
	case xml.Comment, xml.ProcInst, xml.Directive:
		return token, s.budget.Tag(0)
	}
	return token, nil
}

// Mixed goes through what stands directly inside the element just begun, or at the top of the document.
// The bytes of a text are good only during the call.
func (s *Scanner) Mixed(text func([]byte), visit Visit) error {
	for depth := len(s.open); ; {
		token, err := s.next()
		if err == io.EOF || err == nil && len(s.open) < depth {
			return nil
		} else if err != nil {
			return err
		}
		switch t := token.(type) {
		case xml.CharData:
			if text != nil && len(s.open) == depth {
				text(t)
			}
		case xml.StartElement:
			if len(s.open) > depth+1 {
				continue
			} else if t.Name.Local == "AlternateContent" {
				// Its choices need extensions that we do not know, and its fallback stands in its place.
				err = s.Each("Fallback", func(Element) error { return s.Mixed(text, visit) })
			} else {
				err = visit(Element{t.Name.Local, t.Attr})
			}
			if err != nil {
				return err
			}
		}
	}
}

// Children visits the elements directly inside the one just begun.
func (s *Scanner) Children(visit Visit) error { return s.Mixed(nil, visit) }

// Each visits the elements at a path, such as "fonts/font", below the one just begun.
func (s *Scanner) Each(path string, visit Visit) error {
	name, rest, deeper := strings.Cut(path, "/")
	return s.Children(func(e Element) error {
		if e.Name != name {
			return nil
		} else if deeper {
			return s.Each(rest, visit)
		}
		return visit(e)
	})
}

// Text returns the characters directly inside the element just begun.
func (s *Scanner) Text() (string, error) {
	var text strings.Builder
	err := s.Mixed(func(data []byte) { text.Write(data) }, func(Element) error { return nil })
	return text.String(), err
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

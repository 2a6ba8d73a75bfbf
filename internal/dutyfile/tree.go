package dutyfile

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"
)

// node is a JSON value with its place in the file. Decoding straight into a
// struct would hide repeated names, ignore letter case and lose the line.
type node struct {
	name     string // in its object
	path     string // such as "ratings[0].model"
	line     int
	token    json.Token // the value, or the bracket that opens it
	children []node
}

func (n node) fault(format string, args ...any) *Fault {
	return &Fault{Field: n.path, Line: n.line, Reason: fmt.Sprintf(format, args...)}
}

// text returns an object's member, if it is a text.
func (n node) text(name string) (text string) {
	if at := slices.IndexFunc(n.children, func(c node) bool { return c.name == name }); at >= 0 {
		text, _ = n.children[at].token.(string)
	}
	return text
}

// describe words the value for an error message.
func (n node) describe() string {
	switch t := n.token.(type) {
	case nil:
		return "null"
	case string:
		return fmt.Sprintf("the text %.40q", t)
	case json.Delim:
		if t == '[' {
			return "a list"
		}
		return "an object"
	}
	return fmt.Sprintf("%.40s", fmt.Sprint(n.token))
}

// toUTF8 drops a byte-order mark and converts UTF-16. JSON begins with an ASCII
// character, so a zero byte marks UTF-16 even without the mark.
func toUTF8(data []byte) ([]byte, *Fault) {
	var order binary.ByteOrder
	switch {
	case len(data) < 2:
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00")):
		return nil, &Fault{Reason: "the duty is in UTF-32 or is not text; save it as UTF-8"}
	case data[0] == 0xff && data[1] == 0xfe, data[1] == 0:
		order = binary.LittleEndian
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0:
		order = binary.BigEndian
	}
	if order != nil {
		if len(data)%2 != 0 {
			return nil, &Fault{Reason: "the duty is in UTF-16 but ends in half a character"}
		}
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		data = []byte(string(utf16.Decode(units)))
	}
	return bytes.TrimLeft(data, "\ufeff"), nil
}

const (
	maxDepth = 8 // a duty nests four deep: itself, an object, a list, and one entry
	// maxValues bounds memory. It allows the longest list, with every field of every entry.
	maxValues = 20 * MaxEntries
)

type treeReader struct {
	*json.Decoder
	text          []byte
	line, counted int
	values        int
}

func readTree(text []byte) (node, *Fault) {
	if len(bytes.TrimSpace(text)) == 0 {
		return node{}, &Fault{Reason: "the duty is empty"}
	}
	r := &treeReader{Decoder: json.NewDecoder(bytes.NewReader(text)), text: text, line: 1}
	r.UseNumber()
	root, fault := r.value(node{}, 0)
	if fault == nil && len(r.rest()) > 0 {
		fault = &Fault{Line: r.nextLine(), Reason: fmt.Sprintf("%s follows the end of the duty", r.excerpt())}
	}
	return root, fault
}

func (r *treeReader) value(n node, depth int) (_ node, fault *Fault) {
	n.line = r.nextLine()
	if r.values++; r.values > maxValues {
		return n, n.fault("is past the %d values that a duty may hold; a list has at most %d entries",
			maxValues, MaxEntries)
	}
	var err error
	if n.token, err = r.Token(); err != nil {
		return n, r.syntax(n, "", err)
	}
	bracket, nests := n.token.(json.Delim)
	if !nests {
		return n, nil
	}
	if depth == maxDepth {
		return n, n.fault("is nested too deeply")
	}
	last := ""
	for r.More() {
		child := node{path: fmt.Sprintf("%s[%d]", n.path, len(n.children))}
		if bracket == '{' {
			key, err := r.Token()
			if err != nil {
				return n, r.syntax(node{}, last, err)
			}
			child.name, _ = key.(string)
			child.path = joinPath(n.path, child.name)
		}
		if child, fault = r.value(child, depth+1); fault != nil {
			return n, fault
		}
		n.children, last = append(n.children, child), child.path
	}
	if _, err := r.Token(); err != nil {
		return n, r.syntax(node{}, last, err)
	}
	return n, nil
}

// joinPath quotes a name that would not read as one word in a message.
func joinPath(parent, name string) string {
	odd := func(c rune) bool { return c == ' ' || !unicode.IsPrint(c) }
	if name == "" || len(name) > 60 || strings.ContainsFunc(name, odd) {
		name = fmt.Sprintf("%.60q", name)
	}
	if parent == "" {
		return name
	}
	return parent + "." + name
}

// syntax words a decoder's error, met in the value of n or after a field.
func (r *treeReader) syntax(n node, after string, err error) *Fault {
	n.line = r.nextLine()
	switch {
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return &Fault{Line: n.line, Reason: "the duty ends too soon: a closing quote or bracket is missing"}
	case n.path != "":
		return n.fault("has no valid value at %s: want a colon, then a finite number such as 0.5, "+
			"or text in double quotes", r.excerpt())
	case after != "":
		return n.fault("bad JSON after %s, at %s: fields have names in double quotes and commas only between them, "+
			"decimals take a point, and there are no comments", after, r.excerpt())
	}
	return n.fault(`bad JSON at %s: a duty begins {"kind": ..., with no heading or comment before it`, r.excerpt())
}

// rest returns the unread text, from its first visible character.
func (r *treeReader) rest() []byte { return bytes.TrimLeft(r.text[r.InputOffset():], " \t\r\n") }

func (r *treeReader) excerpt() string {
	line, _, _ := bytes.Cut(r.rest(), []byte("\n"))
	return fmt.Sprintf("%.24q", bytes.TrimRight(line, " \t\r"))
}

// nextLine returns the line on which the unread text begins.
func (r *treeReader) nextLine() int {
	if at := len(r.text) - len(r.rest()); at > r.counted {
		r.line += bytes.Count(r.text[r.counted:at], []byte("\n"))
		r.counted = at
	}
	return r.line
}

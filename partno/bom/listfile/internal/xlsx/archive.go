package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
)

func tooBig(limit int64) error {
	return fmt.Errorf("%w: it unpacks to over %.4g MB; save the list as CSV", refusal.ErrTooBig, float64(limit)/(1<<20))
}

func damaged(err error) error {
	if errors.Is(err, refusal.ErrTooBig) {
		return err
	}
	return fmt.Errorf("%w: %w", refusal.ErrDamaged, err)
}

// archive holds the parts of a workbook by their names in lower case, as the format ignores case.
type archive map[string]*zip.File

func partKey(name string) string {
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

func openArchive(r io.Reader, limit int64) (archive, error) {
	data, err := io.ReadAll(io.LimitReader(r, limit+1))
	if err != nil {
		return nil, err
	}
	if int64(len(data)) > limit {
		return nil, tooBig(limit)
	}
	packed, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	parts, room := archive{}, uint64(limit)
	for _, f := range packed.File {
		if f.UncompressedSize64 > room { // package zip reads no more than is declared
			return nil, tooBig(limit)
		}
		room -= f.UncompressedSize64
		if parts[partKey(f.Name)] != nil && f.UncompressedSize64 > 0 {
			return nil, damaged(fmt.Errorf("it has two parts named %q", f.Name))
		}
		parts[partKey(f.Name)] = f
	}
	return parts, nil
}

func (a archive) open(name string) (io.ReadCloser, error) {
	if a[name] == nil {
		return nil, fmt.Errorf("its part %q is missing", name)
	}
	return a[name].Open()
}

// readPart reads one of the small parts whole.
func readPart[T any](a archive, name string) (part T, err error) {
	r, err := a.open(name)
	if err != nil {
		return part, err
	}
	defer r.Close()
	tokens := &tokens{decoder: xml.NewDecoder(r), left: maxSmallPartTokens}
	if err = xml.NewTokenDecoder(tokens).Decode(&part); err == nil {
		_, err = io.Copy(io.Discard, r) // the checksum is at the end
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", name, err)
	}
	return part, err
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// related returns the parts that a part refers to, with Type cut to its last word and Target as a key.
func (a archive) related(name string) ([]relationship, error) {
	dir, base := path.Split(name)
	list, err := readPart[struct{ Relationship []relationship }](a, dir+"_rels/"+base+".rels")
	for i, r := range list.Relationship {
		if !strings.HasPrefix(r.Target, "/") {
			r.Target = dir + r.Target
		}
		list.Relationship[i] = relationship{r.ID, path.Base(r.Type), partKey(r.Target)}
	}
	return list.Relationship, err
}

const (
	maxDepth = 100
	// maxSmallPartTokens has room for the 65,490 styles that Excel allows.
	maxSmallPartTokens = 4 << 20
)

// tokens reads XML with a bound on its depth, and on its length if left is not zero.
type tokens struct {
	decoder     *xml.Decoder
	depth, left int
}

func (t *tokens) Token() (xml.Token, error) {
	token, err := t.decoder.Token()
	switch token.(type) {
	case xml.StartElement:
		t.depth++
	case xml.EndElement:
		t.depth--
	}
	if t.left--; t.depth > maxDepth || t.left == 0 {
		return nil, errors.New("its XML is too deep or too long")
	}
	return token, err
}

// children calls visit for each element inside the one just begun, or at the top of the
// document. What visit leaves unread of an element is passed over.
func (t *tokens) children(visit func(xml.StartElement) error) error {
	for depth := t.depth; ; {
		token, err := t.Token()
		if err == io.EOF && depth == 0 || err == nil && t.depth < depth {
			return nil
		}
		if start, ok := token.(xml.StartElement); ok && t.depth == depth+1 {
			err = visit(start)
		}
		if err != nil {
			return err
		}
	}
}

// text returns the characters inside the element just begun.
func (t *tokens) text() (string, error) {
	var text []byte
	for depth := t.depth; t.depth >= depth; {
		token, err := t.Token()
		if err != nil {
			return "", err
		}
		if data, ok := token.(xml.CharData); ok {
			text = append(text, data...)
		}
	}
	return string(text), nil
}

// walk streams a large part, calling visit for each child of its root, which must have the given name.
func (a archive) walk(name, root string, visit func(*tokens, xml.StartElement) error) error {
	r, err := a.open(name)
	if err != nil {
		return err
	}
	defer r.Close()
	t, found := &tokens{decoder: xml.NewDecoder(r)}, false
	err = t.children(func(e xml.StartElement) error {
		found = found || e.Name.Local == root
		return t.children(func(e xml.StartElement) error { return visit(t, e) })
	})
	if err == nil && !found {
		err = fmt.Errorf("%s has no %s in it", name, root)
	}
	return err
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func isTrue(value string) bool { return value == "1" || value == "true" }

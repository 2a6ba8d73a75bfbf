// Package archive reads the zip file of XML parts that an xlsx or ods workbook is.
package archive

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/camdrive/camdrive/internal/charset"
	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

// Archive holds the parts by their keys.
type Archive struct {
	parts  map[string]*zip.File
	budget *limit.Budget
}

// Key returns one spelling for all the names of a part. The format ignores case.
func Key(name string) string {
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

// Open reads the table of contents.
func Open(data []byte, budget *limit.Budget) (*Archive, error) {
	packed, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && err != zip.ErrInsecurePath { // no name is used as a path
		return nil, err
	}
	a := &Archive{map[string]*zip.File{}, budget}
	for _, f := range packed.File {
		if err := budget.Unpack(f.UncompressedSize64); err != nil { // package zip reads no more than is declared
			return nil, err
		}
		if a.Has(f.Name) && f.UncompressedSize64 > 0 {
			return nil, fmt.Errorf("it has two parts named %.80q", f.Name)
		}
		a.parts[Key(f.Name)] = f
	}
	return a, nil
}

// Has reports whether there is such a part.
func (a *Archive) Has(name string) bool { return a.parts[Key(name)] != nil }

// Read calls read with the root element of a part, which must have the given name.
func (a *Archive) Read(name, root string, read func(xmlscan.Element) error) error {
	if !a.Has(name) {
		return fmt.Errorf("its part %.80q is missing", name)
	}
	packed, err := a.parts[Key(name)].Open()
	if err != nil {
		return err
	}
	defer packed.Close()
	head, whole := delimited.Sample(packed)
	text, err := charset.NewReader(whole, charset.Declared(head))
	if err != nil {
		return err
	}
	found := false
	err = xmlscan.Read(text, root, a.budget, func(e xmlscan.Element) error {
		found = true
		return read(e)
	})
	switch {
	case errors.Is(err, charset.ErrEncoding), errors.Is(err, charset.ErrNotText): // naming an encoding would not help
		return fmt.Errorf("its part %.80q is not valid text", name)
	case err == nil && !found:
		return fmt.Errorf("its part %.80q has no %s in it", name, root)
	}
	return err
}

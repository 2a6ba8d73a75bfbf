package listfile

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/camdrive/camdrive/internal/charset"
	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/archive"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/htmltable"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/mail"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/ods"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/text"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xls"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xlsx"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xml2003"
)

// detect tells the format by the beginning of a file. The encoding is the one that was asked for, if any.
func detect(r io.Reader, encoding string, budget *limit.Budget) (*List, error) {
	head, r := delimited.Sample(r)
	isZip, isCompound := bytes.HasPrefix(head, []byte("PK\x03\x04")), bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0"))
	// An editor may have saved an email with a byte-order mark. It is then found once it is decoded.
	isMail := mail.Is(head) && !bytes.HasPrefix(head, []byte("\ufeff"))
	if !isZip && !isCompound && !isMail {
		return detectText(head, r, encoding, budget)
	}
	data, err := budget.ReadAll(r)
	switch {
	case err != nil:
		return nil, err
	case isCompound:
		return workbook("an xls workbook", xls.Read, data, budget), nil
	case !isZip:
		return email(data, encoding, budget), nil
	}
	parts, err := archive.Open(data, budget)
	if err != nil {
		return nil, damaged(err)
	} else if ods.Is(parts) {
		return workbook("an ods workbook", ods.Read, parts, budget), nil
	}
	return workbook("an xlsx workbook", xlsx.Read, parts, budget), nil
}

func detectText(rawHead []byte, r io.Reader, encoding string, budget *limit.Budget) (*List, error) {
	if bytes.HasPrefix(bytes.TrimSpace(rawHead), []byte("<")) {
		encoding = cmp.Or(encoding, charset.Declared(rawHead))
	}
	decoder, err := charset.NewReader(r, encoding)
	if err != nil {
		return nil, err
	}
	isBinary := bytes.IndexByte(rawHead, 0) >= 0 && decoder.Name() == "UTF-8" // UTF-16 has zeros by right
	head, r := delimited.Sample(decoder)
	// A binary signature shows only before decoding, and one in UTF-16 only after it.
	if err := cmp.Or(foreign(rawHead), foreign(head)); err != nil {
		return nil, err
	} else if isBinary {
		return nil, errNotText
	}
	kind := markupOf(head)
	if kind == noMarkup && !mail.Is(head) {
		layout := text.Choose(head)
		read := func(emit grid.Emit) error { return layout.Read(r, emit) }
		return &List{format: layout.Name, decoder: decoder, separator: layout.Separator, read: read}, nil
	}
	// Only plain text streams. The rest is read whole, which holds it to the bound on size.
	data, err := budget.ReadAll(r)
	if err != nil {
		return nil, err
	}
	r = bytes.NewReader(data)
	switch kind {
	case noMarkup:
		return email(data, "", budget), nil // it is UTF-8 by now
	case excelXML:
		return workbook("an XML workbook", xml2003.Read, r, budget), nil
	case flatODS:
		return workbook("a flat ods workbook", ods.ReadFlat, r, budget), nil
	case htmlPage:
		read := func(emit grid.Emit) error { return damaged(htmltable.Read(r, budget, emit)) }
		return &List{format: "an HTML page", decoder: decoder, read: read}, nil
	}
	return nil, refusal.Format("XML, but not a spreadsheet", refusal.SaveAs)
}

// workbook returns the list of a format with sheets. The readers differ only in the source that they take.
func workbook[S any](format string, read func(S, *limit.Budget, grid.Emit) error, source S, b *limit.Budget) *List {
	readRows := func(emit grid.Emit) error { return damaged(read(source, b, emit)) }
	return &List{format: format, hasSheets: true, read: readRows}
}

func email(data []byte, encoding string, budget *limit.Budget) *List {
	// An attachment shares the email's budget, so many of them cannot multiply it.
	readFile := func(data []byte, encoding string, emit grid.Emit) error {
		attached, err := detect(bytes.NewReader(data), encoding, budget)
		if err != nil {
			return withCause(err)
		}
		return withCause(attached.read(emit))
	}
	return workbook("an email", mail.Reader{Encoding: encoding, ReadFile: readFile}.Read, data, budget)
}

// damaged takes any error that has no other cause for a fault in the file.
func damaged(err error) error {
	causes := []error{
		nil, errStopped, ErrDamaged, ErrFormat, ErrTooBig, ErrEncoding, context.Canceled, context.DeadlineExceeded,
	}
	for _, cause := range causes {
		if errors.Is(err, cause) {
			return err
		}
	}
	return fmt.Errorf("%w: %w", ErrDamaged, err)
}

// withCause gives one of this package's causes to the faults that show only as a text is read.
func withCause(err error) error {
	switch {
	case errors.Is(err, charset.ErrNotText):
		return errNotText
	case errors.Is(err, delimited.ErrOpenQuote), errors.Is(err, delimited.ErrLongLine):
		return damaged(err)
	}
	return err
}

var errNotText = refusal.Format("not text, and not a workbook", refusal.SaveAs)

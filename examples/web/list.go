package main

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"errors"
	"fmt"
	"html/template"
	"net/http"
	"net/url"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile"
	"github.com/camdrive/camdrive/sizing/selection"
)

var listFields = []selection.Field{
	{Name: "code_column", Meaning: "by heading, letter or number; by default every cell is searched"},
	{Name: "quantity_column", Meaning: "by heading, letter or number"},
	{Name: "maker_column", Meaning: "by heading, letter or number"},
	{Name: "encoding", Meaning: "of a text file, such as euc-kr, big5 or gbk; by default it is guessed"},
}

type listView struct {
	Vendor  catalog.Vendor
	Options group
	Faults  []fault
	Checked *checkedList
}

type checkedList struct {
	bom.Result
	Name, Format string
	Rows, Codes  int
	Attention    []listedCode // worst first
	Omitted      int
	// Copy holds the whole annotated list, since the server keeps nothing to come back for.
	Copy template.URL
}

type listedCode struct {
	codeView
	bom.Place
	Column          int
	Mention, Struck bool
}

var listTemplate = newPage[listView]("list")

func listPage(request) (reply, error) {
	return listTemplate.render(0, listView{Options: newGroup(listFields, "", nil)})
}

func checkedListPage(r request) (reply, error) {
	name, data, fields := r.file.name, r.file.data, r.query
	view := listView{Options: newGroup(listFields, "", fields)}
	var err error = errNoFile
	if name != "" {
		view.Vendor, err = vendorOf(fields)
	}
	if err == nil {
		view.Checked, err = checkList(r, data, fields, view.Vendor)
	}
	if errors.Is(err, listfile.ErrTooBig) {
		err = refusal{http.StatusRequestEntityTooLarge, message(err)}
	}
	if view.Faults = view.Options.mark(err); err == nil {
		view.Checked.Name = name
	}
	return listTemplate.render(statusOf(err), view)
}

func checkList(r request, data []byte, fields url.Values, vendor catalog.Vendor) (*checkedList, error) {
	list, err := listfile.Open(bytes.NewReader(data), listfile.Options{Encoding: fields.Get("encoding"), MaxWorkbookBytes: maxUnzippedBytes})
	if err != nil {
		return nil, err
	}
	var checked checkedList
	var text bytes.Buffer
	annotated := listfile.NewCopy(&text, list)
	options := bom.Options{
		CodeColumn: fields.Get("code_column"), QuantityColumn: fields.Get("quantity_column"), MakerColumn: fields.Get("maker_column"), Vendor: vendor,
	}
	checked.Result, err = bom.Check(list.Rows, options, func(line bom.Line) error {
		if checked.Rows++; checked.Rows > maxListRows || text.Len() > maxCopyBytes {
			return refusal{http.StatusRequestEntityTooLarge, fmt.Sprintf(
				"the list is past the %d rows, or the %d MiB once annotated, that a page takes; the ordercheck tool takes any length", maxListRows, maxCopyBytes>>20)}
		}
		checked.attendTo(line)
		return cmp.Or(r.Err(), annotated.Line(line))
	})
	if err = cmp.Or(err, annotated.Flush()); err != nil {
		return nil, err
	}
	if len(checked.Layouts) == 0 {
		return nil, errors.New("the list is empty")
	}
	checked.Format, checked.Copy = list.Format(), template.URL("data:text/csv;base64,"+base64.StdEncoding.EncodeToString(text.Bytes()))
	return &checked, nil
}

// attendTo keeps the worst codes that fit on a page.
func (l *checkedList) attendTo(line bom.Line) {
	l.Codes += len(line.Codes)
	for _, code := range line.Codes {
		if code.Report.Status == partno.OK {
			continue
		}
		at := len(l.Attention)
		for at > 0 && urgency(l.Attention[at-1].Status) > urgency(code.Report.Status) {
			at--
		}
		l.Attention = slices.Insert(l.Attention, at, listedCode{codeView{Report: code.Report}, line.Place, code.Column, code.Mention, code.Struck})
		if len(l.Attention) > maxShown {
			l.Attention, l.Omitted = l.Attention[:maxShown], l.Omitted+1
		}
	}
}

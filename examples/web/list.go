package main

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile"
)

const columnHelp = "by its heading, letter or number"

var (
	listFields = []field{
		{Name: "file", Label: "Parts list", Type: "file", Required: true,
			Meaning: "CSV, text, a workbook or an email, of up to 4 MiB. The server keeps nothing."},
		vendorField("for rows that name no maker"),
		{Name: "sets", Label: "Number of machines", Type: "integer", Meaning: "multiplies the order; by default 1"},
	}
	// Each of these overrules a guess, and has the name that the assumption gives.
	readingFields = []field{
		{Name: "levels", Label: "Levels of assemblies", Blank: "work it out", Choices: []choice{
			{string(bom.LevelsOn), "multiply the quantities"}, {string(bom.LevelsOff), "do not multiply"},
		}},
		{Name: "decimal", Label: "Decimal mark", Blank: "work it out", Choices: []choice{
			{string(bom.DecimalPoint), "point, as in 1.5"}, {string(bom.DecimalComma), "comma, as in 1,5"},
		}},
		{Name: "code_column", Label: "Code column", Meaning: columnHelp + "; by default every cell is searched"},
		{Name: "quantity_column", Label: "Quantity column", Meaning: columnHelp},
		{Name: "maker_column", Label: "Maker column", Meaning: columnHelp},
		{Name: "encoding", Label: "Encoding", Meaning: "of a text file, such as euc-kr, big5 or gbk; by default it is guessed"},
		{Name: "sheets", Label: "Sheets to read", Type: "lines", Meaning: "one name on each line; by default all"},
		{Name: "ignore_columns", Label: "Columns to ignore", Type: "lines", Meaning: "one on each line, " + columnHelp},
	}
)

type listView struct {
	*form
	Main, Reading group
	// The server keeps nothing, so a page that has no script carries a small file back for the next request.
	CarriedName, Carried string
	Checked              *checkedList
}

type checkedList struct {
	bom.Result
	Name, Format string
	Rows, Found  int
	Attention    []listedCode // worst first
	Omitted      int
	Order        []bom.OrderLine

	source  *listfile.List
	copy    bytes.Buffer
	noOrder error
}

type listedCode struct {
	codeView
	bom.Place
	Column                    int
	Mention, Struck, Excluded bool
}

var listTemplate = newPage[*listView]("list")

func newListView(r request) *listView {
	v := &listView{form: newForm(r.query)}
	v.Main, v.Reading = v.group(listFields, ""), v.group(readingFields, "")
	return v
}

func listPage(r request) (reply, error) { return listTemplate.render(0, newListView(r)) }

// ofList makes a job of a file that a checked list gives. With no file to give, or none wanted, it shows the page.
func ofList(give func(*checkedList) (reply, error)) job {
	return func(r request) (out reply, err error) {
		v := newListView(r)
		if v.Checked, err = v.check(r); err == nil && give != nil {
			if out, err = give(v.Checked); err == nil {
				return out, nil
			}
		}
		return listTemplate.render(v.mark(err), v)
	}
}

func listCopy(l *checkedList) (reply, error) {
	return reply{contentType: csvType, saveAs: "checked.csv", body: l.copy.Bytes()}, nil
}

func listOrder(l *checkedList) (reply, error) {
	if l.noOrder != nil {
		return reply{}, errors.New("there is no order yet: the reasons stand under “Order”")
	}
	return written(csvType, "order.csv", func(w io.Writer) error { return listfile.WriteOrder(w, l.source, l.Order) })
}

// file returns the chosen file, or else the one that the last page carried.
func (v *listView) file(r request) attachment {
	file := r.file
	if data, err := base64.StdEncoding.DecodeString(v.take("carried")); file.name == "" && err == nil {
		file = attachment{v.take("carried_name"), data}
	}
	if len(file.data) <= maxCarriedBytes && !r.query.Has("scripted") {
		v.CarriedName, v.Carried = file.name, base64.StdEncoding.EncodeToString(file.data)
	}
	return file
}

func (v *listView) check(r request) (*checkedList, error) {
	file, typed := v.file(r), v.inputs.values()
	vendor, errVendor := vendorOf(typed)
	sets, errSets := v.named["sets"].count()
	if file.name == "" {
		return nil, errors.Join(errNoFile, errVendor, errSets)
	} else if err := errors.Join(errVendor, errSets); err != nil {
		return nil, err
	}
	l := &checkedList{Name: file.name}
	err := l.read(r, file.data, typed.Get("encoding"), bom.Options{
		CodeColumn: typed.Get("code_column"), QuantityColumn: typed.Get("quantity_column"),
		MakerColumn: typed.Get("maker_column"), IgnoreColumns: typed.Get("ignore_columns"), Sheets: typed.Get("sheets"),
		Levels: bom.Levels(typed.Get("levels")), Decimal: bom.Decimal(typed.Get("decimal")), Vendor: vendor,
	})
	switch {
	case errors.Is(err, listfile.ErrTooBig):
		return nil, refusal{http.StatusRequestEntityTooLarge, message(err)}
	case errors.Is(err, listfile.ErrEncoding):
		return nil, blame("encoding", err)
	case errors.Is(err, bom.ErrNoSheet):
		return nil, blame("sheets", err)
	case err != nil:
		return nil, err
	}
	if l.Order, l.noOrder = l.Result.Order(cmp.Or(sets, 1)); errors.Is(l.noOrder, bom.ErrOption) {
		return nil, blame("sets", l.noOrder)
	}
	return l, nil
}

var errLongList = refusal{http.StatusRequestEntityTooLarge, fmt.Sprintf(
	"a page takes a list of %d rows, and of %d MiB once annotated; the ordercheck tool takes any length",
	maxListRows, maxCopyBytes>>20)}

func (l *checkedList) read(r request, data []byte, encoding string, options bom.Options) (err error) {
	l.source, err = listfile.Read(r, bytes.NewReader(data), listfile.Options{Encoding: encoding, MaxBytes: maxUnzippedBytes})
	if err != nil {
		return err
	}
	annotated := listfile.NewCopy(&l.copy, l.source)
	l.Result, err = l.source.Check(options, func(line bom.Line) error {
		if l.Rows++; l.Rows > maxListRows || l.copy.Len() > maxCopyBytes {
			return errLongList
		}
		l.attendTo(line)
		return annotated.Line(line)
	})
	if err != nil {
		return err
	}
	l.Format = l.source.Format()
	annotated.Warn(l.Findings)
	return annotated.Flush()
}

// attendTo keeps the worst codes that fit on a page.
func (l *checkedList) attendTo(line bom.Line) {
	l.Found += len(line.Codes)
	for _, code := range line.Codes {
		if code.Report.Status == partno.OK {
			continue
		}
		at := len(l.Attention)
		for at > 0 && code.Report.Status.Compare(l.Attention[at-1].Status) > 0 {
			at--
		}
		listed := listedCode{codeView{Report: code.Report}, line.Place, code.Column, code.Mention, code.Struck, code.Excluded}
		if l.Attention = slices.Insert(l.Attention, at, listed); len(l.Attention) > maxShown {
			l.Attention, l.Omitted = l.Attention[:maxShown], l.Omitted+1
		}
	}
}

// Remarks has the notes that are not assumptions, which stand by the totals.
func (l *checkedList) Remarks() []bom.Finding {
	return slices.DeleteFunc(slices.Clone(l.Notes), func(f bom.Finding) bool { return f.Assumed })
}

// NoOrder says why there is no order, where no row is to blame.
func (l *checkedList) NoOrder() string {
	if l.noOrder == nil || l.Obstacles != nil {
		return ""
	}
	return capital(message(l.noOrder))
}

// OrderText is the order as the clipboard takes it.
func (l *checkedList) OrderText() (text string) {
	var lines bytes.Buffer
	for _, line := range l.Order {
		fmt.Fprintf(&lines, orderLineFormat, line.Quantity, line.Code, line.Vendor.Name(), line.Description)
	}
	return lines.String()
}

// Box returns the input that overrules an assumption, or nil if only the list itself can.
func (v *listView) Box(a bom.Assumption) *input { return v.named[a.Affects] }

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
			{string(bom.LevelsOn), "on: multiply the quantities"}, {string(bom.LevelsOff), "off: do not multiply"},
		}},
		{Name: "decimal", Label: "Decimal mark", Blank: "work it out", Choices: []choice{
			{string(bom.DecimalPoint), "point, as in 1.5"}, {string(bom.DecimalComma), "comma, as in 1,5"},
		}},
		{Name: "code_column", Label: "Code column", Meaning: columnHelp + "; by default every cell is searched"},
		{Name: "quantity_column", Label: "Quantity column", Meaning: columnHelp},
		{Name: "maker_column", Label: "Maker column", Meaning: columnHelp},
		{Name: "encoding", Label: "Encoding",
			Meaning: "of a text file, such as euc-kr, big5 or gbk; by default it is guessed"},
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

func checkedListPage(r request) (reply, error) {
	v := newListView(r)
	return v.show(v.check(r, io.Discard))
}

func (v *listView) show(err error) (reply, error) { return listTemplate.render(v.mark(err), v) }

func listCopy(r request) (reply, error) {
	v, annotated := newListView(r), new(boundedCopy)
	if err := v.check(r, annotated); err != nil {
		return v.show(err)
	}
	return reply{contentType: csvType, saveAs: "checked.csv", body: *annotated}, nil
}

// A boundedCopy holds an annotated list, which advice can make many times as long as its file.
type boundedCopy []byte

func (c *boundedCopy) Write(data []byte) (int, error) {
	if len(*c)+len(data) > maxCopyBytes {
		return 0, tooLongList(fmt.Sprintf("an annotated copy of %d MiB", maxCopyBytes>>20))
	}
	*c = append(*c, data...)
	return len(data), nil
}

func tooLongList(limit string) error {
	reason := "this server stops at " + limit + "; the ordercheck tool takes any length"
	return refusal{http.StatusRequestEntityTooLarge, reason}
}

func listOrder(r request) (reply, error) {
	v := newListView(r)
	if err := v.check(r, io.Discard); err != nil {
		return v.show(err)
	}
	l := v.Checked
	if l.noOrder != nil {
		return v.show(errors.New("there is no order yet: the reasons stand under “Order”"))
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

// check fills in Checked, and writes the annotated copy.
func (v *listView) check(r request, annotated io.Writer) error {
	file, typed := v.file(r), v.inputs.values()
	vendor, errVendor := vendorOf(typed)
	sets, errSets := v.named["sets"].count()
	if file.name == "" {
		return errors.Join(errNoFile, errVendor, errSets)
	} else if err := errors.Join(errVendor, errSets); err != nil {
		return err
	}
	l := &checkedList{Name: file.name}
	reading := listfile.Options{Encoding: typed.Get("encoding"), MaxBytes: maxUnzippedBytes}
	var err error
	if l.source, err = listfile.Read(r, bytes.NewReader(file.data), reading); err == nil {
		err = l.check(annotated, bom.Options{
			CodeColumn: typed.Get("code_column"), QuantityColumn: typed.Get("quantity_column"),
			MakerColumn: typed.Get("maker_column"), IgnoreColumns: typed.Get("ignore_columns"),
			Sheets: typed.Get("sheets"), Vendor: vendor,
			Levels: bom.Levels(typed.Get("levels")), Decimal: bom.Decimal(typed.Get("decimal")),
		})
	}
	switch {
	case errors.Is(err, listfile.ErrTooBig):
		return refusal{http.StatusRequestEntityTooLarge, message(err)}
	case errors.Is(err, listfile.ErrEncoding):
		return blame("encoding", err)
	case errors.Is(err, bom.ErrNoSheet):
		return blame("sheets", err)
	case err != nil:
		return err
	}
	if l.Order, l.noOrder = l.Result.Order(cmp.Or(sets, 1)); errors.Is(l.noOrder, bom.ErrOption) {
		return blame("sets", l.noOrder)
	}
	v.Checked = l
	return nil
}

func (l *checkedList) check(w io.Writer, options bom.Options) (err error) {
	annotated := listfile.NewCopy(w, l.source)
	l.Result, err = l.source.Check(options, func(line bom.Line) error {
		if l.Rows++; l.Rows > maxListRows {
			return tooLongList(fmt.Sprintf("%d rows", maxListRows))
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
		listed := listedCode{
			codeView{Report: code.Report}, line.Place, code.Column, code.Mention, code.Struck, code.Excluded,
		}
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

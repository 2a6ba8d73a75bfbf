package main

import (
	"encoding/base64"
	"html/template"
	"io"
	"net/http"
	"regexp"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/summary"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// A page is a template that takes one type of view.
type page[View any] struct{ *template.Template }

var pageFuncs = template.FuncMap{
	"checkLink": checkLink, "partLink": partLink, "words": words, "capital": capital, "figure": figure,
	"margin": summary.Margin, "laws": cam.Names, "letter": bom.ColumnLetter,
	"unbroken": unbroken, "split": strings.Fields,
	"caveat":       func() string { return summary.Caveat },
	"lifeHeading":  func() string { return summary.LifeHeading },
	"stretchesKey": func() string { return summary.StretchesKey },
	"at":           func(b datasheet.Block, v catalog.Vendor) vendorBlock { return vendorBlock{b, v} },
	"opener":       func(file *input, path string) opener { return opener{file, path} },
	"machines":     func() []machineGroup { return machineGroups },
}

// An opener is a box for a file, with the route that reads the file into the form.
type opener struct {
	File *input
	Path string
}

// orderLineFormat has tabs, so that a copied order falls into the columns of a spreadsheet.
const orderLineFormat = "%d\t%s\t%s\t%s\n"

// newPage puts a page's templates together with the pieces that all pages share.
func newPage[View any](name string) page[View] {
	layout := template.New("layout.html").Funcs(pageFuncs)
	return page[View]{template.Must(layout.ParseFS(files, "pages/shared/*.html", "pages/"+name+"*.html"))}
}

func (p page[View]) render(status int, view View) (reply, error) {
	out, err := written("text/html; charset=utf-8", "", func(w io.Writer) error { return p.Execute(w, view) })
	if out.status = status; err != nil {
		return reply{}, refusal{http.StatusInternalServerError, err.Error()}
	}
	return out, nil
}

var errorTemplate = newPage[[]fault]("error")

func errorPage(err error) reply {
	out, _ := errorTemplate.render(statusOf(err), faultsOf(err)) // it prints only text
	return out
}

func figure(x float64) string { return number.Format(x, 5) }

// inline puts a picture into its page. At an address of its own, it would have to be computed again.
func inline(picture chart.Picture, err error) (template.URL, error) {
	out, err := drawn(picture, err)
	return template.URL("data:" + svgType + ";base64," + base64.StdEncoding.EncodeToString(out.body)), err
}

var afterFigure = regexp.MustCompile(`(\d) `)

// unbroken keeps each figure on one line with its unit.
func unbroken(text string) string { return afterFigure.ReplaceAllString(text, "$1\u00a0") }

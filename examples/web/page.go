package main

import (
	"fmt"
	"html/template"
	"io"
	"math"
	"net/http"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/summary"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/sizing/selection"
)

// A page is a template that takes one type of view.
type page[View any] struct{ *template.Template }

var pageFuncs = template.FuncMap{
	"vendors": catalog.Vendors, "margin": summary.Margin, "checkLink": checkLink, "letter": bom.ColumnLetter, "figure": figure,
	"words":       strings.NewReplacer("_", " ", "-", " ").Replace,
	"value":       func(s selection.Step) string { return strings.TrimPrefix(s.String(), s.Name+": ") },
	"lifeHeading": func() string { return summary.LifeHeading },
	"caveat":      func() string { return summary.Caveat },
}

func newPage[View any](name string) page[View] {
	return page[View]{template.Must(template.New("layout.html").Funcs(pageFuncs).ParseFS(files, "pages/layout.html", "pages/"+name+".html"))}
}

// figure gives five digits, and no exponent at everyday sizes.
func figure(v float64) string {
	if math.IsInf(v, 0) {
		return strings.Replace(fmt.Sprint(v), "Inf", "∞", 1)
	}
	v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', 5, 64), 64)
	return strconv.FormatFloat(v, 'f', -1, 64)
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

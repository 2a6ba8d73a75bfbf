package main

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"strings"
)

type sizeView struct {
	*dutyForm
	File   *input
	Answer *sizeAnswer
}

var (
	machinesTemplate = newPage[struct{}]("machines")
	sizeTemplate     = newPage[sizeView]("size")
	dutyFileField    = field{Name: "file", Label: "Open a saved duty", Type: "file"}
)

// dutyFormOf gives the form that a request asks for, after the button that was pressed.
func dutyFormOf(query url.Values) (*dutyForm, error) {
	m, err := machineOf(cmp.Or(query.Get("to"), query.Get("kind"), "linear"))
	if err != nil {
		return nil, err
	}
	query = maps.Clone(query)
	if query.Has("verify") {
		vendor, part, _ := strings.Cut(query.Get("verify"), " ")
		query.Set("vendor", vendor)
		query.Set("part", part)
	}
	f := newDutyForm(m, query)
	isEmpty := len(query) == 1 && query.Has("kind")
	f.Draft = f.Draft || isEmpty || query.Has("to") || query.Has("add") || query.Has("remove")
	return f, nil
}

// show renders the form with its answer, or with what stands in the way of one.
func (f *dutyForm) show(answer *sizeAnswer, err error) (reply, error) {
	view := sizeView{f, f.input(dutyFileField, ""), answer}
	return sizeTemplate.render(f.mark(err), view)
}

func sizePage(r request) (reply, error) {
	if len(r.query) == 0 {
		return machinesTemplate.render(0, struct{}{})
	}
	f, err := dutyFormOf(r.query)
	if err != nil {
		return reply{}, err
	}
	return f.show(newSizeAnswer(r, f))
}

// ofDuty makes a job of a file that the form gives. If it cannot, the form comes back with the reason.
func ofDuty(give func(*dutyForm) (reply, error)) job {
	return func(r request) (reply, error) {
		f, err := dutyFormOf(r.query)
		if err != nil {
			return reply{}, err
		}
		out, err := give(f)
		if f.Draft = false; err != nil {
			return f.show(nil, err)
		}
		return out, nil
	}
}

// loadDuty turns a file into the address of its result. A wrong file leaves the form as it was.
func loadDuty(r request) (reply, error) {
	address, err := addressOf(r.file)
	if err == nil {
		return reply{status: http.StatusSeeOther, contentType: "text/plain", location: address}, nil
	}
	f, errKind := dutyFormOf(r.query)
	if errKind != nil || !r.query.Has("kind") {
		return reply{}, err
	}
	return f.show(nil, err)
}

func addressOf(file attachment) (string, error) {
	if file.name == "" {
		return "", errNoFile
	}
	query, err := queryOf(file.data)
	if err == nil {
		var f *dutyForm
		if f, err = dutyFormOf(query); err == nil {
			err = f.tooLong
		}
	}
	if err == nil && len(query.Encode()) > maxAddressBytes {
		err = fmt.Errorf("the duty is too long for a form, whose address holds %d KiB", maxAddressBytes>>10)
	}
	if err != nil {
		// The faults are the file's, so none of them may stand beside a box of the form.
		var reasons []string
		for _, f := range faultsOf(err) {
			reasons = append(reasons, f.Message)
		}
		return "", blame("file", errors.New("the file was not opened: "+strings.Join(reasons, "; ")))
	}
	return link("/size", query), nil
}

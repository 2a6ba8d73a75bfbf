package main

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"mime"
	"net/http"
	"net/url"
	"strconv"

	"github.com/camdrive/camdrive/examples/internal/chart"
)

const (
	jsonType = "application/json"
	csvType  = "text/csv; charset=utf-8"
	svgType  = "image/svg+xml"
	dxfType  = "image/vnd.dxf"
)

// A reply is whole before any of it is sent, so that a failure never leaves half a file.
type reply struct {
	status      int // 0 for 200
	contentType string
	body        []byte
	saveAs      string // never a user's text
	location    string
}

func (r reply) send(w http.ResponseWriter) {
	h := w.Header()
	h.Set("Content-Type", r.contentType)
	h.Set("Content-Length", strconv.Itoa(len(r.body)))
	if r.contentType == svgType {
		h.Set("Content-Security-Policy", chartPolicy)
	}
	if r.saveAs != "" {
		h.Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": r.saveAs}))
	}
	if r.location != "" {
		h.Set("Location", r.location)
	}
	if r.status == http.StatusServiceUnavailable {
		h.Set("Retry-After", "1")
	}
	w.WriteHeader(cmp.Or(r.status, http.StatusOK))
	w.Write(r.body) // fails only if the client has gone
}

// A refusal is an error with its HTTP status. Any other error is bad input.
type refusal struct {
	status int
	reason string
}

func (r refusal) Error() string { return r.reason }

func statusOf(err error) int {
	if r, ok := errors.AsType[refusal](err); ok {
		return r.status
	}
	if err != nil {
		return http.StatusBadRequest
	}
	return http.StatusOK
}

// written returns what write writes, as a download if it has a name.
func written(contentType, saveAs string, write func(io.Writer) error) (reply, error) {
	var body bytes.Buffer
	err := write(&body)
	return reply{contentType: contentType, saveAs: saveAs, body: body.Bytes()}, err
}

func drawn(picture chart.Picture, err error) (reply, error) {
	if err != nil {
		return reply{}, err
	}
	return written(svgType, "", func(w io.Writer) error { return picture.Write(w, chart.SVG) })
}

// link returns an address on this site.
func link(path string, query url.Values) string { return path + "?" + query.Encode() }

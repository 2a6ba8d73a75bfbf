package main

import (
	"bytes"
	"cmp"
	"embed"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

//go:embed pages static
var files embed.FS

const (
	pagePolicy = "default-src 'none'; img-src 'self'; style-src 'self'; script-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
	// A chart's lines are styled in place.
	chartPolicy = "default-src 'none'; style-src 'unsafe-inline'; sandbox"
	svgType     = "image/svg+xml"
)

func newSite(c capacity) http.Handler {
	mux, gate := http.NewServeMux(), newGate(c)
	route := func(pattern string, do job, explain func(error) reply) {
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) { gate.serve(w, r, do, explain) })
	}
	for pattern, do := range map[string]job{
		"GET /{$}":   checkPage,
		"GET /check": checkPage,
		"GET /build": buildPage,
		"GET /list":  listPage, "POST /list": checkedListPage,
		"GET /size": sizePage, "GET /size/duty.json": dutyFile, "GET /size/chart.svg": cycleChart, "POST /size/load": loadDuty,
		"GET /cam": camPage, "GET /cam/chart.svg": ofCam(camChart), "GET /cam/outline.svg": ofCam(camOutline),
		"GET /cam/table.csv": ofCam(camTable), "GET /cam/outline.dxf": ofCam(camDXF),
	} {
		route(pattern, do, errorPage)
	}
	route("GET /api/check", checkAPI, errorJSON)
	route("POST /api/size", sizeAPI, errorJSON)
	route("GET /api/schema", schemaAPI, errorJSON)
	mux.Handle("GET /static/{file}", http.FileServerFS(files))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", pagePolicy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "no-referrer") // an address holds a user's design
		mux.ServeHTTP(w, r)
	})
}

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
	w.WriteHeader(cmp.Or(r.status, http.StatusOK))
	w.Write(r.body) // fails only if the client has gone
}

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

// upload returns the file of a form, and the form's other fields.
func (r request) upload() (name string, data []byte, fields url.Values, err error) {
	_, params, _ := mime.ParseMediaType(r.contentType)
	fields = url.Values{}
	for parts := multipart.NewReader(bytes.NewReader(r.body), params["boundary"]); err == nil; {
		var part *multipart.Part
		if part, err = parts.NextPart(); err != nil {
			break
		}
		var content []byte
		if content, err = io.ReadAll(part); part.FileName() != "" {
			name, data = part.FileName(), content
		} else if len(fields) < maxUploadFields {
			fields.Set(part.FormName(), string(content))
		}
	}
	switch {
	case err != io.EOF:
		return "", nil, fields, fault{"file", "the upload is not a whole multipart form"}
	case name == "":
		return "", nil, fields, fault{"file", "choose a file to upload"}
	}
	return name, data, fields, nil
}

const maxUploadFields = 20

func vendorOf(query url.Values) (catalog.Vendor, error) {
	if query.Get("vendor") == "" {
		return "", nil
	}
	vendor, err := catalog.ParseVendor(query.Get("vendor"))
	return vendor, blame("vendor", err)
}

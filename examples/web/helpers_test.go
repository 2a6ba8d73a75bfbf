package main

import (
	"bytes"
	"html"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"
)

const (
	gantryList = "../ordercheck/testdata/gantry.csv"
	pickerDuty = "../size/duties/picker.json"
	// attack is text that would show if it were taken for markup.
	attack = `"'></textarea></select><script>alert(1)</script>`
)

var site = newSite(sharedServer)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func readFile(name string) string { return string(must(os.ReadFile(name))) }

func do(h http.Handler, r *http.Request) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

// get takes the query as pairs of name and value.
func get(path string, pairs ...string) *httptest.ResponseRecorder {
	query := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		query.Add(pairs[i], pairs[i+1])
	}
	if len(query) > 0 {
		path = link(path, query)
	}
	return do(site, httptest.NewRequest("GET", path, nil))
}

func post(path, body string) *httptest.ResponseRecorder {
	return do(site, httptest.NewRequest("POST", path, strings.NewReader(body)))
}

func formWithFile(name, content string, pairs ...string) (body []byte, contentType string) {
	var out bytes.Buffer
	form := multipart.NewWriter(&out)
	must(io.WriteString(must(form.CreateFormFile("file", name)), content))
	for i := 0; i < len(pairs); i += 2 {
		must(io.WriteString(must(form.CreateFormField(pairs[i])), pairs[i+1]))
	}
	return append(out.Bytes(), "\r\n--"+form.Boundary()+"--\r\n"...), form.FormDataContentType()
}

func upload(path, name, content string, pairs ...string) *httptest.ResponseRecorder {
	body, contentType := formWithFile(name, content, pairs...)
	r := httptest.NewRequest("POST", path, bytes.NewReader(body))
	r.Header.Set("Content-Type", contentType)
	return do(site, r)
}

// shows checks the status, and that the body has each of the texts, in order.
func shows(t *testing.T, w *httptest.ResponseRecorder, status int, texts ...string) {
	t.Helper()
	rest := html.UnescapeString(w.Body.String())
	if w.Code != status {
		t.Errorf("status %d, want %d: %.300s", w.Code, status, regexp.MustCompile(`(?s)^.*id="faults"`).ReplaceAllString(rest, ""))
	}
	for _, text := range texts {
		_, after, found := strings.Cut(rest, text)
		if !found {
			t.Errorf("the body lacks %q, or has it too early", text)
			continue
		}
		rest = after
	}
}

// attribute returns the first value of an attribute that begins with prefix.
func attribute(t *testing.T, w *httptest.ResponseRecorder, prefix string) string {
	t.Helper()
	match := regexp.MustCompile(`="(` + regexp.QuoteMeta(prefix) + `[^"]*)"`).FindStringSubmatch(w.Body.String())
	if match == nil {
		t.Fatalf("the page has no %s", prefix)
	}
	return html.UnescapeString(match[1])
}

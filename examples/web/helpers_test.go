package main

import (
	"bytes"
	"encoding/base64"
	"html"
	"io"
	"maps"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	xhtml "golang.org/x/net/html"
)

const (
	gantryList = "../ordercheck/testdata/gantry.csv"
	pickerDuty = "../size/duties/picker.json"
	// attack is text that would show if it were taken for markup.
	attack = `"'></textarea></select><script>alert(1)</script>`
)

type answer = *httptest.ResponseRecorder

// site has the server's limits but for its time, which a busy machine could overrun under the race detector.
var site = func() http.Handler {
	patient := sharedServer
	patient.time = 5 * time.Minute
	return newSite(patient)
}()

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func readFile(name string) string { return string(must(os.ReadFile(name))) }

func do(h http.Handler, r *http.Request) answer {
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

// get takes the query as pairs of name and value.
func get(path string, pairs ...string) answer {
	if len(pairs) > 0 {
		path = link(path, with(url.Values{}, pairs...))
	}
	return do(site, httptest.NewRequest("GET", path, nil))
}

func with(query url.Values, pairs ...string) url.Values {
	query = maps.Clone(query)
	for i := 0; i < len(pairs); i += 2 {
		query.Set(pairs[i], pairs[i+1])
	}
	return query
}

// typedInto returns what a browser would send of a page's form.
func typedInto(w answer) url.Values {
	query := url.Values{}
	for n := range must(xhtml.Parse(bytes.NewReader(w.Body.Bytes()))).Descendants() {
		has := map[string]string{}
		for _, a := range n.Attr {
			has[a.Key] = a.Val
		}
		_, checked := has["checked"]
		_, selected := has["selected"]
		switch {
		case n.Type != xhtml.ElementNode:
		case n.Data == "input" && (has["type"] != "checkbox" || checked):
			query.Set(has["name"], has["value"])
		case n.Data == "textarea" && n.FirstChild != nil:
			query.Set(has["name"], n.FirstChild.Data)
		case n.Data == "option" && selected:
			at := slices.IndexFunc(n.Parent.Attr, func(a xhtml.Attribute) bool { return a.Key == "name" })
			query.Set(n.Parent.Attr[at].Val, has["value"])
		}
	}
	return query
}

// press sends a page's form to a path, with some boxes changed or a button pressed.
func press(w answer, path string, pairs ...string) answer {
	return get(link(path, with(typedInto(w), pairs...)))
}

// pressWithFile posts it.
func pressWithFile(w answer, path, name, text string, pairs ...string) answer {
	var all []string
	for name, values := range with(typedInto(w), pairs...) {
		all = append(all, name, values[0])
	}
	return upload(path, name, text, all...)
}

func lacks(t *testing.T, w answer, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if strings.Contains(html.UnescapeString(w.Body.String()), text) {
			t.Errorf("the body has %q", text)
		}
	}
}

func post(path, body string) answer {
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

func upload(path, name, content string, pairs ...string) answer {
	body, contentType := formWithFile(name, content, pairs...)
	r := httptest.NewRequest("POST", path, bytes.NewReader(body))
	r.Header.Set("Content-Type", contentType)
	return do(site, r)
}

// shows checks the status, and that the body has each of the texts, in order.
func shows(t *testing.T, w answer, status int, texts ...string) {
	t.Helper()
	rest := html.UnescapeString(w.Body.String())
	if w.Code != status {
		t.Errorf("status %d, want %d: %.200q", w.Code, status, rest[max(0, strings.Index(rest, `id="faults"`)):])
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

// picture returns the SVG of the page's picture with that id.
func picture(t *testing.T, w answer, id string) string {
	t.Helper()
	match := regexp.MustCompile(`id="` + id + `" src="data:[^,]*,([^"]*)"`).FindStringSubmatch(w.Body.String())
	if match == nil {
		t.Fatalf("the page has no picture %s", id)
	}
	return string(must(base64.StdEncoding.DecodeString(html.UnescapeString(match[1]))))
}

// draws checks that the page has a picture, and that the picture's own address gives the same one.
func draws(t *testing.T, w answer, id, path string) {
	t.Helper()
	if svg := picture(t, w, id); !strings.Contains(svg, "<svg") || svg != press(w, path).Body.String() {
		t.Errorf("%s differs from the picture in the page: %.80q", path, svg)
	}
}

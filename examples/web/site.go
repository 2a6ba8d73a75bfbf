package main

import (
	"embed"
	"fmt"
	"net/http"
	"time"
)

//go:embed pages static
var files embed.FS

const (
	pagePolicy = "default-src 'none'; img-src 'self' data:; style-src 'self'; script-src 'self'; connect-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
	// A chart's lines are styled in place.
	chartPolicy = "default-src 'none'; style-src 'unsafe-inline'; sandbox"
)

func pageRoutes() map[string]job {
	// A posted form has room for its longest box, and for all the others.
	const dutyBytes, camBytes, listBytes = 4 * maxAddressBytes, 2 * maxTableBytes, 2 * maxCarriedBytes
	routes := map[string]job{
		"GET /{$}":               homePage,
		"GET /check":             checkPage,
		"GET /build":             buildPage,
		"GET /part":              partPage,
		"GET /part/plan.svg":     ofPlan(planPicture),
		"GET /part/holes.csv":    ofPlan(planHoles),
		"GET /part/plan.dxf":     ofPlan(planDrawing),
		"GET /list":              listPage,
		"POST /list":             posted(listBytes, checkedListPage),
		"POST /list/checked.csv": posted(listBytes, listCopy),
		"POST /list/order.csv":   posted(listBytes, listOrder),
		"POST /size/load":        posted(dutyBytes, loadDuty),
		"POST /cam/load":         posted(camBytes, loadTable),
	}
	eitherWay := func(maxBytes int, jobs map[string]job) {
		for path, do := range jobs {
			routes["GET "+path], routes["POST "+path] = do, posted(maxBytes, do)
		}
	}
	eitherWay(dutyBytes, map[string]job{
		"/size": sizePage, "/size/duty.json": ofDuty((*dutyForm).saved), "/size/chart.svg": ofDuty(cycleChart),
	})
	eitherWay(camBytes, camRoutes())
	return routes
}

var apiRoutes = []struct {
	method, path string
	do           job
}{
	{"GET", "/api/check", checkAPI},
	{"POST", "/api/size", sizeAPI},
	{"GET", "/api/schema", schemaAPI},
}

func newSite(c capacity) http.Handler {
	mux, gate := http.NewServeMux(), newGate(c)
	route := func(pattern string, do job, explain func(error) reply) {
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) { gate.serve(w, r, do, explain) })
	}
	for pattern, do := range pageRoutes() {
		route(pattern, do, errorPage)
	}
	// The mux's own 404 and 405 are plain text, where a program expects JSON.
	for _, api := range apiRoutes {
		route(api.method+" "+api.path, api.do, errorJSON)
		mux.HandleFunc(api.path, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Allow", api.method)
			reason := fmt.Sprintf("%s takes only the method %s", api.path, api.method)
			refuse(w, r, errorJSON(refusal{http.StatusMethodNotAllowed, reason}))
		})
	}
	mux.HandleFunc("/api/", func(w http.ResponseWriter, r *http.Request) {
		const reason = "there is no such route; the routes are /api/check, /api/size and /api/schema"
		refuse(w, r, errorJSON(refusal{http.StatusNotFound, reason}))
	})
	mux.Handle("GET /static/{file}", http.FileServerFS(files))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.ContentLength != 0 {
			// net/http waits for a body even where no handler reads it, as before a 404.
			// The call fails only where there is no connection.
			_ = http.NewResponseController(w).SetReadDeadline(time.Now().Add(c.time))
		}
		w.Header().Set("Content-Security-Policy", pagePolicy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "no-referrer") // an address holds a user's design
		if _, pattern := mux.Handler(r); pattern == "" && r.Method == http.MethodGet {
			refuse(w, r, errorPage(refusal{http.StatusNotFound, "there is no page at this address"}))
			return
		}
		mux.ServeHTTP(w, r)
	})
}

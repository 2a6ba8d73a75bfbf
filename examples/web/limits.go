package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/url"
	"os"
	"runtime/debug"
	"time"
)

// These bound the work and the memory of one request.
const (
	maxBodyBytes     = 4 << 20
	maxAddressBytes  = 64 << 10
	maxUnzippedBytes = 32 << 20 // of a workbook
	maxCopyBytes     = 8 << 20  // of an annotated list
	maxCycleSteps    = 1000
	maxListRows      = 50_000
	maxShown         = 200 // codes of a text, or rows of a list, on one page
	maxFormRows      = 100 // of a cycle, or of any other list in a form
	maxProgramBytes  = 4 << 10
	maxCamWork       = 3_000_000 // about a second for each call
	maxTablePoints   = 36_001
)

// capacity bounds all requests together.
type capacity struct {
	inFlight int // admitted at once; more are refused
	working  int // of those, computing at once; the others wait their turn
	time     time.Duration
}

var sharedServer = capacity{inFlight: 64, working: 4, time: 20 * time.Second}

// A request has been read whole, so that a slow client holds up no worker.
type request struct {
	context.Context
	query       url.Values
	body        []byte
	contentType string
}

// A job computes a reply. It never sees the connection, so it can be left behind at the deadline.
type job func(request) (reply, error)

// A refusal is an error with its HTTP status. Any other error is bad input.
type refusal struct {
	status int
	reason string
}

func (r refusal) Error() string { return r.reason }

type gate struct {
	capacity
	admitted, workers chan struct{}
}

func newGate(c capacity) gate {
	return gate{c, make(chan struct{}, c.inFlight), make(chan struct{}, c.working)}
}

// serve answers with what the job made of the request, or explains why not. The
// request keeps its place until it is answered, since the reply is held in memory.
func (g gate) serve(w http.ResponseWriter, r *http.Request, do job, explain func(error) reply) {
	select {
	case g.admitted <- struct{}{}:
		defer func() { <-g.admitted }()
	default:
		w.Header().Set("Retry-After", "1")
		refuse(w, r, explain(refusal{http.StatusServiceUnavailable, fmt.Sprintf("the server is busy with %d requests; try again shortly", g.inFlight)}))
		return
	}
	ctx, cancel := context.WithTimeout(r.Context(), g.time)
	defer cancel()
	in, err := g.read(ctx, w, r)
	if err != nil {
		refuse(w, r, explain(err))
		return
	}
	out, err := g.work(in, do)
	if err != nil {
		out = explain(err)
	}
	out.send(w)
}

// refuse answers at once, and then lets the rest of the body go by for a moment.
// A client that sends all before it reads would otherwise see a broken connection, and no reason.
func refuse(w http.ResponseWriter, r *http.Request, out reply) {
	connection := http.NewResponseController(w)
	w.Header().Set("Connection", "close")
	duplex := connection.EnableFullDuplex() == nil
	out.send(w)
	if duplex && connection.Flush() == nil && connection.SetReadDeadline(time.Now().Add(2*time.Second)) == nil {
		_, _ = io.CopyN(io.Discard, r.Body, 16*maxBodyBytes) // however it ends, the connection closes
	}
}

func (g gate) tooSlow() error {
	return refusal{http.StatusServiceUnavailable, fmt.Sprintf("the request took longer than the %v allowed", g.time)}
}

func (g gate) read(ctx context.Context, w http.ResponseWriter, r *http.Request) (request, error) {
	tooLarge := refusal{http.StatusRequestEntityTooLarge, fmt.Sprintf("the upload is larger than the %d MiB allowed", maxBodyBytes>>20)}
	if r.ContentLength > maxBodyBytes {
		return request{}, tooLarge
	}
	if len(r.URL.RawQuery) > maxAddressBytes {
		return request{}, fmt.Errorf("the address is longer than the %d KiB allowed", maxAddressBytes>>10)
	}
	query, err := url.ParseQuery(r.URL.RawQuery)
	if err != nil {
		return request{}, fmt.Errorf("the address cannot be read: %w", err)
	}
	if r.ContentLength != 0 {
		deadline, _ := ctx.Deadline()
		_ = http.NewResponseController(w).SetReadDeadline(deadline) // fails only where there is no connection
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxBodyBytes))
	switch {
	case errors.As(err, new(*http.MaxBytesError)):
		err = tooLarge
	case errors.Is(err, os.ErrDeadlineExceeded):
		err = g.tooSlow()
	}
	return request{ctx, query, body, r.Header.Get("Content-Type")}, err
}

// work runs the job in its turn. One that overruns keeps its worker until it ends.
func (g gate) work(in request, do job) (reply, error) {
	select {
	case g.workers <- struct{}{}:
	case <-in.Done():
		return reply{}, g.tooSlow()
	}
	var out reply
	var err error
	done := make(chan struct{})
	go func() {
		defer func() {
			// net/http guards only its own goroutine, and one upload must not stop the server.
			if fault := recover(); fault != nil {
				log.Printf("%v\n%s", fault, debug.Stack())
				err = refusal{http.StatusInternalServerError, "the server failed on this request"}
			}
			<-g.workers
			close(done)
		}()
		out, err = do(in)
	}()
	select {
	case <-done:
		if in.Err() == nil {
			return out, err
		}
	case <-in.Done():
	}
	return reply{}, g.tooSlow()
}

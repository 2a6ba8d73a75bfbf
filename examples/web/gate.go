package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/url"
	"os"
	"runtime/debug"
	"sync/atomic"
	"time"
)

// A job computes a reply. It never sees the connection, so it can be left behind at the deadline.
type job func(request) (reply, error)

// A gate keeps all requests together within a capacity.
type gate struct {
	capacity
	admitted, workers, uploaders chan struct{}
	unsent                       atomic.Int64 // bytes of large replies
}

func newGate(c capacity) *gate {
	places := func(n int) chan struct{} { return make(chan struct{}, n) }
	return &gate{capacity: c, admitted: places(c.inFlight), workers: places(c.working), uploaders: places(c.uploads)}
}

var (
	errBusy     = refusal{http.StatusServiceUnavailable, "the server is busy; try again shortly"}
	errTooLarge = refusal{
		http.StatusRequestEntityTooLarge, fmt.Sprintf("the upload is larger than the %d MiB allowed", maxBodyBytes>>20),
	}
	// Only a client that closed its sending half hears this. HTTP has no status for it, and 499 is the custom.
	errLeft = refusal{499, "the client closed the connection before the answer was ready"}
)

// serve answers with what the job made of the request, or explains why not. The
// request keeps its place until it is answered, since the reply is held in memory.
func (g *gate) serve(w http.ResponseWriter, r *http.Request, do job, explain func(error) reply) {
	select {
	case g.admitted <- struct{}{}:
		defer func() { <-g.admitted }()
	default:
		refuse(w, r, explain(errBusy))
		return
	}
	ctx, cancel := context.WithTimeout(r.Context(), g.time)
	defer cancel()
	in, release, err := g.read(ctx, w, r)
	if err != nil {
		release()
		refuse(w, r, explain(err))
		return
	}
	out, err := g.work(in, do)
	release()
	if size := int64(len(out.body)); err == nil && size > smallBytes {
		defer g.unsent.Add(-size)
		if g.unsent.Add(size) > g.replyBytes {
			err = errBusy
		}
	}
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

// ended says why a request cannot go on.
func (g *gate) ended(ctx context.Context) error {
	if errors.Is(ctx.Err(), context.Canceled) {
		return errLeft
	}
	return g.tooSlow()
}

func (g *gate) tooSlow() error {
	return refusal{http.StatusServiceUnavailable, fmt.Sprintf("the request took longer than the %v allowed", g.time)}
}

// read takes in the whole request, so that a slow client holds up no worker.
// The caller calls release, even after an error, once it no longer needs the body.
func (g *gate) read(ctx context.Context, w http.ResponseWriter, r *http.Request) (request, func(), error) {
	release := func() {}
	if r.ContentLength > maxBodyBytes {
		return request{}, release, errTooLarge
	}
	if len(r.URL.RawQuery) > maxAddressBytes {
		return request{}, release, fmt.Errorf("the address is longer than the %d KiB allowed", maxAddressBytes>>10)
	}
	query, err := url.ParseQuery(r.URL.RawQuery)
	if err != nil {
		return request{}, release, fmt.Errorf("the address cannot be read: %w", err)
	}
	source := http.MaxBytesReader(w, r.Body, maxBodyBytes)
	var body bytes.Buffer
	// A client earns an uploader's place by sending, not by announcing a length.
	n, err := body.ReadFrom(io.LimitReader(source, smallBytes))
	if err == nil && n == smallBytes {
		select {
		case g.uploaders <- struct{}{}:
			release = func() { <-g.uploaders }
		case <-ctx.Done():
			return request{}, release, g.ended(ctx)
		}
		body.Grow(int(cmp.Or(max(r.ContentLength, 0), maxBodyBytes)-n) + bytes.MinRead)
		_, err = body.ReadFrom(source)
	}
	switch {
	case errors.As(err, new(*http.MaxBytesError)):
		err = errTooLarge
	case errors.Is(err, os.ErrDeadlineExceeded):
		err = g.tooSlow()
	case err != nil:
		err = fmt.Errorf("the upload did not arrive whole: %w", err)
	}
	return request{
		Context: ctx, host: r.Host, query: query, body: body.Bytes(), contentType: r.Header.Get("Content-Type"),
	}, release, err
}

// work runs the job in its turn. One that overruns keeps its worker until it ends.
func (g *gate) work(in request, do job) (reply, error) {
	select {
	case g.workers <- struct{}{}:
	case <-in.Done():
		return reply{}, g.ended(in)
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
	return reply{}, g.ended(in)
}

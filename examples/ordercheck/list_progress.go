package main

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/camdrive/camdrive/examples/internal/cli"
)

// progress counts rows on the last line of a terminal, once a run has gone on for a while.
type progress struct {
	terminal io.Writer // nil if standard error is not one
	due      time.Time
	rows     int
	shown    int // characters on the line
}

func newProgress(stderr io.Writer) *progress {
	p := &progress{due: time.Now().Add(500 * time.Millisecond)}
	if cli.IsTerminal(stderr) {
		p.terminal = stderr
	}
	return p
}

func (p *progress) step() {
	if p.rows++; p.terminal == nil || p.rows%64 != 0 || time.Now().Before(p.due) {
		return
	}
	p.shown, _ = fmt.Fprintf(p.terminal, "\r%d rows checked", p.rows)
	p.due = time.Now().Add(200 * time.Millisecond)
}

func (p *progress) clear() {
	if p.shown > 0 {
		fmt.Fprint(p.terminal, "\r"+strings.Repeat(" ", p.shown)+"\r")
		p.shown = 0
	}
}

// sharing returns w such that the count makes way for it, if it may be the same terminal.
func (p *progress) sharing(w io.Writer) io.Writer {
	if !cli.IsTerminal(w) {
		return w
	}
	return sharedTerminal{p, w}
}

type sharedTerminal struct {
	progress *progress
	w        io.Writer
}

func (s sharedTerminal) Write(data []byte) (int, error) {
	s.progress.clear()
	return s.w.Write(data)
}

// Package slip is a model of how people mistype. It finds the texts, among those that a graph
// spells, that a typed one was most likely meant for. It knows no catalog.
package slip

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// Graph spells a set of texts. Graphs share their tails, so a few thousand nodes spell millions.
// Once it is built, it is safe for concurrent use.
type Graph struct {
	Ends bool // it spells the empty text
	arcs []arc
}

// arc is one character, or else any run of the open ones.
type arc struct {
	char  byte
	inner bool // it leads to a node that Add made, and so may add to
	open  string
	next  *Graph
}

// Add adds the texts that are a head, then a run of the open characters if any are given, then a text
// of tail, which must be finished. A run is taken as it was typed, but for look-alikes.
func (g *Graph) Add(head, open string, tail *Graph) {
	for i, char := range []byte(head) {
		if i == len(head)-1 && open == "" {
			g.arcs = append(g.arcs, arc{char: char, next: tail})
			return
		}
		// Heads that begin alike share their nodes.
		j := slices.IndexFunc(g.arcs, func(a arc) bool { return a.inner && a.char == char })
		if j < 0 {
			j, g.arcs = len(g.arcs), append(g.arcs, arc{char: char, inner: true, next: &Graph{}})
		}
		g = g.arcs[j].next
	}
	if open != "" {
		g.arcs = append(g.arcs, arc{open: open, next: tail})
		return
	}
	for _, a := range tail.arcs {
		g.arcs = append(g.arcs, arc{char: a.char, open: a.open, next: a.next})
	}
	g.Ends = g.Ends || tail.Ends
}

// Reading is what a typed text may have been meant for.
type Reading struct {
	Text    string
	Cost    int
	Partial bool // Text only begins as one of the graph's does
	Unread  int  // bytes at its end that are as they were typed
}

// Read returns the graph's texts that give the typed one by slips within a budget, cheapest first.
// If there are none, it returns the partial readings that get furthest. The typed text must be
// normalised by package spelling.
func (g *Graph) Read(typed string, budget int) []Reading {
	// A zero on each side spares every test for the ends.
	r := reader{budget: budget, typed: append(append(make([]byte, 1, 2*len(typed)+16), typed...), 0)}
	r.typed = slices.CompactFunc(r.typed, func(a, b byte) bool { return a == '-' && b == '-' })
	meant := r.typed[len(r.typed):]
	if r.walk(g, meant, 1, 0); len(r.found) == 0 && r.reach > 0 {
		r.stop, r.budget = r.reach, r.reachCost
		r.walk(g, meant, 1, 0)
	}
	slices.SortStableFunc(r.found, func(a, b Reading) int { return a.Cost - b.Cost })
	return r.found
}

// reader walks a graph and the typed text side by side, depth first.
type reader struct {
	typed            []byte
	budget           int
	found            []Reading // a text may be there twice
	reach, reachCost int       // of the furthest character that was matched
	stop             int       // where partial readings end, or 0
}

// walk goes on from a node, with what was meant so far and the place in the typed text.
func (r *reader) walk(g *Graph, meant []byte, at, cost int) {
	if cost > r.budget {
		return
	}
	typed := r.typed[at]
	for i := range g.arcs {
		switch a := &g.arcs[i]; {
		case a.open != "":
			r.walkOpen(a, meant, at, cost)
		case a.char == typed:
			r.matched(a.next, append(meant, a.char), at+1, cost)
		case cost+lookAlike <= r.budget || isSign(a.char) || a.char == '0': // only these have cheaper slips
			r.walkSlips(a, append(meant, a.char), at, cost)
		}
	}
	if typed != 0 {
		r.walk(g, meant, at+1, cost+adding(r.typed[at-1], typed, r.typed[at+1]))
	} else if g.Ends {
		r.found = append(r.found, Reading{Text: string(meant), Cost: cost})
	}
}

// walkSlips takes an arc whose character is not the one that was typed.
func (r *reader) walkSlips(a *arc, meant []byte, at, cost int) {
	typed, before := r.typed[at], meant[max(0, len(meant)-2)]
	// After a typed dash another is free, as where a field was left out between two. But if the typed
	// one was passed over, this would be the same path twice.
	if a.char != '-' || r.typed[at-1] != '-' {
		r.walk(a.next, meant, at, cost+omitting(before, a.char, typed))
	} else if r.typed[at-2] != before {
		r.walk(a.next, meant, at, cost)
	}
	switch alike := int(likeness[typed][a.char]); {
	case typed == 0:
		return
	case alike > 0:
		r.matched(a.next, meant, at+1, cost+alike)
	default:
		r.walk(a.next, meant, at+1, cost+replacing(typed, a.char))
	}
	// Swapping in the text itself lets a swap cross from one field into the next.
	if pair := r.typed[at : at+2]; pair[1] == a.char {
		slices.Reverse(pair)
		r.walk(a.next, meant, at+1, cost+swapped)
		slices.Reverse(pair)
	}
}

// walkOpen takes a run as it was typed, but for look-alikes. A number is taken whole, and never begins with a zero.
func (r *reader) walkOpen(a *arc, meant []byte, at, cost int) {
	before := r.typed[at-1]
	if spelling.IsDigit(before) && spelling.IsDigit(r.typed[at]) && likeness[before][meant[len(meant)-1]] == 0 {
		return
	}
	for start := at; ; at++ {
		typed := r.typed[at]
		i := strings.IndexFunc(a.open, func(c rune) bool { return byte(c) == typed || LooksLike(typed, byte(c)) })
		if i < 0 || at == start && a.open[i] == '0' {
			return
		}
		meant, cost = append(meant, a.open[i]), cost+int(likeness[typed][a.open[i]])
		if !spelling.IsDigit(a.open[i]) || !spelling.IsDigit(r.typed[at+1]) {
			r.matched(a.next, meant, at+1, cost)
		}
	}
}

// matched is walk after a character that bears the reading out.
func (r *reader) matched(g *Graph, meant []byte, at, cost int) {
	switch {
	case cost > r.budget:
		return
	case at == r.stop:
		rest := string(r.typed[at : len(r.typed)-1])
		r.found = append(r.found, Reading{string(meant) + rest, cost, true, len(rest)})
		return
	case at > r.reach || at == r.reach && cost < r.reachCost:
		r.reach, r.reachCost = at, cost
	}
	r.walk(g, meant, at, cost)
}

// Package slip is a model of how people mistype. It finds the texts, among those that a graph
// spells, that a typed one was most likely meant for. It knows no catalog.
package slip

import "slices"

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

// Package slip is a model of how people mistype. It finds the texts, among those that a graph
// spells, that a typed one was most likely meant for. It knows no catalog.
package slip

import "slices"

// Graph spells a set of texts. Graphs share their tails, so a few thousand nodes spell millions.
// The zero value spells none. Once it is built, it is safe for concurrent use.
type Graph struct {
	arcs         []arc
	ends         bool // a text may end here
	tail, shared bool // it is the tail of one head, and of several
}

// arc is one character, or else any run of the open ones.
type arc struct {
	char  byte
	inner bool // it leads to a node that Add made, and so may add to
	open  string
	next  *Graph
}

// End returns the graph of the empty text.
func End() *Graph { return &Graph{ends: true} }

// IsEmpty reports whether the graph spells no text.
func (g *Graph) IsEmpty() bool { return len(g.arcs) == 0 && !g.ends }

// Add adds the texts that are a head, which must not be empty, and then one of tail's.
func (g *Graph) Add(head string, tail *Graph) {
	tail.tail, tail.shared = true, tail.tail
	last := len(head) - 1
	g = g.through(head[:last])
	g.arcs = append(g.arcs, arc{char: head[last], next: tail})
}

// AddOpen is Add for a head that goes on with any run of the given characters. Such a run is
// taken as it was typed, look-alikes aside: there is nothing to tell a slip in it by.
func (g *Graph) AddOpen(head, chars string, tail *Graph) {
	g = g.through(head)
	g.arcs = append(g.arcs, arc{open: chars, next: tail})
}

// Include adds the texts of another graph, which must be finished.
func (g *Graph) Include(other *Graph) {
	for _, a := range other.arcs {
		a.inner = false
		g.arcs = append(g.arcs, a)
	}
	g.ends = g.ends || other.ends
}

// through returns the node after a head, which heads that begin alike share.
func (g *Graph) through(head string) *Graph {
	for _, char := range []byte(head) {
		i := slices.IndexFunc(g.arcs, func(a arc) bool { return a.inner && a.char == char })
		if i < 0 {
			i, g.arcs = len(g.arcs), append(g.arcs, arc{char: char, inner: true, next: &Graph{}})
		}
		g = g.arcs[i].next
	}
	return g
}

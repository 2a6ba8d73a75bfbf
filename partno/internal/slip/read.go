package slip

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// Reading is what a typed text may have been meant for.
type Reading struct {
	Text string
	Cost int
	// Partial is set where Text only begins as one of the graph's does. The last Unread bytes
	// of it are as they were typed.
	Partial bool
	Unread  int
}

// Read returns the graph's texts that give the typed one by slips within a budget, cheapest first.
// If there are none, it returns the partial readings that get furthest. The typed text must be
// normalised by package spelling.
func (g *Graph) Read(typed string, budget int) []Reading {
	// A zero on each side spares every test for the ends.
	r := reader{budget: budget, stop: -1, deadEnds: map[visit]int{}, typed: make([]byte, 1, 2*len(typed)+16)}
	for i := range len(typed) {
		if typed[i] != '-' || r.typed[len(r.typed)-1] != '-' {
			r.typed = append(r.typed, typed[i])
		}
	}
	r.typed = append(r.typed, 0)
	meant := r.typed[len(r.typed):]
	if r.walk(g, meant, 1, 0); len(r.found) == 0 && r.reach > 0 {
		clear(r.deadEnds)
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
	confused         byte // the last character on this path that stood for its look-alike
	passed           int  // the last place on this path that had a character too many
	found            []Reading
	kept             int           // readings so far, repeats included
	deadEnds         map[visit]int // the least cost at which each was met
	reach, reachCost int           // of the furthest character that was matched
	stop             int           // where partial readings end, or -1
}

type visit struct {
	node  *Graph
	at    int
	typed byte // which a swap may have changed
}

// walk goes on from a node, with what was meant so far and the place in the typed text.
func (r *reader) walk(g *Graph, meant []byte, at, cost int) {
	if cost > r.budget {
		return
	}
	typed := r.typed[at]
	// Many values of a field lead to one node. If the rest led nowhere once, it will not at a higher cost.
	if g.shared && cost+dropped <= r.budget {
		here := visit{g, at, typed}
		if least, failed := r.deadEnds[here]; failed && cost >= least {
			return
		}
		defer func(kept int) {
			if r.kept == kept {
				r.deadEnds[here] = cost
			}
		}(r.kept)
	}
	if typed == 0 && g.ends {
		r.keep(Reading{Text: string(meant), Cost: cost})
	}
	for i := range g.arcs {
		switch a := &g.arcs[i]; {
		case a.open != "":
			r.walkOpen(a, meant, at, cost)
		case a.char == typed:
			r.matched(a.next, append(meant, a.char), at+1, cost)
		default:
			r.walkSlips(a, append(meant, a.char), at, cost)
		}
	}
	if typed != 0 {
		passed := r.passed
		r.passed = at
		r.walk(g, meant, at+1, cost+adding(r.typed[at-1], typed, r.typed[at+1]))
		r.passed = passed
	}
}

// walkSlips takes an arc whose character is not the one that was typed.
func (r *reader) walkSlips(a *arc, meant []byte, at, cost int) {
	before, typed := r.typed[at-1], r.typed[at]
	// A dash that was just passed over as one too many is not missing as well.
	if a.char != '-' || before != '-' || r.passed != at-1 {
		r.walk(a.next, meant, at, cost+omitting(before, a.char, typed))
	}
	if typed == 0 {
		return
	}
	if alike := r.likeness(typed, a.char); alike > 0 {
		confused := r.confused
		r.confused = typed
		r.matched(a.next, meant, at+1, cost+alike)
		r.confused = confused
	} else {
		r.walk(a.next, meant, at+1, cost+replacing(typed, a.char))
	}
	// Swapping in the text itself lets a swap cross from one field into the next.
	if pair := r.typed[at : at+2]; pair[1] == a.char && cost+swapped <= r.budget {
		slices.Reverse(pair)
		r.walk(a.next, meant, at+1, cost+swapped)
		slices.Reverse(pair)
	}
}

// likeness knows that who types O for one zero does so for all.
func (r *reader) likeness(typed, meant byte) int {
	cost := int(likeness[typed][meant])
	if cost > 0 && typed == r.confused {
		return trifle
	}
	return cost
}

// walkOpen takes a run as it was typed. A number is taken whole, and never begins with a zero.
func (r *reader) walkOpen(a *arc, meant []byte, at, cost int) {
	if spelling.IsDigit(r.typed[at-1]) && spelling.IsDigit(r.typed[at]) && spelling.IsDigit(a.open[0]) &&
		likeness[r.typed[at-1]][meant[len(meant)-1]] == 0 {
		return
	}
	for start := at; cost <= r.budget; at++ {
		char := r.typed[at]
		if strings.IndexByte(a.open, char) < 0 {
			i := strings.IndexFunc(a.open, func(meant rune) bool { return likeness[char][meant] > 0 })
			if i < 0 {
				return
			}
			if at == start && char == r.typed[at-1] {
				cost += doubled - lookAlike // LL992 is likelier L992 than L1992
			}
			char, cost = a.open[i], cost+r.likeness(char, a.open[i])
		}
		if at == start && char == '0' {
			return
		}
		if meant = append(meant, char); !spelling.IsDigit(char) || !spelling.IsDigit(r.typed[at+1]) {
			r.matched(a.next, meant, at+1, cost)
		}
	}
}

// matched is walk after a character that bears the reading out.
func (r *reader) matched(g *Graph, meant []byte, at, cost int) {
	switch {
	case cost > r.budget:
	case at == r.stop:
		rest := string(r.typed[at : len(r.typed)-1])
		r.keep(Reading{Text: string(meant) + rest, Cost: cost, Partial: true, Unread: len(rest)})
	default:
		if at > r.reach || at == r.reach && cost < r.reachCost {
			r.reach, r.reachCost = at, cost
		}
		r.walk(g, meant, at, cost)
	}
}

func (r *reader) keep(reading Reading) {
	r.kept++
	i := slices.IndexFunc(r.found, func(other Reading) bool { return other.Text == reading.Text })
	if i < 0 {
		r.found = append(r.found, reading)
	} else if reading.Cost < r.found[i].Cost {
		r.found[i] = reading
	}
}

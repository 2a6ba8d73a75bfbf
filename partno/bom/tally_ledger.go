package bom

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// note is something to say of a row. With an otherwise, it is an assumption.
type note struct {
	id      FindingID
	message string // has a %s if there is a subject
	subject string
	unnamed string // stands for the subject once there are many notes; "a text" if empty

	affects   string // the option that overrules it
	otherwise string
	example   string // of what the other reading gives; only the first row's is kept
	isOnward  bool   // it is raised once, and holds for the rest of the table
}

func (n note) about(text string) note {
	n.subject = quote(text)
	return n
}

const (
	maxPlaces = 1000 // rows that one finding remembers
	maxNotes  = 400  // different notes; beyond half of it, they no longer name their subject
)

// ledger gathers rows under what is said of them.
type ledger struct {
	findings []Finding
	notes    []note // the first that was raised for each finding
}

// add returns the finding that a note makes, without its places.
func (l *ledger) add(n note, p Place) Finding {
	f := Finding{ID: n.id, Message: n.message, Assumed: n.otherwise != ""}
	if n.subject != "" {
		if len(l.findings) >= maxNotes/2 {
			n.subject = cmp.Or(n.unnamed, "a text")
		}
		f.Message = fmt.Sprintf(n.message, n.subject)
	}
	i := slices.IndexFunc(l.findings, f.isLike)
	if i < 0 && len(l.findings) >= maxNotes { // the row joins the first of its kind, but keeps its own message
		i = slices.IndexFunc(l.findings, func(old Finding) bool { return old.ID == f.ID && old.Assumed == f.Assumed })
	}
	if i < 0 {
		i = len(l.findings)
		l.findings, l.notes = append(l.findings, f), append(l.notes, n)
	}
	l.findings[i].Places = addPlace(l.findings[i].Places, p)
	return f
}

func (f Finding) isLike(g Finding) bool { return f.ID == g.ID && f.Message == g.Message }

func addPlace(places []Place, p Place) []Place {
	if n := len(places); n >= maxPlaces || n > 0 && places[n-1] == p {
		return places
	}
	return append(places, p)
}

func (l *ledger) assumptions() (all []Assumption) {
	for i, f := range l.findings {
		if !f.Assumed {
			continue
		}
		n, where := l.notes[i], "In "+f.Rows()
		if n.isOnward {
			where = "From " + f.Rows() + " on"
		}
		all = append(all, Assumption{
			ID: string(f.ID), Affects: n.affects,
			Taken: where + ", " + f.Message + ".", Otherwise: strings.TrimSpace(n.otherwise + " " + n.example),
		})
	}
	return all
}

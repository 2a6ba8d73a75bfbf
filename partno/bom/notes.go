package bom

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

func vendorNames(vendors []catalog.Vendor) string {
	names := make([]string, len(vendors))
	for i, v := range vendors {
		names[i] = v.Name()
	}
	return strings.Join(names, " or ")
}

// maxPlaces bounds the rows that one finding remembers.
const maxPlaces = 1000

func addPlace(places []Place, p Place) []Place {
	if n := len(places); n >= maxPlaces || n > 0 && places[n-1] == p {
		return places
	}
	return append(places, p)
}

// maxNotes bounds the different notes. Beyond half of it, they no longer name their subject.
const maxNotes = 400

// noteOn is note for a message about a text, for which it has a %s.
func (l *list) noteOn(line *Line, id FindingID, format, subject string) {
	if len(l.result.Notes) >= maxNotes/2 {
		subject = "a text"
	} else {
		subject = strconv.QuoteToGraphic(subject)
	}
	l.note(line, id, fmt.Sprintf(format, subject))
}

// note raises a note on a row. Rows are gathered under their message.
func (l *list) note(line *Line, id FindingID, message string) {
	same := func(f Finding) bool { return f.ID == id && f.Message == message }
	if slices.ContainsFunc(line.Notes, same) {
		return
	}
	line.Notes = append(line.Notes, Finding{id, message, []Place{line.Place}})
	notes := &l.result.Notes
	i := slices.IndexFunc(*notes, same)
	if i < 0 && len(*notes) >= maxNotes {
		i = slices.IndexFunc(*notes, func(f Finding) bool { return f.ID == id })
	}
	if i < 0 {
		i, *notes = len(*notes), append(*notes, Finding{ID: id, Message: message})
	}
	(*notes)[i].Places = addPlace((*notes)[i].Places, line.Place)
}

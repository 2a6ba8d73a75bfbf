package bom

import (
	"slices"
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

// notes gathers rows under their message, of which there are only a few.
type notes []Finding

func (n *notes) add(id FindingID, p Place, message string) {
	i := slices.IndexFunc(*n, func(f Finding) bool { return f.ID == id && f.Message == message })
	if i < 0 {
		i, *n = len(*n), append(*n, Finding{ID: id, Message: message})
	}
	(*n)[i].Places = addPlace((*n)[i].Places, p)
}

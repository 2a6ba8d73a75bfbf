package bom

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/partno"
)

// part is the part that a code plays in the checks between lines.
type part int

const (
	noPart part = iota
	pinion
	rack
	ring
	segment
	rackJig
	ringJig
	indexer
	limiter
	clutchBox
	coupling
)

// model is a code without the options that make no difference to what it fits.
type model struct {
	part    part
	vendors vendorSet
	name    string // for messages
	series  string // of an indexer
	size    int    // or frame
	teeth   int    // of a split ring, or of its jig
}

// modelOf leaves the vendors to its caller.
func modelOf(code partno.Code) model {
	named := func(p part, size int, name fmt.Stringer) model {
		return model{part: p, size: size, name: name.String()}
	}
	switch c := code.(type) {
	case partno.RollerPinion:
		return named(pinion, c.Frame, partno.RollerPinion{Series: c.Series, Frame: c.Frame})
	case partno.RollerRack:
		return named(rack, c.Frame, partno.RollerRack{Series: c.Series, Frame: c.Frame})
	case partno.RollerRing:
		if split, ok := kamo.LookupRing(c.Series, c.Frame, c.Teeth); ok && c.Series == "RGD" {
			return model{part: segment, size: c.Frame, teeth: c.Teeth, name: split.Model}
		}
		return named(ring, c.Frame, partno.RollerRing{Series: c.Series, Frame: c.Frame})
	case partno.RackJig:
		return model{part: rackJig, size: c.Size}
	case partno.RingJig:
		if _, ok := kamo.LookupRing("RGD", c.Frame, c.Teeth); ok {
			return model{part: ringJig, size: c.Frame, teeth: c.Teeth}
		}
	case partno.SejinPinion:
		return named(pinion, c.Size, partno.SejinModel{Size: c.Size})
	case partno.SejinRack:
		return named(rack, c.Size, partno.SejinModel{Size: c.Size})
	case partno.SejinRing:
		return named(ring, c.Size, partno.SejinRing{Series: c.Series, Size: c.Size})
	case partno.Indexer:
		name := partno.Indexer{Series: c.Series, Size: c.Size}.String()
		return model{part: indexer, size: c.Size, series: c.Series, name: name}
	case partno.BarrelIndexer:
		return model{part: indexer, size: c.Size, series: "OB", name: c.String()}
	case partno.TorqueLimiter:
		return named(limiter, c.Size, partno.TorqueLimiter{Size: c.Size})
	case partno.ClutchBox:
		return named(clutchBox, c.Size, partno.ClutchBox{Size: c.Size, Double: c.Double})
	case partno.TurningBox:
		if _, ok := tsubaki.LookupTurningBox(c.String()); ok {
			return named(clutchBox, c.ClutchSize, c)
		}
	case partno.Coupling:
		return named(coupling, c.Size, partno.Coupling{Series: c.Series, Size: c.Size, Letter: "W"})
	}
	return model{}
}

// group is all the rows of one model.
type group struct {
	model
	count  int64 // a row of unknown quantity counts as one
	places []Place
}

// models has what the list has ordered so far by model, so that there are no more groups than the catalogs have.
type models struct {
	groups  groups
	byModel map[model]*group
	sheets  map[string]int // their order
}

func (s *models) add(it item, vendors []catalog.Vendor, p Place) {
	if _, seen := s.sheets[p.Sheet]; !seen {
		s.sheets[p.Sheet] = len(s.sheets)
	}
	m := modelOf(it.code)
	if m.part == noPart {
		return
	}
	m.vendors = setOf(vendors)
	g := s.byModel[m]
	if g == nil {
		g = &group{model: m}
		s.byModel[m], s.groups = g, append(s.groups, g)
	}
	g.count, g.places = saturatingAdd(g.count, it.count), addPlace(g.places, p)
}

type groups []*group

func (s *models) where(test func(*group) bool) groups {
	return slices.DeleteFunc(slices.Clone(s.groups), func(g *group) bool { return !test(g) })
}

func (s *models) has(test func(*group) bool) bool { return slices.ContainsFunc(s.groups, test) }

func (gs groups) count() (n int64) {
	for _, g := range gs {
		n = saturatingAdd(n, g.count)
	}
	return n
}

func (s *models) comparePlaces(a, b Place) int {
	return cmp.Or(s.sheets[a.Sheet]-s.sheets[b.Sheet], cmp.Compare(a.RowNumber, b.RowNumber))
}

func (s *models) finding(id FindingID, message string, gs ...*group) Finding {
	var places []Place
	for _, g := range gs {
		places = append(places, g.places...)
	}
	slices.SortFunc(places, s.comparePlaces)
	places = slices.Compact(places)
	return Finding{ID: id, Message: message, Places: places[:min(len(places), maxPlaces)]}
}

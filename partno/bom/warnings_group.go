package bom

import (
	"cmp"
	"slices"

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
	series  string
	size    int // or frame
	teeth   int // of a split ring, or of its jig
}

func modelOf(code partno.Code, vendors vendorSet) model {
	switch c := code.(type) {
	case partno.RollerPinion:
		return model{pinion, vendors, partno.RollerPinion{Series: c.Series, Frame: c.Frame}.String(), "", c.Frame, 0}
	case partno.RollerRack:
		return model{rack, vendors, partno.RollerRack{Series: c.Series, Frame: c.Frame}.String(), "", c.Frame, 0}
	case partno.RollerRing:
		name := partno.RollerRing{Series: c.Series, Frame: c.Frame}.String()
		if split, ok := kamo.LookupRing(c.Series, c.Frame, c.Teeth); ok && c.Series == "RGD" {
			return model{segment, vendors, split.Model, "", c.Frame, c.Teeth}
		}
		return model{ring, vendors, name, "", c.Frame, 0}
	case partno.RackJig:
		return model{rackJig, vendors, "", "", c.Size, 0}
	case partno.RingJig:
		if _, ok := kamo.LookupRing("RGD", c.Frame, c.Teeth); ok {
			return model{ringJig, vendors, "", "", c.Frame, c.Teeth}
		}
	case partno.SejinPinion:
		return model{pinion, vendors, partno.SejinModel{Size: c.Size}.String(), "", c.Size, 0}
	case partno.SejinRack:
		return model{rack, vendors, partno.SejinModel{Size: c.Size}.String(), "", c.Size, 0}
	case partno.SejinRing:
		return model{ring, vendors, partno.SejinRing{Series: c.Series, Size: c.Size}.String(), "", c.Size, 0}
	case partno.Indexer:
		return model{indexer, vendors, partno.Indexer{Series: c.Series, Size: c.Size}.String(), c.Series, c.Size, 0}
	case partno.BarrelIndexer:
		return model{indexer, vendors, c.String(), "OB", c.Size, 0}
	case partno.TorqueLimiter:
		return model{limiter, vendors, partno.TorqueLimiter{Size: c.Size}.String(), "", c.Size, 0}
	case partno.ClutchBox:
		return model{clutchBox, vendors, partno.ClutchBox{Size: c.Size, Double: c.Double}.String(), "", c.Size, 0}
	case partno.TurningBox:
		if _, ok := tsubaki.LookupTurningBox(c.String()); ok {
			return model{clutchBox, vendors, c.String(), "TB", c.ClutchSize, 0}
		}
	case partno.Coupling:
		name := partno.Coupling{Series: c.Series, Size: c.Size, Letter: "W"}.String()
		return model{coupling, vendors, name, "", c.Size, 0}
	}
	return model{}
}

// group is all the rows of one model.
type group struct {
	model
	count  int64 // a row of unknown quantity counts as one
	places []Place
}

func (s *stock) addToGroup(m model, count int64, p Place) {
	if m.part == noPart {
		return
	}
	g := s.byModel[m]
	if g == nil {
		g = &group{model: m}
		s.byModel[m], s.groups = g, append(s.groups, g)
	}
	g.count, g.places = saturatingAdd(g.count, count), addPlace(g.places, p)
}

type groups []*group

func (s *stock) where(test func(*group) bool) groups {
	return slices.DeleteFunc(slices.Clone(s.groups), func(g *group) bool { return !test(g) })
}

func (gs groups) count() (n int64) {
	for _, g := range gs {
		n = saturatingAdd(n, g.count)
	}
	return n
}

func (s *stock) comparePlaces(a, b Place) int {
	return cmp.Or(s.sheets[a.Sheet]-s.sheets[b.Sheet], cmp.Compare(a.RowNumber, b.RowNumber))
}

func (s *stock) finding(id FindingID, message string, gs ...*group) Finding {
	var places []Place
	for _, g := range gs {
		places = append(places, g.places...)
	}
	slices.SortFunc(places, s.comparePlaces)
	places = slices.Compact(places)
	return Finding{ID: id, Message: message, Places: places[:min(len(places), maxPlaces)]}
}

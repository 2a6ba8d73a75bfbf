package bom

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

const (
	maxTotals      = 20_000  // different parts that are totalled
	maxTotalPlaces = 200_000 // rows that all the totals together remember
)

// vendorSet has a bit for each vendor. Unlike a slice, it can be part of a key.
type vendorSet uint8

func setOf(vendors []catalog.Vendor) (set vendorSet) {
	for _, v := range vendors {
		set |= 1 << slices.Index(catalog.Vendors(), v)
	}
	return set
}

func (s vendorSet) list() []catalog.Vendor {
	isAbsent := func(v catalog.Vendor) bool { return s&setOf([]catalog.Vendor{v}) == 0 }
	return slices.DeleteFunc(catalog.Vendors(), isAbsent)
}

type stockKey struct {
	code    partno.Code
	vendors vendorSet
}

// stock is what the list has ordered so far.
type stock struct {
	totals map[stockKey]*Total
	places int // in all the totals
}

// add enters some pieces that a row orders. It is false if there was no room to total them.
func (s *stock) add(it item, vendors []catalog.Vendor, known bool, place Place) bool {
	key := stockKey{it.code, setOf(vendors)}
	t := s.totals[key]
	if t == nil {
		if len(s.totals) >= maxTotals {
			return false
		}
		t = &Total{Code: it.code, Vendors: key.vendors.list()}
		s.totals[key] = t
	}
	if known {
		t.Quantity = saturatingAdd(t.Quantity, it.count)
	} else {
		t.UnknownRows++
	}
	switch n := len(t.Places); {
	case n > 0 && t.Places[n-1] == place: // the row has the part twice
	case n == 0 || n < maxPlaces && s.places < maxTotalPlaces:
		t.Places, s.places = append(t.Places, place), s.places+1
	default:
		t.MoreRows++
	}
	return true
}

func (s *stock) has(r partno.Report) bool { return s.totals[stockKey{r.Code, setOf(r.Vendors)}] != nil }

func saturatingAdd(a, b int64) int64 { return a + min(b, math.MaxInt64-a) }

// sorted returns the totals by code, and then by vendor.
func (s *stock) sorted() (totals []Total) {
	names := make(map[stockKey]string, len(s.totals))
	for key := range s.totals {
		names[key] = key.code.String()
	}
	byName := func(a, b stockKey) int {
		return cmp.Or(cmp.Compare(names[a], names[b]), cmp.Compare(a.vendors, b.vendors))
	}
	for _, key := range slices.SortedFunc(maps.Keys(names), byName) {
		totals = append(totals, *s.totals[key])
	}
	return totals
}

// item is one kind of piece that a code orders.
type item struct {
	code  partno.Code
	count int64
}

// itemsOf takes the counts out of a code, and a set apart.
func itemsOf(code partno.Code) []item {
	var items []item
	switch c := code.(type) {
	case partno.RackSet:
		return append(itemsOf(c.Pinion), itemsOf(c.Rack)...)
	case partno.RingSet:
		return append(itemsOf(c.Ring), itemsOf(c.Pinion)...)
	case partno.RollerPinion:
		count := c.Count
		c.Count = 0
		return []item{{c, int64(max(1, count))}}
	case partno.RollerRack:
		for _, p := range c.Pieces {
			if one := c; p.LengthMM != 0 {
				one.Pieces = [2]partno.Piece{{LengthMM: p.LengthMM}}
				items = append(items, item{one, int64(max(1, p.Count))})
			}
		}
	case partno.RollerRing:
		for _, s := range c.Segments {
			if one := c; s.AngleDeg != 0 {
				one.Segments = [2]partno.Segment{{AngleDeg: s.AngleDeg}}
				items = append(items, item{one, int64(max(1, s.Count))})
			}
		}
	}
	if len(items) == 0 { // a code with no count, or a rack or ring with no pieces yet
		return []item{{code, 1}}
	}
	return items
}

package bom

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// maxTotals bounds the different parts that are totalled.
const maxTotals = 20_000

// vendorSet has a bit for each vendor.
type vendorSet uint8

func setOf(vendors []catalog.Vendor) (set vendorSet) {
	for _, v := range vendors {
		set |= 1 << slices.Index(catalog.Vendors(), v)
	}
	return set
}

func (s vendorSet) list() []catalog.Vendor {
	return slices.DeleteFunc(catalog.Vendors(), func(v catalog.Vendor) bool { return s&setOf([]catalog.Vendor{v}) == 0 })
}

type stockKey struct {
	code    partno.Code
	vendors vendorSet
}

type tally struct {
	quantity    int64
	unknownRows int
}

// stock is what the list has ordered so far.
type stock struct {
	tallies map[stockKey]tally
	groups  []*group // by model, so that there are no more than the catalogs have
	byModel map[model]*group
	sheets  map[string]int // their order
}

// add enters a code that a row orders. It is false if there was no room to total it.
func (s *stock) add(code Code, place Place) bool {
	quantity, known := code.Quantity.Value()
	if !namesModel(code.Report) || known && quantity == 0 {
		return true
	}
	if s.tallies == nil {
		s.tallies, s.byModel, s.sheets = map[stockKey]tally{}, map[model]*group{}, map[string]int{}
	}
	if _, seen := s.sheets[place.Sheet]; !seen {
		s.sheets[place.Sheet] = len(s.sheets)
	}
	vendors, room := setOf(code.Report.Vendors), true
	for _, item := range itemsOf(code.Report.Code) {
		count := int64(max(1, item.count)) * int64(max(1, quantity))
		s.addToGroup(modelOf(item.code, vendors), count, place)
		if code.Report.Status == partno.Invalid {
			continue
		}
		key := stockKey{item.code, vendors}
		t, seen := s.tallies[key]
		if !seen && len(s.tallies) >= maxTotals {
			room = false
			continue
		}
		if known {
			t.quantity = saturatingAdd(t.quantity, count)
		} else {
			t.unknownRows++
		}
		s.tallies[key] = t
	}
	return room
}

func saturatingAdd(a, b int64) int64 { return a + min(b, math.MaxInt64-a) }

func (s *stock) totals() []Total {
	type named struct {
		stockKey
		name string
	}
	var keys []named
	for key := range maps.Keys(s.tallies) {
		keys = append(keys, named{key, key.code.String()})
	}
	slices.SortFunc(keys, func(a, b named) int { return cmp.Or(cmp.Compare(a.name, b.name), cmp.Compare(a.vendors, b.vendors)) })
	var totals []Total
	for _, key := range keys {
		t := s.tallies[key.stockKey]
		totals = append(totals, Total{key.code, key.vendors.list(), t.quantity, t.unknownRows})
	}
	return totals
}

// item is one kind of piece that a code orders. A count of 0 is one.
type item struct {
	code  partno.Code
	count int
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
		return []item{{c, count}}
	case partno.RollerRack:
		for _, p := range c.Pieces {
			if one := c; p.LengthMM != 0 {
				one.Pieces = [2]partno.Piece{{LengthMM: p.LengthMM}}
				items = append(items, item{one, p.Count})
			}
		}
	case partno.RollerRing:
		for _, s := range c.Segments {
			if one := c; s.AngleDeg != 0 {
				one.Segments = [2]partno.Segment{{AngleDeg: s.AngleDeg}}
				items = append(items, item{one, s.Count})
			}
		}
	}
	if len(items) == 0 {
		return []item{{code, 1}}
	}
	return items
}

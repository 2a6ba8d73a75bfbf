package bom

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// OrderLine is one part to buy from one vendor.
type OrderLine struct {
	Vendor      catalog.Vendor `json:"vendor"`
	Code        string         `json:"code"`        // canonical, and for one piece
	Description string         `json:"description"` // for people; its wording may change
	Quantity    int64          `json:"quantity"`
	// Rows names the rows of the list that order the part, in words. [Total.Places] has them as data.
	Rows string `json:"rows"`
}

// ErrNoOrder is the failure of [Result.Order] for a list that has [Result.Obstacles], or none of our parts.
var ErrNoOrder = errors.New("bom: the list cannot be ordered")

// maxSets bounds the machines of one order.
const maxSets = 1_000_000

// Order returns what to buy for a number of machines, by vendor and then by code. While the list has obstacles,
// the error has a line for each, which says what settles it. Assumptions do not stop an order, so show them with it.
func (r Result) Order(sets int) ([]OrderLine, error) {
	if sets < 1 || sets > maxSets {
		return nil, fmt.Errorf("%w: sets must be from 1 to %d, not %d", ErrOption, maxSets, sets)
	}
	if len(r.Obstacles) > 0 {
		var reasons strings.Builder
		for _, f := range r.Obstacles {
			reasons.WriteString("\n" + f.Rows() + ": " + f.Message)
		}
		return nil, fmt.Errorf("%w yet:%s", ErrNoOrder, &reasons)
	}
	if len(r.Totals) == 0 {
		return nil, fmt.Errorf("%w: it orders none of our parts", ErrNoOrder)
	}
	var order []OrderLine
	for _, t := range r.Totals {
		switch {
		case t.Code == nil || len(t.Vendors) != 1 || t.UnknownRows > 0: // in a result stored without its obstacles
			return nil, fmt.Errorf("%w: the vendor or the quantity of %v is not settled", ErrNoOrder, t.Code)
		case t.Quantity >= math.MaxInt64/int64(sets):
			return nil, fmt.Errorf("%w: the quantity of %v is too large", ErrNoOrder, t.Code)
		}
		order = append(order, OrderLine{
			Vendor: t.Vendors[0], Code: t.Code.String(), Description: describe(t.Code, t.Vendors[0]),
			Quantity: t.Quantity * int64(sets), Rows: rowWords(t.Places, maxPlaces, t.MoreRows > 0),
		})
	}
	slices.SortStableFunc(order, func(a, b OrderLine) int { return cmp.Compare(a.Vendor, b.Vendor) })
	return order, nil
}

// describe names the part and the meaning of its fields, and what its vendor must confirm.
func describe(code partno.Code, vendor catalog.Vendor) string {
	r := partno.Check(code.String(), partno.ForVendor(vendor), partno.WithoutSuggestions())
	if len(r.Readings) == 0 {
		return ""
	}
	words := []string{r.Readings[0].Part}
	for _, f := range r.Readings[0].Fields {
		// The code is for one piece, but to say so beside the order's quantity would mislead.
		meaning := strings.TrimSuffix(f.Meaning, ", quantity 1")
		if f.Key != "series" && meaning != "" {
			words = append(words, meaning)
		}
	}
	for _, p := range r.Problems {
		words = append(words, "to be confirmed: "+p.Message)
	}
	return strings.Join(words, "; ")
}

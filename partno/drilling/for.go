package drilling

import (
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// For returns the plan of a Kamo or RAS rack, ring or set, or of a TGX limiter. The pieces of a
// rack's code are laid as one run. [partno.ForVendor] says whose code it is.
//
// The error is that of [partno.DataSheets], or wraps [ErrVendorNeeded] or [ErrNoFigures].
func For(code string, options ...partno.Option) (Plan, error) {
	sheets, err := partno.DataSheets(code, options...)
	if err != nil {
		return Plan{}, err
	}
	sheet := drilledPart(sheets)
	plan, err := planOf(sheet)
	rival, hasRival := rivalSheet(code, sheet.Vendor, options)
	if !hasRival {
		return plan, err
	}
	rivalPlan, rivalErr := planOf(rival)
	agree := (err == nil) == (rivalErr == nil) && plan.drawsLike(rivalPlan)
	// The rival's sheet came with the first only if its part is as standard. Otherwise it must agree to the code.
	bothOffer := sheets[len(sheets)-1].Vendor == rival.Vendor
	switch {
	case bothOffer && !agree:
		return Plan{}, fmt.Errorf("%w: Kamo and RAS both have %s, and their plans differ", ErrVendorNeeded, sheet.Code)
	case err != nil:
		return Plan{}, err
	case bothOffer:
		plan.Vendors = append(plan.Vendors, rival.Vendor)
	case !agree && rivalErr == nil:
		plan.assume(AssumedVendor,
			"This is "+sheet.Vendor.Name()+"'s plan, since the code is standard only there.",
			rival.Vendor.Name()+"'s plan differs: for that, name the vendor.")
	}
	return plan, nil
}

// rivalSheet returns RAS's sheet for a code of Kamo's, and the other way round. It is false
// if the code is invalid there, or if the caller has named the vendor.
func rivalSheet(code string, v catalog.Vendor, options []partno.Option) (datasheet.Sheet, bool) {
	rival, ok := map[catalog.Vendor]catalog.Vendor{catalog.Kamo: catalog.RAS, catalog.RAS: catalog.Kamo}[v]
	if !ok {
		return datasheet.Sheet{}, false
	}
	// The caller's options come last, so a vendor that they name wins.
	sheets, err := partno.DataSheets(code, append([]partno.Option{partno.ForVendor(rival)}, options...)...)
	if err != nil || sheets[0].Vendor != rival {
		return datasheet.Sheet{}, false
	}
	return drilledPart(sheets), true
}

// drilledPart returns the first vendor's sheet of the part that is not a pinion.
func drilledPart(sheets []datasheet.Sheet) datasheet.Sheet {
	_, isPinion := partno.MustParse(sheets[0].Code).(partno.RollerPinion)
	isSet := len(sheets) > 1 && sheets[1].Vendor == sheets[0].Vendor
	if isPinion && isSet {
		return sheets[1]
	}
	return sheets[0]
}

func (p Plan) drawsLike(q Plan) bool {
	return slices.Equal(p.Holes, q.Holes) && slices.Equal(p.Lines, q.Lines) && slices.Equal(p.Arcs, q.Arcs)
}

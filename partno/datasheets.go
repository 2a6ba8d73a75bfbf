package partno

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/datasheet"
	"github.com/camdrive/camdrive/partno/internal/sheets"
)

// DataSheets returns all that the catalogs say of a code that is not [Invalid].
//
// There is one sheet for each part that the code names: so two for a set, or for an indexer
// with its reducer. A code that both Kamo and RAS have gets the sheets of both, unless
// [ForVendor] names one. A bare model, such as TGX35, gets one sheet for all that it may
// become; see [datasheet.Figure].For.
//
// The error is a [*ParseError]. It wraps [ErrNotOffered] for a well-formed code that is invalid.
func DataSheets(s string, options ...Option) ([]datasheet.Sheet, error) {
	r, err := checkUpTo(Incomplete, s, options)
	if err != nil {
		return nil, err
	}
	var all []datasheet.Sheet
	for _, v := range r.Vendors {
		var notes []string
		for _, p := range quickCheck(r.Code, v).Problems {
			notes = append(notes, "This code is "+string(p.Status)+": "+p.Message+".")
		}
		if len(r.Vendors) > 1 {
			notes = append(notes, list(mapped(r.Vendors, catalog.Vendor.Name), "and")+
				" both have this code, for different parts, so name the vendor on the order.")
		}
		for _, part := range partsOf(r.Code) {
			sheet := sheetOf(part, v)
			sheet.Notes = append(append([]string{}, notes...), sheet.Notes...)
			all = append(all, sheet)
		}
	}
	return all, nil
}

// checkUpTo refuses a code whose status is worse than the one given.
func checkUpTo(worst Status, s string, options []Option) (Report, error) {
	if _, err := Parse(s); err != nil {
		return Report{}, err
	}
	r := Check(s, append(slices.Clip(options), WithoutSuggestions())...)
	if r.Status.rank() > worst.rank() {
		p := r.Problems[0]
		return r, &ParseError{Input: s, Start: p.Start, End: p.End, Reason: p.Message, Err: ErrNotOffered}
	}
	return r, nil
}

func quickCheck(code Code, v catalog.Vendor) Report {
	return Check(code.String(), ForVendor(v), WithoutSuggestions())
}

// partsOf splits a code into the parts that have a sheet each.
func partsOf(code Code) []Code {
	switch c := code.(type) {
	case RackSet:
		return []Code{c.Pinion, c.Rack}
	case RingSet:
		return []Code{c.Ring, c.Pinion}
	case SejinModel:
		return []Code{SejinRack{Size: c.Size}, SejinPinion{Size: c.Size}}
	case Indexer:
		if reducer := c.Reducer; reducer != (IndexerReducer{}) {
			c.Reducer = IndexerReducer{}
			return []Code{c, reducer}
		}
	}
	return []Code{code}
}

// sheetOf puts what the fields of one part's code mean before the figures from its tables.
func sheetOf(part Code, v catalog.Vendor) datasheet.Sheet {
	sheet := tablesSheet(part, v)
	sheet.Code, sheet.Vendor = part.String(), v
	for _, reading := range quickCheck(part, v).Readings {
		sheet.Part, sheet.Notes = reading.Part, append(sheet.Notes, reading.Notes...)
		fields := mapped(reading.Fields, func(f Field) datasheet.Figure {
			return datasheet.Figure{
				Key: "code_" + f.Key, Section: datasheet.Order, Name: f.Name, Letter: f.Text, Text: f.Meaning,
				Source: "model indication",
			}
		})
		fields = slices.DeleteFunc(fields, func(f datasheet.Figure) bool { return strings.TrimSpace(f.Text) == "" })
		sheet.Figures = append(fields, sheet.Figures...)
	}
	return sheet
}

func tablesSheet(part Code, v catalog.Vendor) datasheet.Sheet {
	switch c := part.(type) {
	case RollerPinion:
		return sheets.RollerPinion(v, c.Series, c.Frame, c.Grade)
	case RollerRack:
		return sheets.RollerRack(v, c.Series, c.Frame, c.Grade, c.Holes, c.Pieces[0], c.Pieces[1])
	case RollerRing:
		return sheets.RollerRing(v, c.Series, c.Frame, c.Teeth, c.Grade, c.Segments[0], c.Segments[1])
	case RackJig:
		return sheets.RackJig(v, c.Size)
	case RingJig:
		return sheets.RingJig(c.Frame, c.Teeth)
	case SejinRack:
		return sheets.SejinRack(c.Size, c.LengthMM)
	case SejinPinion:
		return sheets.SejinPinion(c.Size, c.Material, c.Shape)
	case SejinRing:
		return sheets.SejinRing(c.Series, c.Size, c.Ratio)
	case Indexer:
		cam := sheets.Cam{Stops: c.Stops, StopsDivisor: c.StopsDivisor, Dwells: c.Dwells}
		return sheets.Indexer(c.Series, c.Size, cam)
	case BarrelIndexer:
		return sheets.Indexer("OB", c.Size, sheets.Cam{})
	case PickPlace:
		return sheets.PickPlace(c.Series, c.Size)
	case ToolChanger:
		return sheets.ToolChanger(c.Size)
	case IndexerReducer:
		return sheets.Reducer("", c.Frame, true)
	case Reducer:
		return sheets.Reducer(c.Clutch, c.Frame, false)
	case TorqueLimiter:
		return sheets.TorqueLimiter(c.Size, c.Spring)
	case ClutchBox:
		return sheets.ClutchBox(c.Size, c.Double, c.Series)
	case TurningBox:
		return sheets.TurningBox(c.ReducerSize, c.ClutchSize)
	case Coupling:
		return sheets.Coupling(c.Series, c.Size, c.Letter)
	}
	return sheets.Untabulated(v)
}

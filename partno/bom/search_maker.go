package bom

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/maker"
)

// vendorOf returns the one of our vendors that the maker cell names, or else the rest of
// the row, but for its remarks, which may speak of anyone.
func (t *table) vendorOf(cells []string) (vendor catalog.Vendor) {
	if vendor, named := maker.Ours(cell(cells, t.maker)); named {
		return vendor
	}
	for i, text := range cells {
		if len(text) < len("RAS") || i == t.maker || t.role(i).speaksOfOthers() || isFigures(text) {
			continue
		}
		if here, named := maker.Ours(text); named {
			if here == "" || vendor != "" && here != vendor { // the row names several
				return ""
			}
			vendor = here
		}
	}
	return vendor
}

// dropTheirs reports whether the row names a maker that is not ours, and if so drops the codes of that maker.
// A supplier is no maker. A name in the maker column outweighs all but a valid code; one elsewhere, only weak signs.
func (v *view) dropTheirs() (theirs bool) {
	t := v.table
	name := cell(v.Cells, t.maker)
	inColumn := name != "" && t.role(t.maker) != supplierRole
	if inColumn {
		theirs = maker.IsOther(name)
	} else {
		for i, text := range v.Cells {
			theirs = theirs || !t.role(i).speaksOfOthers() && maker.NamesOther(text)
		}
	}
	if !theirs {
		return false
	}
	v.found = slices.DeleteFunc(v.found, func(f found) bool {
		r := f.Report
		if f.Doubtful || isShortModel(r) || hasForeignTail(r) {
			return true
		}
		isValid := r.Status == partno.OK || r.Status == partno.Special
		if !inColumn || f.Maker != "" || isValid && isWholeWord(f) {
			return false
		}
		v.note(NoteOtherMaker, "skipped: the code looks like one of ours, but the maker column names another maker")
		// The name may be a dealer's, and then this is a bad code of ours.
		v.unchecked = v.unchecked || r.Status == partno.Invalid && namesModel(r)
		return true
	})
	return true
}

// isWholeWord is false of a code that is only the beginning of a longer one.
func isWholeWord(f found) bool {
	rest, joined := strings.CutPrefix(f.cell[f.End:], "-")
	return !joined || !hasWord(rest)
}

// isShortModel is true of a bare model as short as ATC40, which is a fuse too.
func isShortModel(r partno.Report) bool {
	return r.Status == partno.Incomplete && len(r.Canonical) <= len("ATC40")
}

// hasForeignTail is true of short text that is malformed after such a model.
func hasForeignTail(r partno.Report) bool { return r.Code == nil && len(r.Input) < len("ATC40-BP") }

// isNotOf reports whether a good code is not the vendor's. A vendor may make a part that another's catalog
// lists, as Tsubaki does the TGX.
func (s searcher) isNotOf(vendor catalog.Vendor, r partno.Report) bool {
	isGood := func(m partno.Match) bool { return m.Report.Status != partno.Invalid }
	return r.Status != partno.Invalid && !slices.Contains(r.Vendors, vendor) &&
		!slices.ContainsFunc(s.codes.find(r.Input, vendor), isGood)
}

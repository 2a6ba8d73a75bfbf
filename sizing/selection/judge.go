package selection

import (
	"cmp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

// Select judges every part that could serve the duty. That nothing passes is
// no error. A bad duty gives an error for each fault, joined: an [*InputError]
// or a [*DutyError].
func Select(d Duty) (*Result, error) {
	d, err := validated(d)
	if err != nil {
		return nil, err
	}
	return judged(&Result{Duty: d})
}

// judged fills in a result that has a valid duty.
func judged(r *Result) (*Result, error) {
	d := r.Duty
	if err := d.judge(r); err != nil {
		return nil, err
	}
	explain := r.explain
	r.explain = func(s *sheet) {
		s.doubt(d)
		explain(s)
	}
	return r, nil
}

// Options say what [Judge] does beyond [Select]. The zero value adds nothing.
type Options struct {
	Part   string         // an order code to [Verify], in place of a selection
	Vendor catalog.Vendor // the only vendor whose parts count
	// BestOnly keeps only the candidates of [Result.Best], and the nearest miss.
	BestOnly bool
	// Headroom fills in that field of each rack or ring that passes.
	Headroom bool
}

// Judge answers one request of a tool or a form. Its errors are those of [Select],
// [Verify], [Result.ForVendor] and [Result.Headroom].
func Judge(d Duty, o Options) (r *Result, err error) {
	if o.Part != "" {
		r, err = Verify(d, o.Part, o.Vendor)
	} else if r, err = Select(d); err == nil {
		r, err = r.ForVendor(o.Vendor)
	}
	if err != nil {
		return nil, err
	}
	if o.BestOnly {
		kept := r.Best()
		if miss, missed := r.NearestMiss(); missed && !slices.ContainsFunc(kept, miss.is) {
			kept = append(kept, miss)
		}
		r.Candidates = kept
	}
	if o.Headroom {
		if err := r.addHeadroom(); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// JudgeFile is [ParseDuty] and then [Judge]. The result keeps the units that the file uses.
// The file's own texts "part" and "vendor" stand for those that the options leave empty.
func JudgeFile(data []byte, o Options) (*Result, error) {
	d, file, err := parseFile(data)
	if err != nil {
		return nil, err
	}
	o.Part = cmp.Or(o.Part, strings.TrimSpace(file.Part))
	if o.Vendor == "" && file.Vendor != "" {
		o.Vendor = catalog.Vendor(strings.ToLower(file.Vendor))
		if vendors := append(catalog.Vendors(), Own); !slices.Contains(vendors, o.Vendor) {
			return nil, badChoice("vendor", file.Vendor, asStrings(vendors))
		}
	}
	r, err := Judge(d, o)
	if err == nil {
		r.spellings = file.Spellings
	}
	return r, err
}

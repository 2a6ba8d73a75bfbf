package summary

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/sizing/selection"
)

// References returns the errata and the catalogs that a calculation's steps cite.
func References(steps []selection.Step) (errata []catalog.Erratum, catalogs []catalog.Source) {
	for _, step := range steps {
		for _, e := range step.Errata {
			if !slices.Contains(errata, e) {
				errata = append(errata, e)
			}
		}
	}
	sources := []catalog.Source{kamo.Source(), ras.Source(), sejin.Source(), otsuka.Source(), tsubaki.Source()}
	for _, source := range sources {
		cites := func(s selection.Step) bool { return strings.Contains(s.Source, source.Vendor.Name()) }
		if slices.ContainsFunc(steps, cites) {
			catalogs = append(catalogs, source)
		}
	}
	return errata, catalogs
}

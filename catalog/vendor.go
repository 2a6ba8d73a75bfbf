package catalog

import (
	"errors"
	"fmt"
	"strings"
)

// Vendor identifies a maker. Its value is the short name used in JSON and on
// command lines.
type Vendor string

// The vendors whose catalogs are covered.
const (
	Kamo    Vendor = "kamo"
	RAS     Vendor = "ras"
	Sejin   Vendor = "sejin"
	Otsuka  Vendor = "otsuka"
	Tsubaki Vendor = "tsubaki"
)

// ErrUnknownVendor is wrapped by the error of [ParseVendor].
var ErrUnknownVendor = errors.New("catalog: unknown vendor")

// Vendors lists the vendors, in the order that results use.
func Vendors() []Vendor { return []Vendor{Kamo, RAS, Sejin, Otsuka, Tsubaki} }

// ParseVendor returns the vendor with the given short name, in any letter case.
func ParseVendor(name string) (Vendor, error) {
	for _, v := range Vendors() {
		if strings.EqualFold(strings.TrimSpace(name), string(v)) {
			return v, nil
		}
	}
	return "", fmt.Errorf("%w %q, want kamo, ras, sejin, otsuka or tsubaki", ErrUnknownVendor, name)
}

// Name returns the vendor's name as it is written in a sentence.
func (v Vendor) Name() string {
	switch v {
	case Kamo:
		return "Kamo"
	case RAS:
		return "RAS"
	case Sejin:
		return "Sejin"
	case Otsuka:
		return "Otsuka"
	case Tsubaki:
		return "Tsubaki"
	}
	return string(v)
}

package partno

import "github.com/camdrive/camdrive/catalog"

// BarrelIndexer is an Otsuka barrel indexer: OB40, OB50, OB63 or OB80. Every other
// OB code is a [ClutchBox].
type BarrelIndexer struct {
	Size int
	Rest string // what follows the size, as in OB63-12-270; the catalog does not explain it
}

// String returns the canonical spelling.
func (c BarrelIndexer) String() string { return joined("-", numbered("OB", c.Size), c.Rest) }

// MarshalText implements [encoding.TextMarshaler].
func (c BarrelIndexer) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *BarrelIndexer) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (c BarrelIndexer) form(catalog.Vendor) form {
	series := indexerSeries("OB")
	rest := restField(&c.Rest, "the catalog gives no code for a barrel indexer beyond its size, "+
		"so agree stops, angle and the rest with Otsuka")
	return form{
		fields: append(indexerHead(&series, &c.Size, 1), rest),
		code:   func() Code { return c },
		rate:   func(r *Reading) { r.Part = indexerPart(&series) },
	}
}

package partno

// BarrelIndexer is an Otsuka barrel indexer: OB40, OB50, OB63 or OB80. Every other
// OB code is a [ClutchBox].
type BarrelIndexer struct{ Size int }

// String returns the canonical spelling.
func (c BarrelIndexer) String() string { return numbered("OB", c.Size) }

// MarshalText implements [encoding.TextMarshaler].
func (c BarrelIndexer) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *BarrelIndexer) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// A BarrelIndexer is one only because its size is listed, and it has no other field.
func (BarrelIndexer) check(*checker) {}

func (c BarrelIndexer) describe(r *Reading) { r.indexerHead("OB", c.Size) }

package partno

// MarshalText implements [encoding.TextMarshaler].
func (c RollerPinion) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RollerPinion) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RollerRack) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RollerRack) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RollerRing) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RollerRing) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RackSet) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RackSet) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RingSet) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RingSet) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RackJig) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RackJig) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RingJig) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RingJig) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c SejinModel) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinModel) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c SejinRack) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinRack) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c SejinPinion) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinPinion) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c SejinRing) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinRing) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c Indexer) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *Indexer) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c IndexerReducer) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *IndexerReducer) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c BarrelIndexer) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *BarrelIndexer) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c PickPlace) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *PickPlace) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c ToolChanger) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *ToolChanger) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c Reducer) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *Reducer) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c TorqueLimiter) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *TorqueLimiter) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c ClutchBox) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *ClutchBox) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c TurningBox) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *TurningBox) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c Coupling) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *Coupling) UnmarshalText(text []byte) error { return unmarshal(text, c) }

package catalog

// Procedure is one job of installation or upkeep, in our own words. It is an
// outline to plan by, and no substitute for the vendor's instructions.
type Procedure struct {
	ID    string `json:"id"` // stable within the vendor's list, such as "arc-splicing"
	Title string `json:"title"`
	// Ordered is true where the steps follow each other, and false for a list of cautions.
	Ordered bool   `json:"ordered"`
	Steps   []Step `json:"steps"`
}

// Step is one step or caution of a [Procedure].
type Step struct {
	Action string `json:"action"`
	// TorqueShare is the share of the listed tightening torque that the step ends
	// at. It is zero for a step that tightens nothing to a torque.
	TorqueShare float64 `json:"torque_share,omitempty"`
}

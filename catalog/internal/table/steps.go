package table

import "github.com/camdrive/camdrive/catalog"

// Step is a row of a part's mounting steps.
type Step = struct {
	Action      string
	TorqueShare float64
}

// Steps stamps the rows with their part.
func Steps(part string, rows []Step) []catalog.MountingStep {
	return Map(rows, func(s Step) catalog.MountingStep {
		return catalog.MountingStep{Part: part, Action: s.Action, TorqueShare: s.TorqueShare}
	})
}

// RollerSteps returns the steps for racks and rings, on which Kamo and RAS agree.
func RollerSteps() []catalog.MountingStep {
	return append(Steps("rack", []Step{
		{"Clamp the rack to its seat, with its marked side outward, and snug the bolts.", 0.5},
		{"Run a dial along the tips and the side from the guide, and bring both within tolerance.", 0},
		{"Tighten the bolts fully.", 1},
		{"Space each further piece with the jig and fix it likewise; the jig must then sit without play. A cut piece goes last.", 0},
	}), Steps("ring", []Step{
		{"Clean the spigot and the faces, and bolt the ring on so that it can still slide.", 0},
		{"Centre it until the runout of the tips and the bore is within tolerance.", 0},
		{"Snug the bolts crosswise.", 0.3},
		{"Raise them by stages to the full torque, and read the runout again.", 1},
	})...)
}

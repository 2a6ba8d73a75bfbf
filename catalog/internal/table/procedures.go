package table

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

// Step is a row of a procedure. It has the tags of [catalog.Step], so that one can be assigned to the other.
type Step = struct {
	Action      string  `json:"action"`
	TorqueShare float64 `json:"torque_share,omitempty"`
}

// Steps makes a procedure whose steps follow each other.
func Steps(id, title string, rows []Step) catalog.Procedure {
	steps := Map(rows, func(s Step) catalog.Step { return s })
	return catalog.Procedure{ID: id, Title: title, Ordered: true, Steps: steps}
}

// Cautions makes a procedure whose steps have no order.
func Cautions(id, title string, rows []Step) catalog.Procedure {
	p := Steps(id, title, rows)
	p.Ordered = false
	return p
}

// MountingSteps lists the steps of the procedures that are named after a part.
func MountingSteps(procedures []catalog.Procedure) (steps []catalog.MountingStep) {
	for _, p := range procedures {
		if !slices.Contains([]string{"rack", "ring", "pinion"}, p.ID) {
			continue
		}
		for _, s := range p.Steps {
			steps = append(steps, catalog.MountingStep{Part: p.ID, Action: s.Action, TorqueShare: s.TorqueShare})
		}
	}
	return steps
}

// RollerProcedures returns the steps for racks and rings, on which Kamo and RAS agree.
func RollerProcedures() []catalog.Procedure {
	return []catalog.Procedure{
		Steps("rack", "Mounting the racks", []Step{
			{"Clamp the rack to its seat, with its marked side outward, and snug the bolts.", 0.5},
			{"Run a dial along the tips and the side from the guide, and bring both within tolerance.", 0},
			{"Tighten the bolts fully.", 1},
			{"Space each further piece with the jig and fix it likewise; the jig must then sit without play. A " +
				"cut piece goes last.", 0},
		}),
		Steps("ring", "Mounting the ring", []Step{
			{"Clean the spigot and the faces, and bolt the ring on so that it can still slide.", 0},
			{"Centre it until the runout of the tips and the bore is within tolerance.", 0},
			{"Snug the bolts crosswise.", 0.3},
			{"Raise them by stages to the full torque, and read the runout again.", 1},
		}),
	}
}

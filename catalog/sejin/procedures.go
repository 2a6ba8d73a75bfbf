package sejin

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Procedures lists how to mount and look after a run of racks and its pinion.
func Procedures() []catalog.Procedure {
	return []catalog.Procedure{
		// Sejin, rack installation, and pinion and rack engagement.
		table.Steps("rack", "Mounting the racks", []table.Step{
			{"Clean and deburr the seat. Run a dial over both its faces from the guide, and mark the highest " +
				"point.", 0},
			{"Clamp the first rack there through a thick plate, with its marked side outward and its teeth down " +
				"or sideways.", 0},
			{"Snug the bolts from the middle outward, on each side in turn.", 0.25},
			{"Go over them again in that order.", 0.5},
			{"Tighten them fully in that order.", 1},
			{"Read the height of the tips along the rack, and shim it over as much of its length as can be.", 0},
			{"Space each further piece with the alignment tool, fix it likewise, and read it against the first. " +
				"The pinion must never cross a cut end.", 0},
		}),
		// Sejin, installation guideline, additional racks, natural flatness and remarks.
		table.Cautions("rack-cautions", "Cautions for the racks", []table.Step{
			{"Rest each rack on a step in the bed. Bolts or pins alone must not carry it.", 0},
			{"Keep the joints of the racks and of the guides away from those of the bed.", 0},
			{"When you join further racks, put a removable locking compound on the threads of their bolts.", 0},
			{"Store a rack flat, and supported along its whole length. Otherwise it may stay bent.", 0},
		}),
		table.Steps("pinion", "Mounting the pinion", []table.Step{
			{"Fix the pinion close to the drive's bearing, and read the runout on each roller through a whole " +
				"turn.", 0},
			{"Turn it until one roller alone lies in a root, press it in with the preload, and lock the bracket.", 0},
		}),
		// Sejin, lubrication, shield and remarks.
		table.Cautions("upkeep", "Looking after it", []table.Step{
			{"Lubricate the teeth and the rollers from time to time, mainly against rust. The catalog gives no " +
				"interval.", 0},
			{"If the teeth face upward, shield them from debris.", 0},
			{"Do not hold the pinion in mesh with a spring: it shortens the life of the needle bearings.", 0},
		}),
	}
}

// MountingSteps lists the steps of a run of racks and of the pinion, from [Procedures].
func MountingSteps() []catalog.MountingStep { return table.MountingSteps(Procedures()) }

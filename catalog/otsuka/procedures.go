package otsuka

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Procedures lists how to install and look after a cam unit, a reducer and a torque limiter.
func Procedures() []catalog.Procedure {
	return []catalog.Procedure{
		// Otsuka, handling, sections 2 to 7.
		table.Steps("unit", "Installing the unit", []table.Step{
			{"Check the unit for damage and leaks, and check the places of its tapped holes and its oil gauge.", 0},
			{"If it has an oil filler, replace the plug with the vent plug that comes with it. Otherwise oil may " +
				"leak while it runs.", 0},
			{"Bolt it down firmly. Connect both shafts in line, with no play in any key or coupling.", 0},
			{"Check that nothing is in the way of the moving parts, and run it in at light load.", 0},
			{"Start and stop only while the cam is in a dwell.", 0},
		}),
		table.Cautions("indexer-upkeep", "Looking after it", []table.Step{
			{"Watch the oil level, unless the unit is greased. Too little oil breaks the unit, and too much heats " +
				"it.", 0},
			{"Check the output shaft for backlash in a dwell. If there is any, tell Otsuka at once.", 0},
			{"Check the rest of the machine for backlash too: it shortens the life of the unit.", 0},
			{"Stop the unit if it grows noisy or hot, or if the stops drift.", 0},
		}),
		// Otsuka, reducer handling, sections 2 to 5.
		table.Steps("reducer-oil", "Filling and changing the oil", []table.Step{
			{"The reducer comes empty. Take out the check plug in its side, and fill it from the top until oil " +
				"runs out there.", 0},
			{"In the cold, from about −10 to 5 °C, use oil of ISO grade 150. It may be too thin once the reducer " +
				"is warm.", 0},
			{"Change the oil soon after the first start, and then at the listed interval.", 0},
			{"Change it sooner if the case runs near its highest temperature. If it stays hotter, the reducer is " +
				"too small or short of oil.", 0},
		}),
		table.Cautions("reducer", "Looking after the clutch and the brake", []table.Step{
			{"Keep oil and grease off the friction faces.", 0},
			{"Wire the varistors that come with the unit into the circuit of the coils.", 0},
			{"When an air gap has worn to its limit, shim it back to the set gap.", 0},
			{"Take the clutch or the brake apart only by its removal taps. Never strike or lever it.", 0},
		}),
		// Otsuka, TGX handling. The chart of angle against torque is lost from our copy.
		table.Steps("limiter-setting", "Setting the trip torque", []table.Step{
			{"The limiter comes set to its least torque. Check that the indicator shows zero.", 0},
			{"Loosen the set screw in the adjusting nut, and take out the lock plug.", 0},
			{"In the next steps, never turn the nut past the end of the scale. The springs would have no travel " +
				"left, and the limiter could not trip.", 0},
			{"Read the angle for your torque from Otsuka's chart, and turn the nut to one division short of it. " +
				"The chart is only a guide.", 0},
			{"Make the limiter trip on the machine. Tighten the nut by steps until it trips at the right torque.", 0},
			{"Put the lock plug back, and tighten the set screw.", 0},
		}),
	}
}

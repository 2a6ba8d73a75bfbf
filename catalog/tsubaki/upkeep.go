package tsubaki

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// MaintenanceMonths is how long a box usually runs with no upkeep. Tsubaki settles the interval with each order.
const MaintenanceMonths = 12

// Procedures lists how to couple and look after a box, and how to use its optional brake.
func Procedures() []catalog.Procedure {
	return []catalog.Procedure{
		// Tsubaki, options, and notes under the table of couplings.
		table.Cautions("coupling", "Coupling the box", []table.Step{
			{"Take a disc coupling with a spacer. A single one cannot take up an offset between the shafts.", 0},
			{"The listed couplings do not take up the growth of a warm shaft.", 0},
		}),
		// Tsubaki, lubrication and maintenance.
		table.Cautions("upkeep", "Looking after it", []table.Step{
			{"The box comes without oil. Fill it before the first run.", 0},
			{"Use no oil with extreme-pressure additives in the clutch.", 0},
			{"Agree the oil and the upkeep with Tsubaki when you order.", 0},
		}),
		// Tsubaki, options.
		table.Cautions("brake", "Using the optional brake", []table.Step{
			{"The brake only holds the input shaft against the drag of the clutch, while the driver is uncoupled " +
				"for repair.", 0},
			{"Never apply it to a turning shaft, however slow. Stop the driver first.", 0},
		}),
	}
}

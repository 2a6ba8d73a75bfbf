package ras

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Procedures lists how to mount and look after a rack and a ring.
func Procedures() []catalog.Procedure {
	// RAS, front pages.
	return append(table.RollerProcedures(), table.Cautions("upkeep", "Looking after it", []table.Step{
		{"In ordinary surroundings RAS asks for no oil and no upkeep.", 0},
	}))
}

// MountingSteps lists the steps of a rack and a ring, from [Procedures].
func MountingSteps() []catalog.MountingStep { return table.MountingSteps(Procedures()) }

package kamo

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Procedures lists how to mount, join, remove and look after the parts.
func Procedures() []catalog.Procedure {
	return append(table.RollerProcedures(),
		// Kamo, splicing procedures for split cam ring.
		table.Steps("arc-splicing", "Joining segments into an arc", []table.Step{
			{"Mount the first segment as a ring is mounted. Bolt the others on so that they can still slide.", 0},
			{"Put the jig across the first joint, and tighten its two bolts over their plastic washers.", 0},
			{"Tighten its two set screws, beginning with the one on the first segment.", 0},
			{"Bring the runout of the second segment within tolerance, together with that of the first.", 0},
			{"Snug the bolts of the second segment.", 0.3},
			{"Loosen the set screws, and then unbolt the jig.", 0},
			{"Press the jig on the joint by hand. If it rocks, the pitch is wrong: go back to step 2.", 0},
			{"Join each further segment in the same way. An end segment goes last, on the clockwise side of a " +
				"main one.", 0},
			{"When all are set, tighten every bolt fully.", 1},
		}),
		table.Steps("circle-splicing", "Joining a full circle, with one jig for each segment", []table.Step{
			{"Mount the first segment, true it and snug its bolts. Bolt the others on so that they can still " +
				"slide.", 0.3},
			{"Fit the jigs, one joint after the other.", 0},
			{"Go round from the first segment: true each one, and snug its bolts.", 0.3},
			{"Read the runout of the whole circle. Repeat these steps until it is within tolerance.", 0},
			{"The catalog names no last step for a circle. Tighten every bolt fully, as on a whole ring.", 1},
		}),
		// Kamo, mounting of roller pinion.
		table.Steps("pinion", "Mounting the pinion", []table.Step{
			{"Clean and lightly oil the shaft, the clamp and its bolts. Use no molybdenum or extreme-pressure " +
				"lubricant: the clamp would slip.", 0},
			{"Draw the clamp up until it just grips, and true the rollers to within the runout.", 0},
			{"Snug the lock bolts crosswise.", 0.25},
			{"Raise them by stages to the full torque, go round them several times, and read the runout again.", 1},
			{"Set the centre distance by shim, slot or eccentric, and check the tooth contact.", 0},
		}),
		table.Steps("flanged-pinion", "Mounting the pinion", []table.Step{
			{"Clean the faces of the flange and the pinion, and lightly oil that of the flange.", 0},
			{"Fit the pinion, and tighten its bolt by stages.", 1},
			{"Turn the pinion, and check that the rollers are within the runout.", 0},
			{"Set the centre distance by shim, slot or eccentric, and check the tooth contact.", 0},
		}),
		table.Cautions("shaft-cautions", "Cautions for the shaft and the clamp", []table.Step{
			{"A hollow shaft with a thin wall may give way, so that the clamp does not grip. The catalog gives no " +
				"least wall: ask Kamo.", 0},
			{"A keyway lowers the torque that the clamp holds. It must be of JIS width, and free of burrs.", 0},
			{"Use only the lock bolts that come with the pinion, and a torque wrench that can be set.", 0},
		}),
		// The clamp comes in three builds: small on frames 1010 and 1210, medium up to 3212, and large above.
		table.Cautions("small-clamp", "Putting the clamp together", []table.Step{
			{"Put the parts into the pinion in this order: clamp A, spacer, clamp B, pressure flange.", 0},
			{"The inner ring of each clamp must face into the pinion.", 0},
		}),
		table.Cautions("medium-clamp", "Putting the clamp together", []table.Step{
			{staggerSlits, 0},
			{"The pinion moves a little along the shaft as it is clamped. Keep it clear of the side of the teeth.", 0},
		}),
		table.Cautions("large-clamp", "Putting the clamp together", []table.Step{
			{staggerSlits, 0},
		}),
		// Kamo, dismounting of roller pinion.
		table.Steps("flanged-pinion-removal", "Removing the pinion", []table.Step{
			{makeSafe, 0},
			{"Undo the bolt, and take the pinion off the flange.", 0},
		}),
		table.Steps("small-clamp-removal", "Removing the pinion", []table.Step{
			{makeSafe, 0},
			{"Loosen the lock bolts in turn, a little at a time. The clamp then lets go by itself.", 0},
			{"If it sticks, clean off rust and dirt, and tap the shaft.", 0},
		}),
		table.Steps("medium-clamp-removal", "Removing the pinion", []table.Step{
			{makeSafe, 0},
			{"Loosen the lock bolts in turn, a little at a time.", 0},
			{"Oil them and screw them into the removal holes. Use every hole, or the flange may bend.", 0},
			{"Tighten them crosswise and evenly until the clamp lets go.", 0},
			{checkBeforeReuse, 0},
		}),
		table.Steps("large-clamp-removal", "Removing the pinion", []table.Step{
			{makeSafe, 0},
			{"Loosen the lock bolts in turn, a little at a time.", 0},
			{"Oil them and screw them into the removal holes A. Use every hole, or the flange may bend.", 0},
			{"Tighten them crosswise and evenly until the side ring comes off.", 0},
			{"Do the same in the removal holes B, until the clamp lets go.", 0},
			{checkBeforeReuse, 0},
		}),
		// Kamo, lubrication, and measure against dust and dirt.
		table.Cautions("upkeep", "Looking after it", []table.Step{
			{"Grease the teeth before the first run. The bearings of the rollers come greased and sealed.", 0},
			{"In a dirty place, cover the teeth completely.", 0},
		}),
	)
}

// The steps that several procedures share.
const (
	makeSafe = "Switch off the power. " +
		"Make sure that the pinion carries no torque or thrust, and that nothing can fall."
	staggerSlits = "Put the outer ring of the clamp into the pinion, and the inner ring on the shaft after the " +
		"pinion. Their slits must not line up."
	checkBeforeReuse = "Before you use the parts again, check that none is damaged or bent."
)

// MountingSteps lists the steps of a rack, a ring and a clamped pinion, from [Procedures].
func MountingSteps() []catalog.MountingStep { return table.MountingSteps(Procedures()) }

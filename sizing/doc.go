// Package sizing holds the load formulas of five catalogs, on plain numbers:
// Kamo, RAS and Sejin for roller racks and rings, Otsuka for cam indexers and
// Tsubaki for cam clutches. It knows no parts; package selection joins these
// formulas to the catalogs' tables.
//
// Fill in a struct that describes the machine and call its method. The result
// holds each intermediate value that a reviewer would check.
//
//   - Racks: [LinearAxis], [Carriage], [DesignForce], [RackDrive].
//   - Rings: [RotaryAxis], [RingDrive].
//   - The motor behind either: [MotorDrive], [BrakeStop], [HoldingBrakeTorque].
//   - Indexers: [IndexTiming], [IndexTable], [IndexConveyor], [IndexDrive],
//     [CamLoad], and [TripTorque] for their torque limiters.
//   - Cam clutches: [OverrunningTorque], [CrankFeed], [BeltConveyor],
//     [BucketElevator], [StallTorque], [RepeatedShockTorque].
//   - Inertia and mass: [Shape], [OffsetInertia].
//   - Accuracy: [MountingBacklash], [CentreBacklash], [JoinedRing].
//
// Gravity is 9.80665 m/s². Where a catalog misprints a formula, the function's
// comment says what was corrected.
//
// A number outside its range is an [*InputError]. No input may exceed 1e30, and
// one that must be above 0 must be at least 1e-30, so every result is finite.
package sizing

// Package camdrive is the map of a library for cam-driven machine parts:
// roller-pinion racks and rings, cam indexers and cam clutches. It holds no
// code; import the package for the job.
//
// Parts and their order codes:
//
//   - [github.com/camdrive/camdrive/catalog] has the shared types, and its
//     subpackages kamo, ras, sejin, otsuka and tsubaki have each vendor's tables
//     and errata.
//   - [github.com/camdrive/camdrive/partno] finds, parses, checks, builds and
//     corrects order codes, and gives their equivalents at other vendors.
//   - [github.com/camdrive/camdrive/partno/bom] checks a whole parts list.
//
// Loads and life:
//
//   - [github.com/camdrive/camdrive/life] has duty cycles, mean loads and
//     rating life.
//   - [github.com/camdrive/camdrive/sizing] has the load formulas, on plain
//     numbers.
//   - [github.com/camdrive/camdrive/sizing/selection] takes a duty and gives
//     ranked parts with their order codes, or verifies a part already chosen.
//
// Motion:
//
//   - [github.com/camdrive/camdrive/cam] has motion laws, their peaks, timing
//     programs and splines.
//   - [github.com/camdrive/camdrive/cam/profile] has plate-cam and
//     roller-pinion tooth outlines, as CSV and DXF, and a plate cam's forces.
//
// Every package follows the same rules. Units stand in names (MassKg, TorqueNm,
// LengthMM). A figure that a catalog lacks is unknown, never zero. Bad input is
// an error that names its cause. Nothing prints, opens a file or keeps mutable
// package state, so all of it is safe for concurrent use. Duties, codes, programs
// and results come back whole through encoding/json.
package camdrive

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
//     corrects order codes, and gives their data sheets and equivalents.
//   - [github.com/camdrive/camdrive/partno/datasheet] has the types of a
//     data sheet.
//   - [github.com/camdrive/camdrive/partno/drilling] lays out the holes of a
//     run of racks or a ring, as CSV and DXF.
//   - [github.com/camdrive/camdrive/partno/bom] checks the rows of a parts
//     list, and adds them up for an order.
//   - [github.com/camdrive/camdrive/partno/bom/listfile] reads those rows
//     from text files, workbooks and emails.
//
// Loads and life:
//
//   - [github.com/camdrive/camdrive/life] has duty cycles, mean loads and
//     rating life.
//   - [github.com/camdrive/camdrive/sizing] has the formulas for loads, motors
//     and brakes, on plain numbers.
//   - [github.com/camdrive/camdrive/sizing/selection] takes a duty and gives
//     ranked parts with their order codes, or verifies a part already chosen.
//
// Motion:
//
//   - [github.com/camdrive/camdrive/cam] has motion laws, timing programs, fits
//     of measured points, and tables for drives.
//   - [github.com/camdrive/camdrive/cam/tablefile] reads and writes the files of
//     such tables.
//   - [github.com/camdrive/camdrive/cam/profile] has the shapes and forces of
//     plate, barrel and roller-gear cams, and roller-pinion teeth, as CSV, DXF and STL.
//
// The packages partnotest, selectiontest and camtest draw codes, duties and motions
// for your property tests.
//
// Every package follows the same rules. Units stand in names (MassKg, TorqueNm,
// LengthMM). A figure that a catalog lacks is unknown, never zero. Bad input is
// an error that names its cause. A guess that changes a result comes back with it, as
// an Assumption. Nothing prints, opens a file or keeps mutable package state, so all
// of it is safe for concurrent use. Duties, codes, programs and results come back
// whole through encoding/json.
package camdrive

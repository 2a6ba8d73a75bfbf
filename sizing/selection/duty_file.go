package selection

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/internal/dutyfile"
	"github.com/camdrive/camdrive/internal/units"
)

// ParseDuty reads a duty file: one JSON object, whose field "kind" is one of the
// [Kinds] and whose other fields are those of that kind's type. The text may be
// UTF-8 or UTF-16, with or without a byte-order mark, and up to 8 MiB. An
// optional field may be null. A number may be given in another unit, by its
// suffix: mass_lb in place of mass_kg. The texts "$schema", "part" and "vendor"
// are passed over; [JudgeFile] reads the last two.
//
// The duty that it returns is valid. Otherwise the error joins an [*InputError]
// or a [*DutyError] for each fault: a field that is unknown, missing, repeated,
// of the wrong type or out of range.
func ParseDuty(data []byte) (Duty, error) {
	d, _, err := parseFile(data)
	return d, err
}

func parseFile(data []byte) (Duty, dutyfile.File, error) {
	file, faults := dutyfile.Read(data, descriptions())
	switch err := joinFaults(faults); {
	case !file.Value.IsValid(): // it is no duty at all, which is one fault and no join
		fault, _ := errors.AsType[*DutyError](err)
		return nil, file, fault
	case err != nil:
		return nil, file, joinFaults(append(faults, unknownLaws(file.Value, maxFaults-len(faults))...))
	}
	d := file.Value.Interface().(Duty)
	if err := d.conflicts(); err != nil {
		if open, is := errors.AsType[openCycle](err); is {
			asTyped := Result{Duty: d, spellings: file.Spellings}
			typed, _ := units.Named(asTyped.unitFor("mm").Unit, units.Length)
			open.wordIn(typed)
		}
		return nil, file, err
	}
	return d, file, nil
}

// unknownLaws is for a duty with other faults, whose cycle cannot be built to find them.
func unknownLaws(duty reflect.Value, most int) (faults []*dutyfile.Fault) {
	for leaf := range described(duty.Type()).Leaves(duty) {
		if leaf.Name != "law" || len(faults) >= most {
			continue
		}
		if _, err := cam.ByName(leaf.Value.String()); err != nil {
			reason := dutyfile.BadChoice(leaf.Value.String(), cam.Names())
			faults = append(faults, &dutyfile.Fault{Field: leaf.Path, Reason: reason})
		}
	}
	return faults
}

// FormatDuty writes a valid duty as a file that [ParseDuty] reads back. It
// writes every field of the kind, with null for an optional one not given, but
// of a step or a body only the fields that are given.
func FormatDuty(d Duty) ([]byte, error) { return formatDuty(d, dutyfile.Style{Nulls: true}) }

func formatDuty(d Duty, style dutyfile.Style) ([]byte, error) {
	d, err := validated(d)
	if err != nil {
		return nil, err
	}
	compact, errWrite := described(reflect.TypeOf(d)).Write(reflect.ValueOf(d), style)
	var indented bytes.Buffer
	err = errors.Join(errWrite, json.Indent(&indented, append(compact, '\n'), "", "  "))
	return indented.Bytes(), err
}

// Schema returns the JSON Schema (draft 2020-12) of duty files, with each field's
// meaning, unit and range. It comes from the descriptions that [ParseDuty] checks
// by, and knows which fields go together. It cannot do arithmetic, so it does not
// see that a cycle fails to come back, and it takes any text for a law or a model.
func Schema() []byte { return dutyfile.Schema("camdrive duty", descriptions()) }

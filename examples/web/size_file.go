package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/sizing/selection"
)

// readDuty is ParseDuty within the server's limits.
func readDuty(file []byte) (selection.Duty, error) {
	duty, err := selection.ParseDuty(file)
	switch d := duty.(type) {
	case selection.LinearCycle:
		err = cmp.Or(err, checkSteps(len(d.Cycle), d.Drive))
	case selection.RotaryCycle:
		err = cmp.Or(err, checkSteps(len(d.Cycle), d.Drive))
	}
	return duty, err
}

// checkSteps bounds the work of a cycle, since a selection cannot be stopped once it has begun.
func checkSteps(steps int, drive selection.Drive) error {
	limit, because := maxCycleSteps, ""
	switch {
	case drive.Ratio == 0 && drive != selection.Drive{}:
		limit, because = maxRatioSteps, " unless drive.ratio is given"
	case drive.ThermalTimeS != 0 || drive.PeakTorqueCurve != nil:
		limit, because = maxMotorSteps, " with a motor's torque curve or thermal time constant"
	}
	if steps <= limit {
		return nil
	}
	const format = "cycle has %d steps, and this server takes %d%s; the size tool takes more"
	return fault{"cycle", fmt.Sprintf(format, steps, limit, because)}
}

// check writes the form as a file and reads that, so that the library finds every fault.
func (f *dutyForm) check() error {
	if f.tooLong != nil {
		return f.tooLong
	}
	_, err := readDuty(f.file(nil))
	if err != nil {
		// The form knows which kind of step each row is, and so exactly which of its boxes are missing.
		var blanks []error
		for _, s := range f.Sections {
			for _, r := range s.Given() {
				blanks = append(blanks, r.Inputs.blanks())
			}
		}
		err = errors.Join(f.Plain.blanks(), errors.Join(blanks...), err)
	}
	_, errVendor := vendorOf(group{f.Vendor}.values())
	return errors.Join(f.inputs.numberFaults(), err, errVendor)
}

// file writes each figure in the unit that it was typed in, and the other inputs after them.
func (f *dutyForm) file(others group) []byte {
	members := append([]string{fmt.Sprintf(`"kind":%q`, f.Machine.Kind)}, membersOf(f.Plain, f.Sections)...)
	return []byte(object(append(members, membersOf(others, nil)...)))
}

func object(members []string) string { return "{" + strings.Join(members, ",") + "}" }

func membersOf(inputs group, sections []*section) (members []string) {
	for _, in := range inputs.Given() {
		value, _ := json.Marshal(in.Value) // text cannot fail
		switch x, err := in.typed(); {
		case in.IsNumber() && err == nil:
			value = strconv.AppendFloat(nil, x, 'g', -1, 64)
		case in.Type == "boolean" && (in.Value == "true" || in.Value == "false"):
			value = []byte(in.Value)
		}
		members = append(members, fmt.Sprintf("%q:%s", in.nameIn(in.Unit), value))
	}
	for _, s := range sections {
		var rows []string
		for _, r := range s.Given() {
			rows = append(rows, object(membersOf(r.Inputs, r.Sections)))
		}
		if value := strings.Join(rows, ","); rows != nil && s.IsList() {
			members = append(members, fmt.Sprintf("%q:[%s]", s.Name, value))
		} else if rows != nil {
			members = append(members, fmt.Sprintf("%q:%s", s.Name, value))
		}
	}
	return members
}

// saved is the file that the user keeps.
func (f *dutyForm) saved() (reply, error) {
	if err := f.check(); err != nil {
		return reply{}, err
	}
	var file bytes.Buffer
	err := json.Indent(&file, append(f.file(group{f.Part, f.Vendor}), '\n'), "", "  ")
	return reply{contentType: jsonType, saveAs: string(f.Machine.Kind) + ".json", body: file.Bytes()}, err
}

// queryOf gives the address of the form that holds a duty file, with its units, its part and its vendor.
func queryOf(file []byte) (url.Values, error) {
	duty, err := readDuty(file)
	if err != nil {
		return nil, err
	}
	if file = bytes.TrimPrefix(file, []byte("\ufeff")); !json.Valid(file) {
		// It is in UTF-16, which only the library reads.
		if file, err = json.Marshal(duty); err != nil {
			return nil, err
		}
	}
	query := url.Values{}
	flatten(query, "", file)
	query.Del("$schema")
	query.Set("kind", string(duty.Kind()))
	return query, nil
}

func flatten(query url.Values, path string, value json.RawMessage) {
	var members map[string]json.RawMessage
	var list []json.RawMessage
	var text string
	switch {
	case json.Unmarshal(value, &members) == nil: // null too, which has none
		for name, member := range members {
			flatten(query, strings.TrimPrefix(path+"."+name, "."), member)
		}
	case json.Unmarshal(value, &list) == nil:
		for i, entry := range list {
			flatten(query, fmt.Sprintf("%s[%d]", path, i), entry)
		}
	case json.Unmarshal(value, &text) == nil:
		query.Set(path, text)
	default:
		query.Set(path, string(value)) // a number or a flag stays as it is written
	}
}

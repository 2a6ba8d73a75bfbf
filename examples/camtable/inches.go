package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/internal/units"
)

// lengthUnit is that of the results.
func (t *tool) lengthUnit() units.Unit {
	if t.inches {
		return units.Inch
	}
	return units.MM
}

// withCuresInInches adds an undercut's cures as flags in inches, if those are asked for.
func (t *tool) withCuresInInches(err error) error {
	e, ok := errors.AsType[*profile.UndercutError](err)
	if !ok || !t.inches {
		return err
	}
	var cures []string
	add := func(name string, givenMM, cureMM float64) {
		// Rounding towards the size that was given could bring the undercut back.
		round := math.Ceil
		if cureMM < givenMM {
			round = math.Floor
		}
		if inches := round(1e4*units.MM.Convert(cureMM, units.Inch)) / 1e4; inches != 0 {
			cures = append(cures, fmt.Sprintf("-%s %.4fin", name, inches))
		}
	}
	add("base", t.plate.BaseRadiusMM, e.BaseRadiusMM)
	add("barrel", t.barrelMM, e.BarrelRadiusMM)
	add("globoidal", t.shaftsMM, e.ShaftDistanceMM)
	add("roller", t.rollerMM, e.RollerDiameterMM)
	add("circle", t.circleMM, e.RollerCircleRadiusMM)
	add("tip", t.tipHeightMM, e.TipHeightMM)
	if len(cures) == 0 {
		return err
	}
	return fmt.Errorf("%w; in inches, give %s", err, strings.Join(cures, " or "))
}

// noteBareLengths tells one who asks for inches that a bare number is still in millimetres.
func (t *tool) noteBareLengths() {
	var bare []string
	t.flags.Visit(func(f *flag.Flag) {
		if q, ok := f.Value.(*quantity); ok && q.isBareLength() {
			bare = append(bare, "-"+f.Name+" "+q.typed)
		}
	})
	if t.inches && len(bare) > 0 {
		t.note("A length with no unit is in mm, also with -inches: %s. For inches write %sin.",
			strings.Join(bare, ", "), bare[0])
	}
}

// noteBareStrokes does the same for the program of a follower that slides.
func (t *tool) noteBareStrokes() {
	if t.inches && t.motion.Program.Unit() == "" {
		t.note("A stroke with no unit is in mm, also with -inches. For inches write rise 1in.")
	}
}

// renamed gives a field or a column the unit of the results, if the unit in its name shows it to be a length.
func (t *tool) renamed(name string) (_ string, isLength bool) {
	if stem, ok := strings.CutSuffix(name, "_mm"); ok {
		return stem + "_" + t.lengthUnit().Suffix, true
	}
	return name, false
}

// convertJSON returns a value with each length in it in the unit of the results.
func (t *tool) convertJSON(value json.RawMessage, isLength bool) (json.RawMessage, error) {
	var mm float64
	var items []json.RawMessage
	switch {
	case value[0] == '{':
		return t.convertObject(value, isLength)
	case value[0] == '[' && json.Unmarshal(value, &items) == nil:
		for i, item := range items {
			var err error
			if items[i], err = t.convertJSON(item, isLength); err != nil {
				return nil, err
			}
		}
		return json.Marshal(items)
	case isLength && string(value) != "null" && json.Unmarshal(value, &mm) == nil:
		return json.Marshal(units.MM.Convert(mm, t.lengthUnit()))
	}
	return value, nil
}

// convertObject reads field by field, since a map would lose their order.
func (t *tool) convertObject(object json.RawMessage, isLength bool) (json.RawMessage, error) {
	var fields [][]byte
	decoder := json.NewDecoder(bytes.NewReader(object))
	_, err := decoder.Token() // the brace
	for err == nil && decoder.More() {
		var value json.RawMessage
		key, errKey := decoder.Token()
		if err := errors.Join(errKey, decoder.Decode(&value)); err != nil {
			return nil, err
		}
		name, named := t.renamed(fmt.Sprint(key))
		// The unit of a [profile.Extreme]'s value stands in the name of the whole.
		value, err = t.convertJSON(value, named || isLength && name == "value")
		fields = append(fields, fmt.Appendf(nil, "%q:%s", name, value))
	}
	return fmt.Appendf(nil, "{%s}", bytes.Join(fields, []byte(","))), err
}

// A lengthTable is a table whose columns in _mm come out in the unit of the results.
type lengthTable struct {
	chart.Table
	unit     units.Unit
	isLength []bool // for each column
}

func (t *tool) newTable(w io.Writer, header string) lengthTable {
	names := strings.Split(header, ",")
	isLength := make([]bool, len(names))
	for i, name := range names {
		names[i], isLength[i] = t.renamed(name)
	}
	return lengthTable{chart.NewTable(w, strings.Join(names, ",")), t.lengthUnit(), isLength}
}

// Row converts the values in place.
func (l lengthTable) Row(values ...float64) error {
	for i := range values {
		if l.isLength[i] {
			values[i] = units.MM.Convert(values[i], l.unit)
		}
	}
	return l.Table.Row(values...)
}

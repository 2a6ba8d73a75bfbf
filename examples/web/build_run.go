package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/partno"
)

// A ring's segments need no fields here: partno.Choices offers their counts.
var runFields = []field{
	{Name: "count", Label: "How many", Type: "integer", Meaning: "by default 1", For: []string{"rack", "pinion"}},
	{Name: "second", Label: "Then a second length", Blank: "none", Meaning: "to end the run", For: []string{"rack"}},
	{Name: "second_count", Label: "How many of the second", Type: "integer", Meaning: "by default 1",
		For: []string{"rack"}},
	{Name: "pinion", Label: "As a set, with the pinion", Blank: "none", For: []string{"rack", "ring"}},
}

// extend puts the counts, the second length and the pinion into the code of one piece. Check then judges the whole.
func (v *buildView) extend(piece partno.Code, at partno.Option) (partno.Code, error) {
	v.Run = v.group(runFields, "")
	count, second, secondCount, pinion := v.Run[0], v.Run[1], v.Run[2], v.Run[3]
	v.Run.choose("")
	var err error
	switch code := piece.(type) {
	case partno.RollerPinion:
		v.Run.choose("pinion")
		code.Count, err = count.count()
		return code, err
	case partno.RollerRing:
		v.Run.choose("ring")
		return pinion.set(code, code.Frame, at, func(p partno.RollerPinion) partno.Code {
			return partno.RingSet{Ring: code, Pinion: p}
		}), nil
	case partno.RollerRack:
		v.Run.choose("rack")
		second.offer(slices.DeleteFunc(v.lastChoices(), func(c choice) bool { return c.Value == code.String() }))
		secondCount.Unused = !second.given()
		n, errFirst := count.count()
		m, errSecond := secondCount.count()
		if code.Pieces[0].Count = n; second.given() { // a run of two lengths counts both
			code.Pieces[1] = partno.MustParse(second.Value).(partno.RollerRack).Pieces[0] // it is one of those offered
			code.Pieces[0].Count, code.Pieces[1].Count = max(n, 1), max(m, 1)
		}
		return pinion.set(code, code.Frame, at, func(p partno.RollerPinion) partno.Code {
			return partno.RackSet{Pinion: p, Rack: code}
		}), errors.Join(errFirst, errSecond)
	}
	return piece, nil
}

// set offers the pinions that go with a code, and returns the set with the chosen one, or else the code alone.
func (in *input) set(alone partno.Code, frame int, at partno.Option, with setWith) partno.Code {
	if in.offer(pinionsFor(frame, with, at)); in.given() {
		return with(partno.MustParse(in.Value).(partno.RollerPinion))
	}
	return alone
}

type setWith func(partno.RollerPinion) partno.Code

// pinionsFor lists the pinions of a frame with which a set is not invalid.
func pinionsFor(frame int, with setWith, at partno.Option) (pinions []choice) {
	var walk func(code, meaning string)
	walk = func(code, meaning string) {
		next, err := partno.Choices(code, at)
		for _, c := range next {
			if c.Field == "letter" {
				walk(c.Code, meaning)
			} else {
				walk(c.Code, meaning+" – "+c.Meaning)
			}
		}
		if err == nil && len(next) == 0 {
			set := with(partno.MustParse(code).(partno.RollerPinion))
			if partno.Check(set.String(), at, partno.WithoutSuggestions()).Status != partno.Invalid {
				pinions = append(pinions, choice{code, code + meaning})
			}
		}
	}
	for _, series := range []string{"CPA", "CPC", "CPS"} {
		walk(fmt.Sprint(series, frame), "")
	}
	return pinions
}

// offer makes the input a list. A value that is no longer on it is dropped, as a pick is.
func (in *input) offer(choices []choice) {
	if !slices.ContainsFunc(choices, func(c choice) bool { return c.Value == in.Value }) {
		in.Value = ""
	}
	in.Choices = choices
}

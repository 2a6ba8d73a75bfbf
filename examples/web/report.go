package main

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/camdrive/camdrive/examples/internal/cli"
)

// A stamp tells the reader of a printed page where it came from.
type stamp struct {
	Date, Version string
	Address       string // empty if the input is too long for one
}

func (r request) stamp(path string, query url.Values) stamp {
	s := stamp{Date: time.Now().Format(time.DateOnly), Version: cli.Version()}
	if address := link(path, query); len(address) <= maxAddressBytes {
		s.Address = "http://" + r.host + address // behind a proxy, the script puts the scheme and the host right
	}
	return s
}

// A givenLine is a line of a printed report's inputs: one input with its Label, or all those of a row.
type givenLine struct{ Label, Where, Text string }

func (g group) lines() (lines []givenLine) {
	for _, in := range g.Given() {
		text := strings.ToLower(in.Label) + " " + in.shown()
		switch last := len(lines) - 1; {
		case in.Where == "":
			lines = append(lines, givenLine{Label: in.Label, Text: in.shown()})
		case last >= 0 && lines[last].Where == in.Where:
			lines[last].Text += "; " + text
		default:
			lines = append(lines, givenLine{Where: in.Where, Text: text})
		}
	}
	return lines
}

// shown gives the value as a report prints it.
func (in *input) shown() string {
	switch last := in.Value[len(in.Value)-1]; {
	case in.Type == "lines" && strings.Count(in.Value, "\n") > 20:
		return fmt.Sprintf("%d lines", strings.Count(strings.TrimSpace(in.Value), "\n")+1)
	case in.Type == "boolean":
		return map[bool]string{true: "yes", false: "no"}[in.Value == "true"]
	case in.IsNumber() && last >= '0' && last <= '9': // else it was typed with its unit
		return withUnit(in.Value, cmp.Or(in.Unit.Symbol, in.Symbol))
	}
	if at := slices.IndexFunc(in.Choices, func(c choice) bool { return c.Value == in.Value }); at >= 0 {
		return in.Choices[at].Text
	}
	return in.Value
}

func withUnit(value, unit string) string {
	if unit == "" || unit == "°" || unit == "′" || unit == "″" {
		return value + unit
	}
	return value + " " + unit
}

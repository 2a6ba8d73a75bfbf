package bom

import (
	"fmt"
	"slices"
	"strings"
)

// sheetChoice lets through the rows of the sheets that were chosen, and remembers the names that it saw.
type sheetChoice struct {
	chosen, unseen []string
	all, leftOut   []string
	current        string
	admitted       bool // the current one is
}

func chooseSheets(names string) *sheetChoice {
	return &sheetChoice{chosen: lines(names), unseen: lines(names), admitted: names == ""}
}

func (c *sheetChoice) admit(sheet string) bool {
	if sheet == c.current {
		return c.admitted
	}
	isThis := func(name string) bool { return strings.EqualFold(name, strings.TrimSpace(sheet)) }
	c.current, c.admitted = sheet, c.chosen == nil || slices.ContainsFunc(c.chosen, isThis)
	c.unseen = slices.DeleteFunc(c.unseen, isThis)
	if len(c.all) < maxPlaces && !slices.Contains(c.all, sheet) {
		c.all = append(c.all, sheet)
		if !c.admitted {
			c.leftOut = append(c.leftOut, sheet)
		}
	}
	return c.admitted
}

func (c *sheetChoice) missing() error {
	switch {
	case len(c.unseen) == 0:
		return nil
	case len(c.all) == 0:
		return fmt.Errorf("%w: %s; the list has no sheets", ErrNoSheet, quote(c.unseen[0]))
	}
	return fmt.Errorf("%w: %s; the list has %s", ErrNoSheet, quote(c.unseen[0]), quoteAll(c.all))
}

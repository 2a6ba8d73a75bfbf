package partno

import (
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/near"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// checker collects what one vendor's catalog holds against one code.
type checker struct {
	*parsed
	vendor       catalog.Vendor
	findings     []finding
	unknownModel bool
	missing      []string // names of the fields that the code lacks
	completions  []Code   // the code with those fields filled in, where there is a usual choice
}

// finding is a problem, still placed in the normalised text.
type finding struct {
	id      ProblemID
	status  Status
	at      spelling.Span
	message string
	fixes   []string // whole texts without this problem, though perhaps with others
}

func (c *checker) status() Status {
	worst := OK
	for _, f := range c.findings {
		if f.status.rank() > worst.rank() {
			worst = f.status
		}
	}
	return worst
}

func (c *checker) demerit() int {
	if c.unknownModel {
		return Invalid.rank() + 1
	}
	return c.status().rank()
}

// invalid reports a field that cannot be ordered, and what could stand in its place.
func (c *checker) invalid(id ProblemID, f field, message string, instead ...string) {
	c.add(id, Invalid, c.at[f], message, instead)
}

// special reports a field that the vendor must confirm.
func (c *checker) special(id ProblemID, f field, message string, instead ...string) {
	c.add(id, Special, c.at[f], message, instead)
}

func (c *checker) add(id ProblemID, status Status, at spelling.Span, message string, instead []string) {
	fixes := mapped(instead, func(text string) string {
		// The dashes keep the new text from running into a number beside it.
		return strings.Trim(c.Text[:at.Start]+"-"+text+"-"+c.Text[at.End:], "-")
	})
	c.findings = append(c.findings, finding{id, status, at, message, fixes})
}

// orTry gives the last finding more fixes, which change other fields than its own.
func (c *checker) orTry(codes ...Code) {
	last := &c.findings[len(c.findings)-1]
	last.fixes = append(last.fixes, mapped(codes, Code.String)...)
}

// given notes a field that the code lacks, and reports whether it has it.
func (c *checker) given(present bool, name string) bool {
	if !present {
		c.missing = append(c.missing, name)
	}
	return present
}

func (c *checker) reportMissing() {
	if len(c.missing) == 0 {
		return
	}
	c.add(ProblemMissingFields, Incomplete, c.Whole(), "the code lacks the "+list(c.missing, "and"), nil)
	c.orTry(c.completions...)
}

// oneOf checks a field that must hold one of a few texts.
func (c *checker) oneOf(id ProblemID, f field, name, got string, allowed ...string) {
	if c.given(got != "", name) && !slices.Contains(allowed, got) {
		c.invalid(id, f, "the "+name+" must be "+list(allowed, "or")+", not "+got, allowed...)
	}
}

// upTo checks a field that counts from 1 to most.
func (c *checker) upTo(id ProblemID, f field, name string, got, most int) {
	if c.given(got != 0, name) && got > most {
		c.invalid(id, f, "the "+name+" must be from 1 to "+strconv.Itoa(most)+", not "+strconv.Itoa(got), strconv.Itoa(most))
	}
}

// unknownSize reports a size that is not among those of a series.
func (c *checker) unknownSize(f field, series string, got int, sizes []int) {
	c.unknownModel = true
	message := c.vendor.Name() + " has no " + series + " of size " + strconv.Itoa(got) + ", only " + numberList(sizes, "and")
	c.invalid(ProblemSize, f, message, spelt("", near.Sizes(got, sizes))...)
}

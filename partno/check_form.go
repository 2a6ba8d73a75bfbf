package partno

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

// checker collects what one vendor's catalog holds against one code.
type checker struct {
	form
	vendor       catalog.Vendor
	asked        job // of the code as it was typed, which this one may be a mending of
	findings     []finding
	unknownModel bool
	missing      []*field // that the code lacks
}

// finding is a problem, placed by its fields.
type finding struct {
	id          ProblemID
	status      Status
	first, last place
	message     string
	fixes       []fix // nearest first
}

// fix is a code without one problem, though perhaps with others.
type fix struct {
	code   Code
	vendor catalog.Vendor
}

func checkAt(code Code, v catalog.Vendor) *checker {
	c := &checker{form: code.form(v), vendor: v}
	c.asked = c.currentJob()
	c.run()
	return c
}

// run holds each field against the values that it is offered, and then applies the rules between fields.
func (c *checker) run() {
	for i := range c.fields {
		f := &c.fields[i]
		switch value := f.slot.get(); {
		case !f.isActive():
		case value == "":
			if f.need == required {
				c.missing = append(c.missing, f)
			}
		case slices.Contains(f.values(), value):
		case f.refuse != nil:
			f.refuse(c, f)
		default:
			c.notOffered(f)
		}
	}
	if c.rules != nil {
		c.rules(c)
	}
	if len(c.missing) > 0 {
		c.add(ProblemMissingFields, Incomplete, seriesPlace, placeCount-1, c.missingWords())
		c.complete(0, false)
	}
}

// missingWords names the values too, where one field is missing and has few.
func (c *checker) missingWords() string {
	if values := c.missing[0].values(); len(c.missing) == 1 && len(values) > 0 && len(values) <= maxSuggestions {
		f := c.missing[0]
		marked := mapped(values, func(v string) string { return f.mark + v })
		return "add " + list(marked, "or") + " for the " + f.label()
	}
	return "add the " + list(mapped(c.missing, (*field).label), "and")
}

// complete gives the last finding the code with a usual value in each field that it lacks, from the i-th on.
func (c *checker) complete(i int, filledBefore bool) {
	if i == len(c.fields) {
		c.orTry(c.code())
		return
	}
	f := &c.fields[i]
	if wanted := f.need == required || filledBefore && f.usual != nil; !wanted || !f.isActive() || f.slot.get() != "" {
		c.complete(i+1, false)
		return
	}
	values := f.values()
	if f.usual != nil {
		values = f.usual(values)
	} else if len(values) > 1 {
		return
	}
	for _, value := range values {
		f.slot.set(value)
		c.complete(i+1, true)
	}
	f.slot.set("")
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

// demerit ranks the vendors of one code: the lower, the better it fares.
func (c *checker) demerit() int {
	if c.unknownModel {
		return Invalid.rank() + 1
	}
	return c.status().rank()
}

// objection returns the first finding about a field that the code gives, or nil.
func (c *checker) objection() *finding {
	if len(c.findings) == 0 || c.findings[0].id == ProblemMissingFields {
		return nil
	}
	return &c.findings[0]
}

// invalid reports a field that cannot be ordered, and what could stand in its place.
func (c *checker) invalid(id ProblemID, f *field, message string, instead ...string) {
	c.add(id, Invalid, f.place, f.place, message)
	c.orTry(c.with(f, instead...)...)
}

// special reports a field that the vendor must confirm.
func (c *checker) special(id ProblemID, f *field, message string, instead ...string) {
	c.add(id, Special, f.place, f.place, message)
	c.orTry(c.with(f, instead...)...)
}

func (c *checker) add(id ProblemID, status Status, first, last place, message string) {
	c.findings = append(c.findings, finding{id: id, status: status, first: first, last: last, message: message})
}

// orTry gives the last finding more fixes.
func (c *checker) orTry(codes ...Code) { c.orTryAt(c.vendor, codes...) }

func (c *checker) orTryAt(v catalog.Vendor, codes ...Code) {
	last := &c.findings[len(c.findings)-1]
	for _, code := range codes {
		last.fixes = append(last.fixes, fix{code, v})
	}
}

// notOffered refuses a value, unless a wrong field before it leaves nothing to hold it against.
func (c *checker) notOffered(f *field) {
	offered, got := f.values(), f.slot.get()
	switch {
	case len(offered) == 0:
	case f.problem == ProblemSize:
		c.unknownSize(f, c.series(), offered)
	case !f.numeric:
		c.invalid(f.problem, f, "the "+f.label()+" must be "+list(offered, "or")+", not "+got, offered...)
	default:
		allowed := list(offered, "or")
		if last := offered[len(offered)-1]; len(offered) > 2 && atoi(last) == len(offered) { // they count up from 1
			allowed = "from 1 to " + last
		}
		c.invalid(f.problem, f, "the "+f.label()+" must be "+allowed+", not "+got, nearestNumbers(got, offered)...)
	}
}

// unknownSize reports a size that is not among those of a kind of part.
func (c *checker) unknownSize(f *field, kind string, sizes []string) {
	c.unknownModel = true
	got := f.slot.get()
	message := c.vendor.Name() + " has no " + kind + " of size " + got + ", only " + list(sizes, "and")
	c.invalid(ProblemSize, f, message, nearestSizes(got, sizes)...)
}

// byRule leaves a value to the form's rules.
func byRule(*checker, *field) {}

package partno

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// Choice is one value that the next field of a code may take.
type Choice struct {
	Field   string `json:"field"` // the field's key, as in [Field]
	Text    string `json:"text"`  // as it stands in the canonical code
	Meaning string `json:"meaning"`
	Code    string `json:"code"` // the code so far, with this value taken
}

// Choices returns the values that the catalogs offer for the next field of a code.
// The text is a series, or a code as far as it goes; the empty text gives the series.
// Pass a choice's Code back in for the field after it. Every such path ends in a code
// that is ok and has no choices, and every part that is offered lies on one. An indexer
// is ok already before its last three fields, which add a reducer.
//
// Counts, second lengths and sets are not offered, since they make no other part.
// Where a value means different things at Kamo and RAS its Meaning gives both,
// unless [ForVendor] names one.
//
// The error is a [*ParseError]. It wraps [ErrNotOffered] if the text is well
// formed, but no code that is ok goes on from it.
func Choices(s string, options ...Option) ([]Choice, error) {
	if len(s) > MaxInputBytes {
		return nil, parse(s).parseError(s)
	}
	named := merged(options).vendor
	typed := trimSeparators(s) // a code that is being typed may end in one
	var all choiceList
	switch series := spelling.Normalise(typed, spelling.SpacesDropped).Text; {
	case series == "":
		for _, c := range allStarts(named) {
			all.add(c.vendor, Choice{"series", c.series(), c.fields[0].explain(), c.series()})
		}
	case familyOf(series) != nil:
		for _, c := range familyOf(series).starts(series, named) {
			c.listChoices(&all)
		}
	default:
		starts, err := soundAt(s, typed, named, func(c *checker) bool { return c.objection() == nil })
		if err != nil {
			return nil, err
		}
		for _, c := range starts {
			if _, alone := c.code().(IndexerReducer); !alone {
				c.listChoices(&all)
			}
		}
		if len(all) == 0 && len(starts[0].findings) == 0 {
			return []Choice{}, nil
		}
	}
	if len(all) == 0 {
		reason := "no code that " + choose(named == "", "a catalog", named.Name()) + " offers goes on from here"
		return nil, &ParseError{s, 0, len(s), reason, ErrNotOffered}
	}
	return all.choices(), nil
}

// soundAt checks the typed part of the input at each vendor that could have it, and
// returns those that accept takes. If there are none, the error gives the first problem.
func soundAt(input, typed string, named catalog.Vendor, accept func(*checker) bool) ([]*checker, error) {
	p := parse(typed)
	if p.isMalformed() {
		return nil, p.parseError(input)
	}
	best := judge(p, named).best
	if sound := slices.DeleteFunc(slices.Clone(best), func(c *checker) bool { return !accept(c) }); len(sound) > 0 {
		return sound, nil
	}
	found := &leastFlawed(best)[0].findings[0]
	start, end := p.locate(found)
	return nil, &ParseError{input, start, end, found.message, ErrNotOffered}
}

// nextField returns the first field that is still to be chosen, or -1.
func (m *form) nextField() int {
	for i := range m.fields {
		f := &m.fields[i]
		if f.isActive() && f.slot.get() == "" && (f.need == required || f.need == optional && !f.joined) {
			return i
		}
	}
	return -1
}

func (c *checker) listChoices(all *choiceList) {
	if next := c.nextField(); next >= 0 {
		c.tryValues(all, next, next)
	}
}

// tryValues takes each value of the i-th field in turn, and goes on to the fields that are joined to it.
func (c *checker) tryValues(all *choiceList, first, i int) {
	if i == len(c.fields) || i > first && !c.fields[i].joined {
		// A value may be ruled out by a rule between fields, or by a later field that was given.
		if checkAt(c.code(), c.vendor).objection() == nil {
			all.add(c.vendor, c.choice(first, i))
		}
		return
	}
	f := &c.fields[i]
	settled := !f.isActive() || f.slot.get() != ""
	if settled || i > first && f.need == optional {
		c.tryValues(all, first, i+1)
	}
	if !settled {
		for _, value := range f.values() {
			f.slot.set(value)
			c.tryValues(all, first, i+1)
		}
		f.slot.set("")
	}
}

// choice words the fields from one up to another, as they stand.
func (m *form) choice(from, to int) Choice {
	head := &m.fields[from]
	choice := Choice{Field: head.key, Code: m.code().String()}
	if head.key == "" {
		choice.Field, choice.Meaning = "letter", "the letter of this model"
	}
	for i := from; i < to; i++ {
		if f := &m.fields[i]; f.text() != "" {
			choice.Text += choose(i > from, f.sign(), "") + f.text()
			choice.Meaning = joined("; ", choice.Meaning, f.explain())
		}
	}
	return choice
}

// choiceList gathers the choices of several vendors, one entry for each code.
type choiceList []*vendorChoice

type vendorChoice struct {
	Choice
	vendor   catalog.Vendor // the first that has it
	byVendor []string       // its meaning at each, after the vendor's name
	differs  bool
}

func (l *choiceList) add(v catalog.Vendor, choice Choice) {
	i := slices.IndexFunc(*l, func(c *vendorChoice) bool { return c.Code == choice.Code })
	if i < 0 {
		i, *l = len(*l), append(*l, &vendorChoice{Choice: choice, vendor: v})
	}
	c := (*l)[i]
	c.byVendor = append(c.byVendor, v.Name()+": "+choice.Meaning)
	c.differs = c.differs || choice.Meaning != c.Meaning
}

// choices gives each vendor's meaning apart, where the vendors differ.
func (l choiceList) choices() []Choice {
	// A value that only one of two vendors has settles whose part this is, and says so.
	several := slices.ContainsFunc(l, func(c *vendorChoice) bool {
		return c.vendor != l[0].vendor || len(c.byVendor) > 1
	})
	return mapped(l, func(c *vendorChoice) Choice {
		if c.differs || several && len(c.byVendor) == 1 {
			c.Meaning = strings.Join(c.byVendor, "; ")
		}
		return c.Choice
	})
}

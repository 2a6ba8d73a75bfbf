package dutyfile

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// schema has the keywords of JSON Schema that a duty needs.
type schema struct {
	Dialect     string            `json:"$schema,omitzero"`
	Ref         string            `json:"$ref,omitzero"`
	Title       string            `json:"title,omitzero"`
	Description string            `json:"description,omitzero"`
	Type        types             `json:"type,omitzero"`
	Const       string            `json:"const,omitzero"`
	Enum        []json.RawMessage `json:"enum,omitzero"`
	Minimum     *float64          `json:"minimum,omitzero"`
	Maximum     *float64          `json:"maximum,omitzero"`
	Above       *float64          `json:"exclusiveMinimum,omitzero"`
	Below       *float64          `json:"exclusiveMaximum,omitzero"`
	MinItems    int               `json:"minItems,omitzero"`
	MaxItems    int               `json:"maxItems,omitzero"`
	Items       *schema           `json:"items,omitzero"`
	Required    []string          `json:"required,omitzero"`
	Properties  properties        `json:"properties,omitzero"`
	Additional  *bool             `json:"additionalProperties,omitzero"`
	If          *schema           `json:"if,omitzero"`
	Then        *schema           `json:"then,omitzero"`
	Not         *schema           `json:"not,omitzero"`
	AllOf       []schema          `json:"allOf,omitzero"`
	AnyOf       []schema          `json:"anyOf,omitzero"`
	OneOf       []schema          `json:"oneOf,omitzero"`
	Defs        properties        `json:"$defs,omitzero"`
}

type types []Type

const null Type = "null"

func (t types) MarshalJSON() ([]byte, error) {
	if len(t) == 1 {
		return json.Marshal(t[0])
	}
	return json.Marshal([]Type(t))
}

// properties keeps the fields in their order, which a map would lose.
type properties []property

type property struct {
	name   string
	schema schema
}

func (ps properties) MarshalJSON() ([]byte, error) {
	members := make([]string, len(ps))
	for i, p := range ps {
		text, err := json.Marshal(p.schema)
		if err != nil {
			return nil, err
		}
		members[i] = fmt.Sprintf("%q:%s", p.name, text)
	}
	return []byte("{" + strings.Join(members, ",") + "}"), nil
}

// Schema returns the JSON Schema of a file that holds one of the kinds.
func Schema(title string, kinds []Kind) []byte {
	kindField := schema{Description: "the kind of duty, which chooses the other fields", Type: types{String}}
	root := schema{
		Dialect: "https://json-schema.org/draft/2020-12/schema", Title: title, Type: types{Object},
		Required: []string{"kind"},
	}
	for _, k := range kinds {
		named := properties{{"kind", schema{Const: k.Name}}}
		object := k.objectSchema()
		var beside properties
		for _, name := range extras {
			beside = append(beside, property{name, schema{Type: types{String}}})
		}
		object.Properties = slices.Concat(named, beside, object.Properties)
		kindField.Enum = append(kindField.Enum, quoted(k.Name))
		root.Defs = append(root.Defs, property{k.Name, object})
		root.AllOf = append(root.AllOf,
			schema{If: &schema{Required: root.Required, Properties: named}, Then: &schema{Ref: "#/$defs/" + k.Name}})
	}
	root.Properties, root.Defs = properties{{"kind", kindField}}, append(root.Defs, notGiven)
	text, _ := json.MarshalIndent(root, "", "  ") // cannot fail: the bounds are finite
	return append(text, '\n')
}

func quoted(word string) json.RawMessage { return fmt.Appendf(nil, "%q", word) }

func (o *Struct) objectSchema() schema {
	object := schema{Type: types{Object}, Additional: new(false)}
	for i := range o.Fields {
		f := &o.Fields[i]
		for _, s := range f.Spellings {
			object.Properties = append(object.Properties, property{s.Name, f.schema(s)})
		}
		switch {
		case len(f.Spellings) > 1:
			object.AllOf = append(object.AllOf, f.inOneUnit())
		case !f.Optional:
			object.Required = append(object.Required, f.Name)
		}
	}
	for _, r := range o.rules {
		rule := o.givenAny(r.wanted)
		if r.refused != nil {
			rule = schema{Not: new(o.givenAny(r.refused))}
		}
		if r.when != "" {
			rule = schema{If: new(o.givenAny([]string{r.when})), Then: new(rule)}
		}
		object.AllOf = append(object.AllOf, rule)
	}
	return object
}

// givenAny holds if one of the fields is given, in any unit.
func (o *Struct) givenAny(names []string) schema {
	var all properties
	for _, name := range names {
		for _, s := range o.field(name).Spellings {
			all = append(all, property{s.Name, schema{Ref: "#/$defs/" + notGiven.name}})
		}
	}
	return schema{Not: &schema{Properties: all}}
}

var notGiven = property{
	"not-given", schema{Enum: []json.RawMessage{[]byte("null"), []byte("0"), []byte(`""`), []byte("[]")}},
}

// inOneUnit holds if just one spelling has a value, or none of an optional field's.
func (f *Field) inOneUnit() (rule schema) {
	var none schema
	for _, s := range f.Spellings {
		given := schema{Required: []string{s.Name}}
		if f.Optional {
			given.Properties = properties{{s.Name, schema{Type: types{Number}}}}
			none.Properties = append(none.Properties, property{s.Name, schema{Type: types{null}}})
		}
		rule.OneOf = append(rule.OneOf, given)
	}
	if f.Optional {
		rule.OneOf = append(rule.OneOf, none)
	}
	return rule
}

func (f *Field) schema(spelling Spelling) schema {
	var s schema
	switch f.Type {
	case Number, Integer:
		s = f.rangeSchema(spelling.Factor)
	case Object:
		// Every rule about members holds of null, which would break a oneOf or a not.
		if s = f.objectSchema(); s.AllOf != nil {
			s.If, s.Then, s.AllOf = &schema{Type: types{Object}}, &schema{AllOf: s.AllOf}, nil
		}
	case Array:
		s.Items, s.MaxItems = new(f.objectSchema()), int(f.Max)
		if !f.Optional {
			s.MinItems = 1
		}
	}
	s.Enum = f.enum()
	s.Description, s.Type = f.Doc, types{f.Type}
	if spelling.Unit != "" {
		s.Description += " (" + spelling.Unit + ")"
	}
	if f.Optional {
		s.Type = append(s.Type, null)
	}
	return s
}

func (f *Field) enum() (values []json.RawMessage) {
	literal, zero := func(number string) json.RawMessage { return []byte(number) }, "0"
	if f.Type == String {
		literal, zero = quoted, ""
	}
	for _, choice := range f.Choices {
		values = append(values, literal(choice))
	}
	if values != nil && f.Optional {
		values = append(values, literal(zero), nil)
	}
	return values
}

func (f *Field) rangeSchema(factor float64) schema {
	least, most := f.bounds(factor)
	if f.Type == Integer {
		least = 1
	}
	between := func(lo, hi float64) schema { return schema{Type: types{Number}, Above: &lo, Below: &hi} }
	s := schema{Minimum: &least, Maximum: &most}
	// A range with a gap around 0 is the whole range, and not the gap.
	switch zero := f.ZeroOK && !f.ZeroRefused; {
	case f.Signed && zero:
		s.Minimum, s.Not = new(-most), &schema{AnyOf: []schema{between(-least, 0), between(0, least)}}
	case f.Signed:
		s.Minimum, s.Not = new(-most), new(between(-least, least))
	case zero:
		s.Minimum, s.Not = new(0.0), new(between(0, least))
	}
	return s
}

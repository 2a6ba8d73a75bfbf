package main

import (
	"cmp"
	"net/http"
	"regexp"
	"slices"
	"strings"
)

// A shownFault is a fault in the words of a form.
type shownFault struct {
	Path, Where, Message string // Path is empty if it is in no one box
	// Needed is true if the user has only not got that far.
	Needed bool
}

// dutyLine begins some faults of a duty's form, which is written as a file of one line that the user never sees.
const dutyLine = "line 1: "

// plainer puts the idiom of Go's errors into a designer's words.
var plainer = strings.NewReplacer(
	", want either ", "; give either ", ", want ", ", but it must be ", "a finite number", "a number",
)

// mark puts each fault beside its input and lists them all, and returns the status of the page.
func (f *form) mark(err error) (status int) {
	for _, found := range faultsOf(err) {
		shown := shownFault{Message: capital(found.Message)}
		if found.Field != "file" { // a file has its own words
			message := plainer.Replace(strings.TrimPrefix(found.Message, dutyLine))
			shown.Message = capital(f.reword(message, found.Field))
		}
		if in := f.find(found.Field); in != nil {
			if slices.ContainsFunc(f.Faults, func(s shownFault) bool { return s.Path == in.Path }) {
				continue // the first stands for all
			}
			if in.Unused && f.Faults != nil {
				continue // the library offers another kind of step, whose box is hidden
			}
			if in.Value == "" {
				// The library cannot tell a blank from 0, but the form can.
				shown.Message = strings.Replace(shown.Message, " missing or 0", " missing", 1)
				shown.Message = strings.Replace(shown.Message, in.Label+" is 0,", in.Label+" is missing,", 1)
			}
			shown.Path, shown.Where = in.Path, in.Where
			isBlank := in.Value == "" && (in.Name != "file" || found == errNoFile)
			if shown.Needed = f.Draft && isBlank; !shown.Needed {
				in.Error = shown.Message
			}
		}
		f.Faults = append(f.Faults, shown)
	}
	if status = statusOf(err); f.Draft && status == http.StatusBadRequest {
		return http.StatusOK
	}
	return status
}

// Wrong has the faults that are errors.
func (f *form) Wrong() []shownFault {
	return slices.DeleteFunc(slices.Clone(f.Faults), func(s shownFault) bool { return s.Needed })
}

// Needed has the others.
func (f *form) Needed() []shownFault {
	return slices.DeleteFunc(slices.Clone(f.Faults), func(s shownFault) bool { return !s.Needed })
}

// Words puts a sentence of the library's into the words of the labels.
func (f *form) Words(sentence string) string { return capital(f.reword(sentence, "")) }

// namePattern matches a field's name or path, and quoted text, which is the user's own and stays as it is.
var namePattern = regexp.MustCompile(`"[^"]*"|[a-zA-Z][\w-]*(?:\[\d+\])?(?:\.[a-zA-Z]\w*(?:\[\d+\])?)*`)

// reword puts labels in place of the names of fields, in a message about the field at that path.
func (f *form) reword(message, about string) string {
	row, first := about[:strings.LastIndex(about, ".")+1], true
	return namePattern.ReplaceAllStringFunc(message, func(name string) string {
		isSubject := first && name == about
		first = false
		in := cmp.Or(f.named[row+name], f.find(name))
		isWord := !strings.ContainsAny(name, "_.[") && name[1:] == strings.ToLower(name[1:])
		switch {
		case in == nil, isWord && !isSubject: // a word such as "friction" reads as it is
			return name
		case isSubject:
			return in.Label
		case strings.Contains(name, "]."):
			return "“" + in.Label + "” (" + strings.ToLower(in.Where) + ")"
		case strings.HasSuffix(name, "]"):
			return strings.ToLower(in.Label + " of the " + in.Where)
		}
		return "“" + in.Label + "”"
	})
}

// find returns the input that the library means by a name, or nil.
func (f *form) find(name string) *input {
	if in := f.named[name]; in != nil || name == strings.ToLower(name) {
		return in
	}
	return f.named[bare(name[strings.LastIndex(name, ".")+1:])]
}

// bare is what a Go field's name has in common with a box's, as SpringNPerMM has with spring_n_mm.
func bare(name string) string { return strings.ToLower(bareMarks.Replace(name)) }

var bareMarks = strings.NewReplacer("_", "", "Per", "")

// blameOr lays an error on a box, unless it names one itself.
func (f *form) blameOr(name string, err error) error {
	if faults := faultsOf(err); faults != nil && f.find(faults[0].Field) == nil {
		return blame(name, err)
	}
	return err
}

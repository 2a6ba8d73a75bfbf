package project

import (
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"
)

// A row of a catalog table stays on one line, and a struct tag cannot be broken.
var (
	tableRow    = regexp.MustCompile(`^\t+(".*": +)?[^\s(]*[{(].*[})],( //.*)?$`)
	taggedField = regexp.MustCompile("^\t+\\w+ .*`\\w+:\".*\"`")
)

func TestLinesFitInAnEditor(t *testing.T) {
	const columns = 120
	for _, file := range sourceFiles(t) {
		if file.isTest() {
			continue
		}
		for i, line := range strings.Split(read(t, root+"/"+file.name), "\n") {
			long := utf8.RuneCountInString(strings.ReplaceAll(line, "\t", "    ")) > columns
			isRow := long && strings.HasPrefix(file.name, "catalog/") && tableRow.MatchString(line)
			if long && !isRow && !taggedField.MatchString(line) {
				t.Errorf("%s:%d is over %d columns", file.name, i+1, columns)
			}
		}
	}
}

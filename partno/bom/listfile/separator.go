package listfile

import (
	"bufio"
	"bytes"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno"
)

var separatorNames = map[byte]string{0: "one code a line", '\t': "tab-separated text", ';': "semicolon-separated text", ',': "comma-separated text", '|': "bar-separated text"}

// findSeparator picks the one that leaves the most codes whole, and then the one
// that splits the most rows. A comma can also be part of a code: S BE , E.
func findSeparator(sample []byte, splitLines bufio.SplitFunc) (best byte) {
	const sampleRows = 200
	var bestScore []int
	for _, separator := range []byte{0, '\t', ';', ',', '|'} {
		codes, split, n := 0, 0, 0
		for row, err := range textRows(bytes.NewReader(sample), separator, splitLines, nil) {
			if n++; err != nil || n > sampleRows {
				break
			}
			if len(row.Cells) > 1 {
				split++
			}
			codes += codeScore(row.Cells)
		}
		if score := []int{codes, split}; slices.Compare(score, bestScore) > 0 {
			best, bestScore = separator, score
		}
	}
	return best
}

// codeScore is 2 if a cell holds a code that could be ordered, and 1 if one holds a poorer code.
func codeScore(cells []string) (score int) {
	for _, cell := range cells {
		cell = strings.Trim(cell, `="'`)
		if _, err := partno.Parse(cell); err != nil {
			continue
		}
		switch r := partno.Check(cell, partno.WithoutSuggestions()); {
		case r.Status == partno.OK, r.Status == partno.Special:
			return 2
		case r.Code != nil:
			score = 1
		}
	}
	return score
}

package main

import (
	"cmp"
	"crypto/rand"
	"encoding/csv"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/examples/internal/listfile"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

// annotatedCopy writes the list back with three more columns. It fills a temporary
// file, so that the target is either as it was or complete.
type annotatedCopy struct {
	path      string
	temp      *os.File
	csv       *csv.Writer
	hasSheets bool
}

func newAnnotatedCopy(path string, input io.Reader, t *listfile.List) (*annotatedCopy, error) {
	if !strings.EqualFold(filepath.Ext(path), ".csv") {
		return nil, fmt.Errorf("-o writes CSV, so %s must end in .csv", path)
	}
	existing, err := os.Stat(path)
	if err == nil {
		if isFile(input, existing) {
			return nil, fmt.Errorf("-o %s would overwrite the list being checked; choose another name", path)
		}
		if !existing.Mode().IsRegular() {
			return nil, fmt.Errorf("-o %s is not an ordinary file", path)
		}
	}
	temp, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".ordercheck-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, err)
	}
	a := &annotatedCopy{path, temp, csv.NewWriter(temp), t.HasSheets}
	if t.Separator == ';' { // where Excel writes semicolons, it reads nothing else
		a.csv.Comma = ';'
	}
	if existing != nil {
		err = temp.Chmod(existing.Mode().Perm())
	}
	// Without the mark, Excel reads UTF-8 as the local code page.
	if _, markErr := temp.WriteString("\ufeff"); cmp.Or(err, markErr) != nil {
		a.discard()
		return nil, fmt.Errorf("cannot write %s: %w", path, cmp.Or(err, markErr))
	}
	return a, nil
}

func isFile(input io.Reader, info fs.FileInfo) bool {
	file, ok := input.(*os.File)
	if !ok {
		return false
	}
	opened, err := file.Stat()
	return err == nil && os.SameFile(opened, info)
}

func (a *annotatedCopy) line(line bom.Line) error {
	added := make([]string, 3)
	switch line.Kind {
	case bom.Header:
		added = []string{"status", "canonical", "advice"}
	case bom.Skipped:
		added[0] = string(skipped)
	case bom.Part:
		added = []string{string(line.Report.Status), line.Report.Canonical, advice(line.Report)}
	}
	if a.hasSheets {
		added = append(added, line.Sheet)
		if line.Kind == bom.Header {
			added[3] = "sheet"
		}
	}
	// The added columns stay in line; a row wider than the rest goes on after them.
	n := min(len(line.Cells), line.Width)
	record := slices.Concat(line.Cells[:n], make([]string, line.Width-n), added, line.Cells[n:])
	for i, cell := range record {
		record[i] = defused(cell)
	}
	return a.csv.Write(record)
}

func advice(r partno.Report) string {
	var parts []string
	for _, p := range r.Problems {
		parts = append(parts, p.Message)
		if len(p.Suggestions) > 0 {
			parts = append(parts, "try "+strings.Join(p.Suggestions, " or "))
		}
	}
	if len(r.Readings) > 1 {
		parts = append(parts, "Kamo and RAS both have this code, for different parts, so name the maker")
	}
	return strings.Join(parts, "; ")
}

// defused puts an apostrophe before a cell that a spreadsheet would run as a formula.
func defused(cell string) string {
	text := strings.TrimLeftFunc(cell, func(r rune) bool { return !unicode.IsGraphic(r) || unicode.IsSpace(r) })
	if strings.IndexAny(text, "=+-@＝＋－＠") == 0 || strings.IndexAny(cell, "\t\r") == 0 {
		return "'" + cell
	}
	return cell
}

func (a *annotatedCopy) commit() error {
	a.csv.Flush()
	err := cmp.Or(a.csv.Error(), a.temp.Sync(), a.temp.Close())
	if err == nil {
		err = os.Rename(a.temp.Name(), a.path)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", a.path, err)
	}
	return nil
}

// discard removes the temporary file, if it is still there.
func (a *annotatedCopy) discard() {
	a.temp.Close()
	os.Remove(a.temp.Name())
}

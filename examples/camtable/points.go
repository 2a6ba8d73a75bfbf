package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/tablefile"
	"github.com/camdrive/camdrive/examples/internal/tabletext"
	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/partno/bom/listfile"
)

// readPoints reads the table of -points.
func (t *tool) readPoints(options cam.ReadOptions) (reading cam.Reading, err error) {
	o := tablefile.Options{ReadOptions: options, Master: t.master, NoFit: t.fit == "none"}
	if t.given["columns"] {
		o.Columns = strings.Split(t.columns, ",")
	}
	if t.given["fit"] && t.fit != "none" && t.fit != "auto" {
		if o.Tolerance, _, err = units.Read(t.fit, units.MM); err != nil || o.Tolerance <= 0 {
			return reading, fmt.Errorf("-fit is %q, want a tolerance above 0, auto or none", t.fit)
		}
	}
	name, input := "standard input", t.in
	if t.pointsFile != "-" {
		file, err := os.Open(t.pointsFile)
		if err != nil {
			return reading, err
		}
		defer file.Close()
		name, input = t.pointsFile, file
	}
	text, note, err := tabletext.Read(context.Background(), input, listfile.Options{Encoding: t.encoding})
	if note != "" {
		t.note("%s", note)
	}
	if err == nil {
		reading, err = tablefile.Read(text, o)
	}
	if err != nil {
		return reading, fmt.Errorf("%s: %s", name, withFlags.Replace(err.Error()))
	}
	return reading, nil
}

// withFlags adds our flags to the library's advice, which is worded for any program.
var withFlags = strings.NewReplacer(
	"as the master", "with -master", "length of its master", "length of its master with -master",
	"length of the master", "length of the master, with -master",
	"ame the columns", "ame the columns with -columns", // with a capital or without
	"Give a tolerance", "Give a tolerance with -fit", "turn the fit off", "use -fit none",
)

// export prints the table of -export or -xyva, and how far a drive that runs it will stray.
func (t *tool) export() error {
	o := tablefile.WriteOptions{Format: t.format, Master: t.master, Tolerance: t.toleranceMM, Rows: t.points}
	if t.xyva {
		o.Format, o.Rows = "xyva", cmp.Or(t.points, 361)
	}
	if t.given["tol"] && (t.given["n"] || t.toleranceMM == 0) {
		return errors.New("give either -n, or a -tol above 0")
	}
	if err := t.readMotion(); err != nil {
		return err
	}
	var table bytes.Buffer // so that a failure to write is not taken for bad input
	report, err := tablefile.Write(&table, t.motion.Program, o)
	if err != nil {
		return err
	}
	t.out.Write(table.Bytes())
	for _, note := range report.Notes {
		t.note("%v", note)
	}
	return nil
}

func formatNames() string {
	var names []string
	for _, format := range tablefile.Formats() {
		names = append(names, format.Name)
	}
	return strings.Join(names, ", ")
}

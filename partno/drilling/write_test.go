package drilling_test

import (
	"encoding/csv"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/partno/drilling"
)

// readDXF shares no code with the writer. It returns each layer's entities, as their kind
// and their numbers to six decimals, and fails on a layer that the file does not declare.
func readDXF(t *testing.T, plan drilling.Plan) map[string][]string {
	t.Helper()
	var file strings.Builder
	if err := plan.WriteDXF(&file); err != nil {
		t.Fatal(err)
	}
	var records []map[string]string // by group code
	for pair := range slices.Chunk(strings.Split(strings.TrimSuffix(file.String(), "\n"), "\n"), 2) {
		code := strings.TrimSpace(pair[0])
		if code == "0" {
			records = append(records, map[string]string{})
		}
		records[len(records)-1][code] = pair[1]
	}
	groups := map[string]string{"LINE": "10 20 11 21", "CIRCLE": "10 20 40", "ARC": "10 20 40 50 51", "TEXT": ""}
	layers := map[string][]string{}
	for _, r := range records {
		if r["0"] == "LAYER" {
			layers[r["2"]] = []string{}
		}
		codes, isEntity := groups[r["0"]]
		if !isEntity {
			continue
		}
		if layers[r["8"]] == nil {
			t.Errorf("%s: the layer %q is not declared", plan.Code, r["8"])
		}
		entity := r["0"]
		for _, code := range strings.Fields(codes) {
			entity += " " + sixDecimals(t, r[code], 1)
		}
		layers[r["8"]] = append(layers[r["8"]], entity)
	}
	if records[len(records)-1]["0"] != "EOF" {
		t.Errorf("%s: the file does not end", plan.Code)
	}
	return layers
}

func sixDecimals(t *testing.T, text string, factor float64) string {
	t.Helper()
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return strconv.FormatFloat(math.Round(x*factor*1e6)/1e6+0, 'f', -1, 64)
}

// checkFiles holds the DXF's circles against the CSV's lines, and the CSV against the plan.
func checkFiles(t *testing.T, plan drilling.Plan) {
	t.Helper()
	var text strings.Builder
	if err := plan.WriteCSV(&text); len(plan.Holes) == 0 {
		if !errors.Is(err, drilling.ErrNoFigures) || text.Len() > 0 {
			t.Errorf("%s has no holes, and gives %q, %v", plan.Code, text.String(), err)
		}
		return
	}
	rows, err := csv.NewReader(strings.NewReader(text.String())).ReadAll()
	if err != nil || len(rows) != 1+len(plan.Holes) {
		t.Fatalf("%s: %d lines, %v", plan.Code, len(rows), err)
	}
	want := map[string][]string{}
	for i, row := range rows[1:] {
		x, _ := strconv.ParseFloat(row[0], 64)
		y, _ := strconv.ParseFloat(row[1], 64)
		h := plan.Holes[i]
		if x != h.XMM || y != h.YMM || row[3] != strconv.Itoa(h.Piece) || slices.Contains(row, "-0") {
			t.Errorf("%s: %q for %+v", plan.Code, row, h)
		}
		circle, layer := "CIRCLE "+row[0]+" "+row[1]+" ", "HOLES"
		if row[4] != "" {
			layer = "TAPS"
		}
		want[layer] = append(want[layer], circle+sixDecimals(t, row[2], 0.5))
		if row[6] != "" {
			want["COUNTERBORES"] = append(want["COUNTERBORES"], circle+sixDecimals(t, row[6], 0.5))
		}
	}
	drawn := readDXF(t, plan)
	for _, layer := range []string{"HOLES", "TAPS", "COUNTERBORES"} {
		if !slices.Equal(drawn[layer], want[layer]) {
			t.Errorf("%s: %s has %v, and the CSV %v", plan.Code, layer, drawn[layer], want[layer])
		}
	}
	if len(drawn["NOTES"]) < 1+len(plan.Cautions()) {
		t.Errorf("%s: the drawing lacks a caution", plan.Code)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWritersReportFaults(t *testing.T) {
	good := mustPlan(t, "TGX35-M", "")
	notFinite, offLayer := good, good
	notFinite.Holes = []drilling.Hole{{DiameterMM: math.NaN()}}
	offLayer.Lines = []drilling.Line{{Layer: "0\nEOF"}}
	for i, err := range []error{
		good.WriteCSV(fullDisk{}), good.WriteDXF(fullDisk{}), good.WriteDXF(nil),
		notFinite.WriteCSV(io.Discard), notFinite.WriteDXF(io.Discard), offLayer.WriteDXF(io.Discard),
	} {
		if err == nil {
			t.Errorf("fault %d passes", i)
		}
	}
}

package main

import (
	"encoding/csv"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func readCSV(t *testing.T, name string) [][]string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(data), "\ufeff"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return records
}

func TestTheOrderHasALineForEachVendorAndCode(t *testing.T) {
	t.Chdir(t.TempDir())
	const list = `Part number,Qty,Maker
TGX50-M,1,
CRA2010A-1AF-L1000X3,1,
cra2010a 1af l1000,2,Kamo
CRA2010A-1AF-L1000,5,RAS
6204,8,NSK
`
	got := ordercheck(list, "-f", "-", "-vendor", "kamo", "-order", "order.csv", "-sets", "4")
	if got.status != exitOK {
		t.Fatalf("%+v", got)
	}
	records := readCSV(t, "order.csv")
	for _, r := range records {
		if strings.Contains(r[2], " off") || strings.Contains(r[2], "quantity") {
			t.Errorf("the description has a count: %s", r[2])
		}
		r[2], _, _ = strings.Cut(r[2], ";")
	}
	want := [][]string{
		{"vendor", "code", "description", "quantity", "rows"},
		{"Kamo", "CRA2010A-1AF-L1000", "roller rack", "20", "rows 3, 4"},
		{"Otsuka", "TGX50-M", "torque limiter", "4", "row 2"},
		{"RAS", "CRA2010A-1AF-L1000", "roller rack", "20", "row 5"},
	}
	if diff := cmp.Diff(want, records); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestNoOrderIsWrittenWhileSomethingIsUnsettled(t *testing.T) {
	t.Chdir(t.TempDir())
	for rows, remedy := range map[string]string{
		"TGX50-M;1\nTGX50-Q;1": "row 3: a code is invalid; correct it",
		"TGX50-M;some":         "row 2: the quantity is not a whole number from 0 to a billion; write the number",
		"TGX50-M;2,000":        "set decimal to point or comma",
		"CJ20B;1":              "name the maker in the row, or choose a vendor",
		"ORS100;1":             "a code is incomplete",
		"6204;1":               "none of our parts",
		"SFP125-10;1":          "does not pass -strict",
	} {
		write(t, "order.csv", "older")
		got := ordercheck("Code;Qty\n"+rows, "-strict", "-f", "-", "-order", "order.csv", "-o", "copy.csv")
		if got.status != exitBadCode || !strings.Contains(got.stderr, remedy) ||
			!strings.Contains(got.stderr, "earlier run") {
			t.Errorf("%q: %+v, want %q", rows, got, remedy)
		}
		if err := os.Remove("copy.csv"); err != nil {
			t.Errorf("%q: the copy is written all the same, but %v", rows, err)
		}
		checkFolder(t, map[string]string{"order.csv": "older"})
	}
}

func TestMisuseOfTheListFlags(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "list.csv", "Code,Qty\nTGX50-M,1\n")
	for args, cause := range map[string]string{
		"-f list.csv -order list.csv":              "would overwrite",
		"-f list.csv -order a.xlsx":                "must end in .csv",
		"-f list.csv -order a.csv -o ./a.csv":      "the same file",
		"-f list.csv -sets 2":                      "add -order",
		"-f list.csv -order a.csv -sets 0":         "1 or more",
		"-f list.csv -order a.csv -sets 999999999": "from 1 to 1000000",
		"-f list.csv -levels maybe":                "on or off",
		"-f list.csv -decimal dot":                 "point or comma",
		"-f list.csv -sheet BOM":                   "has no sheets",
		"-f list.csv -ignore-column Unit":          "no such column",
		"-order a.csv TGX50-M":                     "add -f",
	} {
		got := ordercheck("", strings.Fields(args)...)
		if got.status != exitMisuse || !strings.Contains(got.stderr, cause) {
			t.Errorf("%s: %+v, want %q", args, got, cause)
		}
	}
	checkFolder(t, map[string]string{"list.csv": "Code,Qty\nTGX50-M,1\n"})
}

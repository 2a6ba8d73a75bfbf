package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func write(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
}

// checkFolder holds the whole working folder to want, so that a temporary file shows too.
func checkFolder(t *testing.T, want map[string]string) {
	t.Helper()
	names, _ := filepath.Glob("*")
	got := map[string]string{}
	for _, name := range names {
		content, _ := os.ReadFile(name)
		got[name] = string(content)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestTheListIsWrittenBackWithNoFormulas(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "out.csv", "older")
	got := ordercheck("Order 7\nCode;Note\ntgx 35 m;=1+1\n\nTGX35-Q; @SUM(A1)\n6204;-2+3\nORS60-12-270-S-BE-E-33R1\n",
		"-f", "-", "-o", "out.csv")
	if got.status != exitBadCode {
		t.Errorf("%+v", got)
	}
	checkFolder(t, map[string]string{"out.csv": "\ufeff" + `Order 7;;;;
Code;Note;status;canonical;advice
tgx 35 m;'=1+1;ok;TGX35-M;
;;;;
TGX35-Q;' @SUM(A1);invalid;TGX35-Q;"the spring must be L, M or H, not Q; try TGX35-L or TGX35-M or TGX35-H"
6204;'-2+3;skipped;;
ORS60-12-270-S-BE-E-33R1;;ok;ORS60-12-270-S-BE-E-33R1;
`})
}

func TestTheCopyChecksLikeTheList(t *testing.T) {
	for name, list := range map[string]string{"text": gantry, "workbook": workbook(t, 1, nil)} {
		path := filepath.Join(t.TempDir(), "out.csv")
		ordercheck(list, "-f", "-", "-o", path)
		written, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		checkListGives(t, name, string(written), wantGantry(0))
	}
}

func TestAFailedRunLeavesEveryFileAsItWas(t *testing.T) {
	t.Chdir(t.TempDir())
	broken := strings.Repeat("OB63\n", 2000) + `"OB63`
	write(t, "list.csv", gantry)
	write(t, "broken.csv", broken)
	if err := os.Link("list.csv", "link.csv"); err != nil {
		t.Fatal(err)
	}
	for args, cause := range map[string]string{
		"-f list.csv -o list.csv":        "would overwrite",
		"-f list.csv -o ./link.csv":      "would overwrite",
		"-f list.csv -o out.xlsx":        "must end in .csv",
		"-f list.csv -o nowhere/out.csv": "cannot write",
		"-f broken.csv -o list.csv":      "row 2001",
	} {
		got := ordercheck("", strings.Fields(args)...)
		if got.status != exitMisuse || !strings.Contains(got.stderr, cause) {
			t.Errorf("%s: %+v, want %q", args, got, cause)
		}
	}
	checkFolder(t, map[string]string{"list.csv": gantry, "link.csv": gantry, "broken.csv": broken})
}

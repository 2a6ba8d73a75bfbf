package listfile

import "testing"

func TestOnlyWhatCouldRunIsDefused(t *testing.T) {
	for _, cell := range []string{"-5", "+2", "-0,25", "-1.5E-3", "-5%", "-$5.00", "-", "---", "a=1", ""} {
		if defused(cell) != cell {
			t.Errorf("%q became %q", cell, defused(cell))
		}
	}
	for _, cell := range []string{"=1", "-2+3", "+A1", "@x", " =1", "\u200b=1", "\t1", "＝1", "-5\n=1", `="a"&"b"`} {
		if defused(cell) != "'"+cell {
			t.Errorf("%q became %q", cell, defused(cell))
		}
	}
	if got := defused(`="=1+1"`); got != "'=1+1" {
		t.Errorf("a formula inside a text formula became %q", got)
	}
}

package partno_test

import (
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"errors"
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/partno"
)

func roundTrip[T any](t rapid.TB, value T) {
	t.Helper()
	var back T
	data, err := json.Marshal(value)
	if err == nil {
		err = json.Unmarshal(data, &back)
	}
	if diff := cmp.Diff(value, back); err != nil || diff != "" {
		t.Fatalf("through %s: %v (-sent +back):\n%s", data, err, diff)
	}
}

func TestZeroValuesComeBack(t *testing.T) {
	roundTrip(t, partno.Report{})
	roundTrip(t, struct{ Part partno.AnyCode }{})
	for _, tt := range wellFormed {
		held := reflect.New(reflect.TypeOf(tt.code))
		data, err := json.Marshal(held.Elem().Interface())
		held.Elem().Set(reflect.ValueOf(tt.code))
		if err == nil {
			err = json.Unmarshal(data, held.Interface())
		}
		if err != nil || string(data) != `""` || !held.Elem().IsZero() {
			t.Errorf("a zero %T came back through %s as %v: %v", tt.code, data, held.Elem(), err)
		}
	}
	if text, err := (partno.AnyCode{Code: partno.RollerRack{}}).MarshalText(); err == nil {
		t.Errorf("%q would not come back as a rack", text)
	}
}

func TestAnyCodeInADatabase(t *testing.T) {
	var column interface {
		sql.Scanner
		driver.Valuer
	} = &partno.AnyCode{}
	for _, tt := range []struct{ src, want driver.Value }{{"tgx 35 m", "TGX35-M"}, {nil, nil},
		{[]byte("OB63"), "OB63"}, {"", nil}} {
		if err := column.Scan(tt.src); err != nil {
			t.Fatal(err)
		}
		if got, err := column.Value(); got != tt.want || err != nil {
			t.Errorf("%v is stored as %v, %v", tt.src, got, err)
		}
	}
	for _, src := range []driver.Value{int64(63), "TGX35-M2"} {
		if err := column.Scan(src); !errors.Is(err, partno.ErrSyntax) {
			t.Errorf("Scan(%v): %v", src, err)
		}
	}
}

func TestValidCodeTakesOnlyWhatCanBeOrdered(t *testing.T) {
	held := partno.ValidCode{Code: partno.MustParse("OB63")}
	roundTrip(t, held)
	roundTrip(t, partno.ValidCode{})
	for text, want := range map[string]error{
		"CRA9999Z-9ZZ-L1": partno.ErrNotOffered, "ORS100": partno.ErrNotOffered, "TGXZ30": partno.ErrNotOffered,
		"TGX35-M2": partno.ErrSyntax, "6204": partno.ErrUnknownSeries, " ": partno.ErrEmpty,
	} {
		for _, err := range []error{held.Scan(text), json.Unmarshal([]byte(`"`+text+`"`), &held)} {
			e, ok := errors.AsType[*partno.CheckError](err)
			if !ok || !errors.Is(err, want) || e.Report.Input != text || held.String() != "OB63" {
				t.Errorf("%q gave %v, and left %v", text, err, held)
			}
		}
	}
	if value, err := (partno.ValidCode{Code: partno.MustParse("TGX36-M")}).Value(); err == nil {
		t.Errorf("%v was stored, and would not come back", value)
	}
	if err := held.Scan(nil); err != nil || held.Code != nil {
		t.Errorf("NULL gave %v, %v", held, err)
	}
	if (partno.Report{}).Err() == nil {
		t.Error("a report of no check passes")
	}
}

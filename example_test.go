package camdrive_test

import (
	"encoding/json"
	"fmt"
	"log"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile"
	"github.com/camdrive/camdrive/sizing/selection"
	"github.com/camdrive/camdrive/sizing/selection/selectiontest"

	_ "github.com/camdrive/camdrive/internal/seeded" // fixes rapid's seed
)

func Example_validateAField() {
	var line struct {
		Part partno.ValidCode `json:"part"`
	}
	err := json.Unmarshal([]byte(`{"part": "CRA2010A-1AF-L10O0"}`), &line)
	fmt.Println(err)
	// Output:
	// partno: "CRA2010A-1AF-L10O0" is invalid: this is the letter O, where the digit 0 belongs; try CRA2010A-1AF-L1000
}

func Example_checkAFile() {
	file := strings.NewReader("Part,Maker,Qty\nCPA2010B-1A,Kamo,2\nTGX35-M,Otsuka,1\n") // or a workbook
	result, err := listfile.Check(file, bom.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Passed(true), result.Assumptions)
	for _, total := range result.Totals {
		fmt.Println(total.Quantity, total.Code)
	}
	// Output:
	// true []
	// 2 CPA2010B-1A
	// 1 TGX35-M
}

func Example_sizeAnAxis() {
	var machine struct {
		Axis selection.AnyDuty `json:"axis"`
	}
	err := json.Unmarshal([]byte(`{"axis": {"kind": "linear", "mass_kg": 300, "speed_m_min": 60,
		"accel_s": 0.4, "steady_s": 2, "decel_s": 0.4, "friction": 0.01, "service_factor": 1.5}}`), &machine)
	if err != nil {
		log.Fatal(err)
	}
	result, err := selection.Select(machine.Axis.Duty)
	if err != nil {
		log.Fatal(err)
	}
	for _, part := range result.Best() {
		fmt.Println(part.Vendor.Name(), part.Model, part.Verdict)
	}
	// Output:
	// Kamo CRA2010A pass
	// RAS CRA2010A pass
	// Sejin CRP008 pass
}

func TestAMeanLoadIsNeverOverThePeak(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		result, err := selection.Select(selectiontest.Duty("linear-cycle").Draw(t, "duty"))
		if err != nil {
			t.Fatal(err)
		}
		peak := 0.0
		for _, phase := range result.Phases() {
			peak = max(peak, phase.Load, -phase.Load)
		}
		mean, err := life.MeanLoad(result.Phases()) // your own formula goes here
		if err != nil || mean > peak*(1+1e-9) {
			t.Fatal(mean, peak, err)
		}
	})
}

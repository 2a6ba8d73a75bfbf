package partno_test

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

func ExampleCheck() {
	fmt.Println(partno.Check("CRA1610A-1BF-L1000"))
	// Output:
	// CRA1610A-1BF-L1000
	//              ^^^^^
	// invalid: 1000 mm is not a whole number of 16 mm teeth, and the longest CRA1610A is 992 mm
	// try: CRA1610A-1BF-L992
}

func ExampleForVendor() {
	fmt.Println(partno.Check("CPA1610B-1B").Vendors)
	fmt.Println(partno.Check("CPA1610B-1B", partno.ForVendor(catalog.RAS)).Readings[0].Fields[2].Meaning)
	// Output:
	// [kamo ras]
	// silver hard chrome plating
}

func ExampleParse() {
	code, err := partno.Parse("orf 100 - 12 - 270 S BE , E 3 3 R 1")
	if err != nil {
		fmt.Println(err)
		return
	}
	if indexer, ok := code.(partno.Indexer); ok {
		fmt.Println(indexer, "has", indexer.Stops, "stops")
	}
	// Output: ORF100-12-270-S-BE-E-33R1 has 12 stops
}

func ExampleParseError() {
	_, err := partno.Parse("TGX35-M2")
	if e, ok := errors.AsType[*partno.ParseError](err); ok {
		fmt.Println(e.Start, e.End, e.Reason)
	}
	// Output: 7 8 "2" does not belong here; the code should look like TGX35-M
}

func ExampleSejinRack() {
	rack := partno.SejinRack{Size: 8, Material: "S", LengthMM: 1000}
	fmt.Println(rack, rack == partno.MustParse("crp008 r s 1000"), partno.Check(rack.String()).Status)
	// Output: CRP008-R-S-1000 true ok
}

func ExampleAnyCode() {
	var order struct{ Parts []partno.AnyCode }
	if err := json.Unmarshal([]byte(`{"Parts": ["ob150-s n", "nef 340 w"]}`), &order); err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(order.Parts)
	// Output: [OB150-SN NEF340W]
}

func ExampleAnyCode_Scan() {
	var part partno.AnyCode // as in rows.Scan(&part)
	if err := part.Scan("tgx 35 m"); err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(part.Value())
	// Output: TGX35-M <nil>
}

func ExampleProblem_Advice() {
	fmt.Println(partno.Check("CRA1610A-1BF-L1000X4").Problems[0].Advice())
	// Output: CRA1610A-1BF-L992X3+L512X2 or CRA1610A-1BF-L992X4 [length 4000 mm → 3968 mm (shorter)]
}

func ExampleChoices() {
	choices, err := partno.Choices("CRA1610A", partno.ForVendor(catalog.Kamo))
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, c := range choices {
		fmt.Printf("%s %s, %s: %s\n", c.Field, c.Text, c.Meaning, c.Code)
	}
	// Output:
	// finish 1, no surface treatment: CRA1610A-1
	// finish 2, black chromium plating: CRA1610A-2
}

func ExampleEquivalents() {
	found, err := partno.Equivalents("CRA1610A-1BF-L992", partno.ForVendor(catalog.Kamo))
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, e := range found {
		fmt.Println(e.Vendor, e.Code, e.Fit)
	}
	// Output:
	// ras CRA1610A-0BF-L992 same-dimensions
	// sejin CRP015-R-S-1025 redesign
}

func ExampleValidCode() {
	var line struct{ Part partno.ValidCode }
	fmt.Println(json.Unmarshal([]byte(`{"Part": "tgx 35 m"}`), &line), line.Part)
	fmt.Println(json.Unmarshal([]byte(`{"Part": "CJ16A"}`), &line))
	// Output:
	// <nil> TGX35-M
	// partno: "CJ16A" is invalid: the letter after the size must be B, not A; try CJ16B
}

func ExampleReport_Err() {
	err := partno.Check("TGXZ30").Err()
	if e, ok := errors.AsType[*partno.CheckError](err); ok {
		fmt.Println(e.Report.Status)
	}
	// Output: special
}

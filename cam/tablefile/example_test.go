package tablefile_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/tablefile"
)

func ExampleRead() {
	const file = "Angle;Lift (0.001 in)\n0;0\n30;200\n60;400\n90;200\n120;0\n"
	reading, err := tablefile.Read(strings.NewReader(file), tablefile.Options{})
	if err != nil {
		log.Fatal(err)
	}
	peaks, err := reading.Program.Peaks(60)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("a lift of %.2f %s\n", peaks.SMax, reading.Unit)
	for _, assumption := range reading.Assumptions {
		fmt.Println(assumption.Taken)
	}
	// Output:
	// a lift of 10.16 mm
	// The table covers only 120°, so the follower stays on the base circle for the other 240°.
}

func ExampleWrite() {
	program, err := cam.ParseProgram("rise 20 120 poly5, dwell 60, fall 20 120 poly5, dwell")
	if err != nil {
		log.Fatal(err)
	}
	report, err := tablefile.Write(os.Stdout, program, tablefile.WriteOptions{Format: "xyva"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Notes[0])
	// Output:
	// x,y,v,a
	// 0,0,0,0
	// 120,20,0,0
	// 180,20,0,0
	// 300,0,0,0
	// 360,0,0,0
	// The table has 5 rows, which give the position and the acceleration exactly.
}

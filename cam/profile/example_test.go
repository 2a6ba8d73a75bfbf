package profile_test

import (
	"fmt"
	"log"
	"os"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

func ExamplePlate() {
	program, err := cam.ParseProgram("rise 20 90 harmonic, fall 20 90 harmonic, dwell 180")
	if err != nil {
		log.Fatal(err)
	}
	plate := profile.Plate{Program: program, Follower: profile.TranslatingRoller{RollerDiameterMM: 16}}
	plate.BaseRadiusMM, err = plate.SmallestBaseMM(profile.Limits{PressureAngleDeg: 30})
	if err != nil {
		log.Fatal(err)
	}
	e, err := plate.Extremes()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("base radius %.2f mm, steepest at %.1f°\n", plate.BaseRadiusMM, e.PressureAngleDeg.AngleDeg)
	// Output: base radius 18.06 mm, steepest at 36.9°
}

func ExampleUndercutError() {
	program, _ := cam.ParseProgram("rise 20 45 harmonic, fall 20 45 harmonic, dwell 270")
	plate := profile.Plate{Program: program, Follower: profile.TranslatingRoller{RollerDiameterMM: 32}, BaseRadiusMM: 10}
	_, err := plate.Outline(0.001)
	fmt.Println(err)
	// Output: profile: undercut at 45.0°: the pitch curve bends at a radius of 10.27 mm, within the roller's 16 mm; a base radius of 23.23 mm or a roller diameter of 13.84 mm would cure it
}

func ExampleRack() {
	rack := profile.Rack{
		Pinion:      profile.Pinion{Rollers: 10, RollerCircleRadiusMM: 23.75, RollerDiameterMM: 8, PitchMM: 16},
		Teeth:       62,
		TipHeightMM: 7,
	}
	mesh, err := rack.Mesh()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d to %d rollers touch, at %.1f° or more\n", mesh.FewestRollers, mesh.MostRollers, mesh.LeastPressureAngleDeg)
	// Output: 2 to 3 rollers touch, at 21.1° or more
}

func ExampleOutline_WriteCSV() {
	program, _ := cam.ParseProgram("dwell 360")
	outline, err := profile.Plate{Program: program, Follower: profile.FlatFace{}, BaseRadiusMM: 3}.Outline(1)
	if err != nil {
		log.Fatal(err)
	}
	if err := outline.WriteCSV(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// x_mm,y_mm
	// 0.000000000,3.000000000
	// 3.000000000,0.000000000
	// 0.000000000,-3.000000000
	// -3.000000000,0.000000000
	// 0.000000000,3.000000000
}

package profile_test

import (
	"fmt"
	"io"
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
	plate := profile.Plate{
		Program: program, Follower: profile.TranslatingRoller{RollerDiameterMM: 32}, BaseRadiusMM: 10,
	}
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
	fmt.Printf("%d to %d rollers touch, at %.1f° or more\n", mesh.FewestRollers, mesh.MostRollers,
		mesh.LeastPressureAngleDeg)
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

func ExamplePlate_Forces() {
	program, _ := cam.ParseProgram("rise 20 180 harmonic, fall 20 180 harmonic")
	plate := profile.Plate{Program: program, Follower: profile.FlatFace{}, BaseRadiusMM: 30}
	op := profile.Operation{SpeedRPM: 600, Load: cam.LinearLoad{MassKg: 2, SpringNPerMM: 3, PreloadN: 40}, WidthMM: 10}
	f, _ := plate.Forces(op)
	fmt.Printf("least force %.1f N at %.0f°, lifts off at %.0f rpm\n", f.LeastForceN.Value,
		f.LeastForceN.AngleDeg, f.LiftoffRPM)
	at, _ := plate.ForcesAt(op, 90)
	fmt.Printf("%.2f N·m at 90°\n", at[0].TorqueNm)
	// Output:
	// least force 21.0 N at 180°, lifts off at 675 rpm
	// 0.70 N·m at 90°
}

func ExamplePlate_Drawing() {
	program, _ := cam.ParseProgram("dwell 60, rise 20 150 MS, fall 20 150 MS")
	plate := profile.Plate{Program: program, Follower: profile.KnifeEdge{}, BaseRadiusMM: 30}
	d, _ := plate.Drawing(profile.DrawingOptions{ToleranceMM: 0.001, BoreMM: 20})
	fmt.Printf("the dwell sweeps %.0f° about %v\n", d.Outline[0].SweepDeg, d.Outline[0].Centre)
	fmt.Println(d.WriteDXF(io.Discard))
	// Output:
	// the dwell sweeps -60° about {0 0}
	// <nil>
}

func ExampleRack_Drawing() {
	pinion := profile.Pinion{Rollers: 10, RollerCircleRadiusMM: 23.75, RollerDiameterMM: 8, PitchMM: 16}
	rack := profile.Rack{Pinion: pinion, Teeth: 8, TipHeightMM: 7}
	d, _ := rack.Drawing(profile.DrawingOptions{ToleranceMM: 0.001, Pitch: true})
	fmt.Println(d.Pitch[0].From, d.Pitch[0].To)
	// Output: {0 0} {128 0}
}

func ExampleRing_Drawing() {
	pinion := profile.Pinion{Rollers: 10, RollerCircleRadiusMM: 23.75, RollerDiameterMM: 8, PitchMM: 16}
	ring := profile.Ring{Pinion: pinion, Teeth: 30, TipHeightMM: 7}
	_, err := ring.Drawing(profile.DrawingOptions{ToleranceMM: 0.001, BoreMM: 150})
	fmt.Println(err)
	// Output: profile: BoreMM is 150, want less than 148.218 mm, where it would break through the outline
}

func ExamplePlate_ForcesAt() {
	program, _ := cam.ParseProgram("rise 20 120 MS, dwell 60, fall 20 120 MS, dwell")
	plate := profile.Plate{Program: program, Follower: profile.FlatFace{}, BaseRadiusMM: 40}
	load := cam.LinearLoad{MassKg: 1, SpringNPerMM: 3, PreloadN: 50}
	forces, err := plate.ForcesAt(profile.Operation{SpeedRPM: 300, Load: load}, 150, 330)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(forces[0].ForceN, "N in the high dwell and", forces[1].ForceN, "N in the low")
	// Output: 110 N in the high dwell and 50 N in the low
}

func ExampleDesignPlate() {
	program, _ := cam.ParseProgram("rise 10 120 cycloid, dwell 60, fall 10 120 cycloid, dwell")
	result, err := profile.DesignPlate(profile.PlateRequest{
		Program: program, Follower: "roller", RollerDiameterMM: 30, Groove: true,
		Limits: &profile.Limits{PressureAngleDeg: 30}, BoreMM: 20,
		Operation: &profile.Operation{SpeedRPM: 300, Load: cam.LinearLoad{MassKg: 2}},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(result.Plate.BaseRadiusMM, "mm, set by", result.BaseSetBy)
	fmt.Println(result.Assumptions[0].Taken)
	fmt.Printf("%+v\n", result.Forces.Groove.Crossovers)
	// Output:
	// 15 mm, set by bore
	// The wall round the bore is taken as 5 mm, a quarter of the bore.
	// [{AngleDeg:60 ToOuter:true} {AngleDeg:240 ToOuter:false}]
}

func ExampleRollerGear() {
	program, _ := cam.ParseProgram("index 45 120 MS, dwell")
	track, err := profile.RollerGear{
		Program: program, ShaftDistanceMM: 180, ArmLengthMM: 84, Rollers: 8, RollerDiameterMM: 30, DepthMM: 24,
	}.Track()
	if err != nil {
		fmt.Println(err) // an undercut says what would cure it
		return
	}
	extremes, _ := track.Extremes()
	solid, _ := track.Solid(profile.SolidOptions{ToleranceMM: 0.1})
	err = solid.WriteSTL(io.Discard)
	fmt.Printf("pressure angle %.3f°, error %v\n", extremes.PressureAngleDeg.Value, err)
	// Output: pressure angle 37.021°, error <nil>
}

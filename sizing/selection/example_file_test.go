package selection_test

import (
	"encoding/json"
	"fmt"
	"log"

	"github.com/camdrive/camdrive/sizing/selection"
)

func ExampleParseDuty_units() {
	duty, err := selection.ParseDuty([]byte(`{"kind": "torque-limiter", "speed_rpm": ` +
		`120, "trip_torque_kgf_m": 10, "bore_in": 1}`))
	if err != nil {
		log.Fatal(err)
	}
	file, _ := json.Marshal(duty)
	fmt.Printf("%s\n", file)
	// Output: {"kind":"torque-limiter","speed_rpm":120,"trip_torque_nm":98.0665,"bore_mm":25.4}
}

func ExampleKind_Fields() {
	for _, f := range (selection.BackstopMotor{}).Kind().Fields() {
		if f.Required {
			fmt.Printf("%s [%s]: %s\n", f.Name, f.Unit, f.Meaning)
		}
	}
	// Output:
	// motor_kw [kW]: rated power of the motor
	// stall_percent [%]: stall torque; often 200 to 300
	// shaft_rpm [rpm]: speed of the backstop's shaft
}

func ExampleSchema() {
	var schema struct {
		Kinds map[string]struct {
			Properties map[string]struct {
				Description string
				Maximum     float64
			}
		} `json:"$defs"`
	}
	if err := json.Unmarshal(selection.Schema(), &schema); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n", schema.Kinds["pick-place"].Properties["lift_cam_deg"])
	// Output: {Description:cam angle of the quickest lift or descent (°) Maximum:180}
}

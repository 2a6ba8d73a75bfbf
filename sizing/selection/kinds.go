package selection

// duties has a zero value of each kind.
var duties = []Duty{
	Linear{}, Rotary{}, LinearCycle{}, RotaryCycle{}, IndexTable{}, IndexConveyor{}, Overrunning{},
	BackstopBelt{}, BackstopBucket{}, BackstopMotor{}, ClutchIndex{}, TorqueLimiter{}, PickPlace{},
}

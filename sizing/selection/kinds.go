package selection

// duties has a zero value of each kind.
var duties = []Duty{
	Linear{}, Rotary{}, IndexTable{}, IndexConveyor{}, Overrunning{},
	BackstopBelt{}, BackstopBucket{}, ClutchIndex{}, TorqueLimiter{}, PickPlace{},
}

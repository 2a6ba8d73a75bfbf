package project

import (
	"github.com/camdrive/camdrive/sizing/selection"
)

var dutiesAPI = surface{
	functions: []any{
		selection.FormatDuty, selection.Kinds, selection.ParseDuty, selection.Schema, selection.Select,
		selection.Judge, selection.JudgeFile,
	},
	typesWithMethods: []any{
		new(selection.DutyError), new(selection.InputError), new(selection.Kind), new(selection.AnyDuty),
	},
	good: []any{
		selection.Stretch{Form: "dwell", TimeS: 1, Motor: &selection.StretchMotor{RMSTorqueNm: 2}},
		selection.Options{Headroom: true, BestOnly: true},
	},
}

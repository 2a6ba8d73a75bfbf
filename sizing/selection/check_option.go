package selection

// optionWording is the sentences of a check that has no quantity to give.
type optionWording struct{ pass, fail, unrated string }

func (w optionWording) of(v Verdict) string {
	switch v {
	case Pass:
		return w.pass
	case Fail:
		return w.fail
	}
	return w.unrated
}

// optionWords has the checks that ask yes or no, such as whether a finish is
// offered. Each is made only where it stands in the way, so none governs a pass.
var optionWords = map[string]optionWording{
	checkFinish:     {pass: "the finish is offered", fail: "the part does not have that finish", unrated: "the catalog lists no finishes for it"},
	checkGrade:      {fail: "the code's grade is not premium"},
	checkFixing:     {fail: "the pinion does not have that fixing"},
	checkBottomTaps: {fail: "the rack does not have bottom taps", unrated: "bottom taps are made only on request"},
	checkKeyway:     {unrated: "the catalog has no rating on a shaft with a keyway"},
	checkDryRunning: {unrated: "the catalog has no rating without lubricant"},
	checkJoints:     {fail: "the pinion would cross a cut end"},
	checkRope:       {unrated: "the snatch of the counterweight's rope is not known"},
	checkLaw:        {fail: "a standard cam does not have the duty's law"},
}

func (r *Result) failIf(applies bool, option string) {
	if applies {
		r.check(option, 1, 0)
	}
}

func (r *Result) unratedIf(applies bool, option string) {
	if applies {
		r.checkFigure(option, 1, knownIf(false, 0))
	}
}

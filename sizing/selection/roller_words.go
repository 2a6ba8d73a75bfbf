package selection

// wearChecks govern a failure only if nothing else fails.
var wearChecks = []string{checkLife}

// optionWords has the checks that ask whether an option is offered.
var optionWords = map[string]optionWording{
	checkFinish: {pass: "the finish is offered", fail: "the finish is not offered", unrated: "the catalog lists no finishes for it"},
}

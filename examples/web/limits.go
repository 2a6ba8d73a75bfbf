package main

import "time"

// These bound the work and the memory of one request.
const (
	maxBodyBytes     = 4 << 20
	maxAddressBytes  = 64 << 10
	maxFormFields    = 5000
	maxUnzippedBytes = 32 << 20  // of a workbook
	maxCopyBytes     = 8 << 20   // of an annotated list
	maxCarriedBytes  = 1 << 20   // of a list that its page carries to the next request
	maxTableBytes    = 512 << 10 // of a cam's points
	maxCycleSteps    = 1000
	maxMotorSteps    = 100 // where the motor's heat or curve is followed through the cycle, behind each of 176 rings
	maxRatioSteps    = 20  // where that is done again for each ratio that is tried
	maxListRows      = 50_000
	maxShown         = 200  // codes of a text, or rows of a list, on one page
	maxFormRows      = 100  // of a cycle, or of any other list in a form
	maxHoles         = 2000 // of a drilling plan
	maxProgramBytes  = 4 << 10
	maxCamWork       = 3_000_000 // about a second for each call
	maxTriangles     = 300_000   // of a solid: 15 MB of STL
	maxTablePoints   = 36_001
)

// capacity bounds all requests together.
type capacity struct {
	inFlight   int   // admitted at once; more are refused
	working    int   // of those, computing at once; the others wait their turn
	uploads    int   // of those, holding a large body; the others leave theirs with the client
	replyBytes int64 // of large replies that clients have yet to take
	time       time.Duration
}

var sharedServer = capacity{inFlight: 64, working: 3, uploads: 8, replyBytes: 40 << 20, time: 20 * time.Second}

const (
	// A body or a reply up to this size is outside the budgets, so that large ones never hold up a page.
	smallBytes = 256 << 10
	// memoryBytes makes the collector work harder, where it would let the heap grow to twice what is live.
	memoryBytes = 180 << 20
)

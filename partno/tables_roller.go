package partno

import "github.com/camdrive/camdrive/catalog"

// rollerTables are the tables that Kamo and RAS both have.
type rollerTables struct {
	pinions []catalog.RollerPinion
	racks   []catalog.RollerRack
	rings   []catalog.RollerRing
	jigs    []catalog.RackJig

	// Every check asks for these, so they are spelt only once.
	frames                   map[byte][]string   // by the last letter of the series, which pinion and rack share
	pinionModels, rackModels map[int]rollerModel // by frame
	limits                   map[int]rackLimits  // by frame
	pitchWords               map[int]string      // by frame
}

// rollerModel is a pinion or a rack, with the values that its fields may take. It is zero for an unknown frame.
type rollerModel struct {
	name                  string
	finishes              []catalog.Finish
	letters, finishDigits []string
}

func newRollerModel(name string, finishes []catalog.Finish) rollerModel {
	finishDigits := mapped(finishes, func(f catalog.Finish) string { return f.Digit })
	return rollerModel{name, finishes, []string{name[len(name)-1:]}, finishDigits}
}

func newRollerTables(
	pinions []catalog.RollerPinion, racks []catalog.RollerRack, rings []catalog.RollerRing, jigs []catalog.RackJig,
) *rollerTables {
	t := &rollerTables{pinions: pinions, racks: racks, rings: rings, jigs: jigs,
		frames: map[byte][]string{}, pinionModels: map[int]rollerModel{}, rackModels: map[int]rollerModel{},
		limits: map[int]rackLimits{}, pitchWords: map[int]string{}}
	for _, letter := range []byte("ACS") {
		t.frames[letter] = numbersOf(pinions, 0, func(p *catalog.RollerPinion) (int, bool) {
			return p.Frame, p.Model[2] == letter
		})
	}
	for _, p := range pinions {
		t.pinionModels[p.Frame] = newRollerModel(p.Model, p.Finishes)
		t.pitchWords[p.Frame] = pitchWords(p.LeadMM, p.Rollers)
	}
	for _, r := range racks {
		least, _ := r.MinCutMM.Value()
		t.rackModels[r.Frame] = newRollerModel(r.Model, r.Finishes)
		t.limits[r.Frame] = newRackLimits(r.Model, r.PitchMM, int(least), r.Lengths)
	}
	return t
}

func tablesOf(v catalog.Vendor) *rollerTables {
	if v == catalog.RAS {
		return tables().ras
	}
	return tables().kamo
}

func (t *rollerTables) pinion(frame int) (catalog.RollerPinion, bool) {
	return rowOf(t.pinions, func(p *catalog.RollerPinion) bool { return p.Frame == frame })
}

func (t *rollerTables) rack(frame int) (catalog.RollerRack, bool) {
	return rowOf(t.racks, func(r *catalog.RollerRack) bool { return r.Frame == frame })
}

func (t *rollerTables) ring(series string, frame, teeth int) (catalog.RollerRing, bool) {
	return rowOf(t.rings, func(r *catalog.RollerRing) bool {
		return r.Frame == frame && r.Teeth == teeth && r.Series == series
	})
}

func (t *rollerTables) ringFrames(series string) []string {
	return numbersOf(t.rings, 0, func(r *catalog.RollerRing) (int, bool) { return r.Frame, r.Series == series })
}

package partno

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// sheetPair holds the data sheets of a part and of its counterpart.
type sheetPair struct {
	was, now datasheet.Sheet
	redesign bool
}

// sheetPairs returns one pair for a part, and two for a set.
func (s swap) sheetPairs(was, now Code) (pairs []sheetPair) {
	sheet := func(part Code, v catalog.Vendor) datasheet.Sheet {
		sheet := sheetOf(part, v)
		sheet.Figures = slices.DeleteFunc(sheet.Figures, s.misleads)
		return sheet
	}
	newParts := partsOf(now)
	for i, old := range partsOf(was) {
		pairs = append(pairs, sheetPair{sheet(old, s.from), sheet(newParts[i], s.to), s.redesign})
	}
	return pairs
}

// misleads is true for a figure that says nothing of this change.
func (s swap) misleads(f datasheet.Figure) bool {
	_, onRack := s.old.(RackSet)
	_, onRing := s.old.(RingSet)
	switch {
	case strings.HasSuffix(f.Key, "_force_n"):
		// RAS's forces are its torques over a rounded radius, so beside Kamo's they differ only by that.
		return !s.redesign || onRing
	case strings.HasSuffix(f.Key, "pinion_torque_nm"):
		return s.redesign // on another size of pinion the same torque is another force
	case f.Key == "stop_torque_on_ring_nm":
		return s.redesign || onRack
	case f.Key == "lead_mm", strings.HasSuffix(f.Key, "speed_m_per_s"):
		return onRing // these hold on a rack; a ring has a ratio and a speed of its own
	}
	return false
}

// A measure is one quantity that shows an aspect. Where it has several keys, the vendors
// give it in different ways, and each sheet's first is taken unless both have the same.
type measure struct {
	aspect Aspect
	worse  func(was, now datasheet.Figure) bool
	keys   []string
}

// The measures of an aspect stand together. The first that gets worse is the one that is shown.
var measures = []measure{
	{AspectStrength, isLess, []string{"rated_force_n", "rated_torque_nm", "rated_pinion_torque_nm"}},
	{AspectStrength, isLess, []string{"peak_force_n", "peak_torque_nm"}},
	{AspectStrength, isLess, []string{"stop_force_n", "stop_torque_nm", "stop_pinion_torque_nm"}},
	{AspectStrength, isLess, []string{"stop_torque_on_ring_nm"}},
	{AspectSpeed, isLess, []string{"max_speed_m_per_s", "advertised_speed_m_per_s"}},
	{AspectSpeed, isLess, []string{"max_speed_rpm"}},
	{AspectAccuracy, isMore, []string{"position_error_um", "total_pitch_error_um"}},
	{AspectAccuracy, isMore, []string{"pitch_error_um"}},
	{AspectAccuracy, isMore, []string{"repeatability_um"}},
	{AspectLength, isLess, []string{"length_mm"}},
	{AspectLength, isLess, []string{"travel_mm"}},
	{AspectRatio, isOther, []string{"ratio", "lead_mm"}},
	{AspectBore, isOther, []string{"bore_mm"}},
	{AspectFixing, isOther, []string{"fixing"}},
	{AspectFixing, isOther, []string{"bolt_circle_mm"}},
	{AspectFixing, isOther, []string{"hole_diameter_mm"}},
	{AspectFixing, isOther, []string{"hole_pitch_mm"}},
	{AspectFixing, isOther, []string{"first_hole_mm"}},
	{AspectFixing, isOther, []string{"pinion_axis_height_mm"}},
	{AspectFixing, isOther, []string{"centre_distance_mm"}},
}

func isLess(was, now datasheet.Figure) bool {
	a, _ := was.Value.Value()
	b, _ := now.Value.Value()
	return b < a
}

func isMore(was, now datasheet.Figure) bool { return isLess(now, was) }

// isOther allows for the digits that one vendor prints and the other rounds off.
func isOther(was, now datasheet.Figure) bool {
	a, _ := was.Value.Value()
	b, _ := now.Value.Value()
	return was.Text != now.Text || math.Abs(a-b) > 0.001*math.Abs(a)
}

// weigh finds what gets worse, and what cannot be compared.
func weigh(pairs []sheetPair) (worse []Loss, notCompared []Aspect) {
	worse, notCompared = []Loss{}, []Aspect{}
	for _, m := range measures {
		for _, p := range pairs {
			was, now := p.figures(m.keys)
			inOld, inNew := was.Key != "", now.Key != ""
			if inOld && inNew && m.worse(was, now) && !hasLoss(worse, m.aspect) {
				worse = append(worse, p.loss(m.aspect, was, now))
			}
			// One measure of strength or accuracy can stand for the others, but a part fits only if all of it does.
			if inOld != inNew && (m.aspect == AspectFixing || !p.compares(m.aspect)) {
				notCompared = append(notCompared, m.aspect)
			}
		}
	}
	// One half of a set may show a loss that the other has no figures for.
	return worse, slices.DeleteFunc(slices.Compact(notCompared), func(a Aspect) bool { return hasLoss(worse, a) })
}

func hasLoss(losses []Loss, a Aspect) bool {
	return slices.ContainsFunc(losses, func(l Loss) bool { return l.Aspect == a })
}

// compares reports whether both sheets have some measure of the aspect.
func (p sheetPair) compares(a Aspect) bool {
	return slices.ContainsFunc(measures, func(m measure) bool {
		was, now := p.figures(m.keys)
		return m.aspect == a && was.Key != "" && now.Key != ""
	})
}

// figures returns the zero figure for a sheet that has none of the keys.
func (p sheetPair) figures(keys []string) (was, now datasheet.Figure) {
	for _, key := range keys {
		a, inOld := leastFavourable(p.was, key)
		b, inNew := leastFavourable(p.now, key)
		if inOld && inNew {
			return a, b
		}
		was, now = choose(was.Key == "", a, was), choose(now.Key == "", b, now)
	}
	return was, now
}

// leastFavourable looks a figure up. The only choice that an orderable code leaves open is
// the grade of a CGA ring, and the standard grade stands first.
func leastFavourable(s datasheet.Sheet, key string) (datasheet.Figure, bool) {
	return rowOf(s.Figures, func(f *datasheet.Figure) bool { return f.Key == key })
}

// contrast words a figure of each part, the old one first: "4.32 m/s at Sejin, 3 m/s at RAS".
// It names the second where its vendor has another name for it.
func (p sheetPair) contrast(was, now datasheet.Figure) string {
	return was.String() + " at " + p.was.Vendor.Name() + ", " +
		choose(now.Name == was.Name, "", now.Name+" ") + now.String() + " at " + p.now.Vendor.Name()
}

// loss names the figure only where the aspect does not say enough.
func (p sheetPair) loss(a Aspect, was, now datasheet.Figure) Loss {
	plain := now.Name == was.Name && strings.Contains(was.Name, string(a))
	detail := []string{choose(plain, "", was.Name+" ") + p.contrast(was, now)}
	if a == AspectLength { // more racks make up for it
		detail = append(detail, p.racksForTheRun()...)
	}
	return Loss{a, strings.Join(detail, "; ")}
}

// describesPart is false for a figure that is about the catalog, or that follows from others.
func describesPart(f datasheet.Figure) bool {
	switch f.Section {
	case datasheet.Order:
		return f.Key == "code_finish" || f.Key == "code_holes" || f.Key == "code_count"
	case datasheet.Ratings, datasheet.Dimensions, datasheet.Mass, datasheet.Accuracy:
		return !strings.HasPrefix(f.Key, "mass_of_") && !strings.HasPrefix(f.Key, "stock_length") &&
			!slices.Contains([]string{"frames", "teeth", "module_mm", "end_margin_mm"}, f.Key)
	}
	return f.Key == "fixing"
}

// differences words each figure that differs, and reports whether the dimensions that both sheets have agree.
func (p sheetPair) differences() (lines []string, agree bool) {
	agree = true
	to := p.now.Vendor.Name()
	var lost, gained, seen []string
	for _, was := range p.was.Figures {
		if !describesPart(was) || slices.Contains(seen, was.Key) {
			continue
		}
		seen = append(seen, was.Key)
		switch now, ok := leastFavourable(p.now, was.Key); {
		case !ok && (!p.redesign || was.Section == datasheet.Order): // a redesign has little in common with the part
			lost = append(lost, choose(was.Name == "dimension", "the other dimensions", was.Name))
		case ok && differs(was, now):
			name := was.Name + choose(was.Name == "dimension", " "+was.Letter, "")
			lines = append(lines, name+": "+p.contrast(was, now))
			agree = agree && was.Section != datasheet.Dimensions
		}
	}
	for _, now := range p.now.Figures {
		if now.Section == datasheet.Ratings && !slices.Contains(seen, now.Key) {
			gained = append(gained, now.Name+" "+now.String())
		}
	}
	if len(gained) > 0 {
		lines = append(lines, "only "+to+" gives "+list(gained, "and"))
	}
	if len(lost) > 0 {
		lines = append(lines, "not compared, since "+to+" gives no like figure: "+list(slices.Compact(lost), "and"))
	}
	return append(lines, p.racksForTheRun()...), agree
}

// differs counts a ± too, since only some vendors give their errors as ±.
func differs(was, now datasheet.Figure) bool {
	if was.Section == datasheet.Mass { // both print the same digits, so any difference is real
		return was.Value != now.Value
	}
	return isOther(was, now) || was.PlusMinus != now.PlusMinus
}

// racksForTheRun says how many to order where the new code has no count.
func (p sheetPair) racksForTheRun() []string {
	wasMM, _ := p.was.Value("length_mm")
	nowMM, isRack := p.now.Value("length_mm")
	pitchMM, _ := p.now.Value("pitch_mm")
	if !isRack || nowMM >= wasMM-pitchMM { // a run may be a pitch shorter, as in runLike
		return nil
	}
	return []string{"the run takes " + strconv.Itoa(int(math.Ceil((wasMM-pitchMM)/nowMM))) + " racks of this code"}
}

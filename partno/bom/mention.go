package bom

import (
	"reflect"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/maker"
)

// markMentions leaves one cell of the row to order its codes, and drops those that stand twice.
func (l *list) markMentions(aboveHeader, theirs bool) {
	t := l.table
	var part *found
	for i := range l.found {
		f := &l.found[i]
		from, to, inList := 0, len(f.cell), false
		if i > 0 && l.found[i-1].column == f.column {
			from, inList = l.found[i-1].End, l.found[i-1].mention
		}
		if i+1 < len(l.found) && l.found[i+1].column == f.column {
			to = l.found[i+1].Start
		}
		switch role := t.role(f.column); {
		case f.column == t.code && t.codeIsNamed && fillsCell(f.Match, f.cell):
		case role == formerRole, role == remarksRole && theirs, aboveHeader && !fillsCell(f.Match, f.cell):
			f.mention = true
		default:
			f.mention = isCuedBefore(f.cell[from:f.Start], from > 0, inList) || isCuedAfter(f.cell[f.End:to])
		}
		if !f.mention && (part == nil || t.claim(*f) > t.claim(*part)) {
			part = f
		}
	}
	if len(l.found) < 2 {
		return
	}
	if part != nil {
		part = l.fullest(part)
		for i, f := range l.found {
			l.found[i].mention = f.mention || f.column != part.column && !t.sideBySide(*part, f)
		}
	}
	l.dropRepeats()
}

// sideBySide reports whether two codes are different kinds of part in columns of equal standing, such as "Pinion" and "Rack".
func (t *table) sideBySide(a, b found) bool {
	return t.role(a.column) == noRole && t.role(b.column) == noRole && fillsCell(a.Match, a.cell) && fillsCell(b.Match, b.cell) &&
		a.Report.Code != nil && b.Report.Code != nil && reflect.TypeOf(a.Report.Code) != reflect.TypeOf(b.Report.Code)
}

// claim is higher for the likelier part of its row.
func (t *table) claim(f found) (claim int) {
	for _, reason := range []bool{!f.struck, t.role(f.column) != remarksRole, f.column == t.code, t.role(f.column) == codeRole, fillsCell(f.Match, f.cell)} {
		if claim *= 2; reason {
			claim++
		}
	}
	return claim
}

// fullest takes the whole code over its bare model, as a list may have a column for each.
func (l *list) fullest(part *found) *found {
	for i := range l.found {
		if f := &l.found[i]; !f.mention && isModelOf(part.Report, f.Report) {
			part = f
		}
	}
	return part
}

func isModelOf(short, long partno.Report) bool {
	rest, ok := strings.CutPrefix(long.Canonical, short.Canonical)
	return short.Status == partno.Incomplete && ok && rest != "" && !isDigit(rune(rest[0]))
}

// dropRepeats keeps the code that the row orders, and of equal mentions the first.
func (l *list) dropRepeats() {
	name := func(f found) string {
		if f.Report.Canonical == "" {
			return f.Report.Input
		}
		return f.Report.Canonical
	}
	ordered, seen := map[string]bool{}, map[string]bool{}
	var part partno.Report
	for _, f := range l.found {
		if !f.mention {
			ordered[name(f)], part = true, f.Report
		}
	}
	l.found = slices.DeleteFunc(l.found, func(f found) bool {
		key := name(f)
		if f.mention && (ordered[key] || isModelOf(f.Report, part)) {
			return true
		}
		repeat := seen[key]
		seen[key] = true
		return repeat
	})
}

// The words that make a mention of a code, in the languages of the headings.
var (
	cuesBefore = strings.Fields(`for fits suits replaces replace replacing replaced supersedes instead was formerly previously old not see like similar
		equivalent alternative alt mates mating meshes für fuer statt anstatt ersetzt siehe pour remplace voir para sustituye reemplaza ver per sostituisce vedi`)
	// cuesBetween count only after another code of the cell.
	cuesBetween = strings.Fields(`or oder ou o oppure`)
	// fillers may stand between the cue and the code: "bracket for the Otsuka indexer ORS100".
	fillers = strings.Fields(`the a an one of to with use model type part no roller rack pinion ring indexer torque limiter clutch box coupling reducer unit
		den die das der zu le la l les de du el del il lo di zahnstange ritzel crémaillère pignon cremallera piñón cremagliera pignone`)
	conjunctions = strings.Fields(`and und et y e`)
	cuesAfter    = strings.Fields(`bracket mount adapter adaptor cover guard spacer shim baseplate plate compatible replaced superseded halter halterung`)

	asianCuesBefore = strings.Fields(`旧 旧型番 旧品番 旧型式 用于 用於 适用 適用 适用于 替代 代替 기존`)
	asianCuesAfter  = strings.Fields(`用 向け の代替 の代わり の後継 から変更 取付 専用 专用 專用 용 대체 대신`)
)

// cueBytes is how much text before or after a code can make a mention of it.
const cueBytes = 80

// isCuedBefore reads the text before a code, back to the last one of its cell if there is one. inList says that the last was a mention.
func isCuedBefore(text string, afterCode, inList bool) bool {
	text = text[max(0, len(text)-cueBytes):]
	bare := strings.TrimRightFunc(text, func(r rune) bool { return !isWordRune(r) })
	if slices.ContainsFunc(asianCuesBefore, func(cue string) bool { return strings.HasSuffix(bare, cue) }) {
		return true
	}
	clause := text[strings.LastIndexAny(text, ",;")+1:]
	words := maker.Words(clause)
	for i, word := range slices.Backward(words) {
		_, isMaker := maker.Ours(word)
		switch {
		case word == "replaced" && i+1 < len(words): // "replaced with" brings in the new part
			return false
		case slices.Contains(cuesBefore, word), afterCode && slices.Contains(cuesBetween, word):
			return true
		case !isMaker && !slices.Contains(fillers, word) && !slices.Contains(conjunctions, word):
			return false
		}
	}
	return inList && len(maker.Words(text)) == len(words) && !strings.ContainsAny(text, ";\n")
}

func isCuedAfter(text string) bool {
	text = strings.TrimLeft(text[:min(len(text), cueBytes)], " -_\u3000")
	if strings.HasPrefix(text, "用途") || strings.HasPrefix(text, "용도") || strings.HasPrefix(text, "用量") {
		return false
	}
	if slices.ContainsFunc(asianCuesAfter, func(cue string) bool { return strings.HasPrefix(text, cue) }) {
		return true
	}
	text = strings.TrimPrefix(strings.ToLower(text), "mounting ")
	words := maker.Words(text)
	return len(words) > 0 && slices.Contains(cuesAfter, words[0]) && strings.HasPrefix(text, words[0])
}

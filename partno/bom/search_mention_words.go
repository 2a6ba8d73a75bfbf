package bom

import (
	"slices"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/partno/internal/maker"
)

// The words that make a mention of a code, in the languages of the headings.
var (
	cuesBefore = strings.Fields(`for fits fit suits suit replaces replace replacing
		replaced supersedes instead was formerly previously old not see like similar
		equivalent alternative alt mates mating meshes für fuer statt anstatt ersetzt siehe
		pour remplace voir para sustituye reemplaza ver per sostituisce vedi`)
	// cuesBetween count only after another code of the cell.
	cuesBetween = strings.Fields(`or oder ou o oppure`)
	// fillers may stand between the cue and the code: "bracket for the Otsuka indexer ORS100".
	fillers = strings.Fields(`the a an one of to with use model type part no roller rack
		pinion ring indexer torque limiter clutch box coupling reducer unit
		den die das der zu le la l les de du el del il lo di zahnstange ritzel
		crémaillère pignon cremallera piñón cremagliera pignone`)
	conjunctions = strings.Fields(`and und et y e`)
	cuesAfter    = strings.Fields(`compatible replaced superseded`)
	// fittings are made to go with a part, and named after it: "Bracket TGX35-M", "TGX35-M hub spacer".
	fittings = strings.Fields(`bracket mount adapter adaptor cover guard spacer shim baseplate plate support
		halter halterung abdeckung platte capot plaque soporte tapa placa staffa supporto piastra`)
	// additions bring in a fitting that comes with the part: "TGX35-M with cover".
	additions = strings.Fields(`with without w incl including plus no mit ohne inkl avec sans con sin senza`)
	subtotals = strings.Fields(`total subtotal sum totale subtotale summe
		ergebnis 集計 合計 小計 요약 합계 소계 汇总 合计 小计`)

	asianCuesBefore = strings.Fields(`旧 旧型番 旧品番 旧型式 用于 用於 适用 適用 适用于 替代 代替 기존`)
	asianCuesAfter  = strings.Fields(`用 向け の代替 の代わり の後継 から変更 取付 専用
		专用 專用 용 대체 대신 ブラケット カバー 브라켓 브래킷 커버 安装 支架`)
)

// cueBytes is how much text before or after a code can make a mention of it.
const cueBytes = 80

func cueBefore(text string) string { return text[max(0, len(text)-cueBytes):] }

func cueAfter(text string) string { return text[:min(len(text), cueBytes)] }

// isCuedBefore reads the text before a code, back to the last one of its cell if there is one.
// inList says that the last was a mention.
func isCuedBefore(text string, afterCode, inList bool) bool {
	text = cueBefore(text)
	bare := strings.TrimRightFunc(text, func(r rune) bool { return !isWordRune(r) })
	if slices.ContainsFunc(asianCuesBefore, func(cue string) bool { return strings.HasSuffix(bare, cue) }) {
		return true
	}
	clause := text[strings.LastIndexAny(text, ",;")+1:]
	words := maker.Words(clause)
	for i, word := range slices.Backward(words) {
		switch {
		case word == "replaced" && i+1 < len(words): // "replaced with" brings in the new part
			return false
		case slices.Contains(cuesBefore, word), afterCode && slices.Contains(cuesBetween, word):
			return true
		case slices.Contains(fittings, word):
			return !slices.ContainsFunc(words[:i], isAddition) && !slices.ContainsFunc(words[i+1:], isAddition)
		case !isFiller(word):
			return false
		}
	}
	all := maker.Words(text)
	if !afterCode && len(all) == len(words)+1 && slices.Contains(fittings, all[0]) { // "Bracket, TGX35-M"
		return true
	}
	// "for TGX35-M and TGX50-M" mentions both.
	return inList && len(all) == len(words) && !strings.ContainsAny(text, ";\n")
}

func isCuedAfter(text string) bool {
	text = strings.TrimLeft(cueAfter(text), " -_\u3000")
	// These mean "purpose" and "quantity", and only begin like the cue "for".
	if strings.HasPrefix(text, "用途") || strings.HasPrefix(text, "용도") || strings.HasPrefix(text, "用量") {
		return false
	}
	if slices.ContainsFunc(asianCuesAfter, func(cue string) bool { return strings.HasPrefix(text, cue) }) {
		return true
	}
	words := strings.Fields(strings.ToLower(text))
	is := func(i int, among []string) bool {
		return i < len(words) && slices.Contains(among, strings.TrimRightFunc(firstPart(words[i]), unicode.IsPunct))
	}
	// One plain word may come between: "TGX35-M hub spacer".
	return is(0, cuesAfter) || is(0, fittings) ||
		is(1, fittings) && !isAddition(words[0]) && strings.TrimFunc(words[0], unicode.IsLetter) == ""
}

// firstPart cuts a word from what a file's name adds to it.
func firstPart(word string) string {
	return word[:strings.IndexAny(word+".", "._-:<")]
}

func isAddition(word string) bool {
	return slices.Contains(additions, word) || slices.Contains(conjunctions, word)
}

func isFiller(word string) bool {
	_, isMaker := maker.Ours(word)
	return isMaker || slices.Contains(fillers, word) || slices.Contains(conjunctions, word)
}

func onlyFillers(text string) bool {
	return !slices.ContainsFunc(maker.Words(text), func(word string) bool { return !isFiller(word) })
}

// isArrow is true of the sign between an old code and its new one.
func isArrow(text string) bool {
	return slices.Contains([]string{"→", "⇒", "->", "-->", "=>"}, strings.TrimSpace(text))
}

// isSubtotal is true of the label that a spreadsheet gives to the sum of the rows above: "TGX35-M Total".
func isSubtotal(before, after string) bool {
	words := maker.Words(before + " " + after)
	return len(words) == 1 && slices.Contains(subtotals, words[0])
}

// isSubtotalLabel is true of a cell that begins the row of such a sum.
func isSubtotalLabel(text string) bool {
	return len(text) <= len("subtotale:") && !isFigures(text) && isSubtotal(text, "")
}

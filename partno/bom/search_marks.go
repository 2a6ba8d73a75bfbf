package bom

import (
	"slices"
	"strings"
	"unicode"
)

// objection is what a list says against ordering a part. The zero value is none.
type objection struct {
	isMark bool   // the part is not to be fitted, or is cancelled; anything else is only a doubt
	words  string // none for a mark in a column of yes and no
	column int
}

// objectionIn looks for a mark in a text in lower case, or else for a doubt.
func objectionIn(text string, column int) objection {
	if words := phraseIn(text, marks); words != "" {
		return objection{isMark: true, words: words, column: column}
	}
	if words := phraseIn(text, doubts); words != "" {
		return objection{words: words, column: column}
	}
	return objection{}
}

// over returns the objection in place of an earlier one, unless that is the stronger.
func (o objection) over(earlier objection) objection {
	if o.isMark || o.words != "" && !earlier.isMark {
		return o
	}
	return earlier
}

var (
	// A mark must be a clause of its own: "cover not fitted" is none. "Not required" is none either,
	// since it stands as often under "Painting" or "Inspection".
	marks = strings.Split("dnp,dnf,dni,nofit,no fit,not fitted,do not fit,do not populate,do not place,"+
		"do not install,not populated,do not order,do not buy,cancelled,canceled,deleted,removed,void,excluded,"+
		"storniert,gestrichen,gelöscht,entfällt,nicht bestückt,nicht bestücken,nicht bestellen,"+
		"annulé,annulée,supprimé,supprimée,non monté,cancelado,anulado,no montar,annullato,eliminato,non montato,"+
		"取消,取り消し,削除,キャンセル,未実装,手配不要,발주취소,취소,삭제,미삽,已取消,删除,作废,不装", ",")
	// doubts are less sure than marks. Whether to buy an option, or a part that is obsolete, is the buyer's to say.
	doubts = strings.Split("optional,options,obsolete,superseded,discontinued,"+
		"alternative,alternative to item,alternate,substitute,"+
		"reference only,for reference,ref only,customer supplied,supplied by customer,by customer,"+
		"by others,free issue,on hold,not needed,no longer needed,no longer required,not used,do not use,"+
		"not included,remove,delete,beistellung,beigestellt,alternativ,veraltet,optionnel,opcional,opzionale,"+
		"支給,支給品,客先支給,保留,参考,代替品,オプション,在庫品使用,사급,보류,甲供,可选", ",")
	// Either may follow one of markSubjects, and go on with one of markLinks: "line cancelled by the customer".
	markSubjects = strings.Fields(`line item order part position`)
	markLinks    = strings.Fields(`by per in on at as only since from rev ecn eco am par por`)

	// Under these headings a yes or a no is the mark. "Installed: no" is none, since it says how far the work is.
	omitHeadings = strings.Fields(`exclude excludefrombom omit delete cancel deletionindicator loschkennzeichen`)
	fitHeadings  = strings.Fields(`fit fitted populate populated include included order? buy? bestuckt 実装`)
	yesWords     = strings.Fields(`x l y yes true 1 ja j oui si sí wahr vrai ○ 〇 ● ✓ ✔ はい 是`)
	noWords      = strings.Fields(`n no false 0 nein non falsch faux × ✗ いいえ 否`)
)

// flagColumn is a column of yes and no, one of which leaves the row out.
type flagColumn struct {
	column int
	omits  []string
}

func (t *table) findFlags() (flags []flagColumn) {
	for i := range t.weighedWidth() {
		switch key, text := t.heading(i).key, plainWords(t.heading(i).text); {
		case slices.Contains(omitHeadings, key), phraseOf(text, marks) != "":
			flags = append(flags, flagColumn{i, yesWords})
		case slices.Contains(fitHeadings, key), slices.Contains(fitHeadings, text):
			flags = append(flags, flagColumn{i, noWords})
		}
	}
	return flags
}

// objectionOf returns the first mark of a row, or else its last doubt.
// It skips the cells of some codes, whose words are about those alone.
func (t *table) objectionOf(row Row, codes []found) (o objection) {
	for _, f := range t.flags {
		if slices.Contains(f.omits, plainWords(cell(row.Cells, f.column))) {
			return objection{isMark: true, column: f.column}
		}
	}
	if first := cell(row.Cells, 0); strings.HasPrefix(first, "# ") && !isNumber(first) { // commented out
		o.words = "#"
	}
	for i, text := range row.Cells {
		// DNP is a maker too.
		mayHave := len(text) >= len("DNP") && len(text) <= 2*cueBytes && i != t.maker && t.role(i) != verdictRole
		if !mayHave || isNumber(text) || slices.ContainsFunc(codes, func(f found) bool { return f.column == i }) {
			continue
		}
		o = objectionIn(plainWords(text), i).over(o)
		if o.isMark {
			break
		}
	}
	return o
}

// phraseIn returns the first of some phrases that is a clause of a text in lower case.
func phraseIn(text string, among []string) string {
	endsClause := func(r rune) bool { return r != ' ' && r != '?' && !unicode.IsLetter(r) }
	for clause := range strings.FieldsFuncSeq(text, endsClause) {
		if phrase := phraseOf(strings.TrimSpace(clause), among); phrase != "" {
			return phrase
		}
	}
	return ""
}

// phraseOf returns the phrase that a clause is, with or without a subject before it and a link after it.
func phraseOf(clause string, among []string) string {
	if first, rest, ok := strings.Cut(clause, " "); ok && slices.Contains(markSubjects, first) {
		clause = rest
	}
	isLinked := func(rest string) bool {
		next, _, _ := strings.Cut(rest[1:], " ")
		return rest[0] == ' ' && slices.Contains(markLinks, next)
	}
	for _, phrase := range among {
		if rest, ok := strings.CutPrefix(clause, phrase); ok && (rest == "" || isLinked(rest)) {
			return phrase
		}
	}
	return ""
}

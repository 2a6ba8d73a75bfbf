package bom_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

// ordered gives a list's totals without their vendors, and then the identifiers of its notes.
func ordered(t *testing.T, options bom.Options, list string) string {
	t.Helper()
	o := checked(t, options, strings.Split(list, "\n")...)
	var words []string
	for _, total := range o.Totals {
		words = append(words, fmt.Sprint(total.Quantity, strings.Repeat("?", total.UnknownRows), " ", total.Code))
	}
	return strings.Join(append(words, brief(o.Notes)...), ", ")
}

func TestMentionsAreNotTotalled(t *testing.T) {
	for cells, want := range map[string]string{
		"M-1|Bracket for TGX35-M||":                         "mention 2",
		"M-1|Cover for the Otsuka torque limiter TGX35-M||": "mention 2",
		"M-1|Halter für TGX35-M und TGX50-M||":              "mention 2, mention 2",
		"M-1|TGX35-M用ブラケット||":                               "mention 2",
		"M-1|TGX35-M mounting plate||":                      "mention 2",
		"M-1|Limiter for X axis TGX35-M||":                  "2 TGX35-M",
		"M-1|Limiter for indexer, TGX35-M||":                "2 TGX35-M",
		"M-1|Limiter|TGX35-M|":                              "2 TGX35-M",
		"6204|Bearing|TGX35-M|NSK":                          "mention 2",
		"M-1|TGX50-M replaces TGX35-M||":                    "2 TGX50-M, mention 2",
		"M-1|TGX35-M replaced by TGX50-M||":                 "2 TGX50-M, mention 2",
		"TGX35-M or TGX50-M|||":                             "2 TGX35-M, mention 2",
		"TGX35-M|Limiter|TGX50-M if it slips|":              "2 TGX35-M, mention 2",
		"TGX35-M|Limiter tgx 35 m|TGX35 series|":            "2 TGX35-M",
		"TGX35|TGX35-M||":                                   "2 TGX35-M",
		"CJ16B + CJ20B|Jigs||":                              "2 CJ16B, 2 CJ20B",
		"CPA1010B-1A|Pinion|replaces Kamo CPA1010A-1A|RAS":  "2 CPA1010B-1A, mention 2",
		"MM065|Sejin gearbox||":                             "2 MM065",
		"MM065|Gearbox|like Sejin's|":                       "",
		"TGX40|||":                                          "doubtful-code 2",
		"TGX40|||Misumi":                                    "doubtful-code 2",
		"TGX40|||Acme":                                      "",
		"ATC-40|Fuse||Eaton":                                "",
		"CRA5008|THK cross roller ring||":                   "",
		"M-1|Flange to suit TGX35-M||":                      "mention 2",
		"M-1|Bracket, TGX35-M||":                            "mention 2",
		"M-1|Flange indexer ORF100||":                       "2 ORF100",
		"M-1|Support de TGX35-M||":                          "mention 2",
		"M-1|Staffa TGX35-M||":                              "mention 2",
		"M-1|TGX35-M hub spacer||":                          "mention 2",
		"M-1|TGX35-M_bracket.step||":                        "mention 2",
		"M-1|TGX35-Mブラケット||":                                "mention 2",
		"M-1|TGX35-M with cover||":                          "2 TGX35-M",
		"M-1|Limiter with cover TGX35-M||":                  "2 TGX35-M",
		"M-1|TGX35-M limiter, cover painted||":              "2 TGX35-M",
		"M8x20|Screw|goes on TGX35-M|":                      "mention 2",
		"M-1|Limiter|Otsuka model TGX35-M|":                 "2 TGX35-M",
		"6204|Bearing in TGX35-M||NSK":                      "mention 2",
		"TGX20-M → TGX35-M|||":                              "2 TGX35-M, mention 2",
		"M-1|旧型番 TGX35-M||":                                 "mention 2",
		"M-1|TGX35-M用途は保護||":                                "2 TGX35-M",
		"M-1|TGX35-M replaced with TGX50-M||":               "2 TGX50-M, mention 2",
		"TGX35-M|||Tsubaki":                                 "2 TGX35-M",
	} {
		equal(t, cells, ordered(t, bom.Options{}, "Qty|Part number|Description|Remarks|Maker\n2|"+cells), want)
	}
	equal(t, "a bad mention", checked(t, bom.Options{}, "Code|Note", "TGX35-M|was TGX36-M").rows[1], "invalid")
	equal(t, "a supplier", ordered(t, bom.Options{}, "Code|Supplier\nTGX40|Acme"), "doubtful-code 2")
}

func TestANamedCodeColumnBinds(t *testing.T) {
	o := checked(t, bom.Options{CodeColumn: "B"}, "Drawn|Built|Qty", "TGX36-M|TGX35-M|1", "TGX50-M|6204|1")
	equal(t, "rows", o.rows, []string{"header", "ok", "skipped"})
	equal(t, "notes", brief(o.Notes), []string{"code-elsewhere 2", "code-elsewhere 3"})
	equal(t, "unchecked", o.Unchecked, 1)
}

func TestNamedColumns(t *testing.T) {
	equal(t, "a total is not multiplied", ordered(t, bom.Options{QuantityColumn: "Total qty"},
		"Level|Code|Total qty\n1|A|2\n2|CJ16B|6"), "6 CJ16B")
	equal(t, "a supplier named as the maker", ordered(t, bom.Options{MakerColumn: "Supplier"},
		"Code|Supplier\nTGX40|Acme"), "")
	equal(t, "a cover sheet need not have them", ordered(t, bom.Options{QuantityColumn: "Need"},
		"#Cover\nGantry\n#Parts\nCode|Need\nCJ16B|2"), "2 CJ16B")
}

func TestNotesAreBounded(t *testing.T) {
	rows := []string{"Code|Qty"}
	for i := range 500 {
		rows = append(rows, fmt.Sprintf("for CPA2010B-1AX%d|1", i+1))
	}
	o := checked(t, bom.Options{}, rows...)
	places := 0
	for _, note := range o.Notes {
		places += len(note.Places)
	}
	equal(t, "notes", len(o.Notes), 201)
	equal(t, "their rows", places, 500)
}

func TestQuantityColumnsAndLevels(t *testing.T) {
	for list, want := range map[string]string{
		"Item|Code|Qty\n1|A|2\n1.1|B|3\n1.1.1|CJ16B|4\n1.2|CJ16B|1\n2|CJ16B|1\n11.1|CJ16B|1": "28 CJ16B",
		"Item|Code|Qty\n1.0|A|2\n1.1|CJ16B|3\n2.0|B|5\n2.1|CJ16B|1":                          "11 CJ16B",
		"Item|Code|Qty\n1.1|CJ16B|3\n1.2|CJ16B|1":                                            "4 CJ16B",
		"Level|Code|Qty\n0|A|2\n.1|B|3\n..2|CJ16B|4\n.1|CJ16B|1":                             "26 CJ16B",
		"Stufe|Code|Menge\n1|A|2\n1.1|CJ16B|3":                                               "6 CJ16B",
		"Level|Code|Qty\n1|A|\n2|CJ16B|4":                                                    "4 CJ16B, quantity 3",
		"Level|Code|Qty\n1|A|some\n2|CJ16B|4":                                                "0? CJ16B, quantity 3",
		"Level|Code|Qty\n1|A|1000000\n2|CJ16B|1000000":                                       "0? CJ16B, quantity 3",
		"Level|Code|Qty|Total qty\n1|A|2|2\n2|CJ16B|4|9\n2|CJ20B|4|":                         "9 CJ16B, 8 CJ20B",

		"Code|Unit price|Amount\nCJ16B|350|700":   "1 CJ16B, quantity-column 2",
		"Item|Code|Qty\n1|A|2\n1,1|CJ16B|3":       "6 CJ16B",
		"Axis|Jig|Limiter|Qty\nX|CJ16B|TGX35-M|2": "2 CJ16B, 2 TGX35-M",
		"Axis|Left|Right|Qty\nX|CJ16B|CJ20B|2":    "2 CJ16B, mention 2",

		"Code|Qty|Type|Make/Buy|Unit\nBracket||Part|Make|pcs\nCJ16B|2|Part|Buy|pcs": "2 CJ16B",

		"Code|Qty|Amount\nCJ16B|2|700":                                 "2 CJ16B",
		"Code|Stock qty|Qty required\nCJ16B|70|2":                      "2 CJ16B",
		"Código|Nombre|Uds\nCJ16B|Útil|2":                              "2 CJ16B",
		"Code|Tarve\nCJ16B|3 pcs":                                      "3 CJ16B",
		"Code|Tarve\nCJ16B|3":                                          "1 CJ16B, quantity-column 2",
		"Code|Line|Qty\nCJ16B|A|2\nCJ16B|B|3\nCJ16B Total||5":          "5 CJ16B, mention 4",
		"型番|数量\nCJ16B|2\n〃|3\nCJ20B|同上\nCJ16B 集計|5":                    "5 CJ16B, 3 CJ20B, mention 5",
		"Code|Qty|Maker\nCJ16B|1|Otsuka\nTGX35-M|1|〃":                  "1 CJ16B, 1 TGX35-M, other-maker 2",
		"Code|Qty|Maker\nTGX35-M|1|Otsuka\nTGX40-M|1|ditto\nATC40|2|〃": "2 ATC40, 1 TGX35-M",
		"Level|Code|Qty\n.|A|3\n..|CJ16B|2\n.|CJ16B|1":                 "7 CJ16B",
		"Level|Code|Qty\nLevel 1|A|3\nLevel 2|CJ16B|2":                 "6 CJ16B",
		"階層|型番|数量\n１|A|３\n２|CJ16B|２":                                   "6 CJ16B",
		"Level 1|Level 2|Qty\nAxis||3\n|CJ16B|2\nCJ16B||1":             "7 CJ16B",
		"Level 1|Level 2|Code|Qty\nA|B|CJ20B|3\nA|C|CJ16B|2":           "2 CJ16B, 3 CJ20B",
		"Osa|Code|Qty\n1|A|3\n1.1|CJ16B|2":                             "6 CJ16B",
		"kg|Code|Qty\n1|A|3\n1.5|CJ16B|2":                              "2 CJ16B",
		"Code|Qty (in stock)|Qty (order)\nCJ16B|30|5":                  "5 CJ16B",
		"Code|kg/pcs\nCJ16B|3":                                         "1 CJ16B, quantity-column 2",
		"Code|Unit QTY|Item QTY\nCJ16B|Each|3":                         "3 CJ16B",
		"Code|Qty (line A)|Qty (line B)\nCJ16B|2|5":                    "2 CJ16B, quantity-column 2",
		"Code|Qty|Price|Total\nCJ16B|2|5|10":                           "2 CJ16B",
		"Please quote\n3 pcs CJ16B":                                    "3 CJ16B, quantity 2",
		"Code|Qty\nCJ16B|2\n\nDescription|Unit price\nCJ20B|300":       "2 CJ16B, 1 CJ20B, quantity-column 5",
		"Code|Qty\nCJ16B|2\n\nCode|2025|Qty\nCJ20B|300|4":              "2 CJ16B, 4 CJ20B",
		"Code|Qty\nCJ16B|2\n\nGrease|AR\nCJ20B|4":                      "2 CJ16B, 4 CJ20B",
		"CJ16B|2\nQty|Price|Code\n3|50|CJ16B":                          "5 CJ16B",

		" #|Code|Qty\n1|A|2\n1.2|CJ16B|3":       "6 CJ16B",
		"Code|数量 Number\nCJ16B|3":               "3 CJ16B",
		"Code|Qty|Extended part qty\nCJ16B|2|6": "6 CJ16B",
		"Code|Qty\nCRP020-R-S-1020|2040 ミリ":     "2 CRP020-R-S-1020, unit 2",
		"Tuote|Koodi\nCJ16B|A|3":                "3 CJ16B",

		"Code|Qty\nRGF1610A-2A-C40/CPA1610B-1B|2": "2 CPA1610B-1B, 2 RGF1610A-2A-C40",

		// Levels that begin after the rows that are held back.
		"Level|Code|Qty\n" + strings.Repeat("1|6204|2\n", 600) + "2|CJ16B|3": "6 CJ16B, levels 602",
		// A header after the rows that are held back.
		"Code|Qty|Price\n" + strings.Repeat("6204|1|5\n", 600) + "Code|Price|Qty\nCJ16B|50|3": "3 CJ16B",
	} {
		equal(t, list, ordered(t, bom.Options{}, list), want)
	}
}

func TestTablesSideBySide(t *testing.T) {
	for list, want := range map[string]string{
		"Code|Qty||Code|Qty\nCJ16B|2||CJ20B|5\n6204|8||CJ16B|1\nCJ20B|3": "3 CJ16B, 8 CJ20B",
		"No|Qty|Code|No|Qty|Code\n1|3|A|1|2|B\n1.1|1|CJ16B|1.1|5|CJ20B":  "3 CJ16B, 10 CJ20B",
		"Model|Qty||Menge|Typ\nCJ16B|2||5|CJ20B":                         "2 CJ16B, 5 CJ20B",
		"Model|Qty||Code|Price\nCJ16B|2||CJ20B|5":                        "2 CJ16B, mention 2",
	} {
		equal(t, list, ordered(t, bom.Options{}, list), want)
	}
	o := checked(t, bom.Options{}, "Code|Qty|Maker|Code|Qty|Maker", "CPA1610B-0B|1|RAS|CPA1610B-3B|1|Kamo",
		"CPA1610B-0B|1|RAS|CPA1610B-0B|1|Kamo")
	equal(t, "each has its own maker", o.rows, []string{"header", "ok", "invalid"})
	equal(t, "layouts", o.Layouts, []bom.Layout{
		{HeaderRow: 1, CodeColumn: 1, QuantityColumn: 2, MakerColumn: 3},
		{HeaderRow: 1, CodeColumn: 4, QuantityColumn: 5, MakerColumn: 6},
	})
}

func TestAHugeRowIsReadOnlyInPart(t *testing.T) {
	o := checked(t, bom.Options{}, "Picture|Code|Qty", strings.Repeat("CJ20B ", 60_000)+"|CJ16B|2",
		strings.Repeat("歯", 32_760)+"TGX40-M")
	equal(t, "rows", o.rows, []string{"header", "ok", "invalid"})
	equal(t, "totals", o.totals(), []string{"2 CJ16B [kamo ras]"})
	equal(t, "notes", brief(o.Notes), []string{"unread-cell 2", "quantity 3"})
	equal(t, "unchecked", o.Unchecked, 1)
}

func TestACodeIsFoundInAnyCellAndOrderOfColumns(t *testing.T) {
	headings := []string{"Item", "Part number", "Description", "Qty", "Supplier", "Remarks"}
	statuses := map[string]string{
		"CPA1610B-1B": "ok", "ｔｇｘ３５ーＭ": "ok", "ORS100 12 270 S BE E 33R1": "ok", "CRA1610A-1BF-L1000": "invalid",
		"CRA161OA-1BF-L992": "invalid", "TGX40-M": "invalid", "SFP125-10": "special", "CRP008": "incomplete",
		"RJ45": "skipped",
	}
	codes := slices.Sorted(maps.Keys(statuses))
	seeded.Check(t, func(t *rapid.T) {
		order := rapid.Permutation([]int{0, 1, 2, 3, 4, 5}).Draw(t, "order")
		shuffled := func(cells []string) string {
			var moved []string
			for _, i := range order {
				moved = append(moved, cells[i])
			}
			return strings.Join(moved, "|")
		}
		lines, want := []string{shuffled(headings)}, []string{}
		for i := range rapid.IntRange(1, 8).Draw(t, "rows") {
			cells := []string{fmt.Sprint(i + 1), "M-100", "Bought part", "2", "Misumi", ""}
			code, column := rapid.SampledFrom(codes).Draw(t, "code"), rapid.IntRange(0, 5).Draw(t, "column")
			words := rapid.SampledFrom([]string{"%s", "spare %s here", "部品%s.STEP"}).Draw(t, "words")
			cells[column] = fmt.Sprintf(words, code)
			if lines = append(lines, shuffled(cells)); statuses[code] != "skipped" {
				want = append(want, fmt.Sprint(i+2, slices.Index(order, column)+1, code, statuses[code]))
			}
		}
		got := []string{}
		result, err := bom.Check(rowsOf(lines...), bom.Options{}, func(l bom.Line) error {
			for _, c := range l.Codes {
				got = append(got, fmt.Sprint(l.RowNumber, c.Column, c.Report.Input, string(c.Report.Status)))
			}
			return nil
		})
		if err != nil || !slices.Equal(got, want) || result.Kinds[bom.Part]+result.Kinds[bom.Skipped]+1 != len(lines) {
			t.Fatalf("%q: got %q, %v, %v; want %q", lines, got, result.Kinds, err, want)
		}
	})
}

func roundTrip[T bom.Result | bom.Line](t *testing.T, want T) (got T) {
	t.Helper()
	data, err := json.Marshal(want)
	if err == nil {
		err = json.Unmarshal(data, &got)
	}
	if again, _ := json.Marshal(got); err != nil || string(again) != string(data) {
		t.Errorf("%s came back as %s: %v", data, again, err)
	}
	return got
}

func TestResultsComeBackFromJSON(t *testing.T) {
	result, err := bom.Check(rowsOf("Code|Qty", "CRA1610A-1BF-L992|2", "OB63|some", "SFP125-10|1", "TGX40|1"),
		bom.Options{}, func(l bom.Line) error {
			equal(t, "a line's code", roundTrip(t, l).Report.Code, l.Report.Code)
			return nil
		})
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "result", roundTrip(t, result), result)
	equal(t, "a total's code", roundTrip(t, result).Totals[1].Code, partno.MustParse("OB63"))
	equal(t, "zero", roundTrip(t, bom.Result{Totals: []bom.Total{{}}}), bom.Result{Totals: []bom.Total{{}}})
}

package partno_test

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/partnotest"
)

func ExampleFind() {
	text := "Please quote 2 pcs Kamo CRA1610A-1BF-L1000, ピニオンcpa1610b-1b.SLDPRT, a TGX40 and an RJ45 plug."
	for _, m := range partno.Find(text) {
		if m.Doubtful {
			fmt.Println(text[m.Start:m.End], "may be ours")
		} else {
			fmt.Println(text[m.Start:m.End], "is", m.Report.Status)
		}
	}
	// Output:
	// CRA1610A-1BF-L1000 is invalid
	// cpa1610b-1b is ok
	// TGX40 may be ours
}

// Each text has its codes marked as «status code», with "doubt" for the status of a doubtful one.
var markedTexts = []string{
	"«ok CPA1610B-1B» (Kamo)", "«ok CRA1610A-1BF-L992».SLDPRT", "«ok CRA1610A-1BF-L992»:1",
	"«ok CRA1610A-1BF-L992»<1>", "«ok CRA1610A-1BF-L992».3dm",
	"«ok CPA1610B-1B».1", "KAMO_«ok CPA1610B-1B»_rev2.step", "«ok TGX35-M»-Otsuka", "«ok CPA1610B-1B» 相当品",
	"ローラー«ok CPA1610B-1B»ーピニオン",
	"шестерня «ok CPA1610B-1B» Ремонт", "**«ok TGX35-M»**", "2x«ok TGX35-M»", "«ok TGX35-M»×2",
	"Rack«ok CRA1610A-1BF-L992»", `="«ok TGX35-M»"`,
	"«ok C R A 1610A-1BF-L992».", "see «ok ORF 100 - 12 - 270 S BE , E 3 3 R 1» here", "«ok CRA1610A-1BF-\nL992»\n2",
	"a «ok CRA1610A-1BF-L\u200b992» b",
	"10 «ok CRA1610A-1BF-L992» 2 280.00", "1 «ok TB60-140» 2 pcs", "«ok OB63» 12 270.00", "1 «ok tb60 140» 2 pcs",
	"a «special BRP008 R S 1000» rack", "«special SFP125-10» spare", "«ok CPA1610B-1BX2» 4 350",
	"«ok TGX35-M»,«ok TGX50-M»", "«ok TGX35-M»/«ok TGX50-M»", "«ok CJ16B» + «ok CJ20B»",
	"a «ok CPA1610B-1B / CRA1610A-1BF-L992» set", "«ok CPA1610B-1B»\n* 2 racks",
	"an «ok ORS100-12-270-S-BE-E-33R1 + RCB 100-30-07» unit", "a «ok CRA2010A-1AF-L1000 x 3 + L500 x 1» run",
	"«ok CRA1610A,1BF,L992,X2»", "«ok CRA1610A 1BF L9 92»",
	"«ok OB120-S» für", "«ok TGX35-M» / 2 pcs",
	"bracket for «incomplete ORS100»", "«incomplete ORS100» 2 pcs", "«incomplete TGX35» a limiter",
	"«incomplete OB60» on order", "«incomplete ORS100» 200W motor",
	"«incomplete ORS100»_v2.step", "«incomplete CRA1610A»:1", "«incomplete ORS100»-based", "«incomplete CRA1610A» rack",

	"a «invalid CRA1610A-1BF-L1000» 2", "«invalid CRA1610A-1BF-L99» 2 pcs", "a «invalid CRA1610A 1BF L1000» b",
	"«invalid CRA1610A 1BF L99Z»", "«invalid CRA1610A L=1000»",
	"«invalid CRA1610A-1BF-992mm» long", "«invalid CRA1610A_1BF_L992».step", "«invalid CRA1610A-1BF-»",
	"«invalid CRA1610A-1BF-L992.5»", "«invalid CRA1610A-1BF-L992+L5O0»",
	"«invalid CRA161OA-1BF-L992»", "«invalid CRAI610A-1BF-L992»", "«invalid CRA1G10A-1BF-L992»",
	"«invalid CR1610A-1BF-L992»", "«invalid XCRA1610A-1BF-L992»",
	"«invalid 0RS100-12-270-S-BE-E-33R1»", "«invalid OR0140»", "«invalid 0B150-SN»", "«invalid СРА1610B-1B»",
	"«invalid CRA1610A-1ВF-L992»", "«invalid CRB1610A-1BF-L1000»",
	"«invalid OR5100-12-270-S-BE-E-33R1»", "«invalid CP1610B-1B»", "«invalid CRA16-10A-1BF-L992»", "«invalid TGX40-M»",
	"«invalid TGX35 Q»", "«invalid ORS105-12-270»", "x «invalid ORS105 12 270 S BE E 33R1» y", "«invalid OB155-SN»",
	"«invalid CJ18B»", "«invalid TB60-155»",
	"«invalid CRA3010A-1AF-L1000»", "«invalid CRP009-R-S-1000»", "«invalid OB15O-SN»", "«invalid RJ1610B-C141»",
	"«invalid CGE003-S-i2-74»", "«invalid NEF350W»",
	"«invalid CRA1610A-1BF-L992/2»", "«invalid ORS100-12-270-S-BE-E-33R1+RCB100-31-07»", "«invalid CRA1610A-1BF—L1000»",

	"«ok CPA1610B-1B»-REV2", "«ok CPA1610B-1B»-Rev.A", "«ok CPA1610B-1B»-1@Axis", "«ok TB60-140»@500",
	"«ok CPA1610B-1B»-PINION", "«invalid TGX35-M-XYZW»", "«invalid OB150-SNXX»",
	"«invalid CRA1610A-1BF-Lxxx»", "«invalid CRA2010A-1AF-L1000X3 L500X1»", "«ok CRA1610A-1BF-L992» L992",
	"a «invalid CRA16\n10A-1BF-L1000» b", "a «ok CRA16\n10A-1BF-L992» b",
	"«invalid CRA_1610A-1BF-L992»", "«invalid CRA16.10A-1BF-L992».step", "«doubt TB6A-140»", "«doubt OB1E0-SN»",
	"«doubt TB150-SN»", "«invalid NEF34EW»", "«invalid RJ1G610B-C140»",
	"Tsubaki «invalid TB6A-140»", "2x«invalid CAP2510B-2A»", "2x«invalid XCGE008-S-i8-354»",
	"«invalid CRPO02-P-S-K1431/2»", "«invalid CGI010-S-i8-140 L500»", "«incomplete CRP015-P-S» x 3",

	"«doubt TGX40»", "Otsuka «invalid TGX40»", "«invalid TGX40»（オオツカ）", "«doubt CRA5008»", "THK CRA5008",
	"«doubt TGZ20-M»", "«doubt OPS40»", "anillo de «doubt oro 100»", "«invalid ORS100-12-270-S-BE-E-33R1+RCB0-30-07»",
	"«invalid TGX3S-M»", "«invalid TGX3O-M»", "«invalid OB10-SN»", "«doubt CPC1008N»", "Bussmann ATC-40",
	"Tsubaki TGM20", "Tsubaki RS40",
	"Otsuka\n«doubt TGX40»", "ich weiß nicht, «doubt ob 50» Stück reichen",
	"mask = 0b0100_0000", "<TBB18>", "op = 0b100<<13 // 0b120e4e", "a «invalid CRP008-R-S-1,000» b",
	"«invalid CRA2010A-1AF-L1,000X3»", "a «ok CRP008-R-S-1 000» mm", "«invalid CRP008-R-S-１，０００»",
	"> «ok CRA1610A-\n> 1BF-L992», please", "> > «ok CRA1610A-1BF-\r\n> > L992»", "型番«ok CRA1610A一1BF一L992»を一個",
	"«invalid CPAI610B-1B/CRA1610A-1BF-L992»", "«invalid CRA1610A-1BF-L992/512»", "a «invalid CRP040.R-S-910» b",
	"«ok CRA1610A-1BF-L992» X2 axis", "a «ok CRA1610A-1BF-L992 x3» / L512 x1", "«invalid 0B200W PF» box",
	"a «invalid ca3212b-4b» b",
	"a «special TGX35-M-TH30JD2-N49» b", "heat pump «doubt BRP069A62»",
	"MM065", "Sejin «special MM065»", "«special MM065» by Sejin", "Kamo MM065", "Sejin SS304",
	"Tsubaki «special MZ30»", "Kamo «special SFP85-10»",
	"«special BRP008-R-S-1000»", "«special TGXZ30»", "«special NEF45S»", "«special TGX35-C»", "«special OPO-100»",
	"«special OB63-12-270»", "«special TB60-140-30»", "«special OPF315-4-270-S-BE-E-33R1»",
	"Kamo «invalid CPA1610B-0B» or RAS «ok CPA1610B-0B»",
	"«invalid CPA1610B-0B» (Kamo), «ok CPA1610B-0B» (RAS), «ok CPA1610B-0B»",
}

var unmarked, withMarks = partno.Unmarked, partno.WithMarks

func TestFindInText(t *testing.T) {
	for _, want := range markedTexts {
		if text := unmarked(want); withMarks(text, partno.Find(text)) != want {
			t.Errorf("got %q, want %q", withMarks(text, partno.Find(text)), want)
		}
	}
	if got := withMarks("MM065", partno.Find("MM065", partno.ForVendor(catalog.Sejin))); got != "«special MM065»" {
		t.Errorf("with the vendor given: %s", got)
	}
}

func TestFindGivesAnyOfferedCodeItsSpan(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		for range codesPerRun {
			code := partnotest.Code().Draw(t, "code")
			spelt := strings.TrimSpace(pick(t, code.String(), respelt(t, code.String()),
				strings.ReplaceAll(code.String(), "-", " ")))
			before := pick(t, "", "part ", "No. 12: ", "(", "型番", "피니언 ", "деталь ", "größe\t", "12 ", "M8x20, ",
				"قطعة ", "a\n", strings.Repeat("word ", 60))
			after := pick(t, "", " rack", ".SLDPRT", ":1", "<1>", ")", ". Next", "を2個", " 입니다", " шт", ", 2",
				"\n3 more", " 2 pcs", "_rev2", "; 4", " and so on")
			matches := partno.Find(before + spelt + after)
			if len(matches) != 1 || matches[0].Start != len(before) || matches[0].End != len(before+spelt) ||
				matches[0].Report.Code != code {
				t.Fatalf("%v: got %q", code, withMarks(before+spelt+after, matches))
			}
		}
	})
}

// A long code with one slip in it must never vanish, nor be cut down to a good code or a bare model.
func TestFindSeesALongCodeThroughAnySlip(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		for range codesPerRun {
			code := partnotest.Code().Draw(t, "code")
			text := code.String()
			if len(text) < len("CRA1610A-1BF-L992") || strings.ContainsAny(text, "/") {
				continue
			}
			at, other := between(t, 0, len(text)-2), pick(t, strings.Split("A B E O Z 0 1 5 9", " ")...)
			text = pick(t, text[:at]+text[at+1:], text[:at]+other+text[at+1:], text[:at]+other+text[at:],
				text[:at]+text[at+1:at+2]+text[at:at+1]+text[at+2:])
			if partno.Check(text, partno.WithoutSuggestions()).Status != partno.Invalid {
				continue
			}
			matches := partno.Find("one "+text+" please", partno.WithoutSuggestions())
			if len(matches) == 0 || matches[0].Report.Status != partno.Invalid && matches[0].Report.Code != code {
				t.Fatalf("%v: got %q", code, withMarks("one "+text+" please", matches))
			}
		}
	})
}

func TestOtherMakersPartsRaiseNoAlarm(t *testing.T) {
	data, err := os.ReadFile("testdata/find_others.txt")
	if err != nil {
		t.Fatal(err)
	}
	n := 0
	for line := range strings.Lines(string(data)) {
		if line[0] == '#' {
			continue
		}
		for _, part := range strings.Fields(line) {
			n++
			for _, text := range []string{part, "Spare " + part + " 2 off"} {
				if matches := partno.Find(text); matches != nil {
					t.Errorf("got %q", withMarks(text, matches))
				}
			}
		}
	}
	if n < 300 {
		t.Errorf("only %d part numbers", n)
	}
}

const prose = "Socket head cap screw M8 x 20, DIN 912, 六角穴付ボルト 40, bearing 6204-2RS, 12.50 EUR. "

const nearMisses = "TB1 2 3 4 5 6 "

func TestFindDismissesOrdinaryTextWithoutAllocating(t *testing.T) {
	if n := testing.AllocsPerRun(10, func() { partno.Find(prose + nearMisses) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestAMatchComesBackFromJSON(t *testing.T) {
	want, got := partno.Find("Kamo CPA1610B-1B\nTGX40"), []partno.Match{}
	data, err := json.Marshal(want)
	if err == nil {
		err = json.Unmarshal(data, &got)
	}
	if diff := cmp.Diff(want, got); err != nil || diff != "" || len(got) != 2 {
		t.Errorf("%v (-want +got):\n%s", err, diff)
	}
}

func FuzzFind(f *testing.F) {
	for _, marked := range markedTexts {
		f.Add(unmarked(marked))
	}
	f.Fuzz(func(t *testing.T, text string) {
		from := 0
		for _, m := range partno.Find(text, partno.WithoutSuggestions()) {
			if m.Start < from || m.End <= m.Start || m.End > len(text) || m.End-m.Start > partno.MaxInputBytes ||
				m.Report.Input != text[m.Start:m.End] {
				t.Fatalf("after byte %d: %+v", from, m)
			}
			from = m.End
		}
		if r := partno.Check(text, partno.WithoutSuggestions()); r.Status == partno.OK {
			if matches := partno.Find(text); len(matches) != 1 || matches[0].Report.Code != r.Code {
				t.Fatalf("%q is %v, but got %q", text, r.Code, withMarks(text, matches))
			}
		}
	})
}

// The bytes per second stay the same as the text grows.
func BenchmarkFind(b *testing.B) {
	for _, c := range []struct{ name, unit string }{
		{"prose", prose}, {"codes", "Kamo rack CRA1610A-1BF-L992, 2 pcs. "}, {"near-misses", nearMisses},
	} {
		for _, size := range []int{10_000, 100_000} {
			text := strings.Repeat(c.unit, size/len(c.unit))
			b.Run(fmt.Sprint(c.name, "/", size), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				b.ReportAllocs()
				for b.Loop() {
					partno.Find(text)
				}
			})
		}
	}
}

package main

import (
	"encoding/csv"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
)

// realisticList has different rows of eight columns. One in a hundred is ours, and one in ten of those is bad.
func realisticList(rows int) string {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(from ...string) string { return from[random.IntN(len(from))] }
	var b strings.Builder
	b.WriteString("Item,Part number,Description,Qty,Unit,Maker,Price,Remarks\n")
	for i := range rows {
		n := random.IntN(9000) + 1000
		code := fmt.Sprintf(pick("%d-2RS-%d", "HSR%dA-%dL", "CDQ2B%d-%dDZ", "DIN912-M%dx%d", "E2E-X%dME%d", "A-%d-%d",
			"CRCW%d%dKFKEA", "6ES7 %d-%dAB"), n, i)
		description := fmt.Sprintf(pick("Ball bearing %d mm", "Socket head cap screw M8 x %d",
			`"Bracket, welded, type %d"`, "Proximity sensor PNP %d", "Shaft SS 304 length %d", "六角穴付ボルト %d"), n/10)
		maker := pick("NSK", "THK", "SMC", "Omron", "Misumi", "Siemens", "")
		if i%100 == 50 {
			code, maker = pick(
				fmt.Sprintf("CRA2010A-1AF-L1000X%d", 1+n%40),
				fmt.Sprintf("CPA%sB-%d%s", pick("1610", "2010", "2510"), 1+n%2, pick("A", "B")),
				fmt.Sprintf("ORS100-12-270-S-%s-E-%d%dR1", pick("A", "BE", "ACD"), 1+n%3, 1+n/3%6),
				"TGX"+pick("20", "35", "50")+pick("-L", "-M", "-H"),
			), ""
			if strings.HasPrefix(code, "C") {
				maker = pick("Kamo", "")
			}
			if i%1000 == 50 {
				code = fmt.Sprintf("CRA1610A-1BF-L%d", n)
			}
		}
		fmt.Fprintf(&b, "%d,%s,%s,%d,pcs,%s,%d.%02d,%s\n", i+1, code, description, 1+n%12, maker, n/20, n%100,
			pick("", "", "spare", "see drawing D-1042", "rev B"))
	}
	return b.String()
}

// distinctList has a different rack code in each row. Half of them are of a length that is not made.
func distinctList(rows int) string {
	var b strings.Builder
	b.WriteString("Part number,Qty\n")
	for i := range rows {
		length := 320 + 16*(i/2%40) + i%2
		fmt.Fprintf(&b, "CRA1610A-%d%cF-L%dX%d,1\n", 1+i/80%2, 'A'+i/160%2, length, 1+i/320)
	}
	return b.String()
}

// Run it with -cpu 1,2 to see what the second core gives.
func BenchmarkDistinctCodes(b *testing.B) {
	list := distinctList(20_000)
	for b.Loop() {
		if status := run([]string{"-f", "-"}, strings.NewReader(list), io.Discard, io.Discard); status != exitBadCode {
			b.Fatalf("status %d", status)
		}
	}
}

// A list checked and printed, beside package csv only reading it.
func BenchmarkList(b *testing.B) {
	header, tenRows, _ := strings.Cut(gantry, "\n")
	for _, c := range []struct{ name, list string }{
		{"realistic", realisticList(300_000)},
		{"repeated", header + "\n" + strings.Repeat(tenRows, 10_000)},
	} {
		b.Run(c.name+"/ordercheck", func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				status := run([]string{"-f", "-"}, strings.NewReader(c.list), io.Discard, io.Discard)
				if status != exitBadCode {
					b.Fatalf("status %d", status)
				}
			}
		})
		b.Run(c.name+"/csv", func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				r := csv.NewReader(strings.NewReader(c.list))
				r.ReuseRecord = true
				for err := error(nil); err != io.EOF; {
					_, err = r.Read()
				}
			}
		})
	}
}

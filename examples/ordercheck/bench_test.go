package main

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"
	"testing"
)

// The sample's rows over and over, checked and printed, beside package csv only reading them.
func BenchmarkList(b *testing.B) {
	header, tenRows, _ := strings.Cut(gantry, "\n")
	for _, rows := range []int{100_000, 1_000_000} {
		list := header + "\n" + strings.Repeat(tenRows, rows/10)
		b.Run(strconv.Itoa(rows)+"/ordercheck", func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if status := run([]string{"-f", "-"}, strings.NewReader(list), io.Discard, io.Discard); status != exitBadCode {
					b.Fatalf("status %d", status)
				}
			}
		})
		b.Run(strconv.Itoa(rows)+"/csv", func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				r := csv.NewReader(strings.NewReader(list))
				r.ReuseRecord = true
				for err := error(nil); err != io.EOF; {
					_, err = r.Read()
				}
			}
		})
	}
}

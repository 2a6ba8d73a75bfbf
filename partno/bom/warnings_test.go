package bom_test

import (
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/bom"
)

func TestMistakesBetweenLines(t *testing.T) {
	const indexer = "ORS100-12-270-S-BE-E-33R1|1|"
	for name, tt := range map[string]struct {
		rows []string // from row 2
		want []string
	}{
		"rack and pinion":         {[]string{"CRA1610A-1BF-L992|1|", "CPA1610B-1B|1|"}, nil},
		"a set has its pinion":    {[]string{"CPA1610B-1B/CRA1610A-1BF-L992|1|"}, nil},
		"a spare pinion":          {[]string{"CPA1610B-1B|1|"}, nil},
		"rack alone":              {[]string{"CRA1610A-1BF-L992|1|"}, []string{"no-pinion 2"}},
		"pinion of another frame": {[]string{"CRA1610A-1BF-L992|1|", "CPA2010B-1B|1|"}, []string{"no-pinion 2 3"}},
		"pinion of the other one": {[]string{"CRA1610A-1BF-L992|1|Kamo", "CPA1610B-1B|1|RAS"},
			[]string{"no-pinion 2 3"}},
		"no pinions ordered":    {[]string{"CRA1610A-1BF-L992|1|", "CPA1610B-1B|0|"}, []string{"no-pinion 2"}},
		"RAS ring, Kamo pinion": {[]string{"CGA2510A-C30|1|", "CPA2510B-1A|1|Kamo"}, []string{"no-pinion 2 3"}},
		"Sejin ring":            {[]string{"CGE008-S-i2-120|1|", "CRP008-P-A-B08M06030|1|"}, nil},
		"Sejin sizes differ": {[]string{"CRP008-P-A-B08M06030|1|", "CRP015-R-S-950|2|"},
			[]string{"no-pinion 2 3"}},

		"racks by quantity": {[]string{"CPA1610B-1B|1|", "CRA1610A-1BF-L992|2|"}, []string{"no-jig 3"}},
		"racks in one code": {[]string{"CPA1610B-1B|1|", "CRA1610A-1BF-L992X2|1|"}, []string{"no-jig 3"}},
		"racks on two rows": {[]string{"CPA1610B-1B|1|", "CRA1610A-1BF-L992|1|", "CRA1610A-1BF-L512|1|Kamo"},
			[]string{"no-jig 3 4"}},
		"racks with the jig":  {[]string{"CPA1610B-1B|1|", "CRA1610A-1BF-L992|2|", "CJ16B|1|"}, nil},
		"another frame's jig": {[]string{"CPA1610B-1B|1|", "CRA1610A-1BF-L992|2|", "CJ20B|1|"}, []string{"no-jig 3"}},
		"1008 takes CJ10A":    {[]string{"CPA1008A-1B|1|", "CRA1008A-1BF-L480|2|", "CJ10A|1|"}, nil},
		"segments":            {[]string{"CPA1610B-1B|1|", "RGD1610A-1A-C400-A36X3|1|"}, []string{"no-jig 3"}},
		"segments with jig":   {[]string{"CPA1610B-1B|1|", "RGD1610A-1A-C400-A36X3|1|", "RJ1610B-C400|1|"}, nil},
		"another ring's jig": {[]string{"CPA1610B-1B|1|", "RGD1610A-1A-C400-A36X3|1|", "RJ1610B-C140|1|"},
			[]string{"no-jig 3"}},

		"limiter that fits": {[]string{indexer, "TGX50-M|1|"}, nil},
		"limiter too small": {[]string{indexer, "TGX20-M|1|"}, []string{"limiter-misfit 2 3"}},
		"limiter alone":     {[]string{"TGX50-M|1|"}, []string{"limiter-misfit 2"}},

		// OB120 is rated 3140 N·m and OB150 9500; NEF340W 3330 and NEH14W 13700.
		"matching coupling":     {[]string{"OB120-SN|1|", "NEF340W|2|"}, nil},
		"stronger coupling":     {[]string{"OB120-SN|1|", "NEH14W|2|"}, nil},
		"weaker coupling":       {[]string{"OB150-SN|1|", "NEF340W|2|"}, []string{"weak-coupling 2 3"}},
		"each box has its own":  {[]string{"OB120-SN|1|", "OB150-SN|1|", "NEF340W|2|", "NEH14W|2|"}, nil},
		"the big box has none":  {[]string{"OB120-SN|1|", "OB150-SN|1|", "NEF340W|4|"}, []string{"weak-coupling 3 4"}},
		"turning box, weak one": {[]string{"TB60-140|1|", "NEF340W|1|"}, []string{"weak-coupling 2 3"}},
	} {
		o := checked(t, bom.Options{}, append([]string{"Code|Qty|Maker"}, tt.rows...)...)
		equal(t, name, brief(o.Findings), tt.want)
		equal(t, name+": rows", strings.Count(strings.Join(o.rows, " "), "ok"), len(tt.rows))
	}
}

func TestTotalsMultiplyTheCountsInsideACode(t *testing.T) {
	o := checked(t, bom.Options{}, "Code|Qty|Maker",
		"CRA2010A-1AF-L1000X3+L500X1|2|Kamo",
		"cra2010a 1af l1000|1|加茂精工株式会社",
		"CRA2010A-1AF-L1000|5|RAS",
		"CPA2010B-1AX2/CRA2010A-1AF-L500|3|Kamo",
		"RGD1610A-1A-C400-A36X3+A18X1|2|",
		"TGX50-M|some|",
		"CRA1610A-1BF-L1000|9|")
	equal(t, "totals", o.totals(), []string{
		"6 CPA2010B-1A [kamo]",
		"7 CRA2010A-1AF-L1000 [kamo]",
		"5 CRA2010A-1AF-L1000 [ras]",
		"5 CRA2010A-1AF-L500 [kamo]",
		"2 RGD1610A-1A-C400-A18 [kamo]",
		"6 RGD1610A-1A-C400-A36 [kamo]",
		"0 TGX50-M [otsuka]?",
	})
	equal(t, "notes", brief(o.Notes), []string{"count-and-quantity 2 5 6", "quantity 7"})
}

func TestAMakerSettlesKamoAgainstRAS(t *testing.T) {
	// Only RAS has finish 0.
	rows := []string{"Code|Maker", "CPA1610B-0B|KAMO SEIKO", "CPA1610B-0B|RAS", "CPA1610B-0B|", "TGX50-M|Kamo"}
	o := checked(t, bom.Options{}, rows...)
	equal(t, "by the cells", o.rows, []string{"header", "invalid", "ok", "ok", "ok"})
	equal(t, "notes", brief(o.Notes), []string{"other-maker 5"})
	equal(t, "by the option too", checked(t, bom.Options{Vendor: catalog.Kamo}, rows...).rows,
		[]string{"header", "invalid", "ok", "invalid", "ok"})
}

func TestPartsMeetAcrossSheets(t *testing.T) {
	o := checked(t, bom.Options{}, "#Cover", "Gantry, revision B", "#X", "Qty|Code", "2|CRA1610A-1BF-L992", "#Y",
		"型番|数量", "CPA1610B-1B|1")
	equal(t, "findings", brief(o.Findings), []string{"no-jig X2"})
	equal(t, "layouts", o.Layouts, []bom.Layout{
		{Sheet: "Cover"}, {Sheet: "X", HeaderRow: 1, CodeColumn: 2, QuantityColumn: 1},
		{Sheet: "Y", HeaderRow: 1, CodeColumn: 1, QuantityColumn: 2},
	})
}

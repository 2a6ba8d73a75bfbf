package xlsx

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

type stylesPart struct {
	Formats []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Fonts []struct {
		Strike *struct {
			Value string `xml:"val,attr"`
		} `xml:"strike"`
	} `xml:"fonts>font"`
	Cells []struct {
		Format int `xml:"numFmtId,attr"`
		Font   int `xml:"fontId,attr"`
	} `xml:"cellXfs>xf"`
}

type style struct {
	format numberFormat
	struck bool
}

// numberFormat is a format code, or else the number of a built-in one. The zero value is General.
type numberFormat struct {
	code    string
	builtIn int
	isDate  bool
}

// styles shows numbers as the sheet does, by putting each into a one-cell workbook of excelize's.
type styles struct {
	cells    []style
	date1904 bool
	scratch  *excelize.File
	entered  map[numberFormat]int // the scratch workbook's styles
	shown    map[formatted]string // dates and prices repeat, and excelize takes long over each
}

type formatted struct {
	n      float64
	format numberFormat
}

const maxShown = 20_000

// Excel's own limits.
const (
	maxFormats     = 250
	maxFormatRunes = 255
)

var formatLiterals = regexp.MustCompile(`(?i)"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[+-]`)

func newStyles(part stylesPart, date1904 bool) *styles {
	custom := map[int]numberFormat{}
	for _, f := range part.Formats {
		format := numberFormat{isDate: strings.ContainsAny(formatLiterals.ReplaceAllString(f.Code, ""), "ymdhsYMDHS")}
		if len([]rune(f.Code)) <= maxFormatRunes && !strings.EqualFold(f.Code, "General") {
			format.code = f.Code
		}
		custom[f.ID] = format
	}
	s := &styles{date1904: date1904, entered: map[numberFormat]int{}, shown: map[formatted]string{}}
	for _, c := range part.Cells {
		format, ok := custom[c.Format]
		if !ok {
			format = builtInFormat(c.Format)
		}
		struck := c.Font >= 0 && c.Font < len(part.Fonts) && part.Fonts[c.Font].Strike != nil && isOn(part.Fonts[c.Font].Strike.Value)
		s.cells = append(s.cells, style{format, struck})
	}
	return s
}

// builtInFormat gives ISO's order to the dates whose look depends on the reader's country.
func builtInFormat(id int) numberFormat {
	switch {
	case id == 14, id >= 27 && id <= 31, id == 36, id >= 50 && id <= 58, id >= 71 && id <= 74:
		return numberFormat{code: "yyyy-mm-dd", isDate: true}
	case id == 22:
		return numberFormat{code: "yyyy-mm-dd hh:mm", isDate: true}
	case id >= 32 && id <= 35:
		return numberFormat{code: "hh:mm:ss", isDate: true}
	case id < 0 || id >= 49:
		return numberFormat{}
	}
	return numberFormat{builtIn: id, isDate: id >= 15 && id <= 21 || id >= 45 && id <= 47}
}

func (s *styles) of(index string) style {
	if i, err := strconv.Atoi(index); err == nil && i >= 0 && i < len(s.cells) {
		return s.cells[i]
	}
	return style{}
}

func (s *styles) show(n float64, format numberFormat) string {
	key := formatted{n, format}
	text, ok := s.shown[key]
	if !ok {
		if len(s.shown) >= maxShown {
			clear(s.shown)
		}
		text = s.apply(n, format)
		s.shown[key] = text
	}
	return text
}

// apply falls back on the plain number where excelize cannot apply the format.
func (s *styles) apply(n float64, format numberFormat) (text string) {
	text = strconv.FormatFloat(n, 'f', -1, 64)
	if len(text) > 21 {
		text = strconv.FormatFloat(n, 'E', -1, 64)
	}
	id, entered := s.entered[format]
	if format.code == "" && format.builtIn == 0 || !entered && len(s.entered) >= maxFormats {
		return text
	}
	defer func() { _ = recover() }() // it panics on some malformed formats
	if s.scratch == nil {
		s.scratch = excelize.NewFile()
		if s.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &s.date1904}) != nil {
			return text
		}
	}
	if !entered {
		style := excelize.Style{NumFmt: format.builtIn}
		if format.code != "" {
			style.CustomNumFmt = &format.code
		}
		id, _ = s.scratch.NewStyle(&style) // 0 is General
		s.entered[format] = id
	}
	const sheet, cell = "Sheet1", "A1"
	if s.scratch.SetCellFloat(sheet, cell, n, -1, 64) == nil && s.scratch.SetCellStyle(sheet, cell, cell, id) == nil {
		if shown, err := s.scratch.GetCellValue(sheet, cell); err == nil && strings.TrimSpace(shown) != "" {
			return strings.TrimSpace(shown)
		}
	}
	return text
}

// Package xls reads the workbooks of Excel 97 to 2003, as Microsoft's [MS-XLS] describes them.
//
// It reads the records itself. Beside LibreOffice, extrame/xls v0.0.1 takes plain numbers for dates, and
// shakinm/xlsReader v0.9.12 reads -3 as 1073741821. Both lose the values of formulas. Neither tells
// what is struck out or merged, and neither takes a limit on time or memory.
package xls

import (
	"errors"
	"unicode/utf16"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/numfmt"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
)

var (
	errNoBeginning = errors.New("a sheet is not where its list says")
	// ErrOld is the refusal of the formats before Excel 97.
	ErrOld = refusal.Format("a workbook of Excel 95 or older", refusal.SaveAs)
)

// excel97 is the version in the first record of every workbook since then.
const excel97 = 0x0600

type workbook struct {
	budget  *limit.Budget
	sheets  []sheetEntry
	strings []grid.Text
	fonts   []grid.Run // with no text
	formats numfmt.Table
	styles  []grid.Style
	epoch   numfmt.Epoch
}

type sheetEntry struct {
	name   string
	offset uint32
	hidden bool
}

// Read gives the rows of every sheet.
func Read(data []byte, budget *limit.Budget, emit grid.Emit) error {
	stream, err := workbookStream(data)
	if err != nil {
		return err
	}
	b := &workbook{budget: budget, formats: numfmt.Table{}}
	if err := walk(stream, budget, b.readShared); err != nil {
		return err
	}
	taken := map[uint32]bool{0: true} // the shared records stand at 0
	for _, entry := range b.sheets {
		if int64(entry.offset) > int64(len(stream)) || taken[entry.offset] {
			return errNoBeginning
		}
		taken[entry.offset] = true
		s := sheet{workbook: b, cells: grid.NewSheet(entry.name, entry.hidden, budget)}
		if err := s.cells.Finish(walk(stream[entry.offset:], budget, s.read), emit); err != nil {
			return err
		}
	}
	return nil
}

// workbookStream names the other documents that come in the same container.
func workbookStream(data []byte) ([]byte, error) {
	file, err := openCompound(data)
	if err != nil {
		return nil, err
	}
	switch entry := file.find("Workbook"); {
	case entry != nil:
		return file.stream(entry)
	case file.find("Book") != nil:
		return file.stream(file.find("Book")) // its first record will tell its age
	case file.find("EncryptedPackage") != nil:
		return nil, refusal.Password
	case file.find("WordDocument") != nil:
		return nil, refusal.Word
	case file.find("__properties_version1.0") != nil:
		return nil, refusal.Format("an Outlook message", "save it as .eml, or save its attachment")
	}
	return nil, refusal.Format("a compound file, but not an .xls workbook", refusal.SaveAs)
}

// readShared reads a record of the part that all sheets share.
func (b *workbook) readShared(r *record) error {
	switch r.id {
	case recBOF:
		if r.u16() != excel97 {
			return ErrOld
		}
	case recFilePass:
		return refusal.Password
	case recDate1904:
		b.epoch = r.u16() != 0
	case recFont:
		if len(b.fonts) == 4 { // no font has the number 4
			b.fonts = append(b.fonts, grid.Run{})
		}
		b.fonts = append(b.fonts, readFont(r))
		b.budget.Item()
	case recFormat:
		id, code := r.u16(), r.text(r.u16())
		b.formats[id] = numfmt.Parse(code)
		b.budget.Style(code)
	case recXF:
		style := grid.Style{Struck: b.font(r.u16()).Struck, Format: b.formats.Get(r.u16())}
		r.skip(4)
		style.Indent = uint8(r.u8() & 0x0f)
		b.styles = append(b.styles, style)
		b.budget.Style("")
	case recBoundSheet:
		entry := sheetEntry{offset: r.u32(), hidden: r.u8()&3 != 0}
		if isWorksheet := r.u8() == 0; isWorksheet { // and not a chart or macros
			entry.name = r.text(r.u8())
			b.sheets = append(b.sheets, entry)
		}
		b.budget.Text(entry.name)
	case recSST:
		b.readStrings(r)
	}
	return b.budget.Err()
}

func readFont(r *record) grid.Run {
	const strikeOut, superscript = 1 << 3, 1
	r.skip(2)
	effects := r.u16()
	r.skip(4)
	return grid.Run{OwnFont: true, Struck: effects&strikeOut != 0, Raised: r.u16() == superscript}
}

func (b *workbook) font(i int) grid.Run {
	if i < len(b.fonts) {
		return b.fonts[i]
	}
	return grid.Run{OwnFont: true}
}

// readStrings goes by what the record holds, since some programs write a wrong count.
func (b *workbook) readStrings(r *record) {
	r.skip(4)
	for count := r.u32(); count > 0 && r.hasMore() && b.budget.Err() == nil; count-- {
		length, flags, runs, phonetics := r.u16(), r.u8(), 0, uint32(0)
		if flags&hasRuns != 0 {
			runs = r.u16()
		}
		if flags&hasPhonetics != 0 {
			phonetics = r.u32()
		}
		b.strings = append(b.strings, b.readRuns(r, r.characters(length, flags), runs))
		r.skip(phonetics)
		b.budget.Item()
		b.budget.Tag(runs)
	}
}

// readRuns reads the places in a string at which its font changes.
func (b *workbook) readRuns(r *record, units []uint16, count int) grid.Text {
	runs, from := []grid.Run{{}}, 0
	for ; count > 0 && !r.short; count-- {
		to, font := min(max(r.u16(), from), len(units)), r.u16()
		runs[len(runs)-1].Text = string(utf16.Decode(units[from:to]))
		runs, from = append(runs, b.font(font)), to
	}
	runs[len(runs)-1].Text = string(utf16.Decode(units[from:]))
	return grid.Rich(runs)
}

package tablefile

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/cam"
)

// A Format is a form of table that [Write] can give. They follow the vendors' manuals, and none has been tried
// on a controller.
type Format struct {
	Name      string `json:"name"`
	Title     string `json:"title"`
	Extension string `json:"extension"` // of its files, with the dot
}

// Formats returns them all.
func Formats() []Format {
	all := make([]Format, len(formats))
	for i, f := range formats {
		all[i] = f.Format
	}
	return all
}

// An interpolation is how a drive gets from each row to the next.
type interpolation int

const (
	quintics interpolation = iota // by the rows' derivatives
	cubicSpline
	straightLines // or a spline, as the drive is set; straight lines stray the farther
)

// A format has texts with the fields that print knows.
type format struct {
	Format
	interpolation
	fewestRows, mostRows int // 0 for no limit of its own
	head, row, foot      string
	between              string // ends each row but the last
	structuredText       bool   // its numbers need a decimal point
	normalises           bool   // the importer divides x and y by their greatest values
}

var formats = []format{
	{
		Format: Format{"codesys", "CODESYS SoftMotion, structured text", ".st"}, structuredText: true,
		head: "VAR\n    aCamPoints : ARRAY[1..{rows}] OF SMC_CAMXYVA := [\n",
		row:  "        (dX := {x}, dY := {y}, dV := {v}, dA := {a})", between: ",",
		foot: "    ];\n    CamTable : MC_CAM_REF;\nEND_VAR\n\n" +
			"CamTable.byType := 3;\nCamTable.xStart := 0.0;\nCamTable.xEnd := {x};\n" +
			"CamTable.nElements := {rows};\nCamTable.pce := ADR(aCamPoints);\n",
	},
	{
		// A motion point is the type that takes both its velocity and its acceleration as given.
		// The last point has no next one to refer to.
		Format: Format{"twincat", "Beckhoff TwinCAT, structured text", ".st"}, structuredText: true,
		head: "VAR\n    aCamPoints : ARRAY[1..{rows}] OF MC_MotionFunctionPoint := [\n",
		row: "        (PointIndex := {index}, FunctionType := MOTIONFUNCTYPE_POLYNOM5_MM, " +
			"PointType := MOTIONPOINTTYPE_MOTION, RelIndexNextPoint := {more},\n" +
			"         MasterPos := {x}, SlavePos := {y}, SlaveVelo := {v}, SlaveAcc := {a}, SlaveJerk := 0.0)",
		between: ",", foot: "    ];\nEND_VAR\n",
	},
	{
		Format: Format{"kollmorgen", "Kollmorgen cam profile", ".csv"}, interpolation: cubicSpline,
		fewestRows: 5, normalises: true,
		head: "CYCLIC;YES;\nTABLE_BEGIN;;\n", row: "{x};{y};SPLINE", foot: "TABLE_END;;\n",
	},
	{Format: Format{"lenze", "Lenze table of points", ".txt"}, interpolation: straightLines, row: "{x}\t{y}"},
	{
		Format: Format{"sew", "SEW table of points", ".txt"}, interpolation: straightLines, mostRows: 16383,
		head: "{rows}\n", row: "{x};{y}",
	},
	{Format: Format{"xyva", "CSV of x, y, v and a", ".csv"}, head: "x,y,v,a\n", row: "{x},{y},{v},{a}"},
}

func formatNamed(name string) (format, error) {
	var names []string
	for _, f := range formats {
		if names = append(names, f.Name); strings.EqualFold(name, f.Name) {
			return f, nil
		}
	}
	known := strings.Join(names, ", ")
	return format{}, fmt.Errorf("%w: the format is %.30q, want one of %s", cam.ErrInput, name, known)
}

// print fills in the format's texts.
func (f format) print(w io.Writer, points []cam.Point, master float64) error {
	degPerX := 360 / master
	rows := make([][4]float64, len(points))
	var largest [4]float64
	for i, p := range points {
		rows[i] = [4]float64{p.AngleDeg / degPerX, p.Position, p.Slope * degPerX, p.Curvature * degPerX * degPerX}
		for k, x := range rows[i] {
			largest[k] = max(largest[k], math.Abs(x))
		}
	}
	out := bufio.NewWriter(w) // keeps the first error
	for i, values := range rows {
		text, more := f.row+f.between+"\n", "1"
		if i == len(rows)-1 {
			text, more = f.row+"\n"+f.foot, "0"
		}
		if i == 0 {
			text = f.head + text
		}
		text = strings.ReplaceAll(text, "{rows}", strconv.Itoa(len(rows)))
		text = strings.ReplaceAll(text, "{index}", strconv.Itoa(i+1))
		text = strings.ReplaceAll(text, "{more}", more)
		for k, field := range [...]string{"{x}", "{y}", "{v}", "{a}"} {
			text = strings.ReplaceAll(text, field, f.number(values[k], largest[k]))
		}
		out.WriteString(text)
	}
	return out.Flush()
}

// number writes x to 15 digits of the largest in its column. It uses no exponent, which an importer may not read.
func (f format) number(x, largest float64) string {
	decimals := 14 - int(math.Floor(math.Log10(max(largest, 1e-30))))
	text := strconv.FormatFloat(x, 'f', max(decimals, 1), 64)
	if text = strings.TrimSuffix(strings.TrimRight(text, "0"), "."); text == "-0" {
		text = "0"
	}
	if f.structuredText && !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}

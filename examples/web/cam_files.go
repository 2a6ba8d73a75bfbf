package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/cam/tablefile"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/tabletext"
	"github.com/camdrive/camdrive/partno/bom/listfile"
)

const outlineToleranceMM = 0.001

func always(camDesign) bool     { return true }
func hasTrack(d camDesign) bool { return d.track != nil }

// camPictures and camFiles are all that a design can give. Each is a route,
// and stands on the page if the design has it.
var camPictures = []struct {
	path, description string
	has               func(camDesign) bool
	draw              func(camDesign) (chart.Picture, error)
}{
	{"/cam/outline.svg", "The cam's outline with its follower",
		func(d camDesign) bool { return d.plate != nil }, camDesign.outline},
	{"/cam/track.svg", "The track of the rollers, unrolled", hasTrack,
		func(d camDesign) (chart.Picture, error) { return chart.OfTrack(d.track.Track) }},
	{"/cam/chart.svg", "Lift, velocity, acceleration and jerk through one turn",
		always, func(d camDesign) (chart.Picture, error) { return chart.OfReading(d.motion) }},
	{"/cam/forces.svg", "Force, torque and stress through one turn",
		func(d camDesign) bool { return d.plate != nil && d.plate.Forces != nil },
		func(d camDesign) (chart.Picture, error) { return chart.OfForces(d.plate.Plate, *d.plate.Operation) }},
}

var camFiles = []struct {
	id, path, text string
	has            func(camDesign) bool
	give           func(camDesign) (reply, error)
}{
	{"dxf", "/cam/outline.dxf", "Outline, DXF",
		func(d camDesign) bool { return d.plate != nil && d.unmade == nil }, camDesign.outlineFile},
	{"stl", "/cam/solid.stl", "Solid to subtract from the blank, STL", hasTrack, camDesign.solidFile},
	{"unrolled", "/cam/track.dxf", "Unrolled track, DXF",
		func(d camDesign) bool { return d.track != nil && d.Follower.Value == barrel }, camDesign.unrolledFile},
	{"csv", "/cam/table.csv", "Table of the motion, CSV", always, camDesign.tableFile},
	{"drive", "/cam/export", "Table for the drive",
		func(d camDesign) bool { return d.named["format"].given() }, camDesign.exportFile},
}

func camRoutes() map[string]job {
	routes := map[string]job{"/cam": camPage}
	for _, p := range camPictures {
		routes[p.path] = ofCam(p.has, func(d camDesign) (reply, error) { return drawn(p.draw(d)) })
	}
	for _, file := range camFiles {
		routes[file.path] = ofCam(file.has, file.give)
	}
	return routes
}

// ofCam makes a job of something that a design gives. If it cannot, the form comes back with the reason.
func ofCam(has func(camDesign) bool, give func(camDesign) (reply, error)) job {
	return func(r request) (out reply, err error) {
		f := newCamForm(r.query)
		d, err := f.design()
		if err == nil && !has(d) {
			err = cmp.Or(d.unmade, errors.New("this design has no such file or picture"))
		} else if err == nil {
			out, err = give(d)
		}
		if f.Draft = false; err != nil {
			return f.show(nil, err)
		}
		return out, nil
	}
}

func (d camDesign) drawing() (profile.Drawing, error) {
	bore := d.number("bore_mm")
	return d.plate.Plate.Drawing(profile.DrawingOptions{ToleranceMM: outlineToleranceMM, BoreMM: bore, Mark: bore > 0})
}

func (d camDesign) outline() (chart.Picture, error) {
	picture, err := chart.OfPlate(d.plate.Plate)
	if err == nil && d.unmade == nil && d.named["bore_mm"].given() {
		var drawing profile.Drawing
		drawing, err = d.drawing()
		picture.AddHub(drawing.Bore, drawing.Mark)
	}
	return picture, err
}

func (d camDesign) outlineFile() (reply, error) {
	drawing, err := d.drawing()
	if err != nil {
		return reply{}, err
	}
	return written(dxfType, "cam.dxf", drawing.WriteDXF)
}

func (d camDesign) tableFile() (reply, error) {
	motion, err := chart.OfReading(d.motion)
	if err != nil {
		return reply{}, err
	}
	return written(csvType, "cam.csv", func(w io.Writer) error { return motion.WriteCSV(w, int(d.number("points"))) })
}

func (d camDesign) export(w io.Writer) (tablefile.Report, error) {
	report, err := tablefile.Write(w, d.motion.Program, tablefile.WriteOptions{
		Format: d.named["format"].Value, Master: d.number("export_master"), Tolerance: d.number("export_tolerance"),
	})
	// The library's names for these are those of the boxes for reading a table.
	if faults := faultsOf(err); faults != nil {
		if in := d.named["export_"+bare(faults[0].Field)]; in != nil {
			return report, blame(in.Name, err)
		}
	}
	return report, blame("format", err)
}

func (d camDesign) exportFile() (reply, error) {
	out, err := written("text/plain; charset=utf-8", "", func(w io.Writer) error {
		_, err := d.export(w)
		return err
	})
	for _, format := range tablefile.Formats() {
		if format.Name == d.named["format"].Value {
			out.saveAs = "cam-" + format.Name + format.Extension
		}
	}
	return out, err
}

// loadTable puts a file's text into the form. A wrong file leaves the form as it was.
func loadTable(r request) (reply, error) {
	text, note, err := tableText(r)
	if err != nil {
		return newCamForm(r.query).show(nil, blame("file", err))
	}
	r.query.Set("motion", "table")
	r.query.Set("table", text)
	r.query.Set("draft", "")
	f := newCamForm(r.query)
	f.File.Doubt = capital(note)
	return f.answer(r)
}

var errLongTable = fmt.Errorf("the table is longer than the %d KiB that a page takes; the camtable tool takes more",
	maxTableBytes>>10)

func tableText(r request) (text, note string, err error) {
	if r.file.name == "" {
		return "", "", errNoFile
	}
	source, note, err := tabletext.Read(r, bytes.NewReader(r.file.data), listfile.Options{MaxBytes: maxUnzippedBytes})
	if err != nil {
		return "", "", err
	}
	data, err := io.ReadAll(io.LimitReader(source, maxTableBytes+1))
	if len(data) > maxTableBytes {
		err = errLongTable
	}
	return string(data), note, err
}

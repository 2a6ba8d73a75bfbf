package main

import (
	"cmp"
	"errors"
	"io"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

type camView struct {
	camForm
	Laws   []string
	Faults []fault
	Result *camResult
}

type camResult struct {
	camDesign
	Unit                   string
	Peaks                  *cam.ProgramPeaks
	Extremes               *profile.Extremes
	Forces                 *profile.Forces
	Unmade                 string
	ChartLink, OutlineLink string
	TableLink, DXFLink     string
}

var camTemplate = newPage[camView]("cam")

func camPage(r request) (reply, error) {
	query := r.query
	if len(query) == 0 {
		query = sampleCam()
	}
	view := camView{camForm: newCamForm(query), Laws: cam.Names()}
	var err error
	view.Result, err = newCamResult(view.camForm)
	view.Faults = view.inputs().mark(err)
	return camTemplate.render(statusOf(err), view)
}

func newCamResult(form camForm) (*camResult, error) {
	d, err := form.design()
	if err != nil {
		return nil, err
	}
	query := form.inputs().values()
	result := &camResult{camDesign: d, Unit: chart.UnitOf(d.Program), ChartLink: link("/cam/chart.svg", query), TableLink: link("/cam/table.csv", query)}
	if d.SpeedRPM != 0 {
		peaks, err := d.Program.Peaks(d.SpeedRPM)
		if result.Peaks = &peaks; err != nil {
			return nil, blame("speed_rpm", err)
		}
	}
	if d.Follower == nil {
		return result, nil
	}
	result.OutlineLink = link("/cam/outline.svg", query)
	extremes, err := d.Extremes()
	if d.noBase != nil || errors.Is(err, profile.ErrUndercut) {
		result.Unmade = message(cmp.Or(d.noBase, err))
		return result, nil
	}
	result.Extremes, result.DXFLink = &extremes, link("/cam/outline.dxf", query)
	if err == nil {
		_, err = d.drawing() // so that the link is sure to work
	}
	if err == nil && form.Load.Filled() {
		var forces profile.Forces
		forces, err = d.Plate.Forces(d.Operation)
		result.Forces = &forces
	}
	if err != nil {
		return nil, blameCam(err)
	}
	return result, nil
}

// ofCam makes a job of something that a design gives.
func ofCam(give func(camDesign) (reply, error)) job {
	return func(r request) (reply, error) {
		d, err := newCamForm(r.query).design()
		if err != nil {
			return reply{}, err
		}
		return give(d)
	}
}

func camChart(d camDesign) (reply, error) { return drawn(chart.OfProgram(d.Program, "", d.SpeedRPM)) }

func camOutline(d camDesign) (reply, error) { return drawn(chart.OfPlate(d.Plate)) }

func camTable(d camDesign) (reply, error) {
	motion, err := chart.OfProgram(d.Program, "", d.SpeedRPM)
	if err != nil {
		return reply{}, err
	}
	return written("text/csv; charset=utf-8", "cam.csv", func(w io.Writer) error { return motion.WriteCSV(w, d.points) })
}

func camDXF(d camDesign) (reply, error) {
	drawing, err := d.drawing()
	if err = cmp.Or(d.noBase, err); err != nil {
		return reply{}, err
	}
	return written("image/vnd.dxf", "cam.dxf", drawing.WriteDXF)
}

func (d camDesign) drawing() (profile.Drawing, error) {
	return d.Drawing(profile.DrawingOptions{ToleranceMM: 0.001, BoreMM: d.boreMM, Mark: d.boreMM > 0})
}

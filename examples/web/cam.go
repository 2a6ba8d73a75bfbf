package main

import (
	"errors"
	"html/template"
	"io"
	"slices"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/camtext"
	"github.com/camdrive/camdrive/internal/units"
)

// A camDesign is what the library made of the form.
type camDesign struct {
	*camForm
	motion cam.Reading
	plate  *profile.PlateResult // nil if none was asked for
	track  *trackDesign         // likewise, or if it cannot be made
	unmade error                // why the cam cannot be made; a plate is still drawn
}

func (f *camForm) design() (d camDesign, err error) {
	d.camForm = f
	if d.motion, err = f.motion(); err != nil || f.Follower.Value == "" {
		return d, err
	}
	switch kind := f.Follower.Value; {
	case slices.Contains(trackCams, kind):
		d.track, err = f.designTrack(d.motion)
	case slices.Contains(plateCams, kind):
		d.plate = new(profile.PlateResult)
		*d.plate, err = profile.DesignPlate(f.plateRequest(d.motion))
	default:
		err = f.Follower.unlisted()
	}
	if errors.Is(err, profile.ErrUndercut) || errors.Is(err, profile.ErrNoBase) {
		d.unmade, err = err, nil
	}
	return d, f.blameOr(f.text().Name, err)
}

type camView struct {
	*camForm
	Answer *camAnswer
}

type camAnswer struct {
	Verdict, Headline, Reason string
	Given                     []givenLine
	Stamp                     stamp
	Motion                    cam.Reading
	Peaks, Figures            []camtext.Figure
	Notes, ExportNotes        []cam.Note
	Pictures                  []camPicture
	Downloads                 []camDownload
}

type camPicture struct {
	ID, Description string
	Source          template.URL
}

type camDownload struct{ ID, Text, Path string }

var camTemplate = newPage[camView]("cam")

func (f *camForm) show(answer *camAnswer, err error) (reply, error) {
	return camTemplate.render(f.mark(err), camView{f, answer})
}

func camPage(r request) (reply, error) { return newCamForm(r.query).answer(r) }

func (f *camForm) answer(r request) (reply, error) {
	d, err := f.design()
	if err != nil {
		return f.show(nil, err)
	}
	return f.show(newCamAnswer(r, d))
}

func newCamAnswer(r request, d camDesign) (*camAnswer, error) {
	a := &camAnswer{
		Given: d.inputs.lines(), Stamp: r.stamp("/cam", d.inputs.values()), Motion: d.motion, Notes: d.motion.Notes,
	}
	a.Verdict, a.Headline, a.Reason = d.verdict()
	var err error
	if a.Peaks, err = peaksOf(d.motion); err != nil {
		return nil, err
	}
	if d.plate != nil && d.unmade == nil {
		a.Figures, a.Notes = camtext.Figures(*d.plate, units.MM), append(a.Notes, d.plate.Notes...)
	}
	if d.track != nil {
		a.Figures = camtext.TrackFigures(d.track.extremes, d.track.forces, units.MM)
	}
	if d.named["format"].given() {
		report, err := d.export(io.Discard)
		if a.ExportNotes = report.Notes; err != nil {
			return nil, err
		}
	}
	for _, p := range camPictures {
		if p.has(d) {
			source, err := inline(p.draw(d))
			if a.Pictures = append(a.Pictures, camPicture{p.path, p.description, source}); err != nil {
				return nil, err
			}
		}
	}
	for _, file := range camFiles {
		if file.has(d) {
			a.Downloads = append(a.Downloads, camDownload{file.id, file.text, file.path})
		}
	}
	return a, nil
}

// verdict words what the library found.
func (d camDesign) verdict() (class, headline, reason string) {
	const canBeMade = "The cam can be made"
	switch {
	case d.unmade != nil:
		return "fail", "The cam cannot be made", d.Words(message(d.unmade)) + "."
	case d.track != nil:
		return "pass", canBeMade, "It is your own design, not a vendor's part. " +
			"The pressure angle and the roller's load and speed are shown, but not judged."
	case d.plate == nil:
		return "plain", "The motion is complete", "Choose a kind of cam to get its shape."
	}
	if !d.named["pressure_angle_deg"].given() && d.Follower.Value != "flat" {
		reason = "The pressure angle is shown, but not judged, because it has no limit. "
	}
	switch {
	case d.plate.Forces == nil:
		return "pass", canBeMade, reason + "The forces are not checked, because the load is missing."
	case d.plate.Forces.LiftsOff:
		return "fail", "The follower lifts off at this speed",
			"Give it more preload or a groove, or turn the cam more slowly."
	}
	return "pass", canBeMade + ", and the follower stays on it",
		reason + "The model is rigid and leaves out vibration, so keep a margin."
}

func peaksOf(motion cam.Reading) ([]camtext.Figure, error) {
	if motion.SpeedRPM == 0 {
		return nil, nil
	}
	p, err := motion.Program.Peaks(motion.SpeedRPM)
	return []camtext.Figure{
		{Label: "camshaft speed", Text: figure(motion.SpeedRPM) + " rpm"},
		{Label: "peak velocity", Text: figure(p.Vm) + " " + motion.Unit + "/s"},
		{Label: "acceleration", Text: figure(p.AmMin) + " to " + figure(p.AmMax) + " " + motion.Unit + "/s²"},
		{Label: "RMS acceleration", Text: figure(p.ARMS) + " " + motion.Unit + "/s²"},
	}, err
}

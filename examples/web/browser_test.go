package main

import (
	"context"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/camdrive/camdrive/sizing/selection"
)

func TestInABrowser(t *testing.T) {
	t.Parallel() // it mostly waits, so the slowest of the other tests run beside it
	path, downloads := chromium(t), t.TempDir()
	server := httptest.NewServer(site)
	defer server.Close()
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	ctx, cancel = chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-background-networking", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("force-prefers-reduced-motion", true), // a fade would only cost time
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))...)
	defer cancel()
	ctx, cancel = chromedp.NewContext(ctx)
	defer cancel()
	b := browser{t, ctx, server.URL, downloads}
	// The first call starts the browser, which ends with its context.
	must(chromedp.Run(ctx, chromedp.EmulateViewport(wide, 800)))
	must(chromedp.CallBrowser(ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: downloads,
	}))
	must(chromedp.CallBrowser(ctx, cdpbrowser.SetPermission, cdpbrowser.SetPermissionParams{
		Permission: &cdpbrowser.PermissionDescriptor{Name: "clipboard-read"}, Setting: "granted",
	}))
	for name, job := range map[string]func(browser){
		"carriage": browser.carriage, "size": browser.size, "unscripted": browser.unscripted, "check": browser.check,
		"build": browser.build, "part": browser.part, "list": browser.list, "cam": browser.cam,
	} {
		t.Run(name, func(t *testing.T) {
			b.T = t
			job(b)
		})
	}
}

// carriage takes a 300 kg carriage that moves 1200 mm in 1.5 s and back, with dwells, from the front page to a
// copied order. No field is cleared, and nothing is refused on the way.
func (b browser) carriage() {
	b.open("/")
	b.look("home")
	b.click(`.card[href$="linear-cycle"]`)
	b.look("size-empty")
	for _, box := range [][2]string{
		{"mass_kg", "300"}, {"friction", "0.01"}, {"service_factor", "1.5"},
		{"cycle[0].distance_mm", "1200"}, {"cycle[0].time_s", "1.5"}, {"cycle[0].law", "modified-sine"},
		{"cycle[1].dwell_s", "1"},
		{"cycle[2].distance_mm", "-1200"}, {"cycle[2].time_s", "1.5"}, {"cycle[2].law", "modified-sine"},
		{"cycle[3].dwell_s", "1"},
	} {
		if was := b.value(box[0]); was != "" {
			b.Errorf("%s held %q before it was typed into", box[0], was)
		}
		b.fill(box[0], box[1])
		if refusal := b.evaluate(`document.querySelector("#faults, .error")?.innerText ?? ""`); refusal != "" {
			b.Errorf("after %s: %s", box[0], refusal)
		}
	}
	b.has("#result .verdict.pass", "Passes")
	b.has("#loads", "914 N") // 300 kg × (5.528 × 1.2 m ÷ (1.5 s)² + 0.01 g)
	b.pointAt("[data-copy]")
	b.await(`document.querySelector("[data-copy]").textContent === "Copied"`)
	b.evaluate(`navigator.clipboard.readText().then((text) => { window.copied = text }); ""`)
	b.await(`window.copied !== undefined`)
	for _, want := range []string{"1\tCPA2010B-1A\tKamo\t", "\tCRA2010A-1AF-L1000X1+L300X1\t", "\tCJ20B\t"} {
		if order := b.evaluate("window.copied"); !strings.Contains(order, want) {
			b.Errorf("the clipboard has %q, without %q", order, want)
		}
	}
	b.look("size")
	b.printed("size", "Inputs", "300 kg", "Passes", "CPA2010B-1A", time.Now().Format("2006-"), "camdrive",
		b.url+"/size?")

	b.open(b.evaluate("location.pathname + location.search")) // the address has followed the form
	b.click("[name=verify]")
	b.has("#result .verdict.pass", "L1000X1+L300X1")
	b.click(`.order a[href^="/part"]`)
	b.has(".sheet:last-of-type h2", "Kamo")
}

func (b browser) size() {
	b.open("/size?kind=linear-cycle")
	b.upload(pickerDuty)
	b.pointAt(`[name=add][value="cycle:dwell"]`)
	b.await(`document.activeElement.id === "cycle[4].dwell_s"`)
	// A fault in the box being typed into is held back for a moment, so this one is never shown.
	b.evaluate(`{
		const sent = window.fetch;
		window.fetch = async (...request) => {
			const text = await (await sent(...request)).text();
			setTimeout(() => { window.early ??= document.getElementById("faults") ? "shown" : "held" }, 100);
			return { text: async () => text };
		};
		""
	}`)
	b.begin("cycle[4].dwell_s", "1.5e")
	if b.await(`!!window.early`); b.evaluate("window.early") != "held" {
		b.Error("a half-typed figure was refused at once")
	}
	b.fill("cycle[4].dwell_s", "-1.5")
	b.has(`[id="cycle[4].dwell_s.error"]`, "-1.5")
	b.has("#faults", "Cycle, row 5")
	b.look("size-error")
	b.fill("cycle[4].dwell_s", "1.5")
	b.has("#loads", "5.9 s") // the picker's 4.4 s, and the new dwell
	b.pointAt(`[name=remove][value="cycle[1]"]`)
	b.await(`!document.getElementById("cycle[4]")`)
	b.has("#loads", "5.4 s")
	saved := must(selection.ParseDuty([]byte(b.download("#save", "linear-cycle.json")))).(selection.LinearCycle)
	if len(saved.Cycle) != 4 || saved.Cycle[3].DwellS != 1.5 {
		b.Errorf("saved %+v", saved)
	}

	b.choose("cycle[3].as", "speed")
	b.await(`document.getElementById("cycle[3].speed_m_s").checkVisibility()`)
	b.pointAt(".change summary")
	b.click(`[name=to][value=linear]`)
	if mass := b.value("mass_kg"); mass != "120" {
		b.Errorf("the other kind has a mass of %q", mass)
	}
	b.upload("../size/duties/dial.json")
	b.has("#result", "ORS160-4-180-S")
	b.look("size-dial")
}

func (b browser) unscripted() {
	disable := func(yes bool) {
		params := emulation.SetScriptExecutionDisabledParams{Value: yes}
		must(chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, params))
	}
	disable(true)
	defer disable(false)
	b.open("/size?kind=torque-limiter")
	b.fill("speed_rpm", "120")
	b.fill("trip_torque_nm", "70")
	b.press(kb.Enter)
	b.has("#result .verdict.pass", "TGX35")
}

func (b browser) check() {
	b.open("/check")
	b.fill("code", "Please quote 2 x RGD1610A-1A-C400-A72X5 and CRA2010A-1AF-L10O0.")
	b.has(".report:last-of-type h2 mark", "O")
	b.has(".try a", "RGD1610A-1A-C400-A36X10")
	b.look("check-text")
	b.click(".report:last-of-type .try a")
	b.has(".report h2", "CRA2010A-1AF-L1000 ok")
	b.has(".equivalents", "CRA2010A-0AF-L1000")
	b.look("check")
}

func (b browser) build() {
	b.open("/build?pick=CRA&pick=2010A&pick=1&pick=A&pick=F")
	b.choose("pick5", "L1000")
	b.fill("count", "3")
	b.choose("second", "CRA2010A-1AF-L500")
	b.choose("pinion", "CPA2010B-1A")
	b.has(".report h2", "CPA2010B-1A/CRA2010A-1AF-L1000X3+L500X1 ok")
	b.look("build")
}

func (b browser) part() {
	b.open("/part")
	b.look("parts")
	b.click(`.card[href^="/part?code=CRA&vendor=kamo"]`)
	b.click(`.card[href*="CRA2010A"]`)
	b.fill("code", "CRA2010A-1AF-L1000X3+L500X1")
	b.look("part")
	if holes := b.download("#holes", "holes.csv"); strings.Count(holes, "\n") != 1+35 {
		b.Errorf("the holes are %.200s", holes)
	}
}

func (b browser) list() {
	b.open("/list")
	b.attach(gantryList)
	b.await(`!!document.getElementById("totals")`)
	b.has("#attention tbody tr", "invalid")
	b.look("list")

	levels := filepath.Join(b.TempDir(), "levels.csv")
	if err := os.WriteFile(levels, []byte("level,part,qty\n1,drive unit,4\n2,TGX35-M,8\n"), 0o644); err != nil {
		b.Fatal(err)
	}
	b.attach(levels)
	b.await(`!!document.getElementById("order")`)
	b.look("list-order")
	b.pointAt(".assumed a")
	b.choose("levels", "off")
	if order := b.download("#download-order", "order.csv"); !strings.Contains(order, ",8,") {
		b.Errorf("the order is %s", order)
	}
}

func (b browser) cam() {
	b.open("/cam")
	b.click(".examples a")
	b.look("cam")
	b.printed("cam", "Inputs", "The cam can be made", "Base radius")
	// The drawing is asked for before the answer has followed, and must be of the new roller all the same.
	b.evaluate(`document.getElementById("roller_diameter_mm").value = "10"`)
	want := get(link("/cam/outline.dxf", with(camExamples[0].query, "roller_diameter_mm", "10"))).Body.String()
	if b.download("#dxf", "cam.dxf") != want {
		b.Error("the drawing is not of the roller on the screen")
	}
	b.fill("program", "rise 10 180 harmonic\nreturn 10 180 SHM")
	b.has("#result", "31.416 mm/s") // 5 mm × 2π rad/s
	b.choose("follower", "barrel")
	b.has("#needed", "Barrel radius")
	b.click(".examples a:last-child")
	b.look("cam-gear")
}

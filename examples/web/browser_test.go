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
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/camdrive/camdrive/sizing/selection"
)

func TestInABrowser(t *testing.T) {
	path, downloads := chromium(t), t.TempDir()
	server := httptest.NewServer(newSite(sharedServer))
	defer server.Close()
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	ctx, cancel = chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))...)
	defer cancel()
	ctx, cancel = chromedp.NewContext(ctx)
	defer cancel()
	b := browser{t, ctx, server.URL, downloads}
	must(chromedp.Run(ctx, chromedp.EmulateViewport(wide, 800))) // the first call starts the browser, which ends with its context
	must(chromedp.CallBrowser(ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: downloads}))
	for name, job := range map[string]func(browser){
		"check": browser.check, "build": browser.build, "list": browser.list, "size": browser.size, "cam": browser.cam,
	} {
		t.Run(name, func(t *testing.T) {
			b.T = t
			b.open("/" + name)
			job(b)
		})
	}
}

func (b browser) check() {
	b.look("check-empty")
	b.fill("#code", "Please quote 2 x RGD1610A-1A-C400-A72X5 and CRA2010A-1AF-L10O0.")
	b.press(kb.Enter)
	b.has(".report:last-of-type h2 mark", "O")
	b.has(".try a", "RGD1610A-1A-C400-A36X10")
	b.look("check-text")
	b.click(".report:last-of-type .try a")
	b.has(".report h2", "CRA2010A-1AF-L1000 ok")
	b.has(".equivalents", "CRA2010A-0AF-L1000")
	b.look("check")
}

// build uses the keyboard alone: the list that is next has the focus.
func (b browser) build() {
	b.open("/build?pick=TGX")
	for _, downs := range []int{3, 2} { // the third size, and the second spring
		b.await(`document.activeElement.matches("select")`)
		b.press(strings.Repeat(kb.ArrowDown, downs) + kb.Tab + kb.Enter)
	}
	b.has(".report h2", "TGX35-M ok")
	b.open("/build?pick=ORS&pick=100&pick=12&pick=270")
	b.look("build")
}

func (b browser) list() {
	b.look("list-empty")
	b.upload(gantryList, ".primary")
	b.has("#attention tbody tr", "invalid")
	b.has("#totals", "CPA")
	b.look("list")

	// The copy travels in a link, so try one that is longer than any address may be.
	long := filepath.Join(b.TempDir(), "long.csv")
	if err := os.WriteFile(long, []byte("code,remark\n"+strings.Repeat("TGX35-M,"+strings.Repeat("x", 1000)+"\n", 3000)+"TGX35-Q,last\n"), 0o644); err != nil {
		b.Fatal(err)
	}
	b.upload(long, ".primary")
	if !strings.Contains(b.download("#copy", "checked.csv"), "TGX35-Q,last,invalid") {
		b.Error("the annotated copy lacks its last row")
	}
}

func (b browser) size() {
	b.click(`.kinds a[href$="linear-cycle"]`)
	b.click(`button[name=add][value=cycle]`)
	b.fill(`[id="cycle[4].dwell_s"]`, "-1.5")
	b.press(kb.Enter)
	b.has(`[id="cycle[4].dwell_s.help"]`, "-1.5")
	b.look("size-error")
	b.fill(`[id="cycle[4].dwell_s"]`, "1.5")
	b.click("#size")
	b.has("#result .headline", "4290.3 N")
	b.has("#result .headline", "10 s") // the hoist's 8.5 s, and the new dwell
	saved := must(selection.ParseDuty([]byte(b.download("#save", "linear-cycle.json")))).(selection.LinearCycle)
	if len(saved.Cycle) != 5 || saved.CounterweightKg != 450 {
		b.Errorf("saved %+v", saved)
	}

	b.upload(pickerDuty, "#load")
	b.open(b.evaluate("location.pathname + location.search"))
	b.has("#result .headline", "717.28 N")
	b.has("#result tbody tr", "CRA2010A")
	b.look("size")
	if *shots != "" {
		b.save("size.pdf", must(chromedp.Run(b.ctx, chromedp.PrintToPDF())))
	}
	b.upload("../size/duties/dial.json", "#load")
	b.has("#result", "ORS")
	b.look("size-dial")
}

func (b browser) cam() {
	b.look("cam")
	b.fill("#program", "rise 10 180 harmonic\nreturn 10 180 SHM")
	b.click("#draw")
	b.has("#result .headline", "31.416 mm/s") // 5 mm × 2π rad/s
	if table := b.download("#table", "cam.csv"); strings.Count(table, "\n") != 362 {
		b.Errorf("the table is %.200s", table)
	}
	if dxf := b.download("#dxf", "cam.dxf"); !strings.Contains(dxf, "\nARC") {
		b.Errorf("the drawing is %.200s", dxf)
	}
}

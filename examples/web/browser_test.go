package main

import (
	"context"
	"flag"
	"fmt"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/camdrive/camdrive/sizing/selection"
)

var shots = flag.String("shots", "", "save a wide and a narrow screenshot of each page in this `folder`")

type css = chromedp.CSS

// A browser is Chromium, before a server of its own.
type browser struct {
	*testing.T
	ctx            context.Context
	url, downloads string
}

func chromium(t *testing.T) string {
	for _, name := range []string{os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	const absent = "no Chromium is on the path or in $CHROMIUM, so the pages are not tested in a browser"
	if os.Getenv("NEED_CHROMIUM") != "" {
		t.Fatal(absent)
	}
	fmt.Println("SKIP:", absent)
	t.SkipNow()
	return ""
}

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
	b.follow(chromedp.SendKeys(css("#code"), "Please quote 2 x RGD1610A-1A-C400-A72X5 and CRA2010A-1AF-L10O0."+kb.Enter))
	b.has(".report:last-of-type h2 mark", "O")
	b.has(".try a", "RGD1610A-1A-C400-A36X10")
	b.look("check-text")
	b.follow(chromedp.Click(css(".report:last-of-type .try a")))
	b.has(".report h2", "CRA2010A-1AF-L1000 ok")
	b.has(".equivalents", "CRA2010A-0AF-L1000")
	b.look("check")
}

// build uses the keyboard alone: the list that is next has the focus.
func (b browser) build() {
	for _, keys := range []string{"TGX", "35", "M"} {
		b.do(chromedp.WaitReady(css("select:focus")))
		b.follow(chromedp.KeyEvent(keys + kb.Tab + kb.Enter))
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
	b.follow(chromedp.Click(css(`.kinds a[href$="linear-cycle"]`)))
	b.follow(chromedp.Click(css(`button[name=add][value=cycle]`)))
	b.do(chromedp.SendKeys(css(`[id="cycle[4].dwell_s"]`), "-1.5"))
	b.follow(chromedp.KeyEvent(kb.Enter))
	b.has(`[id="cycle[4].dwell_s.help"]`, "-1.5")
	b.look("size-error")
	b.do(chromedp.SetValue(css(`[id="cycle[4].dwell_s"]`), "1.5"))
	b.follow(chromedp.Click(css("#size")))
	b.has("#result .headline", "4290.3 N")
	b.has("#result .headline", "10 s") // the hoist's 8.5 s, and the new dwell
	saved := must(selection.ParseDuty([]byte(b.download("#save", "linear-cycle.json")))).(selection.LinearCycle)
	if len(saved.Cycle) != 5 || saved.CounterweightKg != 450 {
		b.Errorf("saved %+v", saved)
	}

	b.upload(pickerDuty, "#load")
	b.open(strings.TrimPrefix(must(chromedp.Run(b.ctx, chromedp.Location())), b.url))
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
	b.do(chromedp.SetValue(css("#program"), "rise 10 180 harmonic\nreturn 10 180 SHM"))
	b.follow(chromedp.Click(css("#draw")))
	b.has("#result .headline", "31.416 mm/s") // 5 mm × 2π rad/s
	if table := b.download("#table", "cam.csv"); strings.Count(table, "\n") != 362 {
		b.Errorf("the table is %.200s", table)
	}
	if dxf := b.download("#dxf", "cam.dxf"); !strings.Contains(dxf, "\nARC") {
		b.Errorf("the drawing is %.200s", dxf)
	}
}

func (b browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, time.Minute)
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

func (b browser) open(path string) {
	b.do(chromedp.Navigate("about:blank"), chromedp.Navigate(b.url+path))
}

// follow waits for the page that the step leads to.
func (b browser) follow(step chromedp.Action[chromedp.Void]) {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, time.Minute)
	defer cancel()
	if _, err := chromedp.RunResponse(ctx, step); err != nil {
		b.Fatal(err)
	}
}

func (b browser) evaluate(script string) string {
	return must(chromedp.Run(b.ctx, chromedp.Evaluate[string](script)))
}

func (b browser) has(selector, text string) {
	b.Helper()
	if got := b.evaluate(fmt.Sprintf(`document.querySelector(%q)?.innerText ?? "nothing"`, selector)); !strings.Contains(got, text) {
		b.Errorf("%s shows %q, want %q in it", selector, got, text)
	}
}

func (b browser) upload(file, button string) {
	b.Helper()
	b.do(chromedp.SetUploadFiles(css("#file"), []string{must(filepath.Abs(file))}))
	b.follow(chromedp.Click(css(button)))
}

func (b browser) download(selector, name string) string {
	b.Helper()
	b.do(chromedp.Click(css(selector)))
	for range 1200 { // the file gets its name once it is whole
		if data, err := os.ReadFile(filepath.Join(b.downloads, name)); err == nil && len(data) > 0 {
			return string(data)
		}
		time.Sleep(50 * time.Millisecond)
	}
	b.Fatalf("%s did not arrive", name)
	return ""
}

const wide, narrow = 1280, 360

// flaws is what would be wrong with any page.
const flaws = `[
	document.documentElement.scrollWidth > document.documentElement.clientWidth && "it scrolls sideways",
	getComputedStyle(document.querySelector("header")).display !== "flex" && "it has no style",
	...[...document.images].map((i) => !i.naturalWidth && "a picture is broken: " + i.alt),
	...[...document.querySelectorAll("input:not([type=hidden]), select, textarea")].map((c) => !c.labels.length && c.name + " has no label"),
].filter(Boolean).join("; ")`

// look checks the page at a phone's width and at a desk's.
func (b browser) look(name string) {
	b.Helper()
	for _, width := range []int64{narrow, wide} {
		b.do(chromedp.EmulateViewport(width, 800))
		if found := b.evaluate(flaws); found != "" {
			b.Errorf("%s, %d wide: %s", name, width, found)
		}
		if *shots != "" {
			b.save(fmt.Sprintf("%s-%d.png", name, width), must(chromedp.Run(b.ctx, chromedp.FullScreenshot(100))))
		}
	}
}

func (b browser) save(name string, data []byte) {
	if err := os.WriteFile(filepath.Join(*shots, name), data, 0o644); err != nil {
		b.Fatal(err)
	}
}

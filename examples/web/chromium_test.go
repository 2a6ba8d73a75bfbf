package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/dom"
	cdpinput "github.com/chromedp/cdproto/input"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

var shots = flag.String("shots", "", "save a wide and a narrow screenshot of each page in this `folder`")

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

func (b browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, time.Minute)
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

// await polls by script. chromedp's own waits go by a copy of the page, which can lag behind it.
func (b browser) await(condition string) {
	b.Helper()
	for range 1200 {
		if met, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](condition)); err == nil && met {
			return
		}
		time.Sleep(50 * time.Millisecond)
	}
	b.Fatalf("waited in vain for %s, at %s", condition, b.evaluate("location.href"))
}

// follow waits for the page that the step leads to.
func (b browser) follow(step func()) {
	b.Helper()
	b.evaluate(`window.stale = "yes"`)
	step()
	b.await(`!window.stale && document.readyState === "complete"`)
}

func (b browser) open(path string) {
	b.Helper()
	b.follow(func() { must(chromedp.Call(b.ctx, cdppage.Navigate, cdppage.NavigateParams{URL: b.url + path})) })
}

// press types keys that end in a new page.
func (b browser) press(keys string) {
	b.Helper()
	b.follow(func() { b.do(chromedp.KeyEvent(keys)) })
}

func (b browser) fill(selector, text string) {
	b.Helper()
	b.evaluate(fmt.Sprintf(`{ const box = document.querySelector(%q); box.focus(); box.value = "" }`, selector))
	must(chromedp.Call(b.ctx, cdpinput.InsertText, cdpinput.InsertTextParams{Text: text}))
}

func (b browser) pointAt(selector string) {
	b.Helper()
	at := must(chromedp.Run(b.ctx, chromedp.Evaluate[[2]float64](fmt.Sprintf(`{
		const target = document.querySelector(%q);
		target.scrollIntoView({block: "center"});
		const box = target.getClientRects()[0];
		[box.x + box.width / 2, box.y + box.height / 2]
	}`, selector))))
	b.do(chromedp.MouseClickXY(at[0], at[1]))
}

func (b browser) click(selector string) {
	b.Helper()
	b.follow(func() { b.pointAt(selector) })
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
	box := must(chromedp.Call(b.ctx, runtime.Evaluate, runtime.EvaluateParams{Expression: `document.querySelector("#file")`})).Result
	must(chromedp.Call(b.ctx, dom.SetFileInputFiles, dom.SetFileInputFilesParams{ObjectID: box.ObjectID, Files: []string{must(filepath.Abs(file))}}))
	b.click(button)
}

func (b browser) download(selector, name string) string {
	b.Helper()
	b.pointAt(selector)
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

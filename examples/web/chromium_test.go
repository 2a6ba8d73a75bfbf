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
	"github.com/chromedp/cdproto/emulation"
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
	// The headless shell draws the same pages, and needs far less work to start and to navigate.
	names := []string{os.Getenv("CHROMIUM"), "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"}
	for _, name := range names {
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

// settle waits until the answer has followed the form.
func (b browser) settle() {
	b.Helper()
	b.await(`!document.querySelector("[aria-busy]") && [...document.images].every((i) => i.complete)`)
}

func (b browser) fill(id, text string) {
	b.Helper()
	b.begin(id, text)
	b.settle()
}

// begin types over what a box holds, and does not wait for the answer.
func (b browser) begin(id, text string) {
	b.Helper()
	b.evaluate(fmt.Sprintf(`{ const box = document.getElementById(%q); box.focus(); box.select(); "" }`, id))
	must(chromedp.Call(b.ctx, cdpinput.InsertText, cdpinput.InsertTextParams{Text: text}))
}

func (b browser) choose(id, value string) {
	b.Helper()
	b.evaluate(fmt.Sprintf(`{
		const list = document.getElementById(%q);
		list.value = %q;
		String(list.dispatchEvent(new Event("input", {bubbles: true})))
	}`, id, value))
	b.settle()
}

func (b browser) value(id string) string {
	return b.evaluate(fmt.Sprintf(`document.getElementById(%q).value`, id))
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
	got := b.evaluate(fmt.Sprintf(`document.querySelector(%q)?.innerText ?? "nothing"`, selector))
	if !strings.Contains(got, text) {
		b.Errorf("%s shows %q, want %q in it", selector, got, text)
	}
}

// upload opens a file, which leads to a new page.
func (b browser) upload(file string) {
	b.Helper()
	b.follow(func() { b.attach(file) })
}

func (b browser) attach(file string) {
	b.Helper()
	find := runtime.EvaluateParams{Expression: `document.querySelector("#file")`}
	must(chromedp.Call(b.ctx, dom.SetFileInputFiles, dom.SetFileInputFilesParams{
		ObjectID: must(chromedp.Call(b.ctx, runtime.Evaluate, find)).Result.ObjectID,
		Files:    []string{must(filepath.Abs(file))},
	}))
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
	...[...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
		.map((c) => !c.labels.length && !c.ariaLabel && c.name + " has no label"),
].filter(Boolean).join("; ")`

// look checks the page at a phone's width and at a desk's.
func (b browser) look(name string) {
	b.Helper()
	b.settle()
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

// printed checks what the paper shows, and that the chart ends on the first sheet of A4 or Letter.
func (b browser) printed(name string, texts ...string) {
	b.Helper()
	if *shots != "" {
		b.save(name+".pdf", must(chromedp.Run(b.ctx, chromedp.PrintToPDF())))
	}
	media := func(name string) {
		must(chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: name}))
	}
	const paperWidth, paperHeight = 695, 957 // inside the margins, in pixels
	media("print")
	b.do(chromedp.EmulateViewport(paperWidth, paperHeight))
	for _, text := range texts {
		b.has("main", text)
	}
	const chartEnd = `document.getElementById("chart")?.getBoundingClientRect().bottom + scrollY || 0`
	if end := must(chromedp.Run(b.ctx, chromedp.Evaluate[float64](chartEnd))); end > paperHeight {
		b.Errorf("the chart ends %.0f pixels down", end)
	}
	media("")
	b.do(chromedp.EmulateViewport(wide, 800))
}

func (b browser) save(name string, data []byte) {
	if err := os.WriteFile(filepath.Join(*shots, name), data, 0o644); err != nil {
		b.Fatal(err)
	}
}

package main

import (
	"archive/zip"
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

func cycleOf(steps int) string {
	return `{"kind": "rotary-cycle", "inertia_kg_m2": 1, "service_factor": 1.5, "cycle": [{"angle_deg": 9, "time_s": 1, "law": "MS"}` +
		strings.Repeat(`, {"dwell_s": 1}`, steps-1) + "]}"
}

func TestSizesAreLimited(t *testing.T) {
	huge := strings.Repeat(" ", maxBodyBytes+1)
	shows(t, post("/api/size", huge), 413, `"error"`, "4 MiB")
	shows(t, do(site, httptest.NewRequest("POST", "/list", io.MultiReader(strings.NewReader(huge)))), 413, "4 MiB") // of no stated length
	shows(t, get("/check", "code", strings.Repeat("x", maxAddressBytes)), 400, "64 KiB")
	shows(t, upload("/list", "a.csv", strings.Repeat("x\n", maxListRows+1)), 413, "50000 rows")
	shows(t, post("/api/size", cycleOf(maxCycleSteps)), 200, `"candidates"`)
	shows(t, post("/api/size", cycleOf(maxCycleSteps+1)), 400, "takes 1000", `"field":"cycle"`)
	shows(t, get(upload("/size/load", "a.json", cycleOf(maxFormRows)).Header().Get("Location")), 200, `id="result"`)
	shows(t, upload("/size/load", "a.json", cycleOf(maxFormRows+1)), 400, "100 rows")
	shows(t, picker("cycle[500].dwell_s", "1"), 400, "100 rows")
	shows(t, get("/cam/table.csv", "program", strings.Repeat("dwell 1,", 1000)), 400, "4 KiB")
	spikes := strings.Repeat("rise 90000 2 mcv99.9999, fall 90000 2 mcv99.9999, ", 76) + "dwell"
	shows(t, get("/cam/outline.dxf", "program", spikes, "follower", "knife", "base_radius_mm", "0.001"), 400, "too intricate")

	var packed bytes.Buffer
	book := zip.NewWriter(&packed)
	must(must(book.Create("xl/workbook.xml")).Write(make([]byte, maxUnzippedBytes+1)))
	if err := book.Close(); err != nil {
		t.Fatal(err)
	}
	shows(t, upload("/list", "a.xlsx", packed.String()), 413, "too big")
}

func behind(g gate, do job) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { g.serve(w, r, do, errorJSON) })
}

// The clock here is synctest's, so nothing really waits.
func TestTimeAndRequestsInFlightAreLimited(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		started, release := make(chan bool, 9), make(chan bool)
		h := behind(newGate(capacity{inFlight: 3, working: 2, time: time.Minute}), func(request) (reply, error) {
			started <- true
			<-release
			return reply{}, nil
		})
		ask := func() *httptest.ResponseRecorder { return do(h, httptest.NewRequest("GET", "/", nil)) }
		var waiting sync.WaitGroup
		for range 3 {
			waiting.Go(func() { shows(t, ask(), 503, "1m0s allowed") })
		}
		synctest.Wait()
		before := time.Now()
		shows(t, ask(), 503, "busy")
		if time.Since(before) > 0 || len(started) != 2 {
			t.Errorf("the refusal took %v, with %d jobs running", time.Since(before), len(started))
		}
		waiting.Wait()
		close(release)
		shows(t, ask(), 200)
	})
}

func TestAJobThatPanicsFailsAlone(t *testing.T) {
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	h := behind(newGate(capacity{1, 1, time.Minute}), func(request) (reply, error) { panic("as a test") })
	for range 2 {
		shows(t, do(h, httptest.NewRequest("GET", "/", nil)), 500, "failed")
	}
}

// startUpload sends the head of a request, and returns once the server asks for its body.
func startUpload(t *testing.T, addr string, length int) (net.Conn, *bufio.Reader) {
	t.Helper()
	conn := must(net.Dial("tcp", addr))
	t.Cleanup(func() { conn.Close() })
	fmt.Fprintf(conn, "POST /api/size HTTP/1.1\r\nHost: %s\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n", addr, length)
	replies := bufio.NewReader(conn)
	if status := must(http.ReadResponse(replies, nil)).StatusCode; status != http.StatusContinue {
		t.Fatalf("status %d", status)
	}
	return conn, replies
}

func TestAStalledUploadIsCutOff(t *testing.T) {
	server := httptest.NewServer(newSite(capacity{1, 1, 50 * time.Millisecond}))
	defer server.Close()
	conn, replies := startUpload(t, server.Listener.Addr().String(), 99)
	defer conn.Close()
	if status := must(http.ReadResponse(replies, nil)).StatusCode; status != 503 {
		t.Errorf("status %d, want 503", status)
	}
}

func TestAClientThatSendsAllFirstStillHearsWhy(t *testing.T) {
	server := httptest.NewServer(site)
	defer server.Close()
	conn := must(net.Dial("tcp", server.Listener.Addr().String()))
	defer conn.Close()
	if err := must(http.NewRequest("POST", server.URL+"/list", bytes.NewReader(make([]byte, 3*maxBodyBytes)))).Write(conn); err != nil {
		t.Fatal(err)
	}
	if status := must(http.ReadResponse(bufio.NewReader(conn), nil)).StatusCode; status != 413 {
		t.Errorf("status %d, want 413", status)
	}
}

func TestItPrintsItsURLAndFinishesWhatItBegan(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	printed, stdout := io.Pipe()
	status := make(chan int)
	go func() { status <- run(ctx, nil, stdout, t.Output()) }()
	first := must(bufio.NewReader(printed).ReadString('\n'))
	port, onLoopback := strings.CutPrefix(strings.TrimSpace(first), "http://127.0.0.1:")
	if !onLoopback {
		t.Fatalf("the first line is %q", first)
	}
	duty := readFile(pickerDuty)
	conn, replies := startUpload(t, "127.0.0.1:"+port, len(duty))
	interrupt()
	must(io.WriteString(conn, duty))
	response := must(http.ReadResponse(replies, nil))
	if body := must(io.ReadAll(response.Body)); response.StatusCode != 200 || !bytes.Contains(body, []byte("CRA2010A")) {
		t.Errorf("the request in flight got %d", response.StatusCode)
	}
	if got := <-status; got != 0 {
		t.Errorf("exit status %d", got)
	}
}

func TestMisuse(t *testing.T) {
	for args, want := range map[string]int{"-h": 0, "-version": 0, "extra": 2, "-port 80": 2, "-addr 127.0.0.1:99999": 1} {
		if got := run(t.Context(), strings.Fields(args), io.Discard, io.Discard); got != want {
			t.Errorf("%s: exit status %d, want %d", args, got, want)
		}
	}
}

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
	return `{"kind": "rotary-cycle", "inertia_kg_m2": 1, "service_factor": 1.5,
		"cycle": [{"angle_deg": 9, "time_s": 1, "law": "MS"}` + strings.Repeat(`, {"dwell_s": 1}`, steps-1) + "]}"
}

func TestSizesAreLimited(t *testing.T) {
	t.Parallel()
	huge := strings.Repeat(" ", maxBodyBytes+1)
	shows(t, post("/api/size", huge), 413, `"error"`, "4 MiB")
	ofNoStatedLength := io.MultiReader(strings.NewReader(huge))
	shows(t, do(site, httptest.NewRequest("POST", "/list", ofNoStatedLength)), 413, "4 MiB")
	shows(t, get("/check", "code", strings.Repeat("x", maxAddressBytes)), 400, "64 KiB")
	shows(t, upload("/list", "a.csv", strings.Repeat("x\n", maxListRows+1)), 413, "50000 rows")
	shows(t, post("/api/size", cycleOf(maxCycleSteps)), 200, `"candidates"`)
	shows(t, post("/api/size", cycleOf(maxCycleSteps+1)), 400, "takes 1000", `"field":"cycle"`)
	driven := func(steps int, drive string) answer {
		return post("/api/size", strings.Replace(cycleOf(steps), "{", `{"drive": {`+drive+`}, `, 1))
	}
	shows(t, driven(maxRatioSteps+1, `"peak_torque_nm": 9`), 400, "takes 20 unless drive.ratio is given")
	shows(t, driven(maxMotorSteps+1, `"ratio": 5, "rated_torque_nm": 3, "thermal_time_s": 60`), 400, "takes 100 with")
	shows(t, driven(maxMotorSteps+1, `"ratio": 5, "rated_torque_nm": 3`), 200, `"candidates"`)
	wordy := strings.Repeat("CRA1610A-1BF-L1000,"+strings.Repeat("x", 60)+"\n", 45_000)
	shows(t, upload("/list/checked.csv", "a.csv", wordy), 413, "copy of 8 MiB")
	shows(t, upload("/size/load", "a.json", cycleOf(maxFormRows+1)), 400, "100 rows")
	shows(t, get(link("/size", must(queryOf([]byte(cycleOf(maxFormRows+1)))))), 400, "100 rows")
	shows(t, upload("/size", "", "", "note", strings.Repeat("x", 5*maxAddressBytes)), 413, "256 KiB")
	shows(t, upload("/cam/load", "a.csv", strings.Repeat("1,1\n", maxTableBytes/2), "speed_rpm", "1"), 400, "512 KiB")
	shows(t, get("/cam/table.csv", "program", strings.Repeat("dwell 1,", 1000)), 400, "4 KiB")
	spikes := strings.Repeat("rise 90000 2 mcv99.9999, fall 90000 2 mcv99.9999, ", 76) + "dwell"
	shows(t, get("/cam/outline.dxf", "program", spikes, "follower", "knife", "base_radius_mm", "0.001"), 400,
		"too intricate")

	var packed bytes.Buffer
	book := zip.NewWriter(&packed)
	must(must(book.Create("xl/workbook.xml")).Write(make([]byte, maxUnzippedBytes+1)))
	if err := book.Close(); err != nil {
		t.Fatal(err)
	}
	shows(t, upload("/list", "a.xlsx", packed.String()), 413, "too big")
}

func behind(g *gate, do job) http.Handler {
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
	g := newGate(capacity{inFlight: 1, working: 1, time: time.Minute})
	h := behind(g, func(request) (reply, error) { panic("as a test") })
	for range 2 {
		shows(t, do(h, httptest.NewRequest("GET", "/", nil)), 500, "failed")
	}
}

// startUpload sends the head of a request, and returns once the server asks for its body.
func startUpload(t *testing.T, addr string, length int) (net.Conn, *bufio.Reader) {
	t.Helper()
	conn := must(net.Dial("tcp", addr))
	t.Cleanup(func() { conn.Close() })
	const head = "POST /api/size HTTP/1.1\r\nHost: %s\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n"
	fmt.Fprintf(conn, head, addr, length)
	replies := bufio.NewReader(conn)
	if status := must(http.ReadResponse(replies, nil)).StatusCode; status != http.StatusContinue {
		t.Fatalf("status %d", status)
	}
	return conn, replies
}

func TestABodyThatNeverArrivesIsTimedOutOnAnyPath(t *testing.T) {
	server := httptest.NewServer(newSite(capacity{inFlight: 9, working: 1, time: 50 * time.Millisecond}))
	defer server.Close()
	for line, want := range map[string]int{
		"POST /api/size": 503, "GET /check": 503, "POST /nowhere": 404, "PUT /check": 405, "GET /static/icon.svg": 200,
		"POST /api/nowhere": 404, "POST /api/check": 405,
	} {
		conn := must(net.Dial("tcp", server.Listener.Addr().String()))
		defer conn.Close()
		fmt.Fprintf(conn, "%s HTTP/1.1\r\nHost: test\r\nContent-Length: 99\r\n\r\n", line)
		conn.SetDeadline(time.Now().Add(time.Minute))
		if response, err := http.ReadResponse(bufio.NewReader(conn), nil); err != nil || response.StatusCode != want {
			t.Errorf("%s: %v, %v; want status %d", line, response, err, want)
		}
	}
}

func TestAClientThatLeavesIsNotToldOfATimeout(t *testing.T) {
	ctx, leave := context.WithCancel(t.Context())
	h := behind(newGate(sharedServer), func(request) (reply, error) {
		leave()
		return reply{}, nil
	})
	shows(t, do(h, httptest.NewRequestWithContext(ctx, "GET", "/", nil)), 499, "closed the connection")
}

// A slowClient takes no reply until it is let go.
type slowClient struct {
	*httptest.ResponseRecorder
	letGo chan bool
}

func (c slowClient) Write(data []byte) (int, error) {
	<-c.letGo
	return len(data), nil
}

func TestLargeRepliesShareABudget(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g := newGate(capacity{inFlight: 9, working: 1, replyBytes: 3 * smallBytes, time: time.Minute})
		of := func(size int) http.Handler {
			return behind(g, func(request) (reply, error) { return reply{body: make([]byte, size)}, nil })
		}
		slow := slowClient{httptest.NewRecorder(), make(chan bool)}
		go of(2*smallBytes).ServeHTTP(slow, httptest.NewRequest("GET", "/", nil))
		synctest.Wait()
		shows(t, do(of(2*smallBytes), httptest.NewRequest("GET", "/", nil)), 503, "busy")
		shows(t, do(of(smallBytes), httptest.NewRequest("GET", "/", nil)), 200)
		close(slow.letGo)
		synctest.Wait()
		shows(t, do(of(2*smallBytes), httptest.NewRequest("GET", "/", nil)), 200)
	})
}

func TestLargeBodiesWaitWithTheirClients(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		release := make(chan bool)
		g := newGate(capacity{inFlight: 9, working: 9, uploads: 1, time: time.Minute})
		h := behind(g, func(r request) (reply, error) {
			if len(r.body) > smallBytes {
				<-release
			}
			return reply{}, nil
		})
		var all sync.WaitGroup
		first, second := bytes.NewReader(make([]byte, 2*smallBytes)), bytes.NewReader(make([]byte, 2*smallBytes))
		for _, body := range []io.Reader{first, second} {
			all.Go(func() { shows(t, do(h, httptest.NewRequest("POST", "/", body)), 200) })
			synctest.Wait()
		}
		if first.Len() != 0 || second.Len() != smallBytes {
			t.Errorf("%d and %d bytes are unread", first.Len(), second.Len())
		}
		shows(t, do(h, httptest.NewRequest("POST", "/", strings.NewReader("small"))), 200)
		close(release)
		all.Wait()
	})
}

func TestEveryErrorOfTheAPIIsJSON(t *testing.T) {
	for line, status := range map[string]int{
		"GET /api/": 404, "GET /api/check/": 404, "POST /api/nowhere": 404, "GET /api/size": 405,
		"DELETE /api/check": 405, "POST /api/schema": 405, "GET /api/check?code=%zz": 400,
	} {
		method, path, _ := strings.Cut(line, " ")
		shows(t, do(site, httptest.NewRequest(method, path, nil)), status, `{"error":"`, `"field":""`, `"faults":[{`)
	}
}

func TestAClientThatSendsAllFirstStillHearsWhy(t *testing.T) {
	server := httptest.NewServer(site)
	defer server.Close()
	conn := must(net.Dial("tcp", server.Listener.Addr().String()))
	defer conn.Close()
	tooLarge := must(http.NewRequest("POST", server.URL+"/list", bytes.NewReader(make([]byte, 3*maxBodyBytes))))
	if err := tooLarge.Write(conn); err != nil {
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
	body := must(io.ReadAll(response.Body))
	if response.StatusCode != 200 || !bytes.Contains(body, []byte("CRA2010A")) {
		t.Errorf("the request in flight got %d", response.StatusCode)
	}
	if got := <-status; got != 0 {
		t.Errorf("exit status %d", got)
	}
}

func TestMisuse(t *testing.T) {
	for args, want := range map[string]int{
		"-h": 0, "-version": 0, "extra": 2, "-port 80": 2, "-addr 127.0.0.1:99999": 1,
	} {
		if got := run(t.Context(), strings.Fields(args), io.Discard, io.Discard); got != want {
			t.Errorf("%s: exit status %d, want %d", args, got, want)
		}
	}
}

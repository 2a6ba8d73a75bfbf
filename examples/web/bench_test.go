package main

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"runtime"
	"runtime/metrics"
	"sync"
	"testing"
)

// A call is a request that can be sent many times.
type call struct {
	method, path, contentType string
	body                      []byte
}

func uploadCall(path, content string, pairs ...string) call {
	body, contentType := formWithFile("a", content, pairs...)
	return call{"POST", path, contentType, body}
}

func (c call) send(client *http.Client, server string) (status int) {
	r := must(http.NewRequest(c.method, server+c.path, bytes.NewReader(c.body)))
	r.Header.Set("Content-Type", c.contentType)
	response, err := client.Do(r)
	if err != nil {
		return 0
	}
	defer response.Body.Close()
	if _, err := io.Copy(io.Discard, response.Body); err != nil {
		return 0
	}
	return response.StatusCode
}

// One operation is every job once by each client, against a server on the loopback
// address. A reply other than 200 fails it. Memory is flat if the two figures for
// the heap left after a collection agree; the peak is the most that any collection found live.
func BenchmarkClients(b *testing.B) {
	jobs := []call{
		{"GET", "/check?code=CRA1610A-1BF-L1000", "", nil},
		{"GET", "/api/check?code=ORS100-12-270-S-BE-E-33R1", "", nil},
		uploadCall("/list", readFile(gantryList)),
		{"POST", "/api/size", jsonType, []byte(readFile(pickerDuty))},
		{"GET", upload("/size/load", "a.json", readFile(pickerDuty)).Header().Get("Location"), "", nil},
		{"GET", link("/cam/outline.svg", camExamples[0].query), "", nil},
	}
	for _, clients := range []int{1, 50} {
		b.Run(fmt.Sprint(clients), func(b *testing.B) {
			server := httptest.NewServer(newSite(sharedServer))
			defer server.Close()
			client := server.Client()
			client.Transport.(*http.Transport).MaxIdleConnsPerHost = clients
			var mutex sync.Mutex
			var peakMB float64
			round := func() {
				var all sync.WaitGroup
				for c := range clients {
					all.Go(func() {
						for i := range jobs {
							job := jobs[(c+i)%len(jobs)]
							if status := job.send(client, server.URL); status != 200 {
								b.Errorf("%s: status %d", job.path, status)
							}
							mutex.Lock()
							peakMB = max(peakMB, liveMB())
							mutex.Unlock()
						}
					})
				}
				all.Wait()
			}
			round() // fills the tables and fonts that are built once
			runtime.GC()
			before := liveMB()
			for b.Loop() {
				round()
			}
			runtime.GC()
			b.ReportMetric(float64(b.N*clients*len(jobs))/b.Elapsed().Seconds(), "requests/s")
			b.ReportMetric(before, "MB-before")
			b.ReportMetric(liveMB(), "MB-after")
			b.ReportMetric(peakMB, "MB-peak")
		})
	}
}

func liveMB() float64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return float64(sample[0].Value.Uint64()) / 1e6
}

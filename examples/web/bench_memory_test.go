package main

import (
	"bufio"
	"fmt"
	"maps"
	"net/http"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/xuri/excelize/v2"
)

// asServer in the environment makes the test program the server, whose memory can then be told from its clients'.
const asServer = "CAMDRIVE_TEST_AS_SERVER"

func TestMain(m *testing.M) {
	if os.Getenv(asServer) != "" {
		main()
	}
	m.Run()
}

// callsAtTheLimits has the requests that need the most memory, each close to a limit or just past it.
func callsAtTheLimits(b *testing.B) map[string][]call {
	var codes strings.Builder
	book := excelize.NewFile()
	for i := range maxListRows {
		fmt.Fprintf(&codes, "CRA2010A-1AF-L1000X%d+L%dX1,1\n", i%9000+1, (i%49+1)*20)
		cells := []string{"TGX35-M", "2", fmt.Sprint("bracket ", i), "steel", "painted", "in stock"}
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &cells); err != nil {
			b.Fatal(err)
		}
	}
	markup := "<html><table>" + strings.Repeat("<tr><td>TGX35-M"+strings.Repeat("<td>a", 12), maxListRows)
	steps := `{"kind": "rotary-cycle", "cycle": [` + strings.Repeat("{},", maxBodyBytes/3-20) + "{}]}"
	plate := []string{"follower", "roller", "roller_diameter_mm", "16", "pressure_angle_deg", "30"}
	calls := map[string][]call{
		"codes":    {uploadCall("/list/checked.csv", codes.String())},
		"workbook": {uploadCall("/list", must(book.WriteToBuffer()).String())},
		"markup":   {uploadCall("/list", markup)},
		"duty":     {{"POST", "/api/size", jsonType, []byte(steps)}},
		"cycle":    {{"POST", "/api/size", jsonType, []byte(cycleOf(maxCycleSteps))}},
		"table":    {uploadCall("/cam/load", eccentricTable(36_000), plate...)},
		"solid":    {{"GET", link("/cam/solid.stl", with(camExamples[3].query, "tolerance_mm", "0.01")), "", nil}},
	}
	calls["all"] = slices.Concat(slices.Collect(maps.Values(calls))...)
	return calls
}

// In one operation 70 clients each send a request at the same moment, to a server in a process of its own.
// It fails if the server's resident memory ever reaches 300 MB. Those not answered were told 503.
func BenchmarkMemoryAtTheLimits(b *testing.B) {
	if _, err := os.Stat("/proc/self/status"); err != nil {
		b.Skip("the peak of a process's memory is read from Linux's /proc")
	}
	all := callsAtTheLimits(b)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		b.Run(name, func(b *testing.B) {
			pid, address := startServer(b)
			var answered atomic.Int64
			for b.Loop() {
				var clients sync.WaitGroup
				for i := range 70 {
					clients.Go(func() {
						switch status := all[name][i%len(all[name])].send(http.DefaultClient, address); status {
						case 200, 400, 413:
							answered.Add(1)
						case 503:
						default:
							b.Errorf("status %d", status)
						}
					})
				}
				clients.Wait()
			}
			_, peak, _ := strings.Cut(readFile(fmt.Sprintf("/proc/%d/status", pid)), "VmHWM:")
			var peakKiB float64
			must(fmt.Sscan(peak, &peakKiB))
			peakMB := peakKiB * 1024 / 1e6
			b.ReportMetric(peakMB, "MB-resident")
			b.ReportMetric(float64(answered.Load())/float64(b.N), "answered")
			if peakMB >= 300 {
				b.Errorf("the server took %.0f MB", peakMB)
			}
		})
	}
}

func startServer(b *testing.B) (pid int, address string) {
	server := exec.CommandContext(b.Context(), os.Args[0], "-addr", "127.0.0.1:0")
	server.Env = append(os.Environ(), asServer+"=1")
	printed := must(server.StdoutPipe())
	if err := server.Start(); err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { _ = server.Wait() }) // the context has killed it
	return server.Process.Pid, strings.TrimSpace(must(bufio.NewReader(printed).ReadString('\n')))
}

// Web serves the tools' jobs as pages and as JSON: check a code or a parts list,
// size a duty, design a cam.
//
//	web [-addr HOST:PORT]
//
// It prints its URL, keeps no state, and stops cleanly on Ctrl-C. docs/web.md has
// the routes and the limits.
package main

import (
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
	"time"

	"github.com/camdrive/camdrive/examples/internal/cli"
)

const usage = `usage: web [-addr HOST:PORT]

Serves pages that check order codes and parts lists, size a duty and design a cam.
The first line of output is the URL. Ctrl-C stops it.

`

const exitFailure = 1

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends it at once
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memoryBytes)
	}
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	flags := cli.NewFlags("web")
	addr := flags.String("addr", "", "listen on this `address`; port 0 takes any free one\n"+
		"(default "+usualAddr+", or a free port if that is taken)")
	tool := cli.Tool{Flags: flags, ExitWriteFailed: exitFailure, Usage: func(w io.Writer) {
		fmt.Fprint(w, usage)
		flags.SetOutput(w)
		flags.PrintDefaults()
	}}
	return tool.Run(args, stdout, stderr, func(operands []string, stdout io.Writer) (int, error) {
		if len(operands) > 0 {
			return cli.ExitMisuse, tool.Misuse(fmt.Errorf("%q is left over", operands[0]))
		}
		if err := serve(ctx, *addr, stdout); err != nil {
			return exitFailure, err
		}
		return 0, nil
	})
}

// A steady port keeps saved addresses of results working.
const usualAddr = "127.0.0.1:8080"

func listen(addr string) (net.Listener, error) {
	if addr != "" {
		return net.Listen("tcp", addr)
	}
	if listener, err := net.Listen("tcp", usualAddr); err == nil {
		return listener, nil
	}
	return net.Listen("tcp", "127.0.0.1:0")
}

// serve answers until ctx ends, and then lets the requests in flight finish.
func serve(ctx context.Context, addr string, stdout io.Writer) error {
	listener, err := listen(addr)
	if err != nil {
		return err
	}
	defer listener.Close()
	if _, err := fmt.Fprintf(stdout, "http://%s\n", listener.Addr()); err != nil {
		return err
	}
	server := &http.Server{
		Handler: newSite(sharedServer), MaxHeaderBytes: 2 * maxAddressBytes,
		ReadHeaderTimeout: 5 * time.Second, WriteTimeout: 2 * sharedServer.time, IdleTimeout: time.Minute,
		// net/http answers "OPTIONS *" itself, and would wait for its body without the site's deadline.
		DisableGeneralOptionsHandler: true,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.Background(), server.WriteTimeout)
	defer cancel()
	return server.Shutdown(grace)
}

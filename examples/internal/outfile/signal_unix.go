//go:build unix

package outfile

import (
	"os"
	"syscall"
)

var (
	brokenPipe   os.Signal = syscall.SIGPIPE
	fatalSignals           = []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, brokenPipe}
)

//go:build !unix

package outfile

import "os"

var (
	brokenPipe   os.Signal // here a closed pipe is only a failed write
	fatalSignals = []os.Signal{os.Interrupt}
)

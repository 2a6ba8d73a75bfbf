//go:build !unix

package outfile

import (
	"io/fs"
	"os"
)

var (
	brokenPipe   os.Signal // here a closed pipe is only a failed write
	fatalSignals = []os.Signal{os.Interrupt}
)

func keepOwner(*os.File, fs.FileInfo) {}

//go:build unix

package outfile

import (
	"io/fs"
	"os"
	"syscall"
)

var (
	brokenPipe   os.Signal = syscall.SIGPIPE
	fatalSignals           = []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, brokenPipe}
)

// keepOwner does what the system allows: only root may give a file away, but anyone may pick a group of their own.
func keepOwner(file *os.File, old fs.FileInfo) {
	if was, ok := old.Sys().(*syscall.Stat_t); ok && file.Chown(int(was.Uid), int(was.Gid)) != nil {
		_ = file.Chown(-1, int(was.Gid))
	}
}

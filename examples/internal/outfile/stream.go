package outfile

import (
	"errors"
	"io/fs"
	"os"
	"regexp"
)

// descriptor matches the names of a file that the program was handed open, once links are followed.
var descriptor = regexp.MustCompile(`^(/dev/fd|/proc/\d+(/task/\d+)?/fd)/\d+$`)

// isStream reports whether a target must be added to, and not replaced: a device,
// a pipe, or a file that the shell has opened for us, which may have lines in it.
func isStream(target string, info fs.FileInfo) bool {
	return !info.IsDir() && (!info.Mode().IsRegular() || descriptor.MatchString(target) || ownStream(target) != nil)
}

// ownStream returns standard output or standard error, if the name leads to it.
func ownStream(name string) *os.File {
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		if IsSource(name, stream) {
			return stream
		}
	}
	return nil
}

func appendTo(name string, data []byte) error {
	// Opened anew, the file would have a position of its own, and the program's next line would overwrite this.
	if stream := ownStream(name); stream != nil {
		_, err := stream.Write(data)
		return err
	}
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Close())
}

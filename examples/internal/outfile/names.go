package outfile

import (
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// Same reports whether two names are one file, or would be once it is written.
func Same(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil || errB == nil {
		return errA == nil && errB == nil && os.SameFile(infoA, infoB)
	}
	targetA, errA := resolve(a)
	targetB, errB := resolve(b)
	if errA != nil || errB != nil {
		return a == b
	}
	baseA, baseB := filepath.Base(targetA), filepath.Base(targetB)
	foldsCase := runtime.GOOS == "windows" || runtime.GOOS == "darwin"
	sameBase := baseA == baseB || foldsCase && strings.EqualFold(baseA, baseB)
	return sameBase && Same(filepath.Dir(targetA), filepath.Dir(targetB))
}

// IsSource reports whether r reads the named file, as a redirected standard input may.
func IsSource(name string, r io.Reader) bool {
	file, ok := r.(*os.File)
	if !ok {
		return false
	}
	opened, errOpened := file.Stat()
	named, errNamed := os.Stat(name)
	return errOpened == nil && errNamed == nil && os.SameFile(opened, named)
}

// resolve follows symbolic links, also to a file that is not there yet. It stops at an open descriptor.
func resolve(name string) (string, error) {
	const maxLinks = 40
	for range maxLinks {
		// Not filepath.Dir, which would cancel "link/.." before the link is followed.
		dir, base := filepath.Split(name)
		dir, err := filepath.EvalSymlinks(cmp.Or(dir, "."))
		if err != nil {
			return "", err
		}
		name = filepath.Join(dir, base)
		next, err := os.Readlink(name)
		if err != nil || descriptor.MatchString(name) {
			return name, nil
		}
		if name = next; !filepath.IsAbs(next) {
			name = dir + string(filepath.Separator) + next
		}
	}
	return "", errors.New("too many symbolic links")
}

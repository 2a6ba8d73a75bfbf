package cli

import (
	"io"
	"os"

	"golang.org/x/term"
)

// output keeps the first failed write.
type output struct {
	w   io.Writer
	err error
}

func (o *output) Write(data []byte) (n int, err error) {
	if o.err == nil {
		n, o.err = o.w.Write(data)
	}
	return n, o.err
}

// IsTerminal reports whether w, which may be a job's stdout, is a terminal.
func IsTerminal(w io.Writer) bool {
	if o, ok := w.(*output); ok {
		w = o.w
	}
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// Package outfile writes a tool's output files so that each appears whole or not at all.
//
// The text goes to a temporary file beside the target, which takes the target's name once it
// is complete. Until then the old file is untouched, and the temporary file is removed if the
// program is interrupted or its standard output is closed under it.
package outfile

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// ErrNotRegular is the cause when the target is a directory, a device or a pipe, which cannot be replaced whole.
var ErrNotRegular = errors.New("it is not an ordinary file")

// File is an output file in the making. Writes are buffered, and one that fails makes Commit fail.
type File struct {
	name   string // as the user gave it
	target string // with symbolic links followed
	temp   *os.File
	buffer *bufio.Writer
}

// Write makes the named file from what fill writes. If fill fails, nothing changes.
func Write(name string, fill func(io.Writer) error) error {
	f, err := Create(name)
	if err != nil {
		return err
	}
	defer f.Discard()
	if err := fill(f); err != nil {
		return err
	}
	return f.Commit()
}

// Create begins the named file. Defer Discard, and call Commit when all is written.
// A symbolic link stays, and the file that it names is replaced, keeping its permissions.
//
// While a File is open, a write to a closed standard output returns an error, where it
// would otherwise end the program on the spot.
func Create(name string) (*File, error) {
	f := &File{name: name}
	// Asked of the system first, since a link such as /dev/stdout leads to no name.
	old, err := os.Stat(name)
	if err == nil {
		err = replaceable(name, old)
	} else if errors.Is(err, fs.ErrNotExist) && name != "" {
		err = nil
	}
	if err == nil {
		f.target, err = resolve(name)
	}
	if err == nil {
		f.temp, err = unfinished.create(filepath.Join(filepath.Dir(f.target), ".camdrive-"+rand.Text()))
	}
	if err != nil {
		return nil, f.failed(err)
	}
	f.buffer = bufio.NewWriterSize(f.temp, 64<<10)
	if old != nil {
		if err := f.temp.Chmod(old.Mode().Perm()); err != nil {
			f.Discard()
			return nil, f.failed(err)
		}
	}
	return f, nil
}

// replaceable refuses a read-only file, which a rename would replace all the same.
func replaceable(name string, info fs.FileInfo) error {
	if !info.Mode().IsRegular() {
		return ErrNotRegular
	}
	file, err := os.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

func (f *File) Write(p []byte) (int, error) {
	n, err := f.buffer.Write(p)
	return n, f.failed(err)
}

// Commit puts the file in place.
func (f *File) Commit() error { return Commit(f) }

// Commit puts several files in place, but none until all are safely on the disk.
func Commit(files ...*File) error {
	for _, f := range files {
		defer f.Discard()
	}
	for _, f := range files {
		if err := cmp.Or(f.buffer.Flush(), f.temp.Sync(), f.temp.Close()); err != nil {
			return f.failed(err)
		}
	}
	for _, f := range files {
		if err := os.Rename(f.temp.Name(), f.target); err != nil {
			return f.failed(err)
		}
	}
	return nil
}

// Discard gives the file up. After Commit it does nothing.
func (f *File) Discard() { unfinished.remove(f.temp) }

// failed names the file that the user asked for, and not the temporary one.
func (f *File) failed(err error) error {
	if err == nil {
		return nil
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		err = e.Err
	}
	return fmt.Errorf("cannot write %s: %w", f.name, err)
}

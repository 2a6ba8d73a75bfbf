// Package outfile writes a tool's output files so that each appears whole or not at all.
//
// The text goes to a temporary file beside the target, which takes the target's name once it
// is complete. Until then the old file is untouched, and the temporary file is removed if the
// program is interrupted or its standard output is closed under it.
//
// A device, a pipe or a name such as /dev/stdout cannot be replaced. Its text is held in memory, and then appended.
package outfile

import (
	"bufio"
	"bytes"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// errNotRegular is the cause when the target is a directory.
var errNotRegular = errors.New("it is not an ordinary file")

// File is an output file in the making. Writes are buffered, and one that fails makes Commit fail.
type File struct {
	name   string       // as the user gave it
	target string       // with symbolic links followed
	temp   *os.File     // nil for a stream
	held   bytes.Buffer // for a stream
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
	return Commit(f)
}

// Create begins the named file. Defer Discard, and call [Commit] when all is written.
// A symbolic link stays, and the file that it names is replaced. It keeps its permissions,
// and its owner and group where the system allows.
//
// While a File is open, a write to a closed standard output returns an error, where it
// would otherwise end the program on the spot.
func Create(name string) (*File, error) {
	f := &File{name: name}
	if err := f.begin(); err != nil {
		f.Discard()
		return nil, f.failed(err)
	}
	return f, nil
}

func (f *File) begin() error {
	old, err := os.Stat(f.name)
	if err != nil && (!errors.Is(err, fs.ErrNotExist) || f.name == "") {
		return err
	}
	if f.target, err = resolve(f.name); err != nil {
		return err
	}
	if old != nil && isStream(f.target, old) {
		f.buffer = bufio.NewWriter(&f.held)
		return nil
	} else if old != nil {
		if err := replaceable(f.name, old); err != nil {
			return err
		}
	}
	if f.temp, err = unfinished.create(filepath.Join(filepath.Dir(f.target), ".camdrive-"+rand.Text())); err != nil {
		return err
	}
	if f.buffer = bufio.NewWriterSize(f.temp, 64<<10); old == nil {
		return nil
	}
	keepOwner(f.temp, old)
	return f.temp.Chmod(old.Mode().Perm())
}

// replaceable refuses a read-only file, which a rename would replace all the same.
func replaceable(name string, info fs.FileInfo) error {
	if !info.Mode().IsRegular() {
		return errNotRegular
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

// Commit puts files in place, but none until all are safely on the disk.
func Commit(files ...*File) error {
	for _, f := range files {
		defer f.Discard()
	}
	// What is likelier to fail comes first, and what cannot be undone comes last.
	for _, step := range []func(*File) error{(*File).finish, (*File).send, (*File).rename} {
		for _, f := range files {
			if err := step(f); err != nil {
				return f.failed(err)
			}
		}
	}
	return nil
}

func (f *File) finish() error {
	if f.temp == nil {
		return f.buffer.Flush()
	}
	return cmp.Or(f.buffer.Flush(), f.temp.Sync(), f.temp.Close())
}

func (f *File) send() error {
	if f.temp != nil {
		return nil
	}
	return appendTo(f.target, f.held.Bytes())
}

func (f *File) rename() error {
	if f.temp == nil {
		return nil
	}
	return os.Rename(f.temp.Name(), f.target)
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

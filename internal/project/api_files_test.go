package project

import (
	"context"
	"io"

	"github.com/camdrive/camdrive/partno/bom/listfile"
)

// sharedFile gives all its text at each call, so that goroutines can share it.
type sharedFile string

func (e sharedFile) Read(p []byte) (int, error) { return copy(p, e), io.EOF }

var filesAPI = surface{
	functions:        []any{listfile.Check, listfile.Read},
	typesWithMethods: []any{&listfile.List{}},
	good:             []any{context.Background(), sharedFile("Part number,Qty\nTGX35-M,2\n"), sharedFile("PK\x03\x04")},
	notStored:        []string{"listfile.List"},
}

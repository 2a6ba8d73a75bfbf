package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"

	"github.com/camdrive/camdrive/catalog"
)

// A request is all that a job knows of its client.
type request struct {
	context.Context
	host        string
	query       url.Values
	body        []byte
	contentType string
	file        attachment // of a posted form
}

// An attachment is an uploaded file. It has no name if none was chosen.
type attachment struct {
	name string
	data []byte
}

// posted lets a job take its form in the body as it would in the address. A form is posted if it
// has a file, or is too long for an address. Its text may have up to maxBytes.
func posted(maxBytes int, do job) job {
	return func(r request) (reply, error) {
		_, params, _ := mime.ParseMediaType(r.contentType)
		parts, room := multipart.NewReader(bytes.NewReader(r.body), params["boundary"]), maxBytes
		for range maxFormFields {
			part, err := parts.NextPart()
			if err == io.EOF {
				return do(r)
			}
			var content []byte
			if err == nil {
				content, err = io.ReadAll(part)
			}
			if err != nil {
				return reply{}, fault{"file", "the upload is not a whole multipart form"}
			}
			if part.FileName() != "" {
				r.file = attachment{part.FileName(), content}
				continue
			}
			if room -= len(part.FormName()) + len(content); room < 0 {
				break
			}
			r.query.Set(part.FormName(), string(content))
		}
		const format = "the form has more than the %d KiB of text, or the %d fields, that are allowed"
		return reply{}, refusal{http.StatusRequestEntityTooLarge, fmt.Sprintf(format, maxBytes>>10, maxFormFields)}
	}
}

var errNoFile = fault{"file", "choose a file to upload"}

func vendorOf(query url.Values) (catalog.Vendor, error) {
	if query.Get("vendor") == "" {
		return "", nil
	}
	vendor, err := catalog.ParseVendor(query.Get("vendor"))
	return vendor, blame("vendor", err)
}

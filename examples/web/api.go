package main

import (
	"encoding/json"
	"io"
	"strings"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
)

func asJSON[T any](value T) (reply, error) {
	return written(jsonType, "", func(w io.Writer) error { return json.NewEncoder(w).Encode(value) })
}

// checkAPI answers as ordercheck -json does. A bad code is an answer, not an error.
func checkAPI(r request) (reply, error) {
	vendor, err := vendorOf(r.query)
	if err != nil {
		return reply{}, err
	}
	if strings.TrimSpace(r.query.Get("code")) == "" {
		return reply{}, fault{"code", "code is missing: give an order code"}
	}
	return asJSON(partno.Check(r.query.Get("code"), partno.ForVendor(vendor)))
}

// sizeAPI answers as size -json does.
func sizeAPI(r request) (reply, error) {
	if _, err := readDuty(r.body); err != nil {
		return reply{}, err
	}
	result, err := judge(r.body, r.query, selection.Options{})
	if err != nil {
		return reply{}, err
	}
	return asJSON(result)
}

func schemaAPI(request) (reply, error) {
	return reply{contentType: "application/schema+json", body: selection.Schema()}, nil
}

func errorJSON(err error) reply {
	faults := faultsOf(err)
	out, _ := asJSON(struct { // cannot fail: it is all text
		Error  string  `json:"error"`
		Field  string  `json:"field"`
		Faults []fault `json:"faults"`
	}{faults[0].Message, faults[0].Field, faults})
	out.status = statusOf(err)
	return out
}

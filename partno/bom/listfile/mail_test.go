package listfile

import (
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
	"testing"
)

// multipart joins parts, each of which has its own headers.
func multipart(kind string, parts ...string) string {
	text := fmt.Sprintf("Content-Type: multipart/%s; boundary=%[1]s\n\n", kind)
	for _, part := range parts {
		text += "--" + kind + "\n" + part + "\n"
	}
	return text + "--" + kind + "--\n"
}

func attached(name, data string) string {
	return "Content-Disposition: attachment; filename=" + name + "\nContent-Transfer-Encoding: base64\n\n" +
		base64.StdEncoding.EncodeToString([]byte(data))
}

const (
	from      = "From: buyer@example.com\n"
	csvList   = "Code,Qty\nCJ16B,2"
	plainBody = "Content-Type: text/plain\n\n"
	htmlBody  = "Content-Type: text/html\n\n"
	htmlList  = "<table><tr><td>Code<td>Qty<tr><td>CJ16B<td>2</table>"
)

func TestThePartsOfAnEmail(t *testing.T) {
	const rows = ":1|Code|Qty\n%[1]s:2|CJ16B|2\n"
	on := func(sheet string) string { return fmt.Sprintf("%s"+rows, sheet) }
	for name, c := range map[string]struct{ mail, want string }{
		"a list in the body": {plainBody + csvList, on("body")},
		"alternatives":       {multipart("alternative", plainBody+"CJ16B 2", htmlBody+htmlList), on("body")},
		"an empty page":      {multipart("alternative", plainBody+csvList, htmlBody), on("body")},
		"two of one name": {
			multipart("mixed", attached("a b", csvList), attached("a b", csvList)), on("a b") + on("a b (2)"),
		},
		"a name in Japanese": {multipart("mixed", attached(`"=?ISO-2022-JP?B?GyRCSXRJShsoQg==?="`, csvList)), on("部品")},
		"a forwarded email": {
			multipart("mixed", "Content-Type: message/rfc822\n\n"+from+multipart("related", attached("a", csvList))),
			on("attachment: a"),
		},
		"a logo": {
			multipart("related", htmlBody+htmlList, "Content-Type: image/png\nContent-ID: <a>\n\n\x89PNG\x00"),
			on("body"),
		},
		"only a picture": {
			multipart("related", htmlBody+"Here", "Content-Type: image/png\nContent-ID: <a>\n\n\x89PNG\x00"),
			"body:1|Here\npicture:1|{unread}",
		},
		"a drawing beside the list": {
			multipart("mixed", attached("a.pdf", "%PDF-1.4"), attached("b", csvList)), "a.pdf:1|{unread}\n" + on("b"),
		},
		"quoted-printable": {
			"Content-Type: text/plain; charset=euc-kr\nContent-Transfer-Encoding: quoted-printable\n\n" +
				"=C7=B0=B9=F8 CJ=\n16B",
			"body:1|품번 CJ16B",
		},
		"a file that is not UTF-8 as it says": {
			multipart("mixed", "Content-Type: text/csv; charset=UTF-8\n"+attached("a", "CJ16B \xd820")),
			"a:1|CJ16B Ø20",
		},
		"a body that is not UTF-8 as it says": {
			"Content-Type: text/plain; charset=UTF-8\n\nCJ16B \xd820", "body:1|CJ16B Ø20",
		},
		"flowed lines": {
			"Content-Type: text/plain; format=flowed\n\n4 x \nCJ16B \n> 2 x \n> CJ20B\n-- \nSales",
			"body:1|4 x CJ16B \nbody:3|-- \nbody:4|Sales\nquoted text:2{mention}|2 x CJ20B",
		},
		"a flowed word": {"Content-Type: text/plain; format=flowed; delsp=yes\n\nTGX35 \n-M", "body:1|TGX35-M"},
		"a stray quote": {plainBody + "\"Urgent, they say\nCJ16B", "body:1|\"Urgent, they say\nbody:2|CJ16B"},
		"words about the attachment": {
			"Subject: CJ16B\n" + multipart("mixed", plainBody+"The CJ16B is urgent.", attached("a", csvList)),
			on("a") + "body:1{mention}|The CJ16B is urgent.\nsubject:1{mention}|CJ16B",
		},
		"a table beside the attachment": {
			multipart("mixed", plainBody+"CJ20B,1", attached("a", csvList)), on("a") + "body:1|CJ20B|1",
		},
		"a reply": {plainBody + csvList + "\n> CJ16B,1", on("body") + "quoted text:3{mention}|CJ16B|1"},
		"a reply as a page": {
			htmlBody + htmlList + "<blockquote type=cite>CJ20B</blockquote>",
			on("body") + "quoted text:4{mention}|CJ20B",
		},
		"a reply from Outlook": {
			plainBody + "CJ16B\nFrom: a@example.com\nCJ20B",
			"body:1|CJ16B\nquoted text:2{mention}|From: a@example.com\nquoted text:3{mention}|CJ20B",
		},
		"a code wrapped onto a quoted line": {
			plainBody + "Send CRA1610A-\n> 1BF-L992, please\n> CJ16B",
			"body:1|Send CRA1610A-1BF-L992, please\nquoted text:3{mention}|CJ16B",
		},
		"a code wrapped in the history": {
			plainBody + "> > 2 x CRA1610A-1BF-\n> > L1000\nYes", "body:3|Yes\nquoted text:1|2 x CRA1610A-1BF-L1000",
		},
		"a count after a code that is cut short": {
			plainBody + "> CRA1610A-\n> 2 pieces", "quoted text:1|CRA1610A-\nquoted text:2|2 pieces",
		},
		"quoted rows that end in a dash": {
			plainBody + "> CJ16B,2,-\n> CJ20B,3,-", "quoted text:1|CJ16B|2|-\nquoted text:2|CJ20B|3|-",
		},
		"a code wrapped in a quoted table": {
			plainBody + "> Qty  Code\n> 2    CRA2010A-1AF-\n>      L1000",
			"quoted text:1|Qty|Code\nquoted text:2|2|CRA2010A-1AF-L1000",
		},
		"only the history has codes": {plainBody + "See below\n> CJ16B,1", "body:1|See below\nquoted text:2|CJ16B|1"},
		"a workbook saved as one page": {
			multipart("related", htmlBody+"<frameset>", htmlBody+htmlList,
				"Content-Type: text/xml\nContent-Location: a\n\n<a/>"),
			on("body"),
		},
	} {
		wantRows(t, name, from+c.mail, c.want)
		wantRows(t, name+", with CR LF", strings.ReplaceAll(from+c.mail, "\n", "\r\n"), c.want)
		wantRows(t, name+", with CR", strings.ReplaceAll(from+c.mail, "\n", "\r"), c.want)
	}
}

func TestAnEmailAsOtherProgramsSaveIt(t *testing.T) {
	const want = "body:1|Code|Qty\nbody:2|CJ16B|2"
	wantRows(t, "a byte-order mark", "\ufeff"+from+plainBody+csvList, want)
	wantRows(t, "the first line of a mailbox", "From a Mon Jan  5 10:00:00 2026\n"+from+plainBody+csvList, want)
	wantRows(t, "raw bytes, which hold a CR",
		from+multipart("mixed", "Content-Type: application/zip\nContent-Transfer-Encoding: binary\n\n"+
			sample(t, "footnote.xls")),
		"attachment: S:1|CJ16B|2¹")
	wantRows(t, "UTF-16 that is said to be UTF-8",
		from+multipart("mixed", "Content-Type: text/csv; charset=UTF-8\n"+attached("a", "C\x00J\x001\x006\x00B\x00")),
		"a:1|CJ16B")
}

func TestAnEmailWithBrokenHeadersIsNotSearchedAsText(t *testing.T) {
	file := from + "a broken line\n" + multipart("mixed", attached("a", csvList))
	if _, err := dump(file, Options{}); !errors.Is(err, ErrDamaged) {
		t.Error(err)
	}
}

func TestAnEmailWhoseListCannotBeReadIsRefused(t *testing.T) {
	for file, want := range map[string]error{
		"%PDF-1.4": ErrFormat, "PK\x03\x04 and no more": ErrDamaged, "\xc7\xb0\xb9\xf8,CJ16B": ErrEncoding,
	} {
		_, err := dump(from+multipart("mixed", plainBody+"It is attached.", attached("list", file)), Options{})
		if !errors.Is(err, want) || !strings.Contains(err.Error(), `attachment "list"`) {
			t.Errorf("%q: %v, want %v", file, err, want)
		}
	}
}

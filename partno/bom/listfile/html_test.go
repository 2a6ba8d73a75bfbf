package listfile

import "testing"

func TestAPageThatLibreOfficeWrote(t *testing.T) {
	wantRows(t, "", sample(t, "features.html"), `
:1|Part number|Qty|Remarks
:2|CPA2010B-1A|2|ピニオン
:3|CRA2010A-1AF-L1000|2|2026-03-01
:4|CRA2010A-1AF-L1000{merged}|4|1
:5|TGX35-M{struck}|9
:7|CJ20B|3|-1,234.50{-1234.5}
:8|CRA1610A-1BF-L992|1,000{1000}|#DIV/0!
:9|TGX70-M|5
:10|TGX50-LTGX50-M|1|a b`)
}

func TestPagesAreReadAsTheyAreShown(t *testing.T) {
	for _, c := range []struct{ page, want string }{
		{"<TABLE><TR><TH>a<TH>b<TR><TD>c<TD>d</TABLE>", ":1|a|b\n:2|c|d"},
		{"<table><td> a\n <b>b</b>&nbsp;<td>c<br>d<p>e</table>", ":1|a b|c⏎d⏎e"},
		{"<table><tr><td colspan=2>a<td>b<tr><td>c<td><td>d</table>", ":1|a||b\n:2|c||d"},
		{"<table><tr><td>a<td rowspan=2 colspan=2>b<td>c<tr><td>d<td>e</table>", ":1|a|b||c\n:2|d|b{merged}||e"},
		{"<table><tr><td><s>2</s> 3<td><del>a<td>b</table>", ":1|3{amended}|a{struck}|b"},
		{"<table><tr style='display: none'><td>a<td>b<tr><td>c<td>d</table>", ":1{hidden}|a|b\n:2|c|d"},
		{
			"<style>.x{text-decoration:line-through}</style><table><tr class=x><td>a<td>b<tr><td>c</table>",
			":1|a{struck}|b{struck}\n:2|c",
		},
		{"<p><span style='text-decoration:line-through'><span>a</span>b</span><br>c", ":1|ab{struck}\n:2|c"},
		{"<html><title>a</title><script>b</script><!-- c --><p>d", ":1|d"},
		{"<table><tr><td><table><tr><td>a</table><td>b</table>", ":1|a|b"},
		{"<table><tr><td>a<table><tr><td>b<td>c</table>d</table>", ":1|a\n:2|b|c\n:4|d"},
		{
			"<h1>a</h1><table><tr><td>b<td>c</table><p>d, e<table><tr><td>f<td>g</table>",
			":1|a\n:2|b|c\n:4|d, e\n:5|f|g",
		},
		{"Stock list<table><tr><td>a<td>b</table>", ":1|Stock list\n:2|a|b"},
		{"<pre>Code    Qty\nCJ16B     2</pre>", ":1|Code|Qty\n:2|CJ16B|2"},
		{"<div>Code;Qty</div><div>CJ16B;2</div>", ":1|Code|Qty\n:2|CJ16B|2"},
		{"<meta charset=euc-kr><table><td>\xc7\xb0\xb9\xf8<td>b</table>", ":1|품번|b"},
		{"<html><table><tr><td>a<td>b</html>", ":1|a|b"},
		{"<table><tr><td>a<td>b<tr><td colspan=2>c<tr></tr><tr><td>d<td>e</table>", ":1|a|b\n:2|c\n:4|d|e"},
		{"<table><tr><td rowspan=2>a<td>b<tr></tr><tr><td>c<td>d</table>", ":1|a|b\n:3|c|d"},
		{"<table><tr><td rowspan=2>CJ16B<td><tr><td>2</table>", ":1|CJ16B\n:2|CJ16B{merged}|2"},
		{"<table><td>a<td>2<sup>1</sup></table>", ":1|a|2¹"},
		{"<table><td>a<i hidden>b</i><td><span style='display:none'>7</span>2</table>", ":1|a|2"},
		{"<table><td>a<table hidden><td>b</table>c<td>d</table>", ":1|a⏎c|d"},
		{"<p>a<table hidden><td>b</table>c", ":1|a\n:2{hidden}|b\n:3|c"},
		{"<table><td>a<td><select><option>1<option>2</select></table>", ":1|a|1⏎2"},
		{"<table><tr><td>a<td>b</tr><td>c<td>d</table>", ":1|a|b\n:2|c|d"},
		{"<table><tr><td>a<td>b<tr><td><table><tr><td>c<td>d</tr></table><td>4</table>", ":1|a|b\n:2|c⏎d|4"},
		{"<table><tr><td>a<td>b<tr><td><table><td>c<td>d<tr><td>e<td>f</table></table>", ":1|a|b\n:2|c|d\n:3|e|f"},
		{"<table><tr><td>a<td>b<tr><td><table><td>c<td>2 pcs</table></table>", ":1|a|b\n:2|c|2 pcs"},
	} {
		wantRows(t, c.page, c.page, c.want)
	}
}

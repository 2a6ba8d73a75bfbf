package bom

import (
	"slices"
	"strings"
	"unicode"
)

// role is what a column's heading says that it holds.
type role int

const (
	noRole role = iota
	codeRole
	quantityRole
	makerRole
	otherRole // a known heading that is none of those, such as a price
)

// headings are compared with spaces and punctuation taken out. Within a role, the surer come first.
var headings = map[role][]string{
	codeRole: {
		"ordercode", "orderingcode", "mpn", "manufacturerpartnumber", "manufacturerpartno", "mfrpartnumber", "mfrpartno", "mfgpartnumber", "mfgpartno", "mfrpn", "mfgpn",
		"型番", "型式", "形番", "形式", "メーカー型番", "メーカー型式", "注文番号", "형번", "형식", "모델명", "모델", "型号", "型號", "规格型号", "規格型號", "订货号", "訂貨號",
		"partnumber", "partno", "partnr", "partnum", "pn", "partcode", "modelnumber", "modelno", "model", "typenumber", "catalognumber", "catalogno", "cataloguenumber",
		"品番", "部品番号", "품번", "부품번호", "품목코드", "零件号", "零件编号", "零件編號", "料号", "料號",
		"code", "itemcode", "productcode", "articlenumber", "articleno", "part", "type", "spec", "specification", "規格", "仕様", "규격", "规格",
	},
	quantityRole: {
		"quantity", "qty", "orderquantity", "orderqty", "数量", "數量", "個数", "員数", "発注数", "수량", "발주수량",
		"qnty", "quant", "count", "pcs", "pieces", "numberoff", "nooff", "qtyper", "所要数", "本数", "台数", "개수", "个数", "個數", "件数", "用量",
	},
	makerRole: {
		"maker", "manufacturer", "mfr", "mfg", "make", "brand", "メーカー", "メーカ", "メーカー名", "製造元", "제조사", "제조업체", "메이커", "브랜드",
		"制造商", "製造商", "厂家", "廠商", "厂商", "品牌", "廠牌", "vendor", "supplier", "仕入先", "購入先", "공급업체", "供应商", "供應商",
	},
	otherRole: {
		"item", "itemno", "no", "pos", "position", "line", "row", "level", "rev", "revision", "id", "description", "name", "unit", "note", "notes", "remarks",
		"price", "unitprice", "cost", "unitcost", "total", "amount", "mass", "weight", "length", "leadtime", "stock",
		"項番", "番号", "品名", "単価", "金額", "重量", "質量", "長さ", "備考", "번호", "순번", "품명", "단가", "금액", "중량", "비고", "序号", "序號", "項次", "名称", "名稱", "单价", "單價", "金额", "备注",
	},
}

// headingRole reads a heading. A lower rank is a surer name for the role.
func headingRole(text string) (found role, rank int) {
	if text == "" || len(text) > 80 {
		return noRole, 0
	}
	// A heading may add a unit or a translation: "Qty (pcs)", "型番 / Model".
	whole := strings.Join(words(text), "")
	names := []string{whole}
	for _, part := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("/()[]\n（）／", r) }) {
		names = append(names, strings.Join(words(part), ""))
	}
	names = append(names, strings.TrimFunc(whole, func(r rune) bool { return r <= unicode.MaxASCII }))
	for _, name := range names {
		for r := codeRole; r <= otherRole; r++ {
			if rank := slices.Index(headings[r], name); rank >= 0 {
				return r, rank
			}
		}
	}
	return noRole, 0
}

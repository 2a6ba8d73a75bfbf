package bom

import "strings"

// headingNames are compared without spaces, punctuation or accents. Within a role, the surer come first.
var headingNames = [...]string{
	codeRole: `ordercode orderingcode mpn manufacturerpartnumber
		manufacturerpartno mfrpartnumber mfrpartno mfgpartnumber mfgpartno mfrpn
		mfgpn
		型番 型式 形番 形式 メーカー型番 メーカー型式 注文番号 カタバン カタシキ
		ヒンバン 형번 형식 모델명 모델 型号 型號 规格型号 規格型號 订货号 訂貨號
		bestellnummer bestellnr bestellbezeichnung herstellerteilenummer
		herstellernummer herstellerartikelnummer typenbezeichnung
		referencefabricant reffabricant referenciafabricante
		referenciadelfabricante codiceproduttore codicecostruttore
		codicedordine
		partnumber partno partnr partnum pn partcode modelnumber modelno
		model typenumber catalognumber catalogno cataloguenumber
		品番 部品番号 품번 부품번호 품목코드 零件号 零件编号 零件編號 料号 料號
		sachnummer sachnr teilenummer teilenr artikelnummer artikelnr
		artnr modell typ numerodepiece ndepiece codearticle modele
		numerodepieza numerodeparte ndepieza modelo codigo codicearticolo numeroparte codice modello
		code itemcode productcode articlenumber articleno part type spec specification 規格 仕様 규격 规格
		reference referencia riferimento artikel article articulo articolo tipo
		child childitem childpart childpartnumber component componentnumber komponente 子品番 子品目 子件`,
	quantityRole: `quantity qty orderquantity orderqty 数量 數量 個数 員数 発注数 スウリョウ コスウ 수량 발주수량
		menge anzahl stuckzahl stueckzahl bestellmenge quantite qte cantidad cant ctd quantita qta
		qnty quant count pcs pieces numberoff nooff qtyper compqty
		componentquantity 所要数 本数 台数 개수 个数 個數 件数 用量 单台用量
		手配数 手配数量 必要数 必要数量 采购数量 tobuy toorder qtytobuy aantal qtd qtde quantidade
		anz stuck stueck stk stck nombre nbre nb qt unidades uds piezas pezzi`,
	totalRole: `totalquantity totalqty quantitytotal qtytotal totqty
		extendedquantity extendedqty extqty rolledupquantity rolledupqty
		総数 総数量 合計数量 合計数 総員数 총수량 합계수량 总数量 总数 总用量 總數量 總數
		gesamtmenge gesamtanzahl gesamtstuckzahl mengegesamt anzahlgesamt quantitetotale
		qtetotale cantidadtotal canttotal quantitatotale qtatotale qtatot`,
	amountRole: `amount amt`,
	makerRole: `maker manufacturer manufacturername mfr mfg make brand
		メーカー メーカ メーカー名 製造元 제조사 제조업체 메이커 브랜드
		制造商 製造商 厂家 廠商 厂商 品牌 廠牌 hersteller fabrikat marke fabricant
		constructeur marque fabricante marca produttore costruttore fabbricante`,
	supplierRole: `vendor supplier distributor dealer seller source
		仕入先 購入先 発注先 商社 공급업체 구매처 供应商 供應商
		lieferant handler fournisseur distributeur proveedor distribuidor fornitore distributore`,
	itemRole: `item itemno itemnumber no pos posnr posno position findno line row wbs sno srno slno
		項番 番号 번호 순번 序号 序號 項次 nr lfdnr repere rep n posicion posizione elemento`,
	levelRole: `level bomlevel explosionlevel lvl lv indent indentlevel depth
		lev levelno structurelevel assemblylevel treelevel hierarchy hierarchylevel 階層 レベル 레벨
		层级 層級 阶层 階次 ebene stufe strukturstufe baustufe niveau nivel livello`,
	remarksRole: `note notes remark remarks comment comments 備考 ビコウ 摘要 비고
		备注 備註 bemerkung bemerkungen anmerkung anmerkungen kommentar
		remarque remarques observations commentaire commentaires observaciones nota notas comentarios osservazioni`,
	formerRole: `old oldcode oldpartnumber oldpartno former previous was replaces
		supersedes alternative alternate substitute fits for usedon whereused parent
		旧型番 旧品番 代替品 구형번 旧型号 alt ersetzt ancien
		anciennereference remplace anterior sustituye precedente
		sostituisce`,
	priceRole: `price unitprice cost unitcost rate 単価 価格 단가 单价 單價 preis einzelpreis
		stuckpreis prix prixunitaire precio preciounitario prezzo prezzounitario costo prijs preco`,
	otherRole: `rev revision id description name unit total mass weight length
		leadtime stock delivery date material designator value makebuy makeorbuy
		品名 金額 重量 質量 長さ 納期 単位 在庫 품명 금액 중량 납기 단위 名称 名稱 金额 交期 单位
		benennung bezeichnung beschreibung einheit lieferzeit gewicht lange betrag summe bestand werkstoff
		designation unite delai poids masse longueur montant matiere
		descripcion denominacion unidad plazo peso longitud importe
		descrizione denominazione unita consegna lunghezza importo totale`,
}

var (
	// valueWords are headings that also stand in rows, as a part's type or unit.
	valueWords = strings.Fields(`part type model article artikel component komponente child
		pcs pieces stk stck stuck stueck uds unidades piezas pezzi sets required needed ordered toorder tobuy`)
	// stockWords make of a quantity one that is not to be bought: "Qty (in stock)".
	stockWords = strings.Fields(`stock hand inventory available shipped received delivered issued reserved scrap
		min minimum max maximum moq pack package box carton reel lager
		bestand existencias giacenza 在庫 재고 库存 庫存`)
	// wantedHeadings are over the quantity if no heading says so plainly. Otherwise they may be over a date or a tick.
	wantedHeadings = strings.Fields(`required needed ordered sets`)
	// extraWords are over pieces that come on top of the quantity, or off it.
	extraWords = strings.Fields(`spare spares cancelled canceled returned ersatz 予備 予備数 예비 备件 备用`)
	nameWords  = strings.Fields(`name description title nomenclature benennung bezeichnung désignation
		descripción descrizione 品名 名称 名稱 품명`)
	needWords      = strings.Fields(`required req reqd needed ordered order to per each unit item pro je par por`)
	quantityWords  = strings.Fields(`quantity qty menge anzahl quantité qté cantidad quantità`)
	totalWords     = strings.Fields(`total extended ext cumulative gesamt totale`)
	frenchHeadings = strings.Fields(`reference designation repere fabricant fournisseur prix article modele`)
	parentWords    = strings.Fields(`parent übergeordnet übergeordnete übergeordneter padre`)
)

// perWords say in a heading that the quantity is for one assembly.
var perWords = strings.Fields(`per each unit assy assembly parent pro je par por qtyper 員数 单台用量`)

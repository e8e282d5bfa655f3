#pragma once

#include <array>
#include <string_view>

#include "core/formats/lists/vocabulary.hpp"

namespace lowline {

struct VocabularyEntry {
  Word meaning;
  // Folded, with "|" between them. One with "=" in front counts only when it stands alone. One with "*" in front is
  // found inside words too, as Chinese, Japanese and Korean words are.
  std::string_view words;
};

// English, German, French, Spanish, Italian, Portuguese, Dutch, Polish, Czech, Nordic, Russian, Ukrainian, Chinese,
// Japanese and Korean.
inline constexpr std::array<VocabularyEntry, 62> vocabulary{{
    {Word::length,
     "length|lenght|len|lng|=long|=l|lange|laenge|longueur|=lg|largo|longitud|lunghezza|lungh|comprimento|compr|"
     "=comp|lengte|dlugosc|dlug|=dl|delka|langd|lengde|laengde|pituus|длина|=дл|=д|довжина|长|長|ながさ|길이|"
     "uzunluk|=boy|hossz|hosszusag|lungime|duzina|dolzina|ilgis|garums|pikkus|panjang|chieu dai|μηκος|дължина"},
    {Word::width,
     "width|widht|wid|wide|breadth|=w|=b|breite|=br|largeur|larg|ancho|anchura|larghezza|largh|largura|breedte|"
     "szerokosc|szer|sirka|bredd|bredde|leveys|ширина|шир|=ш|宽|寬|幅|巾|=横|=よこ|너비|폭|가로|"
     "genislik|szelesseg|latime|sirina|plotis|platums|laius|lebar|chieu rong|πλατος"},
    {Word::height,
     "height|heigth|hgt|=ht|=high|=h|hohe|hoehe|hauteur|=haut|alto|altura|altezza|=alt|hoogte|wysokosc|wys|vyska|"
     "hojd|hoyde|hojde|korkeus|высота|выс|=в|висота|高|=縦|=たて|높이|세로|"
     "yukseklik|magassag|inaltime|visina|aukstis|augstums|korgus|tinggi|височина"},
    {Word::depth,
     "depth|=d|tiefe|profondeur|profundidad|fondo|profondita|profundidade|diepte|glebokosc|hloubka|djup|глубина|"
     "глибина|深|奥行"},
    {Word::thickness,
     "thickness|thick|thk|=t|=th|dicke|starke|staerke|epaisseur|epaiss|=ep|espesor|grosor|grueso|spessore|=sp|"
     "=spess|espessura|=esp|dikte|grubosc|=gr|tloustka|tjocklek|tykkelse|paksuus|толщина|толщ|=т|товщина|厚|두께|"
     "kalinlik|vastagsag|grosime|debljina|storis|biezums|tebal|дебелина|=thick|=thickn"},
    {Word::size,
     "size|sizes|dimensions|dimension|dims|measurements|abmessung|abmessungen|masse|=mass|grosse|=format|taille|"
     "medidas|medida|dimensiones|tamano|dimensioni|misure|misura|dimensoes|tamanho|afmeting|afmetingen|=maat|"
     "wymiar|wymiary|rozmiar|rozmer|размер|размеры|габариты|розмір|розміри|尺寸|规格|規格|寸法|サイズ|크기"},
    {Word::quantity,
     "quantity|quantities|qty|qnty|quant|quan|=q|count|=cnt|copies|amount|pcs|=pc|=pieces|demand|=off|no off|no of|"
     "number of|=of parts|=of pieces|=of items|=req|=req d|=reqd|=repeat|anzahl|anz|menge|stuck|stueck|stuckzahl|"
     "stueckzahl|stk|stck|=st|quantite|qte|=qt|=nb|nbre|nombre de|cantidad|cant|ctd|unidades|uds|=piezas|quantita|"
     "qta|q ta|pezzi|pz|quantidade|qtd|qtde|=pecas|aantal|stuks|ilosc|liczba|szt|sztuk|pocet|mnozstvi|=ks|antal|"
     "antall|maara|kpl|количество|кол во|колво|=кол|к во|шт|кількість|к сть|к ть|=кіл|数量|數量|个数|個数|件数|片数|"
     "块数|张数|枚数|本数|員数|=数|=數|수량|"
     "adet|miktar|mennyiseg|cantitate|buc|kolicina|kom|kiekis|skaits|kogus|jumlah|so luong|брой|how "
     "many|=nos|=pce|=needed|=required"},
    {Word::maybe_quantity, "=number|=num|=n|=nombre"},
    {Word::name,
     "label|name|=title|designation|bezeichnung|benennung|nom|libelle|etiquette|nombre|etiqueta|denominacion|nome|"
     "etichetta|rotulo|naam|benaming|nazwa|etykieta|nazev|namn|navn|nimi|название|наименование|имя|назва|"
     "наіменування|найменування|名|标签|ラベル|이름"},
    {Word::description,
     "description|desc|part|parts|piece|panel|item|component|element|teil|bauteil|beschreibung|descripcion|pieza|"
     "descrizione|pezzo|descricao|peca|omschrijving|onderdeel|opis|formatka|dil|деталь|детали|описание|опис|部件|"
     "零件|板件|部品|部材|描述|부품"},
    {Word::id,
     "id|=no|=nr|=pos|position|=ref|reference|code|mark|=lp|=l p|=поз|=no п п|=index|=row|number|序号|编号|番号"},
    {Word::material,
     "material|materials|=mat|=species|=wood|=decor|=board|=stock|=sheet|werkstoff|dekor|holzart|materiau|"
     "materiaux|matiere|essence|materiale|materiaal|materialen|plyta|материал|матеріал|材料|材质|材質|板材|素材|"
     "樹種|재질|"
     "malzeme|anyag|=lumber|=timber|=holz|=bois|=madera|=madeira|substrate"},
    {Word::rotate,
     "rotate|rotation|rotatable|rotations|turn|drehen|drehbar|drehung|rotieren|pivoter|tourner|girar|giro|rotar|"
     "rotacion|ruotare|ruota|ruotabile|rotazione|rotacao|rodar|draaien|draaibaar|roteren|rotatie|obrot|obracanie|"
     "obracac|поворот|вращение|вращать|поворачивать|обертання|обертати|旋转|旋轉|回転|회전"},
    {Word::fixed,
     "oriented|=fixed|=locked|=lock|fixed orientation|lock orientation|orientation locked|norotate|=fest|=fixe"},
    {Word::grain,
     "grain|=orientation|=direction|ignore "
     "direction|texture|maserung|faserrichtung|maserrichtung|furnierrichtung|=struktur|=fil|sens du fil|"
     "fil du bois|veinage|veta|venatura|vena|veio|nerf|nerfrichting|draadrichting|sloje|slojow|uslojenie|текстура|"
     "текстуры|волокна|волокон|纹|紋|木目|"
     "*maserung|*faserricht|fiber|fibre|fibra|vezelrichting"},
    {Word::enabled,
     "enabled|enable|=active|=include|=included|=use|aktiv|actif|activo|habilitado|attivo|abilitato|ativo|actief|"
     "aktywny|включено|=кроить|启用|有効"},
    {Word::disabled, "disabled|=exclude|=excluded|=skip|=ignore|inactive|deaktiviert|desactive|禁用|無効"},
    {Word::kind, "type|typ|tipo|=kind|materialtyp|materialart|тип|类型|種類"},
    {Word::unit, "=unit|=units|=uom|=einheit|=unite|=unidad|=unita|=unidade|=eenheid|=jednostka|=ед изм|=单位|=単位"},
    {Word::price,
     "price|cost|preis|kosten|prix|cout|precio|coste|prezzo|costo|preco|custo|prijs|cena|цена|стоимость|ціна|价格|"
     "单价|価格|単価"},
    {Word::offcut,
     "offcut|remnant|leftover|=rest|reststuck|chute|retal|sfrido|retalho|resztka|остаток|обрезок|залишок|余料|端材|"
     "offcuts|remnants|scrap"},
    {Word::stock,
     "stock|stocks|stock sheets|=sheets|=sheet|=boards|=lager|=rohplatten|=tableros|=листы|=arkusze|库存|在庫|"
     "=lamina|=laminas|=placa|=chapa|=hoja|=tablero|=platte|=platten|=plaque|=panneau|=lastra|=foglio|=лист|=arkusz|="
     "plaat|=plate|=bin|=bins|=raw sheet|=sheet size|=sheet sizes|inventory"},
    {Word::not_a_size,
     "edge|edges|edging|edgeband|banding|band|area|volume|weight|mass g|mass kg|center|centre|kerf|waste|perimeter|"
     "url|rotated|kante|kanten|umleimer|flache|gewicht|chant|chants|surface|poids|canto|cantos|superficie|peso|"
     "bordo|bordi|borda|fita|kantenband|oppervlakte|okleina|obrzeze|krawedz|powierzchnia|кромка|кромки|площадь|вес|"
     "крайка|площа|封边|面积|面積|重量|エッジ|"
     "edgebanding|banded|tape|lipping|grooves|groove|drill|drilling|holes|hole|dado|rabbet|offset|radius|diameter|"
     "angle|bevel|miter|mitre|cutout|*отверст|паз|*bohrung|nut|percages|rainure|perforaciones|ranura|furos|otwory"},
    {Word::to_cut,
     "raw|cut|cutting|rough|blank|zuschnitt|roh|rohmass|brut|brute|debit|coupe|corte|bruto|bruta|taglio|grezzo|"
     "grezza|zaagmaat|ciecia|brutto|заготовки|заготовка|распила|рез|раскрой|开料|下料|切断"},
    {Word::finished,
     "finished|finish|final|net|fertig|fertigmass|fini|finie|acabado|finito|finita|netto|*готов|*чистов|成品|仕上"},
    {Word::negation,
     "no|not|non|dont|don|cannot|never|fixed|lock|locked|disable|disabled|prevent|forbid|forbidden|ignore|ignored|"
     "nicht|kein|keine|ohne|ignorieren|sans|pas|ne|ignorer|sin|senza|nao|sem|niet|geen|nie|bez|не|без|запрет|"
     "запретить|заборона|不|禁|無視"},
    {Word::filler,
     "the|of|in|de|du|la|del|di|do|da|van|der|des|en|w|в|name|nom|nome|nombre|part|panel|piece|can|may|allow|"
     "allowed|direction|детали|деталі"},
    {Word::yes,
     "yes|y|true|t|1|x|on|ok|✓|✔|ja|j|wahr|oui|o|vrai|si|s|verdadero|vero|sim|verdadeiro|waar|tak|prawda|ano|да|д|"
     "истина|так|істина|是|可|有|はい|○|◯"},
    {Word::no,
     "no|n|false|f|0|off|none|n a|na|any|either|free|frei|libre|livre|libero|vrij|no "
     "grain|nein|falsch|keine|egal|ohne|non|faux|aucun|sans|"
     "falso|ninguna|nessuna|nao|nee|onwaar|geen|nie|falsz|brak|ne|нет|н|ложь|ні|немає|否|不可|无|無|なし|いいえ"},
    {Word::cross_grain,
     "across|cross|crosswise|width|horizontal|=w|=h|quer|breite|travers|largeur|поперек|横|"
     "=c|=cw|crossgrain|transverse|widthwise|*transvers|trasversale|w "
     "poprzek|dwars|ancho|largura|larghezza|ширине|breedte|szerokosc"},
    {Word::total,
     "total|totals|subtotal|sub total|grand total|sum|summe|gesamt|gesamtsumme|zwischensumme|insgesamt|totaux|"
     "somme|sous total|suma|totale|totali|soma|totaal|razem|lacznie|ogolem|celkem|summa|итого|всего|разом|всього|"
     "усього|合计|总计|小计|合計|総計|小計|總計|합계"},
    {Word::not_a_part,
     "edge banding|edgebanding|edging|hardware|labour|labor|input group|accessory|kante|kantenband|umleimer|"
     "beschlag|zubehor|chant|quincaillerie|accessoire|canto|tapacantos|herraje|bordo|ferramenta|fita de borda|"
     "ferragem|obrzeze|okucia|кромка|фурнитура|封边|五金|"
     "fasteners|fittings|beschlage|herrajes|ferragens|tools|werkzeug|outils|herramientas|electronics|screws"},
    {Word::sheet_material,
     "plywood|ply|mdf|hdf|osb|chipboard|particleboard|melamine|hardboard|acrylic|glass|oak|birch|walnut|maple|pine|"
     "=material|sperrholz|multiplex|spanplatte|eiche|birke|contreplaque|melamine|agglomere|contrachapado|aglomerado|"
     "compensato|truciolare|compensado|sklejka|фанера|лдсп|дсп|мдф|двп|хдф|合板|"
     "*sperrholz|*multiplex|*spanplatte|*leimholz|*tischlerplatte|*siebdruck|*hartfaser|*eiche|*birke|buche|fichte|"
     "kiefer|"
     "nussbaum|ahorn|mfc|particle|fibreboard|fiberboard|blockboard|masonite|lauan|luan|poplar|cherry|ash|beech|cedar|"
     "mahogany|spruce|fir|teak|alder|sapele|bamboo|hardwood|softwood|plexiglass|plexiglas|plexi|perspex|polycarbonate|"
     "pvc|hdpe|steel|aluminium|aluminum|brass|foam|cardboard|mirror|glas|stahl|chene|hetre|bouleau|peuplier|sapin|"
     "verre|acier|roble|pino|haya|abedul|nogal|melamina|triplay|vidrio|acero|rovere|pioppo|abete|faggio|betulla|vetro|"
     "multistrato|mdp|carvalho|pinus|vidro|eiken|berken|spaanplaat|underlayment|dab|buk|sosna|brzoza|wiorowa|"
     "preklizka|dtd|vaneri|kryssfiner|kontrplak|sunta|*фанер|*береза|дуб|бук|сосна|стекло|лмдф|осб|ベニヤ|胶合板|"
     "多层板|颗粒板|密度板|生态板|합판"},
    {Word::piece,
     "x|pc|pcs|piece|pieces|off|ea|each|qty|times|st|stk|stck|stuck|mal|pce|pces|u|ud|uds|un|und|pz|pza|pzas|stuks|"
     "szt|ks|шт|件|个|個|片|块|张|枚|本"},
    {Word::remark,
     "note|notes|comment|comments|remark|remarks|details|detail|purpose|usage|instructions|info|"
     "memo|operations|machining|joinery|status|done|check|notiz|notizen|bemerkung|bemerkungen|"
     "anmerkung|anmerkungen|verwendung|hinweis|hinweise|kommentar|remarque|remarques|commentaire|nota|notas|"
     "observaciones|observacion|observacao|observacoes|obs|opmerking|opmerkingen|uwagi|poznamka|"
     "примечание|примечания|комментарий|примітка|примітки|备注|備考|비고"},
    {Word::grouping,
     "cabinet|module|room|assembly|subassembly|group|section|category|customer|client|project|job|"
     "order|location|folder|parent|path|layer|tag|tags|badges|instance|file|filename|supplier|"
     "vendor|source|shape|role|frontside|backside|finish|schrank|korpus|modul|raum|baugruppe|"
     "gruppe|kunde|projekt|auftrag|meuble|caisson|projet|mueble|modulo|cliente|proyecto|ambiente|"
     "mobile|szafka|klient|узел|сборка|модуль|изделие|заказ|клиент|柜体|房间|订单"},
    {Word::harmless_number,
     "profit|value|=x|=y|=z|page|step|priority|date|datum|sku|barcode|version|rev|board feet|"
     "board ft|bd ft|bdft|bf|sheet|board|bin|l 1|l 2|w 1|w 2|b 1|b 2|c 1|c 2|=eb|ebl|ebw|"
     "=top|=left|=right|=bottom|=front|=back|kg|lbs|percent|yield|pos|efficiency|utilization|utilisation"},
    {Word::area,
     "area|sq|sqft|sqm|m 2|qm|*flache|surface|superficie|oppervlakte|powierzchnia|площадь|площа|"
     "面积|面積"},
    {Word::colour,
     "colour|color|decor|dekor|farbe|couleur|coloris|colore|cor|kleur|kolor|barva|цвет|декор|"
     "колір|颜色|色"},
    {Word::trim, "trim|trims|besaumung|delignage|refilado|rifilo"},
    {Word::kerf,
     "kerf|blade width|blade thickness|saw blade|sageblatt|schnittbreite|schnittfuge|trait de scie|"
     "пропил|锯缝"},
    {Word::sets, "=sets|=satze|=satz|=multiplier|=cabinets|=комплектов"},
    {Word::qualifier,
     "white|black|grey|gray|red|blue|green|brown|clear|natural|dark|light|baltic|marine|"
     "exterior|solid|veneer|veneered|prefinished|tempered|laminated|mr|weiss|schwarz|grau|massiv|"
     "blanc|noir|gris|massif|blanco|negro|bianco|nero|branco|preto|wit|zwart|bialy|biala|czarny|"
     "белый|белая|черный|серый"},
    {Word::furniture,
     "side|sides|top|tops|bottom|bottoms|back|backs|front|fronts|shelf|shelves|shelving|door|"
     "doors|drawer|drawers|carcass|carcase|case|box|boxes|base|bases|frame|frames|face|leg|legs|"
     "rail|rails|stile|stiles|divider|dividers|lid|body|panel|panels|plinth|kick|toe|apron|"
     "aprons|stretcher|stretchers|cleat|cleats|cabinet|cabinets|unit|units|wall|walls|floor|roof|"
     "upper|lower|left|right|main|inner|desk|table|bench|bookcase|bookshelf|wardrobe|kitchen|"
     "bathroom|bedroom|closet|bed|tray|support|supports|misc|other|korpus|seite|seiten|boden|"
     "deckel|ruckwand|ruckwande|tur|turen|schublade|schubladen|fronten|schrank|regal|caisson|porte|"
     "portes|tiroir|tiroirs|etagere|etageres|cotes|facades|puerta|puertas|cajon|cajones|laterales|"
     "estantes|ante|cassetti|portas|gavetas|deuren|laden|drzwi|szuflady|polki|корпус|фасады|двери|"
     "ящики|полки|шкаф"},
    {Word::connective,
     "the|a|an|of|from|for|in|and|with|all|are|is|to|be|these|cut|cuts|made|use|list|"
     "stock|thick|material|aus|von|fur|und|mit|alle|de|du|en|et|pour|y|para|di|da|per|van|"
     "uit|z|из|для|и"},
    {Word::parts_title,
     "cut list|cut lists|cutlist|cutting|cuts|parts|pieces|panels|components|bill of materials|bom|"
     "*zuschnitt|*stuckliste|*holzliste|teile|debit|decoupe|decoupes|despiece|corte|cortes|piezas|"
     "taglio|pezzi|pecas|zaaglijst|formatki|раскрой|раскроя|детали|деталей|деталировка|开料|木取"},
    {Word::supplies,
     "=materials|=supplies|=material list|=materials list|=materials needed|=materials required|"
     "=tools and materials|=materials and tools|shopping|to buy|purchase|*einkauf|achats|compras|"
     "=materiales|=materiaux|=materialien|=материалы|купить"},
    {Word::fasteners,
     "screws|nails|bolts|dowels|brads|washers|nuts|hinges|slides|magnets|biscuits|dominos|casters|"
     "*schrauben|dubel|vis|tourillons|tornillos|viti|parafusos|schroeven|wkrety|саморезы|шурупы|"
     "конфирматы"},
    {Word::overall,
     "overall|assembled|outside dimensions|outer dimensions|external dimensions|exterior dimensions|"
     "interior dimensions|internal dimensions|inside dimensions|finished size|finished dimensions|"
     "final dimensions|footprint|*gesamtmass|*aussenmass|*innenmass|hors tout|габариты|габарит|外形"},
    {Word::a_sheet,
     "sheet|sheets|stock|platte|platten|*rohplatte|plattenformat|tafel|panneau|panneaux|plaque|"
     "plaques|tablero|tableros|placa|placas|lamina|hoja|chapa|chapas|lastra|pannello|plaat|platen|"
     "arkusz|arkusze|лист|листа|листов|листы"},
    {Word::about,
     "approx|approximately|about|roughly|around|ca|circa|etwa|ungefahr|environ|env|aprox|ongeveer|"
     "ok|okolo|около|примерно|约|約"},
    {Word::along_grain,
     "along|with|parallel|lengthwise|lengthways|longitudinal|length|long|=l|=lg|langs|lange|"
     "laengs|longueur|largo|lunghezza|longitudinale|comprimento|lengte|wzdluz|dlugosc|вдоль|длине|"
     "順|顺"},
    {Word::vertical,
     "vertical|vertically|=v|=vert|upright|senkrecht|vertikal|verticale|verticaal|pionowo|"
     "вертикально|竖|縦|=↕|=↑|=↓|=⇕"},
    {Word::horizontal,
     "horizontal|horizontally|=horiz|waagerecht|waagrecht|horizontale|orizzontale|horizontaal|poziomo|"
     "горизонтально|=↔|=→|=←|=⇔"},
    {Word::longer_side, "longer|longest|long side|long edge|long dimension|long axis"},
    {Word::shorter_side, "short|shorter|shortest"},
    {Word::ditto, "=ditto|=do|=same|=same as above|=as above|=dito|=dto|=idem|=то же|=同上|=〃"},
    {Word::not_applicable, "=n a|=na|=none|=nil|=null|=entfallt|=нет|=无"},
    {Word::also,
     "also|plus|cut|add|additionally|need|extra|forget|ausserdem|zusatzlich|dazu|noch|aussi|ajouter|couper|ademas|"
     "tambien|"
     "cortar|anche|tambem|ook|oraz|также|еще|плюс"},
    {Word::pair,
     "pair|pairs|=pr|=prs|paar|paare|paire|paires|=pares|paio|paia|coppia|coppie|=pary|пара|пары|=пар|=对|=対"},
    {Word::withdrawn,
     "cancelled|canceled|deleted|obsolete|omit|omitted|not needed|not required|no longer needed|do not cut|don t cut|"
     "already cut|cut already|=done|=void|=skip|storniert|entfallt|gestrichen|=erledigt|annule|annulee|anulado|"
     "cancelado|annullato|vervallen|anulowane|отменено|отменен|取消"},
    {Word::in_stock, "=in stock|=en stock"},
}};

// From one up. Words that are also articles, or common in another language, are left out.
inline constexpr std::array<std::string_view, 12> number_words{
    "|one|",
    "|two|pair|zwei|deux|dos|due|dois|duas|twee|dwa|dwie|два|две|",
    "|three|drei|trois|tres|tre|drie|trzy|три|",
    "|four|vier|quatre|cuatro|quattro|quatro|cztery|четыре|",
    "|five|funf|cinq|cinco|cinque|vijf|пять|",
    "|six|sechs|seis|zes|шесть|",
    "|seven|sieben|siete|sette|zeven|семь|",
    "|eight|acht|huit|ocho|oito|восемь|",
    "|nine|neun|nueve|",
    "|ten|zehn|dix|diez|",
    "|eleven|",
    "|twelve|dozen|zwolf|douze|doce|"};

}  // namespace lowline

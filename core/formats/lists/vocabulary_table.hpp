#pragma once

#include <array>
#include <string_view>

#include "core/formats/lists/vocabulary.hpp"

namespace lowline {

struct VocabularyEntry {
  Word meaning;
  // Folded, with "|" between them. One with "=" in front counts only when it stands alone. Chinese, Japanese and
  // Korean words are found anywhere in a text.
  std::string_view words;
};

// English, German, French, Spanish, Italian, Portuguese, Dutch, Polish, Czech, Nordic, Russian, Ukrainian, Chinese,
// Japanese and Korean.
inline constexpr std::array<VocabularyEntry, 34> vocabulary{{
    {Word::length,
     "length|lenght|len|lng|=long|=l|lange|laenge|longueur|=lg|largo|longitud|lunghezza|lungh|comprimento|compr|"
     "=comp|lengte|dlugosc|dlug|=dl|delka|langd|lengde|laengde|pituus|длина|=дл|=д|довжина|长|長|ながさ|길이"},
    {Word::width,
     "width|widht|wid|wide|breadth|=w|=b|breite|=br|largeur|larg|ancho|anchura|larghezza|largh|largura|breedte|"
     "szerokosc|szer|sirka|bredd|bredde|leveys|ширина|шир|=ш|宽|寬|幅|巾|=横|=よこ|너비|폭|가로"},
    {Word::height,
     "height|heigth|hgt|=ht|=high|=h|hohe|hoehe|hauteur|=haut|alto|altura|altezza|=alt|hoogte|wysokosc|wys|vyska|"
     "hojd|hoyde|hojde|korkeus|высота|выс|=в|висота|高|=縦|=たて|높이|세로"},
    {Word::depth,
     "depth|=d|tiefe|profondeur|profundidad|fondo|profondita|profundidade|diepte|glebokosc|hloubka|djup|глубина|"
     "глибина|深|奥行"},
    {Word::thickness,
     "thickness|thick|thk|=t|=th|dicke|starke|staerke|epaisseur|epaiss|=ep|espesor|grosor|grueso|spessore|=sp|"
     "=spess|espessura|=esp|dikte|grubosc|=gr|tloustka|tjocklek|tykkelse|paksuus|толщина|толщ|=т|товщина|厚|두께"},
    {Word::size,
     "size|sizes|dimensions|dimension|dims|measurements|abmessung|abmessungen|masse|=mass|grosse|=format|taille|"
     "medidas|medida|dimensiones|tamano|dimensioni|misure|misura|dimensoes|tamanho|afmeting|afmetingen|=maat|"
     "wymiar|wymiary|rozmiar|rozmer|размер|размеры|габариты|розмір|розміри|尺寸|规格|規格|寸法|サイズ|크기"},
    {Word::quantity,
     "quantity|quantities|qty|qnty|quant|quan|=q|count|=cnt|copies|amount|pcs|=pc|=pieces|demand|=off|no off|no of|"
     "number of|=of parts|=of pieces|=of items|=req|=req d|=reqd|=repeat|anzahl|anz|menge|stuck|stueck|stuckzahl|"
     "stueckzahl|stk|stck|=st|quantite|qte|=qt|=nb|nbre|nombre de|cantidad|cant|ctd|unidades|uds|=piezas|quantita|"
     "qta|q ta|pezzi|pz|quantidade|qtd|qtde|=pecas|aantal|stuks|ilosc|liczba|szt|sztuk|pocet|mnozstvi|=ks|antal|"
     "antall|maara|kpl|количество|кол во|колво|=кол|к во|шт|кількість|к сть|=кіл|数量|數量|个数|個数|件数|片数|"
     "块数|张数|枚数|本数|員数|=数|=數|수량"},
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
     "樹種|재질"},
    {Word::rotate,
     "rotate|rotation|rotatable|rotations|turn|drehen|drehbar|drehung|rotieren|pivoter|tourner|girar|giro|rotar|"
     "rotacion|ruotare|ruota|ruotabile|rotazione|rotacao|rodar|draaien|draaibaar|roteren|rotatie|obrot|obracanie|"
     "obracac|поворот|вращение|вращать|поворачивать|обертання|обертати|旋转|旋轉|回転|회전"},
    {Word::fixed,
     "oriented|=fixed|=locked|=lock|fixed orientation|lock orientation|orientation locked|norotate|=fest|=fixe"},
    {Word::grain,
     "grain|=orientation|texture|maserung|faserrichtung|maserrichtung|furnierrichtung|=struktur|=fil|sens du fil|"
     "fil du bois|veinage|veta|venatura|vena|veio|nerf|nerfrichting|draadrichting|sloje|slojow|uslojenie|текстура|"
     "текстуры|волокна|волокон|纹|紋|木目"},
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
     "offcut|remnant|leftover|=rest|reststuck|chute|retal|sfrido|retalho|resztka|остаток|обрезок|залишок|余料|端材"},
    {Word::stock,
     "stock|stocks|stock sheets|=sheets|=sheet|=boards|=lager|=rohplatten|=tableros|=листы|=arkusze|库存|在庫"},
    {Word::not_a_size,
     "edge|edges|edging|edgeband|banding|band|area|volume|weight|mass g|mass kg|center|centre|kerf|waste|perimeter|"
     "url|rotated|kante|kanten|umleimer|flache|gewicht|chant|chants|surface|poids|canto|cantos|superficie|peso|"
     "bordo|bordi|borda|fita|kantenband|oppervlakte|okleina|obrzeze|krawedz|powierzchnia|кромка|кромки|площадь|вес|"
     "крайка|площа|封边|面积|面積|重量|エッジ"},
    {Word::to_cut,
     "raw|cut|cutting|rough|blank|zuschnitt|roh|rohmass|brut|brute|debit|coupe|corte|bruto|bruta|taglio|grezzo|"
     "grezza|zaagmaat|ciecia|brutto|заготовки|заготовка|распила|开料|下料|切断"},
    {Word::finished,
     "finished|finish|final|net|fertig|fertigmass|fini|finie|acabado|finito|finita|netto|готовой|готовая|成品|仕上"},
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
     "no|n|false|f|0|off|none|n a|na|any|either|free|no grain|nein|falsch|keine|egal|ohne|non|faux|aucun|sans|"
     "falso|ninguna|nessuna|nao|nee|onwaar|geen|nie|falsz|brak|ne|нет|н|ложь|ні|немає|否|不可|无|無|なし|いいえ"},
    {Word::cross_grain, "across|cross|crosswise|width|horizontal|=w|=h|quer|breite|travers|largeur|поперек|横"},
    {Word::total,
     "total|totals|subtotal|sub total|grand total|sum|summe|gesamt|gesamtsumme|zwischensumme|insgesamt|totaux|"
     "somme|sous total|suma|totale|totali|soma|totaal|razem|lacznie|ogolem|celkem|summa|итого|всего|разом|всього|"
     "усього|合计|总计|小计|合計|総計|小計|總計|합계"},
    {Word::not_a_part,
     "edge banding|edgebanding|edging|hardware|labour|labor|input group|accessory|kante|kantenband|umleimer|"
     "beschlag|zubehor|chant|quincaillerie|accessoire|canto|tapacantos|herraje|bordo|ferramenta|fita de borda|"
     "ferragem|obrzeze|okucia|кромка|фурнитура|封边|五金"},
    {Word::sheet_material,
     "plywood|ply|mdf|hdf|osb|chipboard|particleboard|melamine|hardboard|acrylic|glass|oak|birch|walnut|maple|pine|"
     "material|sperrholz|multiplex|spanplatte|eiche|birke|contreplaque|melamine|agglomere|contrachapado|aglomerado|"
     "compensato|truciolare|compensado|sklejka|фанера|лдсп|дсп|мдф|двп|хдф|合板"},
    {Word::piece,
     "x|pc|pcs|piece|pieces|off|ea|each|qty|times|st|stk|stck|stuck|mal|pce|pces|u|ud|uds|un|und|pz|pza|pzas|stuks|"
     "szt|ks|шт|件|个|個|片|块|张|枚|本"},
}};

}  // namespace lowline

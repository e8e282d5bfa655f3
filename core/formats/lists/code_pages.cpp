#include "core/formats/lists/code_pages.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/words/vocabulary.hpp"
#include "core/support/utf8.hpp"

namespace lowline {

namespace {

// Lists that start with a long run of plain rows still show their letters.
std::string sample_bytes(std::string_view bytes) {
  std::string sample;
  while (!bytes.empty() && sample.size() < 8'000) {
    const std::string_view line = bytes.substr(0, bytes.find_first_of("\r\n"));
    bytes.remove_prefix(std::min(bytes.size(), line.size() + 1));
    if (std::any_of(line.begin(), line.end(), [](char byte) { return (byte & 0x80) != 0; }))
      sample.append(line.substr(0, 20'000)) += '\n';
  }
  return sample;
}

std::u32string characters_of(std::string_view text) {
  std::u32string characters = U" ";
  while (!text.empty()) characters += take_character(text);
  return characters + U" ";
}

bool is_ascii_letter(char32_t character) { return (character | 32U) >= U'a' && (character | 32U) <= U'z'; }

bool holds(std::u32string_view set, char32_t character) { return set.find(character) != std::u32string_view::npos; }

// Signs stand beside numbers, and never inside a word.
int sign_score(const std::u32string& text, std::size_t at) {
  const auto wordlike = [](char32_t character) { return is_ascii_letter(character) || character >= 0xC0; };
  if (holds(U"’–—\u00A0«»“”„", text[at])) return 1;
  if (text[at] == U'³' || text[at] == U'²') return text[at - 1] == U'm' && !wordlike(text[at + 1]) ? 3 : -2;
  if (holds(U"°ºª№", text[at])) return text[at - 1] < 0x80 && !wordlike(text[at + 1]) ? 2 : -2;
  return holds(U"×½¼¾€£Ø±", text[at]) && !wordlike(text[at - 1]) && !wordlike(text[at + 1]) ? 3 : -3;
}

// Scores the text in the language whose letters fit best.
int latin_score(const std::u32string& text) {
  constexpr std::array<std::u32string_view, 11> alphabets{
      U"äöüßÄÖÜé",           U"àâçéèêëîïôùûœÀÉÈÇÊ", U"áéíóúñüÁÉÍÓÚÑ",      U"áàâãçéêíóôõúÁÃÇÉÍÓÕÚ",
      U"àèéìòùÀÈ",           U"åäöæøéÅÄÖÆØ",        U"ąćęłńóśźżĄĆĘŁŃÓŚŹŻ", U"áčďéěíňóřšťúůýžľôÁČÉĚÍŘŠÚÝŽ",
      U"áéíóöőúüűÁÉÍÓÖŐÚÜŰ", U"ăâîşţĂÂÎŞŢ",         U"čćđšžČĆĐŠŽ"};
  int best = std::numeric_limits<int>::min();
  for (const std::u32string_view alphabet : alphabets) {
    int score = 0;
    for (std::size_t at = 1; at + 1 < text.size(); ++at) {
      if (text[at] < 0x80) continue;
      const bool in_word = is_ascii_letter(text[at - 1]) || is_ascii_letter(text[at + 1]);
      const bool foreign_letter = in_word && text[at] >= 0xC0 && text[at] <= 0x17F && text[at] != U'×';
      score += holds(alphabet, text[at]) ? (in_word ? 3 : 0) : foreign_letter ? 0 : sign_score(text, at);
    }
    best = std::max(best, score);
  }
  return best;
}

int cyrillic_score(const std::u32string& text) {
  const auto lower = [](char32_t letter) { return (letter >= U'а' && letter <= U'я') || holds(U"ёіїєґ", letter); };
  const auto upper = [](char32_t letter) { return (letter >= U'А' && letter <= U'Я') || holds(U"ЁІЇЄҐ", letter); };
  int score = 0;
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (text[at] < 0x80) continue;
    if (!lower(text[at]) && !upper(text[at])) {
      score += sign_score(text, at);
    } else if (is_ascii_letter(text[at - 1]) || is_ascii_letter(text[at + 1]) ||
               (upper(text[at]) && lower(text[at - 1]))) {
      score -= 4;
    } else {
      score += holds(U"оеаинтсрвлкмдпОЕАИНТСРВЛКМДП", text[at]) ? 3 : 1;
    }
  }
  return score;
}

// Korean's syllables have the codes of everyday Chinese characters, so the bytes alone cannot tell the two apart. But
// Korean makes do with a quarter of its syllables, and Chinese read as Korean soon strays from those.
constexpr std::u32string_view common_hangul =
    U"가각간갈감갑값강같개객거건걸검것게격견결겹경계고곡곤골곳공과관광교구국군굴궁권귀규균그극근글금급기긴길김깊까깔"
    U"께꼭꽂끄끝끼나낙난날남납낮내냉너널넓넘네넥녀년노녹논놀농높놓뇌누눈뉴느는늘능니님다닥단닫달담답당닿대댄더덕덜덧"
    U"덮데덱도독돌동되된될됨됩두둘둥뒤뒷드득든들듬등디딩따때떤또뚜뚫뜻띠라락란람랍랑래랙랜램랫략량러럭런럼럽렇레렉렌"
    U"려력련렬렴렵령례로록론롤롭롯료루룸룹류률르른를름리릭린릴림립링마막만많말망맞매맨머먼멀멍메멘멜며면명몇모목몰몸"
    U"못무묶문물므미민밀및밑바박밖반받발밤방배백밴버번벌범법베벤벨벽변별병보복본볼봉부북분불붙뷰브블비빈빌빗빠뼈사삭"
    U"산살삼삽상새색생샤서석선설섭성세섹센셀셔션소속손솔송쇄쇠수숙순술숨숫쉬슈스슬습승시식신실심십싱쌍써쓰쓸씨아악안"
    U"않알암압앙앞애액야약양어언얼엄업없었에엑엔엘엠엣여역연열염엽였영옆예오옥온올옵옷와완왕외왼요욕용우운울움웃워원"
    U"월웨위윈윗유육율으은을음응의이익인일읽임입있잉자작잔잘잠잡장재쟁저적전절점접정제젝젯져조족존졸좀종좋좌주죽준줄"
    U"중즈즉증지직진질집짜짝짧째쪽차착찬찰참창찾채책처척천철첨첫청체쳐초촉총최추축춘출춤충취츠측층치칙친칠침칭카칸칼"
    U"캐커컨컬컴컵컷케켓코콘콜쿠퀴큐크큰클큼키킨킬타탁탄탈탑탕태택탭터턱턴털테텍텐텔템토톤톱통퇴투튜트특튼틀티틱틸팀"
    U"팅파판팔패팩퍼페펜편평폐포폭폴폼표푸풀품풍퓨프플피픽핀필핑하학한할함합항해핸했행향허험헤헬혀혁현협형호혹혼홀홈"
    U"홍화확환활황회획효후훈휴흑흡희흰히힌힘";

// The common Chinese characters, in general or in a workshop, that share their codes with those syllables.
constexpr std::u32string_view rival_hanzi =
    U"阿按吧八巴般包背备必变表场朝承初传寸错代单倒等凳第垫电而尔发反放飞费风福府副父富盖刚钢搁格隔个给公关官观广规国"
    U"过海何合盒厚后火积急己技记家加价见胶铰脚角教结静镜酒居局具决绝开看可客空快框况拉栏劳老乐雷肋厘里历利例立力璃连"
    U"林令流龙率么没免面明模某目拿哪纳南内能农怕判配平其奇企器气钱前切且亲青去权全裙";

int commonness_score(const std::u32string& text, std::string_view encoding) {
  int score = 0;
  for (const char32_t character : text) {
    if (encoding == "gbk" && holds(rival_hanzi, character)) score += 1;
    if (encoding == "euc-kr" && character >= U'가' && character <= U'힣')
      score += holds(common_hangul, character) ? 1 : -2;
  }
  return score;
}

// Each of these code pages keeps its everyday characters together.
int double_byte_score(std::string_view bytes, std::string_view encoding) {
  const bool korean = encoding == "euc-kr";
  int score = 0;
  for (std::size_t at = 0; at + 1 < bytes.size(); ++at) {
    const auto lead = static_cast<unsigned char>(bytes[at]);
    if (lead < 0x80) continue;
    if (encoding == "shift_jis" && lead >= 0xA1 && lead <= 0xDF) continue;
    const bool after_letter = at > 0 && is_ascii_letter(bytes[at - 1]) && (at < 2 || (bytes[at - 2] & 0x80) == 0);
    const auto trail = static_cast<unsigned char>(bytes[++at]);
    const bool common = korean ? ((lead >= 0xB0 && lead <= 0xC8) || lead == 0xA1 || lead == 0xA3) && trail >= 0xA1
                        : encoding == "gbk"
                            ? ((lead >= 0xB0 && lead <= 0xD7) || lead == 0xA1 || lead == 0xA3) && trail >= 0xA1
                        : encoding == "big5" ? (lead >= 0xA4 && lead <= 0xC6) || lead == 0xA1
                                             : lead <= 0x83 || (lead >= 0x88 && lead <= 0x98);
    // An accent in a Latin word pairs up with the letter after it.
    const bool latin = trail < 0x80 && (after_letter || (at + 1 < bytes.size() && is_ascii_letter(bytes[at + 1])));
    // The syllables that CP949 adds to EUC-KR are rare, but less so than what GBK has in their place.
    const bool added_syllable = korean && (lead < 0xA1 || trail < 0xA1);
    score += latin ? -3 : common ? 5 : added_syllable ? 1 : -3;
  }
  return score;
}

// Headings that are understood tell a right decoding from a wrong one.
int count_headings(std::string_view text) {
  using enum reader::Word;
  const reader::Meanings meanings = reader::meanings_of(text);
  const std::array headings{length, width, height, thickness, quantity};
  return static_cast<int>(
      std::count_if(headings.begin(), headings.end(), [&](auto word) { return meanings.mentions(word); }));
}

// A Chinese heading may be one character, which turns up by chance in misread labels. Rows of parts have sizes.
std::string lines_without_sizes(std::string_view text) {
  const auto both_digits = [](char one, char next) { return one >= '0' && one <= '9' && next >= '0' && next <= '9'; };
  std::string lines;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    if (std::adjacent_find(line.begin(), line.end(), both_digits) == line.end()) lines.append(line) += '\n';
  }
  return lines;
}

}  // namespace

std::optional<std::string> decode_code_page(std::string_view bytes, const std::string& encoding,
                                            const LegacyDecoder& decoder) {
  if (encoding != "windows-1252") return decoder ? decoder(bytes, encoding) : std::nullopt;
  // Some versions of Node take this one for Latin-1.
  constexpr std::u32string_view first_32 = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  std::string text;
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    append_character(text, code >= 0x80 && code < 0xA0 ? first_32[code - 0x80] : code);
  }
  return text;
}

std::string guess_code_page(std::string_view bytes, const LegacyDecoder& decoder) {
  const std::string sample = sample_bytes(bytes);
  std::string best;
  int best_score = std::numeric_limits<int>::min();
  for (const std::string encoding :
       {"windows-1252", "windows-1250", "windows-1251", "gbk", "shift_jis", "big5", "euc-kr"}) {
    const std::optional<std::string> text = decode_code_page(sample, encoding, decoder);
    if (!text) continue;
    const bool single_byte = encoding.starts_with("windows");
    const std::string start = text->substr(0, 600);
    int score = 20 * count_headings(single_byte ? start : lines_without_sizes(start));
    const std::u32string characters = characters_of(*text);
    if (encoding == "windows-1251") {
      score += cyrillic_score(characters);
    } else if (single_byte) {
      score += latin_score(characters);
    } else {
      score += double_byte_score(sample, encoding) + commonness_score(characters, encoding);
    }
    if (score <= best_score) continue;
    best = encoding;
    best_score = score;
  }
  return best;
}

}  // namespace lowline

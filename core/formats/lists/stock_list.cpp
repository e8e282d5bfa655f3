#include "core/formats/lists/stock_list.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <set>
#include <string_view>
#include <vector>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/words/vocabulary.hpp"

namespace lowline {

namespace {

// Drops case, punctuation and the thickness's unit.
std::string plain_words(std::string_view material) {
  std::string words = reader::words_of(material);
  if (words.ends_with(" mm ")) words.resize(words.size() - 3);
  return words;
}

std::string name_in(std::string_view material) { return plain_words(material.substr(0, material.rfind(" · "))); }

std::string matching_material(const std::string& own, const std::set<std::string>& materials) {
  if (own.empty() || materials.contains(own)) return own;
  const std::string words = plain_words(own);
  const std::array<std::function<bool(const std::string&)>, 2> tests{
      [&](const std::string& other) { return plain_words(other) == words; },
      // One of the two gives no thickness, or nothing else.
      [&](const std::string& other) {
        return name_in(other) == words || plain_words(other) == name_in(own) ||
               (is_digit(words[1]) && plain_words(other).ends_with(words));
      }};
  for (const auto& matches : tests) {
    if (std::count_if(materials.begin(), materials.end(), matches) == 1)
      return *std::find_if(materials.begin(), materials.end(), matches);
  }
  return own;
}

std::set<std::string> materials_of(const std::vector<Part>& parts) {
  std::set<std::string> materials;
  for (const Part& part : parts) materials.insert(part.material);
  return materials;
}

}  // namespace

std::string material_key(std::string_view material) {
  std::string key = folded(material);
  for (std::size_t at = key.find(" x "); at != std::string::npos; at = key.find(" x ", at + 1)) key.replace(at, 3, "x");
  return key;
}

std::string matching_material(const std::string& name, const std::vector<Part>& parts) {
  return matching_material(name, materials_of(parts));
}

Box read_defect(std::string_view text, Unit unit, const std::string& place) {
  const std::string plain = folded(text);
  const std::vector<std::string_view> fields = split_at(plain, ",");
  const std::vector<std::string_view> sides = fields.size() == 3 ? split_at(fields[2], "x") : fields;
  if (fields.size() != 3 || sides.size() != 2) refuse_value(place, text, "is not X,Y,WxH, such as 200,300,40x40");
  const auto length = [&](std::string_view field) { return read_length(field, unit, Notation::decimal_point, place); };
  return {length(fields[0]), length(fields[1]), length(sides[0]), length(sides[1])};
}

std::string defects_text(const std::vector<Box>& defects) {
  std::string text;
  for (const Box& it : defects) {
    text += (text.empty() ? "at " : " at ") + decimal_text(it.x) + "," + decimal_text(it.y) + "," +
            decimal_text(it.width) + "x" + decimal_text(it.height);
  }
  return text;
}

std::vector<Box> read_defects(std::string_view text, Unit unit, const std::string& place) {
  std::vector<Box> defects;
  for (const std::string_view word : split_at(text, " ")) {
    if (!word.empty() && word != "at") defects.push_back(read_defect(word, unit, place));
  }
  return defects;
}

void take_stock(JobSpec& job, JobSpec listed) {
  if (job.unit == Unit::none) job.unit = listed.unit;
  convert_job(listed, job.unit);
  const std::set<std::string> materials = materials_of(job.parts);
  job.stock = std::move(listed.stock);
  if (listed.trim > 0) {
    job.trim = listed.trim;
    for (const auto own : {&JobSpec::trim_left, &JobSpec::trim_right, &JobSpec::trim_bottom, &JobSpec::trim_top})
      job.*own = listed.*own;
  }
  for (Stock& stock : job.stock) stock.material = matching_material(stock.material, materials);
}

Stock read_sheet_option(const std::string& text, Unit unit) {
  const std::string plain = folded(text);
  std::vector<std::string> fields(1);
  for (const char letter : plain) {
    if (letter == 'x' || letter == '*') {
      fields.emplace_back();
    } else {
      fields.back() += letter;
    }
  }
  if (fields.size() != 2 && fields.size() != 3)
    refuse_value("--sheet", text, "is not a size such as 2440x1220 or 2440x1220x3");
  std::vector<std::string> sides{fields[0], fields[1]};
  // A unit after the second side is that of the first too.
  const auto unit_of = [](const std::string& side) {
    return parse_measure(side, DecimalMark::unknown).value_or(Measure{}).unit;
  };
  if (unit_of(sides[0]) == Unit::none && unit_of(sides[1]) != Unit::none)
    sides[0] += sides[1].substr(sides[1].find_last_of("0123456789") + 1);
  Stock stock{read_length(sides[0], unit, Notation::decimal_point, "--sheet"),
              read_length(sides[1], unit, Notation::decimal_point, "--sheet")};
  if (!stock.available()) refuse_value("--sheet", text, "has a side of 0");
  if (fields.size() == 3) stock.count = static_cast<int>(read_whole(fields[2], 0, 1'000'000'000, "--sheet's count"));
  return stock;
}

}  // namespace lowline

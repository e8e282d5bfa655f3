#pragma once

#include <string>

#include "core/model/job.hpp"

namespace lowline {

// Makes a list's stock, and its trim, the job's, in the job's unit. Two files seldom spell a material alike, so a
// sheet's material takes the parts' spelling where just one of theirs can be meant.
void take_stock(JobSpec& job, JobSpec listed);

// "2440x1220", or "2440x1220x3" for three of them. Throws InputError.
Stock read_sheet_option(const std::string& text, Unit unit);

// One spelling for a material's name, whatever its capitals and the spaces around a times sign.
std::string material_key(std::string_view material);

// The parts' own spelling of this material, wherever only one of theirs can be meant. Otherwise it stays as it is.
std::string matching_material(const std::string& name, const std::vector<Part>& parts);

// "200,300,40x40" is a defect of 40 by 40 with its corner at 200, 300. Throws InputError, which names the place.
Box read_defect(std::string_view text, Unit unit, const std::string& place);
// A sheet's defects as a cell of a stock list has them: "at 200,300,40x40 at 900,50,10x80".
std::string defects_text(const std::vector<Box>& defects);
std::vector<Box> read_defects(std::string_view text, Unit unit, const std::string& place);

}  // namespace lowline

#include "core/service/render.hpp"

#include "core/formats/exports/csv.hpp"
#include "core/formats/exports/dxf.hpp"
#include "core/formats/exports/layout_csv.hpp"
#include "core/formats/exports/layout_json.hpp"
#include "core/formats/exports/part_labels.hpp"
#include "core/formats/exports/report.hpp"
#include "core/formats/exports/svg.hpp"
#include "core/formats/link.hpp"
#include "core/formats/summary.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"

namespace lowline {

std::string render(const Document& document, std::string_view format) {
  if (format == "csv-semicolon" || format == "list-semicolon" || format == "stock-semicolon") {
    return csv::with_semicolons(render(document, format.substr(0, format.find('-'))),
                                {"x", "y", "width", "height", "finished width", "finished height", "price"});
  }
  if (format == "link") return "#" + link_fragment(document) + "\n";
  if (format == "job") return job_file(document);
  if (format == "list") return parts_csv(document.job);
  if (!document.layout) throw InputError("the job has no layout yet: pack it first");
  const Job& job = document.job;
  const Layout& layout = *document.layout;
  if (format == "text") return layout_text(job, layout);
  if (format == "json") return layout_json(job, layout);
  if (format == "csv") return layout_csv(job, layout);
  if (format == "stock") return stock_csv(job, layout);
  if (format == "svg") return layout_svg(job, layout);
  if (format == "dxf") return layout_dxf(job, layout);
  if (format == "html") return layout_report(job, layout, document.locked);
  if (format == "labels")
    return part_labels(job, layout, job->unit == Unit::inch ? LabelSheet::letter : LabelSheet::a4);
  if (format == "labels-a4") return part_labels(job, layout, LabelSheet::a4);
  if (format == "labels-letter") return part_labels(job, layout, LabelSheet::letter);
  throw InputError("there is no format " + in_quotes(format));
}

}  // namespace lowline

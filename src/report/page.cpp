#include <ifvs/report.hpp>

#include "report/assets.hpp"
#include "report/figure.hpp"
#include "report/page_data.hpp"
#include "report/text.hpp"
#include "report/wording.hpp"

namespace ifvs {

std::string html_report(const Intervals& intervals, const Solution& solution, const Options& options,
                        const ReportLabels& labels, std::optional<Group> group) {
  using report::escape_markup;
  namespace assets = report::assets;
  const report::ReportData data = report::make_report_data(intervals, solution, options, labels, group);

  std::string numbers;
  for (const report::Headline& headline : report::headlines(data)) {
    numbers += "<div><dt>" + escape_markup(headline.name) + "</dt><dd>" + escape_markup(headline.value) + "</dd><dd>" +
               escape_markup(headline.detail) + "</dd></div>";
  }
  std::string notes;
  for (const std::string& note : report::footnotes(data)) notes += escape_markup(note) + " ";
  const report::Caption costs = report::cost_caption(data);

  return report::fill(assets::page, {{"script_hash", assets::script_hash},
                                     {"title", escape_markup(report::title(data))},
                                     {"page_style", assets::page_style},
                                     {"chart_style", assets::chart_style},
                                     {"answer", escape_markup(report::answer(data))},
                                     {"headlines", numbers},
                                     {"costs_name", escape_markup(costs.name)},
                                     {"costs_detail", escape_markup(costs.detail)},
                                     {"proof", escape_markup(report::proof(data))},
                                     {"notes", notes},
                                     {"figure", report::draw_figure(data)},
                                     {"data", report::page_data(data)},
                                     {"script", assets::script}});
}

}  // namespace ifvs

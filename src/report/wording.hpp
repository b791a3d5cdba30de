// The sentences of a report, so that the page and the figure say the same. All are displayable.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "report/group_drawing.hpp"
#include "report/report_data.hpp"

namespace ifvs::report {

[[nodiscard]] std::string title(const ReportData& data);
[[nodiscard]] std::string answer(const ReportData& data);

struct Headline {
  std::string name;
  std::string value;
  std::string detail;
};

[[nodiscard]] std::array<Headline, 4> headlines(const ReportData& data);

struct Caption {
  std::string name;
  std::string detail;
};

// Of the four panels of a timeline.
struct Captions {
  Caption kept;
  Caption removed;
  Caption overlap;
  Caption prices;
};

[[nodiscard]] Captions captions(const ReportData& data, const GroupDrawing& drawing, const Detail& detail);
[[nodiscard]] Caption cost_caption(const ReportData& data);
[[nodiscard]] std::vector<std::string> footnotes(const ReportData& data);

// What the cost curve runs along, in lower case.
[[nodiscard]] std::string_view cost_axis(const ReportData& data);

// How the prices prove the answer.
[[nodiscard]] std::string proof(const ReportData& data);

}  // namespace ifvs::report

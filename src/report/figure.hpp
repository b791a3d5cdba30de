// The SVG figure, whose panels are stacked from the top down.
#pragma once

#include <string>

#include "report/report_data.hpp"
#include "report/scale.hpp"
#include "report/svg.hpp"

namespace ifvs::report {

// With the timeline of the data's first part.
[[nodiscard]] std::string draw_figure(const ReportData& data);

// Fills the width of `area` from its top, and returns where the timeline ends.
[[nodiscard]] double draw_timeline(Svg& svg, const ReportData& data, const GroupRows& part, const Box& area);

// The labels of the ticks along a line, none farther left than `left`. Returns where they end.
double draw_axis(Svg& svg, std::span<const Tick> ticks, const Scale& scale, const Box& line, double left);

}  // namespace ifvs::report

// Draws an assignment: a line for each resource, as in a planner's chart.
#pragma once

#include <ifvs/assign.hpp>
#include <ifvs/report.hpp>
#include <string>
#include <vector>

#include "report/ruler.hpp"
#include "report/svg.hpp"

namespace ifvs::report {

struct AssignmentData {
  const Intervals& intervals;
  const Resources& resources;
  const Assignment& answer;
  Ends ends;
  const ReportLabels& labels;
  Ruler ruler = make_ruler(intervals, labels.axis);
  std::vector<Resource> former{};  // of the intervals of the rows that move; otherwise no_resource

  // These are displayable.
  [[nodiscard]] std::string id(std::size_t i) const;
  [[nodiscard]] std::string name(Resource resource) const;
  [[nodiscard]] std::string period(std::size_t i) const;
};

// From the top of the area down. Returns where it ends, and adds notes on what it leaves out.
double draw_resources(Svg& svg, const AssignmentData& data, const Box& area, std::vector<std::string>& notes);

}  // namespace ifvs::report

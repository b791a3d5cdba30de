// What a report is about, and the findings that the page and the figure both state.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/curve.hpp>
#include <ifvs/report.hpp>
#include <ifvs/segments.hpp>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/index.hpp"
#include "model/limits.hpp"
#include "report/ruler.hpp"

namespace ifvs::report {

// One group: a run of ReportData::order.
struct GroupRows {
  Group group = 0;
  Index begin = 0;
  Index end = 0;
  Index removed_count = 0;
  Sum removed_weight = 0;
};

struct ReportData {
  const Intervals& intervals;
  const Solution& solution;
  const Options& options;
  const ReportLabels& labels;

  bool weighted = false;  // not if every weight is 1: then weights would only repeat the counts
  Ruler ruler{};
  std::vector<bool> removed{};
  std::vector<Index> order{};      // by group, then start
  std::vector<GroupRows> parts{};  // the greatest loss first; one empty part if there are no intervals

  // Where caps vary, they rise and fall together, and each set of them is known by its least.
  std::int64_t cap = 0;
  std::int64_t enough = 0;  // the least cap that keeps everything

  // Unless there is one cap: for each group, the limit wherever it has intervals, with equal neighbours joined.
  std::map<Group, std::vector<Segment>> limits{};
  std::int64_t kept_peak = 0;  // only after a search
  std::int64_t least_limit = 0;
  std::int64_t greatest_limit = 0;
  bool falls_short = false;  // the intervals cannot reach some floor

  [[nodiscard]] bool has_lanes() const { return !intervals.demand; }
  [[nodiscard]] bool has_one_cap() const { return uniform_cap(options).has_value(); }

  // None for a cover or a search. By cap, with the chosen cap among them. Caps are skipped where there are very many,
  // or they would take too long.
  std::vector<CurvePoint> costs{};

  // Are the caps skipped before this point enough to show in a drawing?
  [[nodiscard]] bool skips_to_cost(std::size_t point) const;

  // All of these are displayable.
  [[nodiscard]] std::string weight_text(Sum weight) const;
  [[nodiscard]] std::string price_text(Sum price) const;
  [[nodiscard]] std::string load_text(Sum load) const;
  [[nodiscard]] std::string weight_name() const;
  [[nodiscard]] std::string id(std::size_t interval) const;  // or the row's number, without ids
  [[nodiscard]] std::string group_name(Group group) const;
};

// Throws InvalidInput unless the solution verifies for these intervals and options. The part of the group
// `first` is moved to the front.
[[nodiscard]] ReportData make_report_data(const Intervals& intervals, const Solution& solution, const Options& options,
                                          const ReportLabels& labels, std::optional<Group> first = std::nullopt);

// At most `most` removed intervals, the heaviest first.
[[nodiscard]] std::vector<std::size_t> heaviest_removals(const ReportData& data, std::size_t most);

}  // namespace ifvs::report

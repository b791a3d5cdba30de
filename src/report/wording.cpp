#include "report/wording.hpp"

#include <algorithm>

#include "report/text.hpp"

namespace ifvs::report {
namespace {

// What the next lane saves or, where that is nothing or unknown, what can be said instead.
Headline next_lane(const ReportData& data) {
  const Solution& solution = data.solution;
  const std::int64_t cap = data.options.max_overlap;
  if (cap >= solution.peak_overlap) {
    return {"Lanes to spare", decimal(cap - solution.peak_overlap), "at the busiest point"};
  }
  const auto next = std::ranges::find(data.costs, cap + 1, &CurvePoint::max_overlap);
  if (next == data.costs.end()) return {"Lanes short", decimal(solution.peak_overlap - cap), "at the busiest point"};
  const Sum saved = solution.removed_weight - next->removed_weight;
  return {data.parts.size() > 1 ? "One more lane each saves" : "One more lane saves", data.weight_text(saved),
          percent(saved, solution.removed_weight) + " of the loss"};
}

std::string noting_summary(const std::string& text, bool detailed) {
  return detailed ? text : text + "; summarised, stronger where fuller";
}

}  // namespace

std::string title(const ReportData& data) {
  return data.labels.title.empty() ? "Intervals to remove" : displayable(data.labels.title);
}

std::string answer(const ReportData& data) {
  const std::int64_t cap = data.options.max_overlap;
  std::string goal = cap == 1 ? "no overlap" : "an overlap of at most " + decimal(cap);
  if (data.parts.size() > 1) goal += (cap == 1 ? " in any of " : " in each of ") + counted(data.parts.size(), "group");
  if (data.solution.removed.empty()) return "Nothing needs to be removed: there is " + goal + ".";
  return "Removing " + counted(data.solution.removed.size(), "interval") + " leaves " + goal +
         ". Proven optimal: no other choice loses less.";
}

std::array<Headline, 4> headlines(const ReportData& data) {
  const Solution& solution = data.solution;
  const Sum total = solution.removed_weight + solution.kept_weight;
  const std::int64_t cap = data.options.max_overlap;
  const auto count = [all = data.intervals.size](const std::string& name, std::size_t part) {
    return Headline{name, decimal(part), percent(part, all) + " of " + counted(all, "interval")};
  };
  const Headline loss{"Lost " + data.weight_name(), data.weight_text(solution.removed_weight),
                      percent(solution.removed_weight, total) + " of " + data.weight_text(total)};
  return {
      count("Removed", solution.removed.size()),
      data.weighted ? loss : count("Kept", data.intervals.size - solution.removed.size()),
      Headline{"Peak overlap", decimal(solution.peak_overlap) + " → " + decimal(std::min(cap, solution.peak_overlap)),
               "against a cap of " + decimal(cap)},
      next_lane(data),
  };
}

Captions captions(const ReportData& data, const GroupDrawing& drawing, const Detail& detail) {
  const auto pins =
      std::ranges::count_if(drawing.kept.bars, [&](const Bar& bar) { return data.intervals.pinned[bar.interval]; });
  std::string kept = counted(drawing.kept.bars.size(), "interval") + " in " + counted(drawing.kept.levels, "lane");
  if (pins > 0) kept += ", " + decimal(pins) + " pinned" + (detail.kept ? " (outlined)" : "");
  if (drawing.scale.pieces.size() > 1) kept += "; idle times left out";
  std::string removed = counted(drawing.removed.bars.size(), "interval");
  if (data.weighted) removed += ", " + data.weight_name() + " " + data.weight_text(drawing.part.removed_weight);
  std::string prices = "where more room is worth most";
  if (!detail.prices) prices += "; summed by stretch";
  return {
      .kept = {"Kept", noting_summary(kept, detail.kept)},
      .removed = {"Removed", drawing.removed.bars.empty() ? "none" : noting_summary(removed, detail.removed)},
      .overlap = {"Overlap", detail.steps ? "" : "the peak of each stretch"},
      .prices = {"Shadow prices", drawing.prices.empty() ? "none" : prices},
  };
}

Caption cost_caption(const ReportData& data) {
  std::string detail = data.weight_name() + " lost";
  if (data.parts.size() > 1) detail += ", in all groups";
  for (std::size_t i = 1; i < data.costs.size(); ++i) {
    if (data.skips_to_cost(i)) return {"Cost of each cap", detail + "; dotted: at most"};
  }
  return {"Cost of each cap", detail};
}

std::vector<std::string> footnotes(const ReportData& data) {
  constexpr std::size_t most_notes = 8;
  std::vector<std::string> notes{data.options.ends == Ends::closed
                                     ? "Ends are closed: intervals that touch overlap."
                                     : "Ends are half-open: intervals that touch do not overlap."};
  for (const std::string& note : data.labels.notes) {
    if (notes.size() <= most_notes) notes.push_back(displayable(note));
  }
  return notes;
}

}  // namespace ifvs::report

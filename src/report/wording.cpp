#include "report/wording.hpp"

#include <algorithm>

#include "report/text.hpp"

namespace ifvs::report {
namespace {

// What the next lane saves or, where that is nothing or unknown, what can be said instead.
Headline next_lane(const ReportData& data) {
  const Solution& solution = data.solution;
  const std::int64_t cap = data.cap;
  if (data.options.is_cover()) {
    return data.falls_short ? Headline{"Floor reached", "in part", "all are kept where too few"}
                            : Headline{"Floor reached", "everywhere", "by the kept intervals"};
  }
  if (cap >= data.enough) return {"Lanes to spare", decimal(cap - data.enough), "at the busiest point"};
  const auto next = std::ranges::find(data.costs, cap + 1, &CurvePoint::max_overlap);
  if (next == data.costs.end()) return {"Lanes short", decimal(data.enough - cap), "at the busiest point"};
  const Sum saved = solution.removed_weight - next->removed_weight;
  return {data.parts.size() > 1 ? "One more lane each saves" : "One more lane saves", data.weight_text(saved),
          percent(saved, solution.removed_weight) + " of the loss"};
}

std::string describe_limits(const ReportData& data) {
  const Limits limits(data.options);
  const std::string noun = data.options.is_cover() ? "floor" : "cap";
  if (data.has_one_cap()) return "a cap of " + decimal(data.cap);
  if (limits.least() == limits.greatest()) return "a " + noun + " of " + decimal(limits.least());
  return noun + "s from " + decimal(limits.least()) +
         (limits.greatest() == max_intervals ? " up" : " to " + decimal(limits.greatest()));
}

std::string noting_summary(const std::string& text, bool detailed) {
  return detailed ? text : text + "; summarised, stronger where fuller";
}

}  // namespace

std::string title(const ReportData& data) {
  if (!data.labels.title.empty()) return displayable(data.labels.title);
  return data.options.is_cover() ? "Intervals to keep" : "Intervals to remove";
}

std::string answer(const ReportData& data) {
  const std::size_t removed = data.solution.removed.size();
  if (data.options.is_cover()) {
    return "Keeping " + counted(data.intervals.size - removed, "interval") + " meets " + describe_limits(data) +
           (data.falls_short ? ", as far as there are intervals" : "") +
           ". Proven optimal: no other choice weighs less.";
  }
  if (!data.has_one_cap()) {
    if (removed == 0) return "Nothing needs to be removed to meet " + describe_limits(data) + ".";
    return "Removing " + counted(removed, "interval") + " meets " + describe_limits(data) +
           ". Proven optimal: no other choice loses less.";
  }
  const std::int64_t cap = data.cap;
  std::string goal = cap == 1 ? "no overlap" : "an overlap of at most " + decimal(cap);
  if (data.parts.size() > 1) goal += (cap == 1 ? " in any of " : " in each of ") + counted(data.parts.size(), "group");
  if (data.solution.removed.empty()) return "Nothing needs to be removed: there is " + goal + ".";
  return "Removing " + counted(data.solution.removed.size(), "interval") + " leaves " + goal +
         ". Proven optimal: no other choice loses less.";
}

std::array<Headline, 4> headlines(const ReportData& data) {
  const Solution& solution = data.solution;
  const Sum total = solution.removed_weight + solution.kept_weight;
  const bool is_cover = data.options.is_cover();
  const std::size_t kept = data.intervals.size - solution.removed.size();
  const Sum paid = is_cover ? solution.kept_weight : solution.removed_weight;
  const std::int64_t lanes = data.has_one_cap() || solution.lane.empty() ? data.cap : std::ranges::max(solution.lane);
  const auto count = [all = data.intervals.size](const std::string& name, std::size_t part) {
    return Headline{name, decimal(part), percent(part, all) + " of " + counted(all, "interval")};
  };
  const Headline loss{(is_cover ? "Kept " : "Lost ") + data.weight_name(), data.weight_text(paid),
                      percent(paid, total) + " of " + data.weight_text(total)};
  const std::array counts{count("Removed", solution.removed.size()), count("Kept", kept)};
  return {
      counts[is_cover ? 1 : 0],
      data.weighted ? loss : counts[is_cover ? 0 : 1],
      Headline{"Peak overlap", decimal(solution.peak_overlap) + " → " + decimal(std::min(lanes, solution.peak_overlap)),
               "against " + describe_limits(data)},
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
  std::string prices = data.options.is_cover() ? "where the floor costs most" : "where more room is worth most";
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
  if (!data.has_one_cap()) detail += ", as all caps move together";
  for (std::size_t i = 1; i < data.costs.size(); ++i) {
    if (data.skips_to_cost(i)) return {"Cost of each cap", detail + "; dotted: at most"};
  }
  return {"Cost of each cap", detail};
}

std::string_view cost_axis(const ReportData& data) { return data.has_one_cap() ? "cap" : "least cap"; }

std::string proof(const ReportData& data) {
  const std::string opening = "The shadow prices are the proof. Each stands on a point where ";
  return opening + (data.options.is_cover() ? "no kept interval could be spared; no kept interval weighs more than the "
                                              "prices it spans, unless it is pinned, and no removed one weighs less."
                                            : "every lane is taken; no kept interval weighs less than the prices it "
                                              "spans, unless it is pinned, and no removed one weighs more.");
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

#include "report/wording.hpp"

#include <algorithm>
#include <limits>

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
  const std::string noun = data.options.is_cover() ? "floor" : "cap";
  if (data.has_one_cap()) return "a cap of " + data.load_text(data.cap);
  if (data.least_limit == data.greatest_limit) return "a " + noun + " of " + data.load_text(data.least_limit);
  const bool is_unlimited = data.greatest_limit == std::numeric_limits<std::int64_t>::max();
  return noun + "s from " + data.load_text(data.least_limit) +
         (is_unlimited ? " up" : " to " + data.load_text(data.greatest_limit));
}

Sum weight_paid(const ReportData& data) {
  return data.options.is_cover() ? data.solution.kept_weight : data.solution.removed_weight;
}

std::string optimality(const ReportData& data) {
  const std::string verb = data.options.is_cover() ? "weighs" : "loses";
  if (data.solution.optimal) return ". Proven optimal: no other choice " + verb + " less.";
  return ". Not proven optimal: no choice " + verb + " less than " + data.weight_text(data.solution.lower_bound) + ".";
}

Headline lower_bound(const ReportData& data) {
  const Sum gap = weight_paid(data) - data.solution.lower_bound;
  return {"Lower bound", data.weight_text(data.solution.lower_bound),
          gap == 0 ? "met by this answer" : "at most " + data.weight_text(gap) + " from optimal"};
}

Headline peak(const ReportData& data) {
  const Solution& solution = data.solution;
  std::int64_t after = data.has_one_cap() || solution.lane.empty() ? data.cap : std::ranges::max(solution.lane);
  if (data.intervals.needs_search()) after = data.kept_peak;
  return {data.has_lanes() ? "Peak overlap" : "Peak load",
          data.load_text(solution.peak_overlap) + " → " + data.load_text(std::min(after, solution.peak_overlap)),
          "against " + describe_limits(data)};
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
           (data.falls_short ? ", as far as there are intervals" : "") + optimality(data);
  }
  if (!data.has_one_cap() || !data.has_lanes()) {
    if (removed == 0) return "Nothing needs to be removed to meet " + describe_limits(data) + ".";
    return "Removing " + counted(removed, "interval") + " meets " + describe_limits(data) + optimality(data);
  }
  const std::int64_t cap = data.cap;
  std::string goal = cap == 1 ? "no overlap" : "an overlap of at most " + decimal(cap);
  if (data.parts.size() > 1) goal += (cap == 1 ? " in any of " : " in each of ") + counted(data.parts.size(), "group");
  if (data.solution.removed.empty()) return "Nothing needs to be removed: there is " + goal + ".";
  return "Removing " + counted(data.solution.removed.size(), "interval") + " leaves " + goal + optimality(data);
}

std::array<Headline, 4> headlines(const ReportData& data) {
  const Solution& solution = data.solution;
  const Sum total = solution.removed_weight + solution.kept_weight;
  const bool is_cover = data.options.is_cover();
  const std::size_t kept = data.intervals.size - solution.removed.size();
  const Sum paid = weight_paid(data);
  const auto count = [all = data.intervals.size](const std::string& name, std::size_t part) {
    return Headline{name, decimal(part), percent(part, all) + " of " + counted(all, "interval")};
  };
  const Headline loss{(is_cover ? "Kept " : "Lost ") + data.weight_name(), data.weight_text(paid),
                      percent(paid, total) + " of " + data.weight_text(total)};
  const std::array counts{count("Removed", solution.removed.size()), count("Kept", kept)};
  return {
      counts[is_cover ? 1 : 0],
      data.weighted ? loss : counts[is_cover ? 0 : 1],
      peak(data),
      data.intervals.needs_search() ? lower_bound(data) : next_lane(data),
  };
}

Captions captions(const ReportData& data, const GroupDrawing& drawing, const Detail& detail) {
  const auto pins =
      std::ranges::count_if(drawing.kept.bars, [&](const Bar& bar) { return data.intervals.pinned[bar.interval]; });
  std::string kept = counted(drawing.kept.bars.size(), "interval");
  if (data.has_lanes()) kept += " in " + counted(drawing.kept.levels, "lane");
  if (pins > 0) kept += ", " + decimal(pins) + " pinned" + (detail.kept ? " (outlined)" : "");
  if (drawing.scale.pieces.size() > 1) kept += "; idle times left out";
  std::string removed = counted(drawing.removed.bars.size(), "interval");
  if (data.weighted) removed += ", " + data.weight_name() + " " + data.weight_text(drawing.part.removed_weight);
  std::string prices = data.options.is_cover() ? "where the floor costs most" : "where more room is worth most";
  if (!detail.prices) prices += "; summed by stretch";
  return {
      .kept = {"Kept", noting_summary(kept, detail.kept)},
      .removed = {"Removed", drawing.removed.bars.empty() ? "none" : noting_summary(removed, detail.removed)},
      .overlap = {data.has_lanes() ? "Overlap" : "Load", detail.steps ? "" : "the peak of each stretch"},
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
  const std::string terms = data.has_lanes()
                                ? "A lane is one room, machine or track: intervals in a lane never overlap. "
                                : "The load at a point is the sum of the demands over it. ";
  if (data.intervals.needs_search()) {
    return terms +
           "A shadow price is about what one more unit of room at its point would save. The prices prove a lower "
           "bound, which the search may have raised.";
  }
  const std::string opening = terms + "The shadow prices are the proof. Each stands on a point where ";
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

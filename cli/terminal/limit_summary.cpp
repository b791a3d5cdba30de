#include "terminal/limit_summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/printable.hpp"
#include "terminal/text_table.hpp"
#include "values/time.hpp"

namespace ifvs::cli {
namespace {

constexpr std::size_t most_places = 5;
constexpr std::string_view indent = "         ";

std::string describe_period(const StreamSegment& segment, const LimitSummary::Wording& wording) {
  const Decimal end = subtract(segment.past, wording.spacing).value_or(segment.past);
  if (end == segment.from) return "at " + format_time(end, wording.kind);
  return fmt::format("from {} {}", format_time(segment.from, wording.kind),
                     end >= never ? "on" : "to " + format_time(end, wording.kind));
}

std::string in_group(Group group, const LimitSummary::Wording& wording) {
  return wording.group_name ? " in " + in_quotes(wording.group_name(group)) : "";
}

std::string and_more(std::size_t count) {
  return count > most_places ? fmt::format("{}and {} more\n", indent, count - most_places) : "";
}

}  // namespace

void LimitSummary::Length::add(const StreamSegment& segment) {
  if (segment.past.exponent == never.exponent) return;
  if ((segment.from <=> past) != 0) {
    before_run = total();
    from = segment.from;
  }
  past = segment.past;
}

Decimal LimitSummary::Length::total() const {
  return ifvs::add(before_run, subtract(past, from).value_or(Decimal{})).value_or(before_run);
}

void LimitSummary::add(Group group, const StreamSegment& segment) {
  if (!are_floors_ && segment.overlap > segment.bound.count) add_overload(group, segment);
  if (are_floors_ && segment.bound.count > 0) with_a_floor_.add(segment);
  if (are_floors_ && segment.overlap < segment.bound.count) add_shortfall(group, segment);
}

void LimitSummary::add_overload(Group group, const StreamSegment& segment) {
  Place& place = overloads_.try_emplace(segment.bound, Place{group, segment}).first->second;
  place.in_several_groups = place.in_several_groups || group != place.group;
  place.whole.from = std::min(place.whole.from, segment.from);
  place.whole.past = std::max(place.whole.past, segment.past);
  place.whole.overlap = std::max(place.whole.overlap, segment.overlap);
}

void LimitSummary::add_shortfall(Group group, const StreamSegment& segment) {
  short_.add(segment);
  if (!shortfalls_.empty()) {
    Place& last = shortfalls_.back();
    if (last.group == group && last.whole.bound.count == segment.bound.count &&
        (last.whole.past <=> segment.from) == 0) {
      last.whole.past = segment.past;
      last.whole.overlap = std::min(last.whole.overlap, segment.overlap);
      return;
    }
  }
  if (++shortfall_count_ > most_places + 1) shortfalls_.pop_back();
  shortfalls_.push_back({group, segment});
}

std::string LimitSummary::describe(const Wording& wording) const {
  return are_floors_ ? describe_shortfalls(wording) : describe_overloads(wording);
}

std::string LimitSummary::describe_overloads(const Wording& wording) const {
  std::vector<Place> places;
  places.reserve(overloads_.size());
  for (const auto& [bound, place] : overloads_) places.push_back(place);
  std::ranges::sort(places, {}, [](const Place& place) {
    return std::pair(place.whole.bound.count - place.whole.overlap, place.whole.bound);
  });
  places.resize(std::min(places.size(), most_places), Place{});
  std::string text;
  for (const auto& [group, whole, in_several_groups] : places) {
    text += fmt::format("{}the cap of {} ({}){}: up to {} overlap, {}\n", text.empty() ? "Binding  " : indent,
                        wording.load(whole.bound.count),
                        whole.bound.line ? fmt::format("row {} of the caps", *whole.bound.line) : "-k",
                        in_several_groups ? " in several groups" : in_group(group, wording),
                        wording.load(whole.overlap), describe_period(whole, wording));
  }
  return text + and_more(overloads_.size());
}

std::string LimitSummary::describe_shortfalls(const Wording& wording) const {
  if (shortfalls_.empty()) return "";
  const double share = 100 * to_double(short_.total()) / to_double(with_a_floor_.total());
  std::string text =
      fmt::format("Short    {} of {}{} cannot reach the floor, and all rows there are kept:\n",
                  describe_length(short_.total(), wording.kind), describe_length(with_a_floor_.total(), wording.kind),
                  std::isfinite(share) ? fmt::format(" ({:.3g}%)", share) : "");
  for (const auto& [group, whole, several] : std::span(shortfalls_).first(std::min(shortfalls_.size(), most_places))) {
    text += fmt::format("{}{}{}: down to {} of {}\n", indent, describe_period(whole, wording), in_group(group, wording),
                        wording.load(whole.overlap), wording.load(whole.bound.count));
  }
  return text + and_more(shortfall_count_);
}

}  // namespace ifvs::cli

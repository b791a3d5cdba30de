#include "support/limits.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

namespace ifvs::test {
namespace {

constexpr Coordinate small_span = 12;
constexpr Coordinate small_longest = 9;

template <class Visit>
void for_each_covered_point(const Instance& instance, const Visit& visit) {
  for (Group group = 0; group < 2; ++group) {
    for (Coordinate point = 0; point <= small_span + small_longest; ++point) {
      if (const Subset over = intervals_over(instance, group, point); over != 0)
        visit(over, limit_by_definition(instance.options, group, point));
    }
  }
}

}  // namespace

bool holds(std::optional<Coordinate> start, std::optional<Coordinate> end, Coordinate point, Ends ends) {
  return (!start || *start <= point) && (!end || point < *end || (point == *end && ends == Ends::closed));
}

std::optional<std::int64_t> limit_by_definition(const Options& options, Group group, Coordinate point) {
  for (const bool needs_both : {true, false}) {
    std::vector<std::int64_t> counts;
    for (const Limit& line : options.is_cover() ? options.floors : options.caps) {
      const bool has_both = line.group && (line.start || line.end);
      if (line.group.value_or(group) == group && holds(line.start, line.end, point, options.ends) &&
          has_both == needs_both)
        counts.push_back(line.count);
    }
    if (!counts.empty()) return options.is_cover() ? std::ranges::max(counts) : std::ranges::min(counts);
  }
  if (options.is_cover()) return options.min_overlap;
  return options.only_caps ? std::nullopt : std::optional(options.max_overlap);
}

Subset intervals_over(const Instance& instance, Group group, Coordinate point) {
  Subset over = 0;
  for (std::size_t i = 0; i < instance.intervals.size(); ++i) {
    const Interval& interval = instance.intervals[i];
    over |= Subset{interval.group == group && holds(interval.start, interval.end, point, instance.options.ends)} << i;
  }
  return over;
}

Instance small_instance_with_limits(std::uint64_t seed) {
  Random random(seed);
  const Group groups = random.one_in(3) ? 2 : 1;
  Instance instance{
      .intervals = random_intervals(random, {.count = random.below(9),
                                             .span = small_span,
                                             .longest = small_longest,
                                             .weights = static_cast<Weights>(random.below(4)),
                                             .groups = groups}),
      .options = {.max_overlap = random.between(0, 4), .ends = random.one_in(2) ? Ends::closed : Ends::half_open}};
  const bool has_pins = random.one_in(3);
  for (Interval& interval : instance.intervals) {
    interval.group %= 2;
    interval.pinned = has_pins && random.one_in(5);
  }
  std::vector<Limit> lines(random.below(6));
  for (Limit& line : lines) {
    const Coordinate start = random.between(-2, 20);
    line = {.count = random.between(0, 4), .start = start, .end = start + random.between(0, 8)};
    if (random.one_in(2)) line.group = random.below(groups + 1);
    if (random.one_in(4)) line.start.reset();
    if (random.one_in(4)) line.end.reset();
  }

  Options& options = instance.options;
  const bool has_default = lines.empty() || !random.one_in(6);
  if (random.one_in(2)) options.seed = seed;
  if (seed % 2 == 0) {
    options.caps = std::move(lines);
    options.only_caps = !has_default;
  } else {
    options.floors = std::move(lines);
    if (has_default) options.min_overlap = random.between(0, 3);
  }
  return instance;
}

Instance large_instance_with_limits(std::uint64_t seed) {
  Random random(seed);
  constexpr Coordinate span = 1500;
  const Coordinate depth = std::array<Coordinate, 3>{4, 30, 300}[seed % 3];
  Instance instance{
      .intervals = random_intervals(
          random,
          {.count = 4 * span, .span = span, .longest = depth / 2, .weights = static_cast<Weights>(seed / 6 % 4)}),
      .options = {.max_overlap = depth / 2, .ends = seed / 24 % 2 == 0 ? Ends::closed : Ends::half_open}};
  for (Interval& interval : instance.intervals) interval.group = 0;
  std::vector<Limit>& lines = seed % 2 == 0 ? instance.options.caps : instance.options.floors;
  if (seed % 2 == 1) instance.options.min_overlap = depth / 3;
  for (int i = 0; i < 20; ++i) {
    const Coordinate start = random.between(0, span);
    lines.push_back(
        {.count = i == 0 ? 0 : random.between(0, depth), .start = start, .end = start + random.between(0, 100)});
  }
  return instance;
}

bool lacks_a_limit(const Instance& instance) {
  bool lacks = false;
  for_each_covered_point(instance,
                         [&](Subset /*over*/, std::optional<std::int64_t> limit) { lacks = lacks || !limit; });
  return lacks;
}

std::vector<Subset> removals_within_limits(const Instance& instance) {
  Subset pins = 0;
  for (std::size_t i = 0; i < instance.intervals.size(); ++i) pins |= Subset{instance.intervals[i].pinned} << i;
  std::vector<Subset> removals;
  for (Subset removed = 0; removed < Subset{1} << instance.intervals.size(); ++removed) {
    if ((removed & pins) == 0) removals.push_back(removed);
  }
  for_each_covered_point(instance, [&](Subset over, std::optional<std::int64_t> limit) {
    std::erase_if(removals, [&](Subset removed) {
      const std::int64_t kept = std::popcount(over & ~removed);
      return instance.options.is_cover() ? kept < limit && (over & removed) != 0 : kept > limit;
    });
  });
  return removals;
}

}  // namespace ifvs::test

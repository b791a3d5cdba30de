#include "assign/objective.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <string>
#include <vector>

namespace ifvs::assignment {
namespace {

void require(bool holds, const char* message) {
  if (!holds) throw InvalidInput(message);
}

void validate_resources(const Intervals& intervals, const Resources& resources) {
  const auto is_for_each = [&](const auto& values) { return values.empty() || values.size() == intervals.size; };
  const auto is_resource = [&](Resource each) { return each < resources.size; };
  require(resources.size <= max_intervals, "there are too many resources");
  require(is_for_each(resources.current) && is_for_each(resources.move_cost) && is_for_each(resources.list_of) &&
              (!resources.list_of.empty() || is_for_each(resources.allowed)),
          "allowed, list_of, current and move_cost must each have an entry for every interval, or none");
  require(std::ranges::all_of(resources.list_of, [&](std::size_t list) { return list < resources.allowed.size(); }),
          "list_of names a list that is not there");
  require(
      std::ranges::all_of(resources.current, [&](Resource each) { return each == no_resource || is_resource(each); }),
      "current names a resource that is not there");
  require(std::ranges::all_of(resources.move_cost, [](Sum cost) { return cost >= 0; }), "a move has a negative cost");
  for (const Limit& line : resources.counts) {
    require(!line.group || is_resource(*line.group), "a count is for a resource that is not there");
    require(line.count >= 0, "a count is negative");
    require(!line.start || !line.end || *line.start <= *line.end, "the period of a count ends before its start");
  }
  for (const std::vector<Place>& list : resources.allowed) {
    for (const Place& place : list) {
      require(is_resource(place.resource), "a place names a resource that is not there");
      require(place.cost >= 0, "a place has a negative cost");
    }
  }
}

constexpr const char* too_large =
    "the weights and costs have too many digits to be added exactly, with the moves, pins and resources that there "
    "are. Round them, or give them in a larger unit";

Sum times(Sum a, Sum b) {
  require(b == 0 || a <= max_total_weight / 2 / b, too_large);
  return a * b;
}

Sum plus(Sum a, Sum b) {
  require(a <= max_total_weight / 2 - b, too_large);
  return a + b;
}

Sum power_of_ten_above(Sum value) {
  Sum power = 1;
  while (power <= value) power = times(power, 10);
  return power;
}

}  // namespace

Objective::Objective(const Intervals& intervals, const Resources& resources) {
  validate_resources(intervals, resources);
  std::vector<Sum> dearest(resources.allowed.size(), 0);
  for (std::size_t list = 0; list < dearest.size(); ++list) {
    for (const Place& place : resources.allowed[list]) dearest[list] = std::max(dearest[list], place.cost);
  }
  Sum costs = 0;
  Sum free_moves = 0;
  Sum must_be_placed = 0;
  for (std::size_t i = 0; i < intervals.size; ++i) {
    const bool has_current = resources.current_of(i) != no_resource;
    if (!resources.fewest) costs = plus(costs, intervals.weight_of(i));
    if (!dearest.empty()) costs = plus(costs, dearest[resources.list_for(i)]);
    if (has_current && !resources.move_cost.empty()) costs = plus(costs, resources.move_cost[i]);
    free_moves += Sum{has_current && resources.move_cost.empty()};
    must_be_placed += Sum{resources.fewest || (intervals.pinned[i] && !has_current)};
  }
  scale = power_of_ten_above(free_moves);
  costs = plus(times(costs, scale), free_moves);
  if (resources.fewest) opening = power_of_ten_above(costs);
  penalty = plus(plus(costs, times(opening, resources.size)), 1);

  // A packing has an item for each place of each interval.
  ceiling = times(times(penalty, must_be_placed + 1), resources.size + 1);
}

}  // namespace ifvs::assignment

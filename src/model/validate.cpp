#include "model/validate.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <string>
#include <vector>

#include "base/parallel.hpp"
#include "model/limits.hpp"

namespace ifvs {
namespace {

[[noreturn]] void refuse(const Intervals& intervals, std::size_t i) {
  const std::string name = "interval " + std::to_string(i);
  if (intervals.weight_of(i) < 0) {
    throw InvalidInput(name + " has a negative weight, " + to_string(intervals.weight_of(i)));
  }
  throw InvalidInput(name + " ends at " + to_string(intervals.end[i]) + ", before its start at " +
                     to_string(intervals.start[i]));
}

void add_weight(Sum& total, Sum weight) {
  if (weight > max_total_weight - total) throw InvalidInput("the weights add up to more than 2^125");
  total += weight;
}

template <class W>
InputStats count_slice(const Intervals& given, Column<W> weights, std::size_t begin, std::size_t end) {
  const Intervals intervals = given;  // a copy that nothing else can see stays in registers
  InputStats stats;
  W differences = 0;
  const W first_weight = weights[0];
  for (std::size_t i = begin; i < end; ++i) {
    prefetch_ahead(intervals.start, i);
    const W weight = weights[i];
    if (intervals.end[i] < intervals.start[i] || weight < 0) refuse(given, i);
    stats.first = std::min(stats.first, intervals.start[i]);
    stats.last = std::max(stats.last, intervals.end[i]);
    stats.last_start = std::max(stats.last_start, intervals.start[i]);
    stats.last_group = std::max(stats.last_group, intervals.group[i]);
    stats.has_pins |= intervals.pinned[i];
    differences |= weight ^ first_weight;
    if constexpr (sizeof(W) < sizeof(Sum)) {
      stats.total_weight += weight;
    } else {
      add_weight(stats.total_weight, weight);
    }
  }
  stats.equal_weights = differences == 0;
  return stats;
}

void validate_limits(const Options& options) {
  const auto refuse_negative = [](const std::string& name, std::int64_t count) {
    if (count < 0) throw InvalidInput(name + " must be 0 or more, not " + to_string(count));
  };
  refuse_negative("max_overlap", options.max_overlap);
  refuse_negative("min_overlap", options.min_overlap.value_or(0));
  if (options.is_cover() && !options.caps.empty()) throw InvalidInput("a cover has floors, and no caps");
  std::size_t number = 0;
  for (const Limit& line : lines_of(options)) {
    const std::string name = (options.is_cover() ? "floor " : "cap ") + std::to_string(number++);
    refuse_negative(name, line.count);
    if (line.start && line.end && *line.end < *line.start)
      throw InvalidInput("the period of " + name + " ends before its start");
  }
}

}  // namespace

void require_one_cap(const Options& options, const std::string& solver) {
  if (options.is_cover() || !options.caps.empty() || options.only_caps)
    throw InvalidInput(solver + " takes one cap, and no other caps or floors");
  if (options.seed) throw InvalidInput(solver + " breaks ties in its own way, and takes no seed");
}

void validate_demands(const Intervals& intervals) {
  Demand room = max_total_demand;
  for (std::size_t i = 0; intervals.demand && i < intervals.size; ++i) {
    const Demand demand = intervals.demand_of(i);
    if (demand < 0)
      throw InvalidInput("interval " + std::to_string(i) + " has a negative demand, " + to_string(demand));
    if (demand > room) throw InvalidInput("the demands add up to 2^62 or more");
    room -= demand;
  }
}

Intervals without_demands_or_links(Intervals intervals) {
  intervals.demand.reset();
  intervals.together.reset();
  return intervals;
}

InputStats validate(const Intervals& intervals, const Options& options) {
  if (intervals.needs_search())
    throw InvalidInput("demands and links are for the default method of solve() and cover(), verify() and the reports");
  validate_limits(options);
  if (options.threads < 0) throw InvalidInput("threads must be 0 or more, not " + to_string(options.threads));
  if (intervals.size > max_intervals) throw InvalidInput("more than " + std::to_string(max_intervals) + " intervals");

  std::vector<InputStats> slices(slice_count(intervals.size));
  for_each_slice(intervals.size, thread_count(options.threads), [&](std::size_t begin, std::size_t end) {
    slices[begin / slice_size] = intervals.wide_weight ? count_slice(intervals, *intervals.wide_weight, begin, end)
                                                       : count_slice(intervals, intervals.weight, begin, end);
  });

  InputStats stats;
  for (const InputStats& slice : slices) {
    stats.first = std::min(stats.first, slice.first);
    stats.last = std::max(stats.last, slice.last);
    stats.last_start = std::max(stats.last_start, slice.last_start);
    stats.last_group = std::max(stats.last_group, slice.last_group);
    stats.equal_weights = stats.equal_weights && slice.equal_weights;
    stats.has_pins |= slice.has_pins;
    add_weight(stats.total_weight, slice.total_weight);
  }
  return stats;
}

}  // namespace ifvs

#include <algorithm>
#include <ifvs/assign.hpp>
#include <ifvs/error.hpp>
#include <numeric>
#include <stdexcept>

#include "verify/price_bound.hpp"
#include "verify/resource_loads.hpp"

namespace ifvs {
namespace checker {
namespace {

struct Infeasible : std::runtime_error {
  using std::runtime_error::runtime_error;
};

void refuse_bad_question(const Intervals& intervals, const Resources& resources) {
  const auto is_for_each = [&](const auto& values) { return values.empty() || values.size() == intervals.size; };
  bool is_valid = is_for_each(resources.current) && is_for_each(resources.move_cost) &&
                  is_for_each(resources.list_of) && (!resources.list_of.empty() || is_for_each(resources.allowed));
  for (std::size_t i = 0; is_valid && i < intervals.size; ++i) {
    is_valid = intervals.start[i] <= intervals.end[i] && intervals.weight_of(i) >= 0 && intervals.demand_of(i) >= 0 &&
               (resources.list_of.empty() || resources.list_of[i] < resources.allowed.size()) &&
               (resources.current_of(i) == no_resource || resources.current[i] < resources.size) &&
               (resources.move_cost.empty() || resources.move_cost[i] >= 0);
  }
  for (const std::vector<Place>& list : resources.allowed)
    is_valid = is_valid &&
               std::ranges::all_of(list, [&](const Place& p) { return p.resource < resources.size && p.cost >= 0; });
  for (const Limit& line : resources.counts)
    is_valid = is_valid && line.count >= 0 && (!line.start || !line.end || *line.start <= *line.end);
  if (!is_valid) throw InvalidInput("the intervals or the resources break the rules of assign()");
}

class AssignmentChecker {
 public:
  AssignmentChecker(const Intervals& intervals, const Resources& resources, const Assignment& answer, Ends ends,
                    const AssignmentWording& wording)
      : intervals_(intervals),
        resources_(resources),
        answer_(answer),
        ends_(ends),
        wording_(wording),
        on_(resources.size) {}

  AssignmentVerdict check() {
    if (answer_.resource.size() != intervals_.size)
      throw Infeasible("it does not have a resource, or none, for each interval");
    Sum cost = 0;
    for (std::size_t i = 0; i < intervals_.size; ++i) {
      if (__builtin_add_overflow(cost, check_interval(i), &cost)) throw InvalidInput("the costs pass 128 bits");
    }
    const std::vector<AssignedItem> items = check_links();
    check_counts();
    if (cost != answer_.cost)
      throw Infeasible("its cost is " + wording_.weight(answer_.cost) + ", but should be " + wording_.weight(cost));

    const std::optional<Sum> bound = bound_of_prices(intervals_, resources_, answer_, items, ends_);
    if (!bound) throw Infeasible("a price is negative, names what is not there, or is too large for 128 bits");
    AssignmentVerdict verdict{.fault = {}, .lower_bound = *bound};
    for (const Stretch& each : load_of(intervals_, by_item_, ends_))
      verdict.peak_overlap = std::max(verdict.peak_overlap, static_cast<Demand>(each.load));
    if (resources_.fewest) {
      verdict.lower_bound = std::max(verdict.lower_bound, resources_for(verdict.peak_overlap));
      cost = std::ranges::count_if(on_, [](const auto& intervals) { return !intervals.empty(); });
    }
    verdict.gap = cost - verdict.lower_bound;
    return verdict;
  }

 private:
  // Returns what it costs.
  Sum check_interval(std::size_t i) {
    const Resource resource = answer_.resource[i];
    const Resource current = resources_.current_of(i);
    if (resource == no_resource) {
      if (intervals_.pinned[i] || resources_.fewest)
        throw Infeasible(wording_.interval(i) + " must be kept, but has no resource");
      return intervals_.weight_of(i);
    }
    if (resource >= resources_.size) throw Infeasible(wording_.interval(i) + " has a resource that is not there");
    const bool moves = current != no_resource && current != resource;
    if (moves && intervals_.pinned[i])
      throw Infeasible(wording_.interval(i) + " is pinned to " + wording_.resource(current) + ", but is moved");
    on_[resource].push_back(i);
    const Sum move = moves && !resources_.move_cost.empty() ? resources_.move_cost[i] : 0;
    if (resources_.allowed.empty()) return move;
    std::optional<Sum> cost;
    for (const Place& place : resources_.allowed[resources_.list_for(i)]) {
      if (place.resource == resource && (!cost || place.cost < *cost)) cost = place.cost;
    }
    if (!cost) throw Infeasible(wording_.interval(i) + " may not use " + wording_.resource(resource));
    return *cost + move;
  }

  std::vector<AssignedItem> check_links() {
    const std::vector<std::size_t> first = first_of_links(intervals_);
    by_item_.resize(intervals_.size);
    std::iota(by_item_.begin(), by_item_.end(), std::size_t{0});
    std::ranges::sort(by_item_, {}, [&](std::size_t i) { return std::pair(first[i], i); });
    std::vector<AssignedItem> items;
    for (const std::size_t& i : by_item_) {
      if (answer_.resource[i] != answer_.resource[first[i]])
        throw Infeasible(wording_.interval(first[i]) + " and " + wording_.interval(i) +
                         " go together, but do not share a resource");
      if (first[i] == i) items.push_back({.intervals = {&i, 0}});
      AssignedItem& item = items.back();
      item.intervals = {item.intervals.data(), item.intervals.size() + 1};
      item.must_be_kept = item.must_be_kept || resources_.fewest || intervals_.pinned[i];
      if (intervals_.pinned[i] && resources_.current_of(i) != no_resource) item.fixed = resources_.current[i];
    }
    return items;
  }

  void check_counts() const {
    const Counts counts(resources_, ends_);
    for (Resource resource = 0; resource < resources_.size; ++resource) {
      for (const Stretch& stretch : load_of(intervals_, on_[resource], ends_)) {
        const std::optional<Sum> point = counts.find_overload(resource, stretch);
        if (!point) continue;
        const auto is_there = [&](std::size_t i) {
          return intervals_.group[i] == stretch.from.first && intervals_.start[i] <= *point &&
                 *point < Sum{intervals_.end[i]} + Sum{ends_ == Ends::closed};
        };
        throw Infeasible(wording_.resource(resource) + " holds " + wording_.load(stretch.load) + " at " +
                         wording_.point(static_cast<Coordinate>(*point)) + ", " +
                         wording_.interval(*std::ranges::find_if(on_[resource], is_there)) +
                         " included, but its count there is " + wording_.load(counts.at(resource, *point)));
      }
    }
  }

  // Even the largest resources, each at its greatest count, hold the peak only if they are so many.
  [[nodiscard]] Sum resources_for(Sum peak) const {
    std::vector<Sum> greatest(resources_.size);
    const Counts counts(resources_, ends_);
    for (Resource each = 0; each < resources_.size; ++each) greatest[each] = counts.greatest(each);
    std::ranges::sort(greatest, std::greater());
    std::size_t needed = 0;
    while (peak > 0) peak -= greatest.at(needed++);
    return std::max<Sum>(needed, Sum{intervals_.size > 0});
  }

  const Intervals& intervals_;
  const Resources& resources_;
  const Assignment& answer_;
  const Ends ends_;
  const AssignmentWording& wording_;
  std::vector<std::vector<std::size_t>> on_;  // by resource
  std::vector<std::size_t> by_item_;
};

}  // namespace
}  // namespace checker

AssignmentVerdict verify(const Intervals& intervals, const Resources& resources, const Assignment& answer,
                         const Options& options, const AssignmentWording& wording) {
  checker::refuse_bad_question(intervals, resources);

  // Of resources that are all alike, a better answer could use some of those that this one does.
  Resources nameless{.counts = resources.counts, .fewest = true};
  for (const Resource each : answer.resource)
    nameless.size = std::max<std::size_t>(nameless.size, each < intervals.size ? each + 1 : 0);
  try {
    const Resources& given = resources.fewest && resources.size == 0 ? nameless : resources;
    return checker::AssignmentChecker(intervals, given, answer, options.ends, wording).check();
  } catch (const checker::Infeasible& fault) {
    return {.fault = fault.what()};
  }
}

}  // namespace ifvs

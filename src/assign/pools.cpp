#include "assign/pools.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "model/limits.hpp"

namespace ifvs::assignment {
namespace {

using Lists = std::vector<std::vector<Place>>;
using Counts = std::vector<CountChange>;

// Each ascending, with only the cheapest place on a resource.
void put_in_order(Lists& lists) {
  for (std::vector<Place>& list : lists) {
    std::ranges::sort(list, {}, [](const Place& place) { return std::tie(place.resource, place.cost); });
    const auto is_same = [](const Place& a, const Place& b) { return a.resource == b.resource; };
    list.erase(std::unique(list.begin(), list.end(), is_same), list.end());
  }
}

Lists lists_of(const Resources& resources) {
  Lists lists = resources.allowed;
  if (lists.empty()) {
    lists.emplace_back();
    for (Resource each = 0; each < resources.size; ++each) lists.front().push_back({each});
  }
  put_in_order(lists);
  return lists;
}

// No count is above `most`, which is as good as unlimited.
std::vector<Counts> counts_of(const Resources& resources, Ends ends, Demand most) {
  const Schedule<Sum> schedule =
      make_schedule({.max_overlap = resources.counts.empty() ? 1 : 0, .ends = ends, .caps = resources.counts});
  std::vector<Counts> counts(resources.size);
  for (Resource each = 0; each < resources.size; ++each) {
    for (CountChange change;;) {
      const auto [bound, next] = schedule.at(each, change.at);
      change.count = std::min(bound.value().count, most);
      if (counts[each].empty() || counts[each].back().count != change.count) counts[each].push_back(change);
      if (next == nullptr) break;
      change = {.at = next->at, .anchor = next->anchor, .line = next->line};
    }
  }
  return counts;
}

Demand greatest(const Counts& counts) { return std::ranges::max(counts, {}, &CountChange::count).count; }

// Numbers the resources, so that two have the same number just if they may be merged.
class Kinds {
 public:
  explicit Kinds(const std::vector<Counts>& counts) : kind_(counts.size()) {
    std::map<std::vector<std::pair<Sum, bool>>, std::size_t> by_closures;
    for (Resource each = 0; each < counts.size(); ++each) {
      const Demand most = greatest(counts[each]);
      std::vector<std::pair<Sum, bool>> closures;
      for (const CountChange& change : counts[each]) closures.emplace_back(change.at, change.count == 0);
      kind_[each] = by_closures.try_emplace(closures, next_++).first->second;
      if (std::ranges::any_of(counts[each], [&](const CountChange& c) { return c.count != 0 && c.count != most; }))
        set_apart(each);
    }
  }

  [[nodiscard]] std::size_t operator[](Resource resource) const { return kind_[resource]; }
  void set_apart(Resource resource) { kind_[resource] = next_++; }

  // Parts those on the list from the others, and from each other by cost.
  void refine(std::vector<Place> list) {
    const auto key = [&](const Place& place) { return std::pair(kind_[place.resource], place.cost); };
    std::ranges::sort(list, {}, key);
    std::pair<std::size_t, Sum> last{0, -1};
    for (const Place& place : list) {
      if (std::exchange(last, key(place)) != key(place)) ++next_;
      kind_[place.resource] = next_ - 1;
    }
  }

 private:
  std::vector<std::size_t> kind_;
  std::size_t next_ = 0;
};

Kinds find_kinds(const Intervals& intervals, const Resources& resources, const Lists& lists,
                 const std::vector<Counts>& counts) {
  Kinds kinds(counts);
  std::vector<bool> needs_one_member(lists.size());
  for (std::size_t i = 0; (intervals.needs_search() || !resources.current.empty()) && i < intervals.size; ++i) {
    if (resources.current_of(i) != no_resource) kinds.set_apart(resources.current[i]);
    if (intervals.demand_of(i) != 1 || intervals.link_of(i) != no_link)
      needs_one_member[resources.allowed.empty() ? 0 : resources.list_for(i)] = true;
  }
  for (std::size_t list = 0; list < lists.size(); ++list) {
    kinds.refine(lists[list]);
    for (std::size_t p = 0; needs_one_member[list] && p < lists[list].size(); ++p)
      kinds.set_apart(lists[list][p].resource);
  }

  // The search for the fewest counts pools, so only the flow can take a merged one.
  bool are_all_equal = intervals.size > 0;
  for (Resource each = 0; each < resources.size; ++each) are_all_equal = are_all_equal && kinds[each] == kinds[0];
  for (std::size_t i = 0; resources.fewest && i < intervals.size; ++i)
    are_all_equal = are_all_equal && intervals.group[i] == 0;
  for (Resource each = 0; resources.fewest && !are_all_equal && each < resources.size; ++each) kinds.set_apart(each);
  return kinds;
}

}  // namespace

Resource Pool::member_with(std::size_t lane) const {
  const auto member = std::ranges::upper_bound(lanes_so_far, static_cast<Demand>(lane)) - lanes_so_far.begin();
  return members[std::min(static_cast<std::size_t>(member), members.size() - 1)];  // an empty interval needs no lane
}

Pools::Pools(const Intervals& intervals, const Resources& resources, const Options& options, Sum cost_scale)
    : resources_(resources), pool_of_(resources.size), lists_(lists_of(resources)) {
  Demand total_demand = 1;
  for (std::size_t i = 0; i < intervals.size; ++i) total_demand += intervals.demand_of(i);
  const std::vector<Counts> counts = counts_of(resources, options.ends, total_demand);
  const Kinds kinds = find_kinds(intervals, resources, lists_, counts);

  std::map<std::size_t, Index> by_kind;
  for (Resource each = 0; each < resources.size; ++each) {
    pool_of_[each] = by_kind.try_emplace(kinds[each], size()).first->second;
    if (pool_of_[each] == size()) pools_.push_back({.members = {}, .lanes_so_far = {}, .counts = counts[each]});
    pools_[pool_of_[each]].members.push_back(each);
  }
  for (Pool& pool : pools_) {
    std::ranges::sort(pool.members, {}, [&](Resource each) { return std::pair(-greatest(counts[each]), each); });
    Demand lanes = 0;
    for (const Resource each : pool.members)
      pool.lanes_so_far.push_back(lanes = std::min(lanes + greatest(counts[each]), total_demand));
    for (CountChange& change : pool.counts) {
      if (pool.members.size() > 1 && change.count > 0) change.count = lanes;
    }
  }
  for (std::vector<Place>& list : lists_) {
    for (Place& place : list) place = {pool_of_[place.resource], place.cost * cost_scale};
  }
  put_in_order(lists_);
}

}  // namespace ifvs::assignment

#include "assign/first_answer.hpp"

#include <algorithm>
#include <numeric>

namespace ifvs::assignment {
namespace {

using Reason = NoAssignment::Reason;

bool overlap(const Item& a, const Item& b) {
  return std::ranges::any_of(a.uses, [&](const Use& use) {
    const auto other = std::ranges::upper_bound(b.uses, use.from, {}, &Use::to);
    return other != b.uses.end() && other->from < use.to;
  });
}

// The first interval of the item, and then that of each other that overlaps it and is chosen.
template <class Chooses>
std::vector<std::size_t> with_overlapping(const Block& block, Index item, const Chooses& chooses) {
  const auto first_interval = [&](Index i) { return block.instance->intervals_of(block.first_item + i).front(); };
  std::vector<std::size_t> intervals{first_interval(item)};
  for (Index other = 0; other < block.size(); ++other) {
    if (other != item && chooses(other) && overlap(block.items[item], block.items[other]))
      intervals.push_back(first_interval(other));
  }
  std::sort(intervals.begin() + 1, intervals.end());
  return intervals;
}

void place_fixed(const Block& whole, Occupancy& occupancy, Answer& answer) {
  for (Index i = 0; i < whole.size(); ++i) {
    const Item& item = whole.items[i];
    if (!item.is_fixed) continue;
    if (item.places.empty() || !occupancy.fits(item, item.home)) {
      const Resource resource = whole.instance->resource_of(item.home);
      if (item.places.empty() || !Occupancy(whole).fits(item, item.home))
        throw NoAssignment(Reason::cannot_stay, {whole.instance->intervals_of(i).front()}, resource);
      std::vector<std::size_t> pins =
          with_overlapping(whole, i, [&](Index other) { return answer[other] == item.home; });
      std::ranges::sort(pins);
      throw NoAssignment(Reason::pins_clash, std::move(pins), resource);
    }
    occupancy.put(item, answer[i] = item.home);
  }
}

[[noreturn]] void refuse_unplaceable(const Block& whole, Index i) {
  const Item& item = whole.items[i];
  if (Occupancy(whole).cheapest_pool(item, 0) == no_index)
    throw NoAssignment(Reason::suits_none, {whole.instance->intervals_of(i).front()});
  throw NoAssignment(Reason::no_room, with_overlapping(whole, i, [&](Index other) {
                       return whole.items[other].is_fixed &&
                              std::ranges::count(item.places, whole.items[other].home, &Place::resource) > 0;
                     }));
}

}  // namespace

FirstAnswer find_first_answer(const Instance& instance, const Deadline& deadline) {
  const Block whole = instance.whole();
  FirstAnswer first{Answer(whole.size(), no_index), std::vector<Sum>(whole.size(), 0)};
  Occupancy occupancy(whole);
  place_fixed(whole, occupancy, first.answer);

  std::vector<Index> must_be_kept;
  std::vector<Index> others;
  for (Index i = 0; i < whole.size(); ++i) {
    const Item& item = whole.items[i];
    (item.weight == instance.objective.penalty ? must_be_kept : others).push_back(i);
    if (deadline.passed_after(occupancy.take_work())) continue;
    first.least_cost[i] = item.cost_on(item.is_fixed ? item.home : occupancy.cheapest_pool(item, 0));
    if (first.least_cost[i] == instance.objective.penalty) refuse_unplaceable(whole, i);
  }
  for (const std::vector<Index>& items : {must_be_kept, others}) {
    for (const Index i : items) {
      const Item& item = whole.items[i];
      if (first.answer[i] != no_index || !std::ranges::binary_search(item.places, item.home, {}, &Place::resource))
        continue;
      if (item.cost_on(item.home) <= item.weight && occupancy.fits(item, item.home))
        occupancy.put(item, first.answer[i] = item.home);
    }
    place_greedily(whole, items, occupancy, first.answer, deadline);
  }
  return first;
}

Index fewest_pools_for_peak(const Instance& instance) {
  std::vector<Demand> counts(instance.pools());
  for (Index pool = 0; pool < instance.pools(); ++pool) counts[pool] = instance.greatest_count(pool);
  std::ranges::sort(counts, std::greater());
  Index pools = 0;
  for (Demand rest = instance.peak_load(); rest > 0; rest -= counts[pools++]) {
    if (pools == counts.size()) return pools + 1;
  }
  return std::max<Index>(pools, 1);
}

std::vector<std::size_t> intervals_in_conflict(const Block& block, const Answer& answer) {
  const auto must_be_kept = [&](Index i) { return block.items[i].weight == block.instance->objective.penalty; };
  Index left_out = 0;
  while (!must_be_kept(left_out) || answer[left_out] != no_index) ++left_out;
  return with_overlapping(block, left_out, must_be_kept);
}

}  // namespace ifvs::assignment

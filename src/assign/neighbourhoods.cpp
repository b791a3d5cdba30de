#include "assign/neighbourhoods.hpp"

#include <algorithm>

#include "search/core_search.hpp"

namespace ifvs::assignment {
namespace {

// These were tuned on a hotel's upgrades and moves.
constexpr Index most_pools_in_a_part = 18;       // unless it has all
constexpr double highest_least_fraction = 0.16;  // a part has this, or down to a sixteenth of it
constexpr std::uint64_t shortest_part = 10'000'000;
constexpr std::uint64_t parts_in_a_run = 32;

}  // namespace

// Mostly an item that pays more than it might.
Index Neighbourhoods::choose_seed(const Answer& answer) {
  Index seed = 0;
  for (Index tries = 1U << random_.below(12); tries-- > 0;) {
    seed = random_.below(block_.size());
    const Item& item = block_.items[seed];
    if (item.is_fixed || item.places.empty()) continue;
    if (answer[seed] == no_index || item.cost_of(random_.one_of(item.places)) < item.cost_on(answer[seed]) ||
        (item.home != no_index && item.home != answer[seed]))
      break;
  }
  return seed;
}

// Those of the seed, and then the homes and the other places of items near it that are on a chosen one.
std::vector<bool> Neighbourhoods::choose_pools(const Answer& answer, Index seed) {
  const Index pools = block_.instance->pools();
  const Index wanted = 3 + random_.below(most_pools_in_a_part - 2);
  std::vector<bool> has_pool(pools, wanted >= pools);
  const Index reach = std::min(block_.size(), 2 * pools);
  const Index first = std::min(seed - std::min(seed, reach / 2), block_.size() - reach);
  for (Index count = 0, tries = 0, i = seed; count < wanted && tries < 20 * pools;
       ++tries, i = first + random_.below(reach)) {
    const Item& item = block_.items[i];
    if (item.places.empty() || (i != seed && answer[i] != no_index && !has_pool[answer[i]])) continue;
    for (const Index pool : {answer[i], item.home, random_.one_of(item.places).resource}) {
      if (pool == no_index || has_pool[pool]) continue;
      has_pool[pool] = true;
      ++count;
      if (pool == item.home && i != seed) break;
    }
  }
  return has_pool;
}

// That the item, which is on this pool, would bring to the part. None if it could only stay as it is.
Index Neighbourhoods::count_pairs(const Part& part, Index item, Index pool, const Fractions& fractions) const {
  if (block_.items[item].is_fixed || (pool != no_index && !part.has_pool[pool])) return 0;
  const auto is_promising = [&](Index other) {
    return other != pool && fractions.of({item, other}) >= part.least_fraction;
  };
  const auto others = std::ranges::count_if(block_.items[item].places, [&](const Place& place) {
    return part.has_pool[place.resource] && is_promising(place.resource);
  });
  return others > 0 || is_promising(no_index) ? static_cast<Index>(others + 1) : 0;
}

Neighbourhoods::Part Neighbourhoods::choose_part(const Answer& answer, const Fractions& fractions,
                                                 const Deadline& deadline) {
  const bool sweeps =
      !fractions.empty() && random_.fraction() * (success_of_sweeps_ + success_of_few_pools_) < success_of_sweeps_;
  const Index seed = sweeps ? cursor_ : choose_seed(answer);
  Part part{.items = {},
            .has_pool = sweeps ? std::vector(block_.instance->pools(), true) : choose_pools(answer, seed),
            .least_fraction = sweeps ? highest_least_fraction / (1U << random_.below(5)) : 0};
  double pairs = 0;
  const auto consider = [&](Index i) {
    const Index more = count_pairs(part, i, answer[i], fractions);
    deadline.count(answer[i] == no_index || part.has_pool[answer[i]] ? block_.items[i].places.size() + 1 : 1);
    if (more > 0) part.items.push_back(i);
    pairs += more;
  };
  Index later = seed;
  for (Index earlier = seed; pairs < (sweeps ? pairs_ : pairs_ / 3) && (earlier > 0 || later < block_.size());) {
    if (later < block_.size()) consider(later++);
    if (earlier > 0) consider(--earlier);
  }
  if (sweeps) cursor_ = later % block_.size();
  return part;
}

Sum Neighbourhoods::solve_part(const Pairs& pairs, Answer& answer, std::uint64_t steps, const Deadline& deadline) {
  const search::Packing& packing = pairs.packing;
  search::CoreSearch search(
      packing, search::split_into_blocks(packing, std::vector(packing.items(), search::Fate::open)).value(),
      search::PackingKind::assignment);
  const search::Choice before = pairs.choice_of(answer);
  search.run(before, steps, deadline);
  deadline.count(shortest_part / 100);
  const search::Choice after = search.taken();
  const Sum gain = packing.weight_of(after) - packing.weight_of(before);
  if (gain >= 0) pairs.write_back(after, answer);
  return std::max<Sum>(gain, 0);
}

void Neighbourhoods::improve(Answer& answer, const Fractions& fractions, Sum bound, std::uint64_t steps,
                             const Deadline& deadline) {
  const std::uint64_t steps_of_a_part = std::max<std::uint64_t>(shortest_part, steps / parts_in_a_run);
  Occupancy occupancy(block_, answer);
  Sum gap = block_.cost_of(answer) - bound;
  for (const std::uint64_t until = deadline.steps() + steps;
       gap > 0 && deadline.steps() < until && !deadline.passed();) {
    const Part part = choose_part(answer, fractions, deadline);
    for (const Index i : part.items) occupancy.take_off(block_.items[i], answer[i]);
    const auto admits = [&](Pair pair) {
      return part.has_pool[pair.pool] && (answer[pair.item] == pair.pool || fractions.of(pair) >= part.least_fraction);
    };
    const std::optional<Pairs> pairs = make_pairs(block_, part.items, occupancy, admits, deadline);
    if (!pairs) return;
    const std::uint64_t begin = deadline.steps();
    const Sum gain = solve_part(*pairs, answer, 3 * steps_of_a_part, deadline);
    gap -= gain;
    double& success = part.least_fraction > 0 ? success_of_sweeps_ : success_of_few_pools_;
    success += ((gain > 0 ? 1 : 0.05) - success) / 8;
    for (const Index i : part.items) occupancy.put(block_.items[i], answer[i]);
    const bool was_quick = deadline.steps() - begin < steps_of_a_part;
    if (part.least_fraction > 0 || fractions.empty())
      pairs_ = std::clamp(pairs_ * (was_quick ? 1.2 : 0.8), 100.0, 20'000.0);
  }
}

}  // namespace ifvs::assignment

#include "assign/pair_prices.hpp"

#include <algorithm>

#include "search/packing_problem.hpp"

namespace ifvs::assignment {
namespace {

// The penalty would drown all other weights in floating point. A few times the dearest of those mostly does as well,
// and any prices give a true bound.
search::Packing with_mild_penalties(const Block& block, const Pairs& pairs) {
  constexpr Sum times_the_dearest = 4;
  const Objective& objective = block.instance->objective;
  const auto has_penalty = [&](const Pair& pair) {
    return pair.item != no_index && block.items[pair.item].weight == objective.penalty;
  };
  search::Packing packing = pairs.packing;
  Sum dearest = 1;
  for (Index i = 0; i < packing.items(); ++i)
    dearest =
        std::max(dearest, has_penalty(pairs.pairs[i]) ? objective.penalty - packing.weight[i] : packing.weight[i]);
  const Sum relief =
      objective.penalty - std::min<Sum>(dearest, objective.penalty / times_the_dearest) * times_the_dearest;
  for (Index i = 0; relief > 0 && i < packing.items(); ++i) {
    if (has_penalty(pairs.pairs[i])) packing.weight[i] = std::max<Sum>(packing.weight[i] - relief, 1);
  }
  return packing;
}

}  // namespace

Fractions::Fractions(const Block& block, const Pairs& pairs, std::span<const double> of_pairs)
    : by_item_(block.size()) {
  for (const Index item : pairs.items) by_item_[item].emplace_back(no_index, 1);
  for (std::size_t i = 0; i < of_pairs.size(); ++i) {
    const auto [item, pool] = pairs.pairs[i];
    if (item == no_index || of_pairs[i] < 1e-3) continue;
    by_item_[item].front().second -= of_pairs[i];
    by_item_[item].emplace_back(pool, of_pairs[i]);
  }
}

double Fractions::of(Pair pair) const {
  for (std::size_t i = 0; !empty() && i < by_item_[pair.item].size(); ++i) {
    if (const auto [pool, fraction] = by_item_[pair.item][i]; pool == pair.pool) return std::max(fraction, 0.0);
  }
  return 0;
}

PairPrices::PairPrices(const Block& block, const Pairs& pairs)
    : pairs_(pairs),
      split_(search::split_into_blocks(with_mild_penalties(block, pairs),
                                       std::vector(pairs.pairs.size(), search::Fate::open))
                 .value()),
      relaxations_(split_.blocks.size()),
      best_(pairs.packing, {}),
      fraction_(split_.taken.begin(), split_.taken.end()) {
  take_relaxations();
}

void PairPrices::estimate(std::uint64_t steps, const Deadline& deadline) {
  std::uint64_t steps_of_a_round = 1;
  for (const search::Block& part : split_.blocks) steps_of_a_round += search::steps_of_a_round(part);
  const std::uint64_t rounds = std::clamp<std::uint64_t>(steps / steps_of_a_round, 50, 100'000);
  for (std::size_t b = 0; b < relaxations_.size(); ++b)
    relaxations_[b] =
        search::estimate_relaxation(split_.blocks[b], std::move(relaxations_[b]), static_cast<int>(rounds), deadline);
  take_relaxations();
}

void PairPrices::solve(const Deadline& deadline) {
  for (std::size_t b = 0; b < relaxations_.size() && !deadline.passed(); ++b) {
    const search::Block& part = split_.blocks[b];
    lp::CutProgram program(part.weight, search::PackingProblem(part).constraints(), lp::CutProgram::Proposer::highs);
    program.solve(part.total_weight() + 1, deadline);
    relaxations_[b].price.assign(program.multipliers().begin(), program.multipliers().end());
    relaxations_[b].fraction.clear();
    for (const double removed : program.x()) relaxations_[b].fraction.push_back(1 - removed);
  }
  take_relaxations();
}

void PairPrices::take_relaxations() {
  const search::Packing& packing = pairs_.packing;
  std::vector<double> price(packing.points(), 0);
  for (std::size_t b = 0; b < relaxations_.size(); ++b) {
    const search::Block& part = split_.blocks[b];
    const auto& [fractions, prices] = relaxations_[b];
    const double unit = static_cast<double>(part.weight_unit) / static_cast<double>(part.demand_unit);
    for (Index i = 0; i < fractions.size(); ++i) fraction_[part.item_of[i]] = fractions[i];
    for (Index p = 0; p < prices.size(); ++p) {
      if (part.point_of[p] < pairs_.pool_points.size()) price[part.point_of[p]] = prices[p] * unit;
    }
  }

  // The best price for an item's own point is the most that any of its pairs still saves.
  search::Prices prices(packing, price);
  prices.charge_greatest_profits(packing, static_cast<Index>(pairs_.pool_points.size()));
  if (prices.is_tighter_than(best_)) best_ = std::move(prices);
}

}  // namespace ifvs::assignment

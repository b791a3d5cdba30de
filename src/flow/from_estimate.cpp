#include "flow/from_estimate.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/gcd.hpp"

namespace ifvs {
namespace {

constexpr double core_in_bands = 6;
constexpr Index large_block = 100'000;  // whose scratch space is worth giving back
constexpr int attempts_with_a_core = 4;
constexpr Index most_repair_rounds = 1000;  // ten to thirty are usual

}  // namespace

template <class P>
bool FromEstimate<P>::solve(const Block<P>& block, Meter& meter) {
  const P unit =
      std::max<P>(1, std::accumulate(block.weight.begin(), block.weight.end(), P{0}, greatest_common_divisor<P>));
  std::ranges::transform(block.weight, weight_.reset(block.size()).begin(),
                         [unit](P weight) { return static_cast<double>(unit == 1 ? weight : weight / unit); });
  const auto [lightest, heaviest] = std::ranges::minmax(weight_.span());
  if (heaviest - lightest < heaviest / 1000 || !gradient_.estimate(block.arcs, weight_.span(), block.room, meter))
    return false;
  meter.reach(0.6);
  if (block.size() > large_block) gradient_.release();

  const Pseudoflow<P> flow{block.arcs, block.weight, block.kept, potential_.assign(block.cliques() + 1, 0)};
  round_estimate(flow, unit);
  if (!repair(flow, block.room, unit, meter)) return false;
  for (Index clique = 0; clique < block.cliques(); ++clique)
    block.price[clique] = flow.potential[clique + 1] - flow.potential[clique];
  return true;
}

template <class P>
void FromEstimate<P>::round_estimate(const Pseudoflow<P>& flow, P unit) const {
  const std::span<const double> level = gradient_.potentials();
  const double highest_price = std::ranges::max(weight_.span());
  double unpaid = 0.5;  // so that rounding errors do not add up along an arc
  for (Index clique = 0; clique < flow.cliques(); ++clique) {
    const double price = level[clique + 1] - level[clique];
    unpaid += price > 0 ? std::min(price, highest_price) : 0;
    const auto whole = static_cast<P>(unpaid);
    unpaid -= static_cast<double>(whole);
    flow.potential[clique + 1] = flow.potential[clique] + whole * unit;
  }
  for (Index arc = 0; arc < flow.size(); ++arc)
    flow.kept[arc] = weight_[arc] > level[flow.arcs[arc].to] - level[flow.arcs[arc].from];
}

template <class P>
bool FromEstimate<P>::repair(const Pseudoflow<P>& flow, std::span<const Index> room, P unit, Meter& meter) {
  const double bands = core_in_bands * static_cast<double>(unit);
  const auto is_near = [&](Index arc, P reduced_cost) {
    return static_cast<double>(reduced_cost) <= bands * gradient_.half_band(weight_[arc]);
  };
  const auto run = [&](const Pseudoflow<P>& part, std::span<const Index> its_room) {
    return repair_.run(part, its_room, 0, meter, most_repair_rounds);
  };
  core_.reset(flow.size(), false);
  for (int attempt = 0;; ++attempt) {
    auto [size, contradicted] = core_.widen(flow, is_near);
    if (attempt > 0 && contradicted == 0) return true;
    if (attempt > 0 && contradicted > size / 8) {  // the core was too narrow, and has led the prices astray
      round_estimate(flow, unit);
      size = flow.size();
    }
    // A core of most of the arcs saves less than one further attempt would cost.
    if (size > flow.size() / 2 || attempt == attempts_with_a_core) return run(flow, room);
    if (!core_.repair(flow, room, run)) return false;
  }
}

template class FromEstimate<Weight>;
template class FromEstimate<Sum>;

}  // namespace ifvs

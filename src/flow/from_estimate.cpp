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
  const std::span<bool> in_core = in_core_.assign(flow.size(), false);
  const double bands = core_in_bands * static_cast<double>(unit);
  for (int attempt = 0;; ++attempt) {
    Index size = 0;
    Index contradicted = 0;
    for (Index arc = 0; arc < flow.size(); ++arc) {
      const P reduced_cost = flow.reduced_cost(arc);
      in_core[arc] |= static_cast<double>(reduced_cost) <= bands * gradient_.half_band(weight_[arc]);
      size += static_cast<Index>(in_core[arc]);
      contradicted += static_cast<Index>(reduced_cost < 0);
    }
    if (attempt > 0 && contradicted == 0) return true;
    if (attempt > 0 && contradicted > size / 8) {  // the core was too narrow, and has led the prices astray
      round_estimate(flow, unit);
      size = flow.size();
    }
    // A core of most of the arcs saves less than one further attempt would cost.
    if (size > flow.size() / 2 || attempt == attempts_with_a_core)
      return repair_.run(flow, room, 0, meter, most_repair_rounds);
    core_.extract(flow, room, in_core);
    if (!repair_.run(core_.flow(), core_.room(), 0, meter, most_repair_rounds)) return false;
    core_.write_back(flow);
  }
}

template class FromEstimate<Weight>;
template class FromEstimate<Sum>;

}  // namespace ifvs

#include "flow/sampling.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "base/choose.hpp"

namespace ifvs {
namespace {

// Tuned on the benchmark's shapes; half or twice any of them costs little.
constexpr int core_width_in_errors = 4;
constexpr int first_tolerances_in_error = 3;
constexpr int tolerance_divisor = 16;
constexpr Index few_violations = 100;  // are quickest to repair with no tolerance
constexpr int most_attempts = 8;       // and then every arc is in the core

// Prices at which no arc is worth keeping: the rises of the heaviest path from the source.
template <class P>
void price_out_every_arc(const Pseudoflow<P>& flow) {
  P best = 0;
  for (Index arc = 0, node = 0; node <= flow.cliques(); ++node) {
    flow.potential[node] = best = std::max(best, flow.potential[node]);
    for (; arc < flow.size() && flow.arcs[arc].from == node; ++arc) {
      P& at_head = flow.potential[flow.arcs[arc].to];
      at_head = std::max(at_head, best + flow.weight[arc]);
    }
  }
}

// The arcs whose fate the prices contradict: how many, and by how much. That is the median, since a few huge weights
// would swamp a mean, and the tolerance that came of it would wipe out the prices of all the rest.
template <class P>
struct Violations {
  Index count = 0;
  P error = 0;
};

template <class P, class Counts>
Violations<P> find_violations(const Pseudoflow<P>& flow, Counts counts) {
  std::vector<P> errors;
  P heaviest = 0;
  for (Index arc = 0; arc < flow.size(); ++arc) {
    heaviest = std::max(heaviest, flow.weight[arc]);
    const P reduced_cost = flow.reduced_cost(arc);
    if (counts(arc, reduced_cost)) errors.push_back(-reduced_cost);
  }
  if (errors.empty()) return {};
  const auto median = errors.begin() + std::ssize(errors) / 2;
  std::ranges::nth_element(errors, median);
  return {.count = static_cast<Index>(errors.size()), .error = std::min(heaviest, *median)};
}

}  // namespace

template <class P>
void Sampling<P>::solve(const Block<P>& block, Meter& meter) {
  const std::span<P> potential = potential_.assign(block.cliques() + 1, 0);
  const Index cap = std::max(std::ranges::max(block.room), Index{1});
  const int quarterings = std::max(0, static_cast<int>(std::bit_width(cap)) - 3) / 2;  // to a cap of 4 to 15
  P error = 0;  // how wrong the last guess proved, which is the best forecast for the next
  for (int level = quarterings; level >= 0; --level) {
    const Index sample_cap = cap >> 2 * level;
    Pseudoflow<P> sample = take_sample(block, sample_cap, cap);
    core_.reset(sample.size(), level == quarterings);
    if (level == quarterings) price_out_every_arc(sample);
    for (Index arc = 0; arc < sample.size(); ++arc) sample.kept[arc] = sample.surplus(arc) > 0;
    std::ranges::copy(potential, guess_.reset(potential.size()).begin());
    improve(sample, static_cast<double>(sample_cap) / cap, error, meter);

    sample.potential = guess_.span();
    error = find_violations(sample, [&](Index arc, P /*reduced_cost*/) {
              return sample.kept[arc] != (sample.surplus(arc) > 0);
            }).error;
  }

  std::ranges::copy(kept_.span(), block.kept.begin());
  for (Index clique = 0; clique < block.cliques(); ++clique) {
    block.price[clique] = potential[clique + 1] - potential[clique];
  }
}

// Multiples of the golden ratio spread a sample more evenly than chance would, and fall in step with no period in the
// input. Each sample contains the last.
template <class P>
Pseudoflow<P> Sampling<P>::take_sample(const Block<P>& block, Index sample_cap, Index cap) {
  constexpr std::uint32_t golden = 0x9E3779B9;
  const std::span<Arc> arcs = arcs_.reset(block.size());
  const std::span<P> weight = weight_.reset(block.size());
  Index count = 0;
  for (Index arc = 0; arc < block.size(); ++arc) {
    arcs[count] = block.arcs[arc];
    weight[count] = block.weight[arc];
    count += static_cast<Index>((std::uint64_t{arc * golden} * cap >> 32) < sample_cap);
  }
  std::ranges::transform(block.room, room_.reset(block.cliques()).begin(), [&](Index room) {
    return static_cast<Index>((std::uint64_t{room} * sample_cap + cap / 2) / cap);
  });
  return {arcs.first(count), weight.first(count), kept_.reset(count), potential_.span()};
}

template <class P>
void Sampling<P>::improve(const Pseudoflow<P>& sample, double share, P error, Meter& meter) {
  const bool last = share == 1;
  double to_go = 0.75;
  P tolerance = error / first_tolerances_in_error;
  const auto is_near = [widest = core_width_in_errors * error](Index /*arc*/, P cost) { return cost <= widest; };
  const auto run = [&](const Pseudoflow<P>& part, std::span<const Index> its_room) {
    for (;; tolerance /= tolerance_divisor) {
      repair_.run(part, its_room, tolerance, meter);
      to_go *= 0.6;
      meter.reach((1 - to_go) * share);
      if (tolerance == 0) return true;
    }
  };
  for (int attempt = 1;; ++attempt) {
    const Index core_size = core_.widen(sample, is_near).members;
    // A core of most of the arcs saves less than one further attempt would cost.
    if (core_size > sample.size() / 5 * 3 || attempt > most_attempts) core_.reset(sample.size(), true);
    core_.repair(sample, room_.span(), run);
    meter.count(sample.size());

    const Violations<P> missed =
        find_violations(sample, [&](Index arc, P reduced_cost) { return both(reduced_cost < 0, !core_.has(arc)); });
    if (missed.count <= (last ? 0 : core_size / 50)) return;
    tolerance = missed.count > few_violations ? missed.error / first_tolerances_in_error : 0;
  }
}

template class Sampling<Weight>;
template class Sampling<Sum>;

}  // namespace ifvs

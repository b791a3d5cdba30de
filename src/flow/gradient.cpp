#include "flow/gradient.hpp"

#include <cmath>
#include <utility>
#include <vector>

namespace ifvs {
namespace {

// Tuned on the benchmark's shapes.
constexpr double first_width = 0.4;
constexpr double node_step = 0.6;
constexpr double price_step = 0.5;
constexpr double arcs_a_price = 1.3;  // in the last band
constexpr int patience = 5;           // rounds that bring that no nearer
constexpr int round_limit = 150;

// Only weights that follow lengths need a very narrow band, and there the level of the prices settles slowly.
double narrowing_at(double width) { return width < 0.01 ? 0.85 : 0.76; }
double momentum_at(double width) { return width < 0.005 ? 0.85 : 0.6; }

double median_of_some(std::span<const double> values) {
  std::vector<double> some;
  for (std::size_t i = 0; i < values.size(); i += values.size() / 256 + 1) some.push_back(values[i]);
  const auto middle = some.begin() + std::ssize(some) / 2;
  std::ranges::nth_element(some, middle);
  return *middle;
}

}  // namespace

bool Gradient::estimate(std::span<const Arc> arcs, std::span<const double> weight, std::span<const Index> room,
                        Meter& meter) {
  start(arcs, weight, static_cast<Index>(room.size()));
  auto best = static_cast<double>(arcs.size());
  for (int round = 0, stalled = 0; round < round_limit && stalled < patience; ++round) {
    const double in_band = measure(arcs, weight);
    const auto [prices, is_settled] = step(room, (in_band + 1) / static_cast<double>(arcs.size()));
    meter.count(arcs.size());
    if (!is_settled && round > 0) continue;
    const double ratio = in_band / prices;
    if (round > 0 && (ratio < arcs_a_price || half_band(0) < 0.1)) return true;  // weights are whole numbers
    width_ *= narrowing_at(width_);
    stalled = ratio < 0.95 * best || round < 4 ? 0 : stalled + 1;
    if (stalled == 0) best = ratio;
  }
  return false;
}

// A clique's first price is the weight of its arcs over their length.
void Gradient::start(std::span<const Arc> arcs, std::span<const double> weight, Index cliques) {
  typical_weight_ = std::max(median_of_some(weight), 1.0);
  width_ = first_width;
  const std::span<double> slope = slope_.reset(arcs.size());
  const std::span<Sums> sums = sums_.assign(cliques + 1, {});
  for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
    const auto [from, to] = arcs[arc];
    slope[arc] = 1 / std::max(weight[arc], typical_weight_);
    const double paid = weight[arc] * slope[arc];
    const double length = (to - from) * slope[arc];
    sums[from] = {sums[from].load + paid, sums[from].crossing + length, 0, sums[from].full_curvature + slope[arc]};
    sums[to] = {sums[to].load - paid, sums[to].crossing - length, 0, sums[to].full_curvature + slope[arc]};
  }
  const std::span<double> potential = potential_.assign(cliques + 1, 0);
  double paid = 0;
  double length = 0;
  for (Index clique = 0; clique < cliques; ++clique) {
    paid += std::exchange(sums[clique].load, 0);
    length += std::exchange(sums[clique].crossing, 0);
    potential[clique + 1] = potential[clique] + (paid > 0 && length > 0 ? paid / length : 0);
  }
  sums.back().load = sums.back().crossing = 0;
  std::ranges::copy(potential, previous_.reset(potential.size()).begin());
  pools_.reset(potential.size() + 1);
}

// Returns how many arcs are in the band. For the curvature it is taken half as wide again, since arcs enter it.
Index Gradient::measure(std::span<const Arc> arcs, std::span<const double> weight) {
  const std::span<const double> potential = potential_.span();
  const std::span<const double> slope = slope_.span();
  const std::span<Sums> sums = sums_.span();
  const double steepness = 1 / (2 * width_);
  Index count = 0;
  for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
    constexpr std::size_t ahead = 24;  // the heads come in no order
    const Index soon = arcs[std::min(arc + ahead, arcs.size() - 1)].to;
    __builtin_prefetch(&sums[soon], 1);
    __builtin_prefetch(&potential[soon]);
    const auto [from, to] = arcs[arc];
    const double price = potential[to] - potential[from];
    const double curvature = slope[arc] * steepness;
    const double lean = (weight[arc] - price) * curvature;
    const double kept = (std::abs(lean + 0.5) - std::abs(lean - 0.5) + 1) / 2;  // lean + 1/2, from 0 to 1
    const bool in_band = std::abs(lean) < 0.75;
    const double felt = curvature * static_cast<int>(in_band);
    count += static_cast<Index>(in_band);
    sums[from].load += kept;
    sums[from].crossing += felt * price;
    sums[from].curvature += felt;
    sums[to].load -= kept;
    sums[to].crossing -= felt * price;
    sums[to].curvature += felt;
  }
  return count;
}

// Leaves the sums at zero for the next round.
Gradient::Outcome Gradient::step(std::span<const Index> room, double share_in_band) {
  std::swap(potential_, previous_);
  const std::span<const double> now = previous_.span();
  const std::span<double> other = potential_.span();  // the round before, and in the end the next
  const std::span<Sums> sums = sums_.span();
  const std::span<Pool> pools = pools_.span();
  const double steepness = 1 / (2 * width_);
  const double momentum = momentum_at(width_);
  Index count = 0;
  double load = 0;
  double crossing = 0;
  double error = 0;
  double shift = 0;
  double unsettled = 0;  // by how much the priced cliques' errors exceed a small share of their arcs in the band
  for (Index node = 0; node < now.size(); ++node) {
    const Sums here = std::exchange(sums[node], {0, 0, 0, sums[node].full_curvature});
    load += here.load;
    crossing += here.crossing;
    const double error_before = std::exchange(error, node < room.size() ? load - room[node] : 0);

    // A node may have no arc in the band, so half its mass is what it would have on average.
    const double mass = (here.curvature + share_in_band * steepness * here.full_curvature) / 2 + 1e-60;
    const double coasted = now[node] + momentum * (now[node] - other[node]) + shift;
    Pool pool{.moment = mass * coasted - node_step * (error - error_before), .mass = mass, .end = node + 1};
    for (; count > 0 && pools[count - 1].moment * pool.mass >= pool.moment * pools[count - 1].mass; --count) {
      pool.moment += pools[count - 1].moment;
      pool.mass += pools[count - 1].mass;
    }
    pools[count++] = pool;

    const double price = node < room.size() ? now[node + 1] - now[node] : 0;
    shift += price * std::min(std::max(price_step * error / (std::abs(crossing) + steepness / 2), -0.5), 1.0);
    unsettled += static_cast<int>(price > 0) * (std::abs(error) - 0.06 * width_ * crossing - 0.3);
  }
  for (Index pool = 0, node = 0; pool < count; ++pool) {
    const double level = pools[pool].moment / pools[pool].mass;
    for (; node < pools[pool].end; ++node) other[node] = level;
  }
  return {.prices = count, .is_settled = unsettled <= 0};
}

}  // namespace ifvs

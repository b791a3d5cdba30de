#include "search/solve_search.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>
#include <vector>

#include "base/deadline.hpp"
#include "base/turns.hpp"
#include "flow/block_solver.hpp"
#include "flow/lanes.hpp"
#include "network/point_names.hpp"
#include "search/block_search.hpp"
#include "search/make_packing.hpp"

namespace ifvs {
namespace search {
namespace {

// A power of ten that makes the rounding of all prices cost under a thousandth of a unit of weight, if it fits.
Sum choose_price_scale(const Packing& packing) {
  const std::vector<Demand> load = packing.full_load();
  const Sum enough = 1000 * std::accumulate(load.begin(), load.end(), Sum{0});
  const Sum most = max_total_weight / 10 / (packing.total_weight() + 1);
  Sum scale = 1;
  while (scale < enough && scale <= most) scale *= 10;
  return scale;
}

class PackingSolver {
 public:
  PackingSolver(const PackedProblem& packed, SearchMonitor& monitor)
      : monitor_(monitor),
        split_(split_into_blocks(packed.packing, packed.fates).value_or(Blocks{})),  // the pins were checked
        price_scale(choose_price_scale(packed.packing)),
        price(packed.packing.points(), 0),
        taken(std::move(split_.taken)),
        bound(packed.packing.weight_of(taken)) {
    Sum lost = packed.packing.total_weight() - bound;
    for (const Block& block : split_.blocks) lost -= block.total_weight() * block.weight_unit;
    monitor_.add(lost, lost);
  }

  void solve(std::size_t threads, const Options& options) {
    // To complete the last choice, and then the solution, takes about as long as to come here.
    const Deadline deadline = Deadline(monitor_).leaving(1.5 * monitor_.seconds_used());
    std::deque<BlockSearch> searches;
    Progress progress(options.progress, 1);
    Meter meter(progress);
    for (const Block& block : split_.blocks) {
      monitor_.poll();
      if (block.is_flow()) {
        solve_flow(block, meter, threads);
      } else {
        searches.emplace_back(block, monitor_);
      }
    }
    monitor_.start_telling_bounds();
    search_in_turns(searches, threads, deadline);
    auto search = searches.begin();
    for (const Block& block : split_.blocks) {
      if (!block.is_flow()) collect(block, *search++);
    }
  }

 private:
  void solve_flow(const Block& block, Meter& meter, std::size_t threads) {
    std::vector<Arc> arcs(block.items());
    std::ranges::transform(block.uses, arcs.begin(), [](const Use& use) { return Arc{use.from, use.to}; });
    std::vector<Index> room(block.points());
    std::ranges::transform(block.room, room.begin(), as_lanes);
    Buffer<bool> kept(block.items());
    std::vector<Sum> prices(block.points());
    flows_.solve({arcs, block.weight, room, kept.span(), prices}, meter, threads);

    const Choice own(kept.span().begin(), kept.span().end());
    block.write_back(own, taken);
    const Sum lost = (block.total_weight() - block.weight_of(own)) * block.weight_unit;
    monitor_.add(lost, lost);
    bound += block.weight_of(own) * block.weight_unit;
    for (Index p = 0; p < block.points(); ++p)
      price[block.point_of[p]] = prices[p] * block.weight_unit * price_scale / block.demand_unit;
  }

  void collect(const Block& block, const BlockSearch& search) {
    block.write_back(search.taken(), taken);
    bound += search.bound() * block.weight_unit;
    const double unit = static_cast<double>(block.weight_unit * price_scale) / static_cast<double>(block.demand_unit);
    for (Index p = 0; p < search.prices().size(); ++p)
      price[block.point_of[p]] = static_cast<Sum>(std::round(search.prices()[p] * unit));
  }

  SearchMonitor& monitor_;
  Blocks split_;
  BlockSolver<Sum> flows_;

 public:
  Sum price_scale;
  std::vector<Sum> price;  // by point, in units of 1 / price_scale
  Choice taken;
  Sum bound;  // on the weight taken
};

void name_prices(const Timeline& timeline, PackingSolver& solver, Solution& solution) {
  solution.price_scale = solver.price_scale;
  while (solution.price_scale > 1 && std::ranges::all_of(solver.price, [](Sum amount) { return amount % 10 == 0; })) {
    solution.price_scale /= 10;
    for (Sum& amount : solver.price) amount /= 10;
  }
  PointNames names(timeline, {0, static_cast<Index>(timeline.reach.size())});
  for (Index point = 0; point < solver.price.size(); ++point) {
    if (solver.price[point] == 0) continue;
    const PointPrice price = names.name(point, solver.price[point]);
    if (price.anchor == Anchor::start) {
      solution.prices.push_back({price.interval, price.amount});
    } else {
      solution.point_prices.push_back(price);
    }
  }
}

void assign_lanes(const SortedProblem& sorted, std::span<const bool> kept, Solution& solution) {
  const Timeline& timeline = sorted.timeline;
  const Index lanes = sorted.limits.are_floors() ? as_lanes(solution.peak_overlap) : sorted.limits.greatest();
  const Stretch all{0, static_cast<Index>(timeline.reach.size())};
  Lanes().assign(timeline, all, kept.first(all.end), lanes, solution.lane);
  const bool has_a_lane = sorted.limits.are_floors() || lanes > 0;
  for (Index p = all.end; p < kept.size(); ++p) solution.lane[timeline.order[p]] = Lane{kept[p] && has_a_lane};
}

}  // namespace
}  // namespace search

Solution solve_search(const Intervals& intervals, const Options& options) {
  SearchMonitor monitor(options);
  validate_demands(intervals);
  const SortedProblem sorted(without_demands_or_links(intervals), options);
  monitor.poll();
  const search::PackedProblem packed = search::make_packing(intervals, sorted, options);
  monitor.poll();
  search::PackingSolver solver(packed, monitor);
  solver.solve(sorted.threads, options);

  Solution solution;
  solution.peak_overlap = packed.peak_load;
  Buffer<bool> kept(intervals.size);
  std::vector<bool> is_removed(intervals.size);
  for (Index p = 0; p < intervals.size; ++p) {
    kept[p] = !sorted.is_removed(solver.taken[packed.item_at[p]] != 0);
    (kept[p] ? solution.kept_weight : solution.removed_weight) += sorted.weight_at(p);
    is_removed[sorted.timeline.order[p]] = !kept[p];
  }
  for (std::size_t i = 0; i < intervals.size; ++i) {
    if (is_removed[i]) solution.removed.push_back(i);
  }
  solution.lower_bound = sorted.stats.total_weight - solver.bound;
  solution.optimal = solution.lower_bound == (options.is_cover() ? solution.kept_weight : solution.removed_weight);
  solution.lane.assign(intervals.size, no_lane);
  if (!intervals.demand) search::assign_lanes(sorted, kept.span(), solution);
  search::name_prices(sorted.timeline, solver, solution);
  return solution;
}

}  // namespace ifvs

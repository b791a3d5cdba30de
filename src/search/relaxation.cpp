#include "search/relaxation.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "lp/linear_program.hpp"

namespace ifvs::search {

// Each point's equation, with a slack, less that of the point before: a flow, in which a use has only two terms.
std::optional<Relaxation> solve_relaxation(const Packing& packing, const Deadline& deadline) {
  const auto heaviest = static_cast<double>(std::ranges::max(packing.weight) + 1);
  const auto largest = static_cast<double>(std::ranges::max(packing.room));
  const double weight_unit = heaviest / 1e4;
  const double demand_unit = std::max(1.0, largest / 1e4);

  std::vector<double> cost(packing.items() + packing.points(), 0);
  std::vector<double> upper(cost.size(), lp::unbounded);
  std::vector<std::vector<std::pair<Index, double>>> terms(packing.points() + 1);
  for (Index item = 0; item < packing.items(); ++item) {
    cost[item] = -static_cast<double>(packing.weight[item]) / weight_unit;
    upper[item] = 1;
    for (const Use& use : packing.uses_of(item)) {
      const double demand = static_cast<double>(use.demand) / demand_unit;
      auto& at_start = terms[use.from];
      if (at_start.empty() || at_start.back().first != item) at_start.emplace_back(item, 0);
      at_start.back().second += demand;
      terms[use.to].emplace_back(item, -demand);
    }
  }
  lp::SparseRows rows;
  for (Index p = 0; p < packing.points(); ++p) {
    terms[p].emplace_back(packing.items() + p, 1);
    terms[p + 1].emplace_back(packing.items() + p, -1);
    const double change = static_cast<double>(packing.room[p] - (p > 0 ? packing.room[p - 1] : 0)) / demand_unit;
    for (const auto& [column, value] : terms[p]) rows.add_term(column, value);
    rows.end_row(change, change);
  }

  lp::LinearProgram program(cost, upper);
  program.add_rows(rows);
  lp::Relaxed relaxed = program.solve(deadline);
  if (!relaxed.is_optimal) return std::nullopt;
  relaxed.value.resize(packing.items());
  relaxed.dual.push_back(0);
  std::vector<double> price(packing.points());
  for (Index p = 0; p < packing.points(); ++p)
    price[p] = std::max(0.0, relaxed.dual[p + 1] - relaxed.dual[p]) * weight_unit / demand_unit;
  return Relaxation{std::move(relaxed.value), std::move(price)};
}

}  // namespace ifvs::search

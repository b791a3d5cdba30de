#include "search/programs.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "lp/linear_program.hpp"

namespace ifvs::search {
namespace {

using Terms = std::vector<std::pair<Index, double>>;

void add_row(SparseRows& rows, const Terms& terms, double at_least, double at_most) {
  for (const auto& [column, value] : terms) rows.add_term(column, value);
  rows.end_row(at_least, at_most);
}

}  // namespace

// Each point's equation, with a slack, less that of the point before: a flow, in which a use has only two terms.
std::optional<Relaxation> solve_relaxation(const Packing& packing, const Deadline& deadline) {
  const auto heaviest = static_cast<double>(std::ranges::max(packing.weight) + 1);
  const auto largest = static_cast<double>(std::ranges::max(packing.room));
  const double weight_unit = heaviest / 1e4;
  const double demand_unit = std::max(1.0, largest / 1e4);

  std::vector<double> cost(packing.items() + packing.points(), 0);
  std::vector<double> upper(cost.size(), unbounded);
  std::vector<Terms> terms(packing.points() + 1);
  for (Index item = 0; item < packing.items(); ++item) {
    cost[item] = -static_cast<double>(packing.weight[item]) / weight_unit;
    upper[item] = 1;
    for (const Use& use : packing.uses_of(item)) {
      const double demand = static_cast<double>(use.demand) / demand_unit;
      Terms& at_start = terms[use.from];
      if (at_start.empty() || at_start.back().first != item) at_start.emplace_back(item, 0);
      at_start.back().second += demand;
      terms[use.to].emplace_back(item, -demand);
    }
  }
  SparseRows rows;
  for (Index p = 0; p < packing.points(); ++p) {
    terms[p].emplace_back(packing.items() + p, 1);
    terms[p + 1].emplace_back(packing.items() + p, -1);
    const double change = static_cast<double>(packing.room[p] - (p > 0 ? packing.room[p - 1] : 0)) / demand_unit;
    add_row(rows, terms[p], change, change);
  }

  LinearProgram program(cost, upper);
  program.add_rows(rows);
  LinearProgram::Relaxed relaxed = program.solve(deadline);
  if (!relaxed.is_optimal) return std::nullopt;
  relaxed.value.resize(packing.items());
  relaxed.dual.push_back(0);
  std::vector<double> price(packing.points());
  for (Index p = 0; p < packing.points(); ++p)
    price[p] = std::max(0.0, relaxed.dual[p + 1] - relaxed.dual[p]) * weight_unit / demand_unit;
  return Relaxation{std::move(relaxed.value), std::move(price)};
}

std::size_t integer_program_size(const Packing& packing) {
  std::size_t size = 0;
  for (const Use& use : packing.uses) size += use.to - use.from;
  return size;
}

void solve_integer_program(const Packing& packing, const Choice& start, const Deadline& deadline,
                           const std::function<void(const Choice&)>& on_choice,
                           const std::function<void(Sum)>& on_bound) {
  constexpr auto most = static_cast<Demand>(largest_trusted_total);
  const Sum weight_unit = packing.total_weight() / (most - packing.items()) + 1;
  const Demand demand_unit = std::ranges::max(packing.room) / most + 1;

  std::vector<double> cost(packing.items());
  std::vector<Terms> terms(packing.points());
  double largest_total = 1;
  for (Index item = 0; item < packing.items(); ++item) {
    const Sum weight = (packing.weight[item] + weight_unit - 1) / weight_unit;
    cost[item] = -static_cast<double>(weight);
    largest_total -= cost[item];
    for (const Use& use : packing.uses_of(item)) {
      const Demand demand = use.demand / demand_unit;
      for (Index p = use.from; p < use.to && demand > 0; ++p) terms[p].emplace_back(item, demand);
    }
  }
  SparseRows rows;
  for (Index p = 0; p < packing.points(); ++p) {
    const Demand room = packing.room[p] / demand_unit;
    add_row(rows, terms[p], -unbounded, static_cast<double>(room));
    largest_total = std::max(largest_total, rows.upper.back());
  }

  LinearProgram program(cost, std::vector<double>(cost.size(), 1));
  program.add_rows(rows);
  const std::vector<double> start_values(start.begin(), start.end());
  const auto on_solution = [&](std::span<const double> values) {
    Choice taken(values.size());
    std::ranges::transform(values, taken.begin(), [](double value) { return std::uint8_t{value > 0.5}; });
    on_choice(taken);
  };
  program.solve_integer(
      {.start = start_values,
       .largest_total = largest_total,
       .on_solution = on_solution,
       .on_bound =
           [&](double least_cost) { on_bound(static_cast<Sum>(std::min(-least_cost, largest_total)) * weight_unit); }},
      deadline);
}

}  // namespace ifvs::search

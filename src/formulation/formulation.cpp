#include "formulation/formulation.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <numeric>
#include <utility>

namespace ifvs {
namespace {

std::vector<Demand> to_demands(DecimalColumn values, int exponent) {
  const bool fit = values.is_narrow() && values.refine(exponent);
  std::vector<Demand> demands = std::move(values).take_units();
  if (fit && std::accumulate(demands.begin(), demands.end(), Sum{0}) <= max_total_demand) return demands;
  throw InvalidInput(
      "the demands and the limits have too many digits. Counted in their last decimal place, the demands must add up "
      "to less than 4.6e18.\nRound them, or give them in a larger unit.");
}

}  // namespace

Intervals Formulation::intervals() const {
  Intervals view(size(), Column(coordinates.start.data()), Column(coordinates.end.data()));
  weights.lend_to(view);
  if (!groups.empty()) view.group = Column(groups.data());
  if (!pinned.empty()) view.pinned = Column(reinterpret_cast<const bool*>(pinned.data()));
  if (!demands.empty()) view.demand = Column(demands.data());
  if (!links.empty()) view.together = Column(links.data());
  return view;
}

void Formulation::set_demands(DecimalColumn values) {
  demand_exponent = std::min(values.exponent(), 0);
  demands = to_demands(std::move(values), demand_exponent);
}

void Formulation::refine_demands(const Decimal& limit) {
  const int exponent = normalized(limit).exponent;
  if (exponent >= demand_exponent) return;
  demands = to_demands({std::move(demands), demand_exponent}, exponent);
  demand_exponent = exponent;
}

void Formulation::extend_limit(std::size_t line, Group group, std::size_t group_count) {
  if (limits[line].group.value() < group_count) {
    limits.push_back(limits[line]);
    limit_numbers.push_back(limit_numbers[line]);
    line = limits.size() - 1;
  }
  limits[line].group = group;
}

}  // namespace ifvs

#include "search/packing_problem.hpp"

#include <algorithm>
#include <functional>

#include "search/greedy.hpp"

namespace ifvs::search {

Choice complement(Choice choice) {
  for (std::uint8_t& each : choice) each ^= 1U;
  return choice;
}

std::size_t count_terms(const Packing& packing) {
  std::size_t terms = 0;
  for (const Use& use : packing.uses) terms += use.to - use.from;
  return terms;
}

bool PackingProblem::is_feasible(const lp::Removal& removed) const {
  return std::ranges::equal(packing_.load([&](Index item) { return removed[item] == 0; }), packing_.room,
                            std::less_equal());
}

lp::Removal PackingProblem::round(lp::Fractions x, const Deadline& /*deadline*/) const {
  std::vector<double> taken(x.size());
  std::ranges::transform(x, taken.begin(), [](double removed) { return 1 - removed; });
  return complement(take_greedily(packing_, order_by(taken)));
}

std::vector<lp::Cut> PackingProblem::constraints() const {
  const std::vector<Demand> load = packing_.full_load();
  std::vector<lp::Cut> cuts(packing_.points());
  for (Index p = 0; p < packing_.points(); ++p) cuts[p].at_least = load[p] - packing_.room[p];
  for (Index item = 0; item < packing_.items(); ++item) {
    for (const Use& use : packing_.uses_of(item)) {
      for (Index p = use.from; p < use.to; ++p) cuts[p].terms.emplace_back(item, use.demand);
    }
  }
  return cuts;
}

// The difference of two points holds only the items that start or end between them. On random rows, rounding those of
// nearly full points closes three quarters of the gap that rounding single points leaves.
std::vector<lp::Cut> PackingProblem::find_cuts(const lp::CutProgram& program, Effort effort, const Deadline& deadline) {
  constexpr double nearly_full = 0.05;  // of the room is free
  constexpr std::size_t partners = 3;
  const std::span<const lp::Cut> known = program.cuts();
  std::vector<lp::Cut> cuts;
  if (kind_ == PackingKind::assignment &&
      std::ranges::all_of(packing_.uses, [](const Use& use) { return use.demand == 1; })) {
    if (effort == Effort::root) find_parity_cuts(known, program.x(), deadline, cuts);
    return cuts;
  }
  std::vector<lp::Difference> differences;
  differences.reserve(known.size());
  for (Index c = 0; c < known.size(); ++c) differences.push_back({c});
  std::vector<Index> full;
  for (Index p = 0; p < packing_.points(); ++p) {
    const double free = -known[p].violation(program.x());
    if (known[p].at_least == 0 || free > nearly_full * static_cast<double>(packing_.room[p])) continue;
    for (const Index earlier : std::span(full).last(std::min(full.size(), partners)))
      differences.insert(differences.end(), {{p, earlier}, {earlier, p}});
    full.push_back(p);
  }
  find_rounding_cuts(known, differences, program.x(), deadline, cuts);
  return cuts;
}

}  // namespace ifvs::search

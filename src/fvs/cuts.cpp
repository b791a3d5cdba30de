#include "fvs/cuts.hpp"

#include <algorithm>

namespace ifvs::fvs {

Cut Cut::of(std::vector<Vertex> vertices, int at_least) {
  std::ranges::sort(vertices);
  Cut cut{.terms = std::vector<std::pair<Vertex, int>>(vertices.size()), .at_least = at_least};
  std::ranges::transform(vertices, cut.terms.begin(), [](Vertex v) { return std::pair(v, 1); });
  return cut;
}

double Cut::violation(std::span<const double> x) const {
  double short_by = at_least;
  for (const auto& [v, coefficient] : terms) short_by -= coefficient * x[v];
  return short_by;
}

}  // namespace ifvs::fvs

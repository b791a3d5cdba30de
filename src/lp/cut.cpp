#include "lp/cut.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace ifvs::lp {

Removal all_but_pins(std::span<const Sum> weights) {
  Removal removed(weights.size());
  std::ranges::transform(weights, removed.begin(), [](Sum weight) { return weight != pinned; });
  return removed;
}

Sum weight_of(std::span<const Sum> weights, const Removal& removed) {
  Sum total = 0;
  for (std::size_t element = 0; element < weights.size(); ++element) {
    if (removed[element] == 0) continue;
    if (weights[element] == pinned) throw std::logic_error("the search removed a pin; please report this input");
    total += weights[element];
  }
  return total;
}

Cut Cut::of(std::vector<Index> elements, std::int64_t at_least) {
  std::ranges::sort(elements);
  Cut cut{.terms = {}, .at_least = at_least};
  cut.terms.reserve(elements.size());
  for (const Index element : elements) cut.terms.emplace_back(element, 1);
  return cut;
}

double Cut::violation(Fractions x) const {
  auto short_by = static_cast<double>(at_least);
  for (const auto& [element, coefficient] : terms) short_by -= static_cast<double>(coefficient) * x[element];
  return short_by;
}

double Cut::depth(Fractions x) const {
  double squares = 0;
  for (const auto& [element, coefficient] : terms)
    squares += static_cast<double>(coefficient) * static_cast<double>(coefficient);
  return violation(x) / std::sqrt(std::max(squares, 1.0));
}

}  // namespace ifvs::lp

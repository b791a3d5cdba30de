// {0, 1/2}-cuts (Caprara and Fischetti, 1996), by Gaussian elimination modulo 2 (Koster, Zymolka and Kutschka, 2009).
//
// Add some cuts, and make each odd coefficient even by adding x >= 0 or -x >= -1. If the right side is then odd, halve
// all and round it up. The result is violated if the slacks of what was added come to less than 1.
#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <map>

#include "fvs/cuts.hpp"

namespace ifvs::fvs {
namespace {

class Bits {
 public:
  explicit Bits(std::size_t size) : words_(size / 64 + 1, 0) {}

  void flip(std::size_t i) { words_[i / 64] ^= std::uint64_t{1} << i % 64; }
  [[nodiscard]] bool has(std::size_t i) const { return (words_[i / 64] >> i % 64 & 1) != 0; }

  void operator^=(const Bits& other) {
    for (std::size_t w = 0; w < words_.size(); ++w) words_[w] ^= other.words_[w];
  }

  // Stops when the visit returns false.
  template <class Visit>
  void for_each(const Visit& visit) const {
    for (std::size_t w = 0; w < words_.size(); ++w) {
      for (std::uint64_t rest = words_[w]; rest != 0; rest &= rest - 1) {
        if (!visit(64 * w + static_cast<std::size_t>(std::countr_zero(rest)))) return;
      }
    }
  }

 private:
  std::vector<std::uint64_t> words_;
};

// A sum of cuts, modulo 2. A bit for each fractional vertex that is odd in it, then one for each cut that it holds.
struct ParitySum {
  Bits bits;
  bool is_odd;
  double slack;  // at most
};

bool is_nearer_one(double x) { return x > 0.5; }

Cut halve(std::span<const Cut* const> parts, Fractions x) {
  std::map<Vertex, int> sum;
  Cut cut{.terms = {}, .at_least = 0};
  for (const Cut* const part : parts) {
    cut.at_least += part->at_least;
    for (const auto& [v, coefficient] : part->terms) sum[v] += coefficient;
  }
  for (const auto& [v, coefficient] : sum) {
    const bool rounds_down = coefficient % 2 != 0 && is_nearer_one(x[v]);
    cut.at_least -= int{rounds_down};
    if (const int half = (coefficient + int{!rounds_down}) / 2; half > 0) cut.terms.emplace_back(v, half);
  }
  cut.at_least = (cut.at_least + 1) / 2;
  return cut;
}

}  // namespace

void find_parity_cuts(std::span<const Cut> known, Fractions x, std::vector<Cut>& cuts) {
  constexpr std::size_t most_rows = 3000;
  constexpr std::size_t longest = 24;  // of the cuts that go in and come out; longer ones slow the program too much
  const std::size_t most_cuts = 30 + x.size() / 100;
  constexpr double most_cost = 0.9;

  const auto distance = [&](Vertex v) { return std::min(x[v], 1 - x[v]); };
  std::vector<Vertex> fractional;
  for (Vertex v = 0; v < x.size(); ++v) {
    if (distance(v) > least_violation) fractional.push_back(v);
  }
  std::ranges::sort(fractional, {}, [&](Vertex v) { return std::pair(-distance(v), v); });
  std::vector<Index> column(x.size(), no_index);
  for (Index c = 0; c < fractional.size(); ++c) column[fractional[c]] = c;

  std::vector<const Cut*> rows;
  for (const Cut& cut : known) {
    const bool is_fractional =
        std::ranges::any_of(cut.terms, [&](const auto& term) { return column[term.first] != no_index; });
    if (is_fractional && -cut.violation(x) < most_cost && cut.terms.size() <= longest && rows.size() < most_rows)
      rows.push_back(&cut);
  }
  std::vector<double> cost(fractional.size());  // of each bit
  std::ranges::transform(fractional, cost.begin(), distance);
  std::vector<ParitySum> sums;
  for (const Cut* const row : rows) {
    ParitySum sum{Bits(fractional.size() + rows.size()), row->at_least % 2 != 0, std::max(0.0, -row->violation(x))};
    sum.bits.flip(cost.size());
    cost.push_back(sum.slack);
    for (const auto& [v, coefficient] : row->terms) {
      if (coefficient % 2 == 0) continue;
      if (column[v] != no_index) sum.bits.flip(column[v]);
      sum.is_odd = sum.is_odd != is_nearer_one(x[v]);
    }
    sums.push_back(std::move(sum));
  }

  std::vector<Cut> found;
  const auto try_sum = [&](const ParitySum& sum) {
    double total = 0;
    if (!sum.is_odd || sum.slack > 2) return;
    sum.bits.for_each([&](std::size_t bit) { return (total += cost[bit]) < most_cost; });
    if (total >= most_cost) return;
    std::vector<const Cut*> parts;
    sum.bits.for_each([&](std::size_t bit) {
      if (bit >= fractional.size()) parts.push_back(rows[bit - fractional.size()]);
      return true;
    });
    found.push_back(halve(parts, x));
  };
  for (std::size_t c = 0; c < fractional.size() && found.size() < 20 * most_cuts; ++c) {
    auto pivot = sums.end();
    for (auto sum = sums.begin(); sum != sums.end(); ++sum) {
      if (sum->bits.has(c) && (pivot == sums.end() || sum->slack < pivot->slack)) pivot = sum;
    }
    if (pivot == sums.end()) continue;
    const ParitySum used = std::move(*pivot);
    sums.erase(pivot);
    for (ParitySum& sum : sums) {
      if (!sum.bits.has(c)) continue;
      sum.bits ^= used.bits;
      sum.is_odd = sum.is_odd != used.is_odd;
      sum.slack += used.slack + 1e-4;
      try_sum(sum);
    }
  }

  // The deepest, for their length.
  std::vector<std::pair<double, std::size_t>> ranked;
  for (std::size_t i = 0; i < found.size(); ++i) {
    double squares = 0;
    for (const auto& [v, coefficient] : found[i].terms) squares += static_cast<double>(coefficient) * coefficient;
    if (found[i].terms.size() <= longest && found[i].violation(x) > least_violation)
      ranked.emplace_back(-found[i].violation(x) / std::sqrt(squares), i);
  }
  std::ranges::sort(ranked);
  for (const auto& [depth, i] : std::span(ranked).first(std::min(ranked.size(), most_cuts)))
    cuts.push_back(std::move(found[i]));
}

}  // namespace ifvs::fvs

// {0, 1/2}-cuts (Caprara and Fischetti, 1996), by Gaussian elimination modulo 2 (Koster, Zymolka and Kutschka, 2009).
//
// Add some cuts, and make each odd coefficient even by adding x >= 0 or -x >= -1. If the right side is then odd, halve
// all and round it up. The result is violated if the slacks of what was added come to less than 1.
#include <algorithm>
#include <bit>
#include <cstdint>
#include <map>

#include "lp/cut.hpp"

namespace ifvs::lp {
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

// A sum of cuts, modulo 2. A bit for each fractional element that is odd in it, then one for each cut that it holds.
struct ParitySum {
  Bits bits;
  bool is_odd;
  double slack;  // at most
};

bool is_nearer_one(double x) { return x > 0.5; }

Cut halve(std::span<const Cut* const> parts, Fractions x) {
  std::map<Index, std::int64_t> sum;
  Cut cut{.terms = {}, .at_least = 0};
  for (const Cut* const part : parts) {
    cut.at_least += part->at_least;
    for (const auto& [v, coefficient] : part->terms) sum[v] += coefficient;
  }
  for (const auto& [v, coefficient] : sum) {
    const bool rounds_down = coefficient % 2 != 0 && is_nearer_one(x[v]);
    cut.at_least -= int{rounds_down};
    if (const std::int64_t half = (coefficient + int{!rounds_down}) / 2; half > 0) cut.terms.emplace_back(v, half);
  }
  cut.at_least = (cut.at_least + 1) / 2;
  return cut;
}

constexpr std::size_t longest_cut = 24;  // of those that go in and come out; longer ones slow the program too much

class ParitySearch {
 public:
  ParitySearch(std::span<const Cut> known, Fractions x) : x_(x), column_(x.size(), no_index) {
    number_fractional_elements();
    for (const Cut& cut : known) {
      const bool is_fractional =
          std::ranges::any_of(cut.terms, [&](const auto& term) { return column_[term.first] != no_index; });
      if (is_fractional && -cut.violation(x) < most_cost && cut.terms.size() <= longest_cut && rows_.size() < most_rows)
        rows_.push_back(&cut);
    }
    for (const Cut* const row : rows_) add_sum(*row);
  }

  std::vector<Cut> find(std::size_t enough, const Deadline& deadline) && {
    for (std::size_t c = 0; c < columns_ && found_.size() < enough; ++c) {
      if (deadline.passed_after(eliminate(c))) break;
    }
    return std::move(found_);
  }

 private:
  static constexpr std::size_t most_rows = 3000;
  static constexpr double most_cost = 0.9;

  // The most fractional first, as those cost most to leave odd.
  void number_fractional_elements() {
    const auto distance = [&](Index v) { return std::min(x_[v], 1 - x_[v]); };
    std::vector<Index> fractional;
    for (Index v = 0; v < x_.size(); ++v) {
      if (distance(v) > least_violation) fractional.push_back(v);
    }
    std::ranges::sort(fractional, {}, [&](Index v) { return std::pair(-distance(v), v); });
    for (const Index v : fractional) {
      column_[v] = columns_++;
      cost_.push_back(distance(v));
    }
  }

  void add_sum(const Cut& row) {
    ParitySum sum{Bits(columns_ + rows_.size()), row.at_least % 2 != 0, std::max(0.0, -row.violation(x_))};
    sum.bits.flip(cost_.size());
    cost_.push_back(sum.slack);
    for (const auto& [v, coefficient] : row.terms) {
      if (coefficient % 2 == 0) continue;
      if (column_[v] != no_index) sum.bits.flip(column_[v]);
      sum.is_odd = sum.is_odd != is_nearer_one(x_[v]);
    }
    sums_.push_back(std::move(sum));
  }

  // Returns the steps that it took.
  std::size_t eliminate(std::size_t column) {
    std::size_t steps = sums_.size() / 2;
    auto pivot = sums_.end();
    for (auto sum = sums_.begin(); sum != sums_.end(); ++sum) {
      if (sum->bits.has(column) && (pivot == sums_.end() || sum->slack < pivot->slack)) pivot = sum;
    }
    if (pivot == sums_.end()) return steps;
    const ParitySum used = std::move(*pivot);
    sums_.erase(pivot);
    for (ParitySum& sum : sums_) {
      if (!sum.bits.has(column)) continue;
      sum.bits ^= used.bits;
      sum.is_odd = sum.is_odd != used.is_odd;
      sum.slack += used.slack + 1e-4;
      try_sum(sum);
      steps += 4 + cost_.size() / 512;
    }
    return steps;
  }

  void try_sum(const ParitySum& sum) {
    double total = 0;
    if (!sum.is_odd || sum.slack > 2) return;
    sum.bits.for_each([&](std::size_t bit) { return (total += cost_[bit]) < most_cost; });
    if (total >= most_cost) return;
    std::vector<const Cut*> parts;
    sum.bits.for_each([&](std::size_t bit) {
      if (bit >= columns_) parts.push_back(rows_[bit - columns_]);
      return true;
    });
    found_.push_back(halve(parts, x_));
  }

  Fractions x_;
  std::vector<Index> column_;  // of each element, if it is fractional
  Index columns_ = 0;
  std::vector<const Cut*> rows_;
  std::vector<double> cost_;  // of each bit
  std::vector<ParitySum> sums_;
  std::vector<Cut> found_;
};

}  // namespace

void find_parity_cuts(std::span<const Cut> known, Fractions x, const Deadline& deadline, std::vector<Cut>& cuts) {
  const std::size_t most_found = 30 + x.size() / 100;
  std::vector<Cut> found = ParitySearch(known, x).find(20 * most_found, deadline);

  std::vector<std::pair<double, std::size_t>> ranked;
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (found[i].terms.size() <= longest_cut && found[i].violation(x) > least_violation)
      ranked.emplace_back(-found[i].depth(x), i);
  }
  std::ranges::sort(ranked);
  for (const auto& [depth, i] : std::span(ranked).first(std::min(ranked.size(), most_found)))
    cuts.push_back(std::move(found[i]));
}

}  // namespace ifvs::lp

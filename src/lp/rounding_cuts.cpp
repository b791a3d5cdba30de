// Complemented mixed-integer rounding (Marchand and Wolsey, 2001).
//
// Give each known cut a slack, so that it is an equation, and take one or the difference of two. Write 1 - x for some
// of the x. That leaves  sum of a * z = b  in whole numbers z >= 0. For any divisor d, with r = b mod d,
//
//     sum of (r * floor(a / d) + min(a mod d, r)) * z  >=  r * ceil(b / d)
//
// Floating point chooses the complements and the divisor. Every choice gives a true cut.
#include <algorithm>
#include <cmath>
#include <ifvs/intervals.hpp>
#include <optional>

#include "lp/cut.hpp"

namespace ifvs::lp {
namespace {

Sum remainder_of(Sum a, Sum divisor) {
  const Sum rest = a % divisor;
  return rest < 0 ? rest + divisor : rest;
}

// It is never larger than `a`.
Sum rounded_coefficient(Sum a, Sum divisor, Sum r) {
  const Sum rest = remainder_of(a, divisor);
  return r * ((a - rest) / divisor) + std::min(rest, r);
}

class Rounder {
 public:
  Rounder(std::span<const Cut> known, Fractions x) : known_(known), x_(x), sum_(x.size(), 0), is_used_(x.size()) {
    for (const Cut& cut : known) slack_.push_back(std::max(0.0, -cut.violation(x)));
  }

  std::optional<Cut> round(Difference difference) {
    add_up(difference);
    const std::optional<Sum> divisor = choose_divisor();
    return divisor ? cut_for(*divisor) : std::nullopt;
  }

  [[nodiscard]] std::uint64_t take_steps() { return std::exchange(steps_, 0); }

 private:
  struct Term {
    Index index;  // of an element, or of the cut whose slack this is
    bool is_slack;
    bool is_complemented;
    Sum coefficient;
    double estimate;  // of the coefficient
    double value;

    void complement(Sum& right_side) {
      right_side -= coefficient;
      *this = {index, is_slack, !is_complemented, -coefficient, -estimate, 1 - value};
    }
  };

  [[nodiscard]] static bool is_fractional(const Term& term) {
    return !term.is_slack && term.value > least_violation && term.value < 1 - least_violation;
  }

  void add_multiple(const Cut& cut, Sum multiple) {
    for (const auto& [element, coefficient] : cut.terms) {
      if (!is_used_[element]) used_.push_back(element);
      is_used_[element] = true;
      sum_[element] += multiple * coefficient;
    }
    steps_ += cut.terms.size();
  }

  // Visits the sum's terms in order, and clears it.
  template <class Visit>
  void take_sum(const Visit& visit) {
    std::ranges::sort(used_);
    for (const Index element : used_) {
      is_used_[element] = false;
      visit(element, std::exchange(sum_[element], 0));
    }
    used_.clear();
  }

  void add_up(Difference difference) {
    terms_.clear();
    right_side_ = 0;
    for (const auto& [cut, sign] : {std::pair(difference.added, 1), std::pair(difference.subtracted, -1)}) {
      if (cut == no_index) continue;
      add_multiple(known_[cut], sign);
      right_side_ += Sum{sign} * known_[cut].at_least;
      terms_.push_back({cut, true, false, -sign, -static_cast<double>(sign), slack_[cut]});
    }
    take_sum([this](Index element, Sum coefficient) {
      if (coefficient == 0) return;
      terms_.push_back({element, false, false, coefficient, static_cast<double>(coefficient), x_[element]});
      if (x_[element] > 0.5) terms_.back().complement(right_side_);
    });
  }

  // About the depth of the cut, if the slacks are left out of its length.
  [[nodiscard]] double depth_for(Sum divisor) {
    steps_ += 2 * terms_.size();
    const double scale = 1 / static_cast<double>(divisor);
    const double b = static_cast<double>(right_side_) * scale;
    const double r = b - std::floor(b);
    if (r < 0.005 || r > 0.995) return 0;
    double violation = r * std::ceil(b);
    double squares = 1e-9;
    for (const Term& term : terms_) {
      const double whole = std::floor(term.estimate * scale);
      const double coefficient = r * whole + std::min(term.estimate * scale - whole, r);
      violation -= coefficient * term.value;
      if (!term.is_slack) squares += coefficient * coefficient;
    }
    return violation / std::sqrt(squares);
  }

  // Among the fractional elements' coefficients, and then halves of the best. Then it tries other complements.
  std::optional<Sum> choose_divisor() {
    constexpr std::size_t most_tries = 16;
    std::optional<Sum> best;
    double deepest = least_violation;
    const auto improves = [&](Sum divisor) {
      const double depth = divisor > 1 ? depth_for(divisor) : 0;
      if (!(depth > deepest)) return false;
      deepest = depth;
      best = divisor;
      return true;
    };
    std::vector<Term*> fractional;
    for (Term& term : terms_) {
      if (is_fractional(term) && fractional.size() < most_tries) fractional.push_back(&term);
    }
    for (const Term* const term : fractional) improves(std::max(term->coefficient, -term->coefficient));
    if (!best) return std::nullopt;
    for (const Sum whole = *best; const int part : {2, 4, 8}) improves(whole / part);
    for (Term* const term : fractional) {
      term->complement(right_side_);
      if (!improves(*best)) term->complement(right_side_);
    }
    return best;
  }

  std::optional<Cut> cut_for(Sum divisor) {
    const Sum r = remainder_of(right_side_, divisor);
    Sum at_least = rounded_coefficient(right_side_, divisor, r);
    for (const Term& term : terms_) {
      if (!term.is_slack) continue;
      const Sum multiple = rounded_coefficient(term.coefficient, divisor, r);
      add_multiple(known_[term.index], multiple);
      at_least += multiple * known_[term.index].at_least;
    }
    for (const Term& term : terms_) {
      if (term.is_slack) continue;
      const Sum coefficient = rounded_coefficient(term.coefficient, divisor, r);
      sum_[term.index] += term.is_complemented ? -coefficient : coefficient;
      if (term.is_complemented) at_least -= coefficient;
    }
    steps_ += 20 * terms_.size();

    // A feasible removal stays so when an element joins it, so one with a negative coefficient may be taken as removed.
    std::vector<std::pair<Index, Sum>> positive;
    take_sum([&](Index element, Sum coefficient) {
      if (coefficient > 0) positive.emplace_back(element, coefficient);
      if (coefficient < 0) at_least -= coefficient;
    });
    if (at_least <= 0 || positive.empty()) return std::nullopt;
    return in_small_numbers(std::move(positive), at_least);
  }

  // Divides it, and rounds each coefficient the way that costs least at x.
  [[nodiscard]] Cut in_small_numbers(std::vector<std::pair<Index, Sum>> terms, Sum at_least) const {
    constexpr Sum largest_coefficient = 4096;
    for (auto& [element, coefficient] : terms) coefficient = std::min(coefficient, at_least);
    const Sum divisor = std::ranges::max(terms, {}, &std::pair<Index, Sum>::second).second / largest_coefficient + 1;
    Cut cut;
    for (const auto& [element, coefficient] : terms) {
      const Sum rest = coefficient % divisor;
      const bool rounds_down = x_[element] > 0.5 || rest <= divisor / 64;
      if (rounds_down) at_least -= rest;
      const auto rounded = static_cast<std::int64_t>(coefficient / divisor + (rounds_down ? 0 : 1));
      if (rounded > 0) cut.terms.emplace_back(element, rounded);
    }
    cut.at_least = static_cast<std::int64_t>((at_least + divisor - 1) / divisor);
    return cut;
  }

  std::span<const Cut> known_;
  Fractions x_;
  std::vector<double> slack_;  // of each known cut

  std::vector<Sum> sum_;  // by element
  std::vector<bool> is_used_;
  std::vector<Index> used_;

  std::vector<Term> terms_;  // the equation in hand
  Sum right_side_ = 0;
  std::uint64_t steps_ = 0;
};

// The deepest first, without those that point much the same way as a deeper one.
void choose_cuts(std::vector<Cut> found, Fractions x, const Deadline& deadline, std::vector<Cut>& cuts) {
  constexpr double highest_cosine = 0.9;
  const std::size_t most_chosen = 30 + x.size() / 20;
  std::vector<std::pair<double, std::size_t>> ranked;
  ranked.reserve(found.size());
  for (std::size_t i = 0; i < found.size(); ++i) ranked.emplace_back(-found[i].depth(x), i);
  std::ranges::sort(ranked);

  std::vector<double> direction(x.size(), 0);
  std::vector<double> length;  // of each that is chosen
  const std::size_t first = cuts.size();
  for (const auto& [negative_depth, i] : ranked) {
    if (-negative_depth < least_violation || length.size() == most_chosen) return;
    const auto product_with = [&](const Cut& cut) {
      return static_cast<double>(cut.at_least) - cut.violation(direction);
    };
    for (const auto& [element, coefficient] : found[i].terms) direction[element] = static_cast<double>(coefficient);
    const double own_length = std::sqrt(product_with(found[i]));
    bool is_new = true;
    for (std::size_t c = 0; c < length.size() && is_new; ++c) {
      if (deadline.passed_after(cuts[first + c].terms.size() / 2)) return;
      is_new = product_with(cuts[first + c]) < highest_cosine * own_length * length[c];
    }
    for (const auto& [element, coefficient] : found[i].terms) direction[element] = 0;
    if (!is_new) continue;
    length.push_back(own_length);
    cuts.push_back(std::move(found[i]));
  }
}

}  // namespace

void find_rounding_cuts(std::span<const Cut> known, std::span<const Difference> differences, Fractions x,
                        const Deadline& deadline, std::vector<Cut>& cuts) {
  Rounder rounder(known, x);
  std::vector<Cut> found;
  for (const Difference difference : differences) {
    if (std::optional<Cut> cut = rounder.round(difference)) found.push_back(*std::move(cut));
    if (deadline.passed_after(rounder.take_steps())) return;
  }
  choose_cuts(std::move(found), x, deadline, cuts);
}

}  // namespace ifvs::lp

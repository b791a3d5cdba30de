#include "lp/cut_program.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace ifvs::lp {
namespace {

// The total weight is scaled to 92 bits, and no cut may add more than 102 to a sum. So 2^23 cuts cannot overflow.
constexpr int scaled_bits = 92;
constexpr double most_from_one_cut = 0x1p102;
constexpr std::size_t most_cuts = 1 << 23;

constexpr double largest_cost = 1e6;  // beyond it HiGHS's tolerances fall below the precision of a double
constexpr double much_finer = 100;
constexpr std::size_t most_terms_added = 200'000;

Sum shifted(Sum value, int shift) { return shift >= 0 ? value << shift : value >> -shift; }

void keep_deepest(std::vector<Cut>& cuts, Fractions x) {
  std::vector<std::pair<double, std::size_t>> ranked;
  std::size_t terms = 0;
  for (std::size_t c = 0; c < cuts.size(); ++c) {
    ranked.emplace_back(-cuts[c].depth(x), c);
    terms += cuts[c].terms.size();
  }
  if (terms <= most_terms_added) return;
  std::ranges::sort(ranked);
  std::vector<Cut> deepest;
  for (terms = 0; terms <= most_terms_added; terms += deepest.back().terms.size())
    deepest.push_back(std::move(cuts[ranked[deepest.size()].second]));
  cuts = std::move(deepest);
}

}  // namespace

CutProgram::CutProgram(std::span<const Sum> weights, std::vector<Cut> constraints, Proposer proposer)
    : weights_(weights.begin(), weights.end()),
      settled_(weights.size(), Decision::open),
      constraints_(constraints.size()),
      x_(weights.size(), 0),
      reduced_cost_(weights.size()) {
  for (Index element = 0; element < weights_.size(); ++element) {
    if (weights_[element] != pinned) continue;
    weights_[element] = 0;
    settled_[element] = Decision::kept;
  }
  shift_ = scaled_bits - std::ilogb(static_cast<double>(std::accumulate(weights_.begin(), weights_.end(), Sum{1})));
  start_program(proposer);
  append(std::move(constraints));
}

// Only what is open has a cost, so that a heavy element which is decided no longer drowns the light ones.
double CutProgram::unit_for(const std::vector<Decision>& decisions) const {
  Sum heaviest = 0;
  for (Index element = 0; element < weights_.size(); ++element) {
    if (decisions[element] == Decision::open) heaviest = std::max(heaviest, weights_[element]);
  }
  return std::max(1.0, static_cast<double>(heaviest) / largest_cost);
}

void CutProgram::start_program(Proposer proposer) {
  unit_ = unit_for(settled_);
  uncosted_ = 0;
  costs_.assign(weights_.size(), 0);
  for (Index element = 0; element < weights_.size(); ++element) {
    if (settled_[element] == Decision::open) costs_[element] = static_cast<double>(weights_[element]) / unit_;
    if (settled_[element] == Decision::removed) uncosted_ += weights_[element];
  }
  if (proposer == Proposer::highs) program_.emplace(costs_, std::vector<double>(weights_.size(), 1));
  decisions_.assign(weights_.size(), Decision::open);
  set_decisions(settled_);
}

void CutProgram::set_decisions(const std::vector<Decision>& decisions) {
  for (Index element = 0; program_ && element < decisions.size(); ++element) {
    const Decision decision = decisions[element];
    if (decision != decisions_[element])
      program_->set_bounds(element, decision == Decision::removed ? 1 : 0, decision == Decision::kept ? 0 : 1);
  }
  decisions_ = decisions;
}

void CutProgram::settle(const std::vector<Decision>& decisions) {
  set_decisions(settled_ = decisions);
  if (much_finer * unit_for(settled_) < unit_) {
    start_program(program_ ? Proposer::highs : Proposer::dual_ascent);
  } else if (program_ && !cuts_.empty()) {
    program_->delete_rows(std::vector<int>(cuts_.size(), 1));
  }
  rows_.clear();
  terms_ = 0;
  append(std::exchange(cuts_, {}));
}

// Without a tenth of its elements, the program is quicker and its cuts stronger.
bool CutProgram::gains_by_settling(const std::vector<Decision>& decisions) const {
  return 10 * std::ranges::count(decisions, Decision::open) < 9 * std::ranges::count(settled_, Decision::open) ||
         much_finer * unit_for(decisions) < unit_;
}

void CutProgram::simplify(Cut& cut) const {
  for (const auto& [element, coefficient] : cut.terms) {
    if (settled_[element] == Decision::removed) cut.at_least -= coefficient;
  }
  cut.at_least = std::max<std::int64_t>(cut.at_least, 0);
  std::erase_if(cut.terms,
                [&](const auto& term) { return cut.at_least == 0 || settled_[term.first] != Decision::open; });
  if (cut.origin != no_index) return;  // a checker will work out its coefficients again
  for (auto& [element, coefficient] : cut.terms) coefficient = std::min(coefficient, cut.at_least);
}

void CutProgram::propagate(std::vector<Decision>& decisions) const {
  for (const Cut& cut : cuts_) {
    std::int64_t spare = -cut.at_least;
    for (const auto& [element, coefficient] : cut.terms)
      spare += decisions[element] == Decision::kept ? 0 : coefficient;
    for (const auto& [element, coefficient] : cut.terms) {
      if (coefficient > spare && decisions[element] == Decision::open) decisions[element] = Decision::removed;
    }
  }
}

std::size_t CutProgram::add(std::vector<Cut> cuts) {
  const auto inequality = [](const Cut& cut) { return std::tie(cut.terms, cut.at_least); };
  std::ranges::sort(cuts, {}, inequality);
  const auto are_same = [&](const Cut& a, const Cut& b) { return inequality(a) == inequality(b); };
  cuts.erase(std::unique(cuts.begin(), cuts.end(), are_same), cuts.end());
  keep_deepest(cuts, x_);
  const std::size_t count = cuts.size();
  if (count == 0 || cuts_.size() + count > most_cuts) return 0;
  drop_cuts_idle_for(8, 2);
  append(std::move(cuts));
  return count;
}

void CutProgram::append(std::vector<Cut> cuts) {
  SparseRows rows;
  for (Cut& cut : cuts) {
    simplify(cut);
    std::int64_t largest = 1;
    std::int64_t size = 0;
    for (const auto& [element, coefficient] : cut.terms) {
      largest = std::max(largest, coefficient);
      size += coefficient;
    }
    const double scale = std::ldexp(1.0, -std::ilogb(static_cast<double>(largest)));
    for (const auto& [element, coefficient] : cut.terms)
      rows.add_term(element, static_cast<double>(coefficient) * scale);
    rows.end_row(static_cast<double>(cut.at_least) * scale, unbounded);
    terms_ += cut.terms.size();
    rows_.push_back({.scale = scale, .size = static_cast<double>(std::max(size, cut.at_least))});
    cuts_.push_back(std::move(cut));
  }
  if (program_ && rows.size() > 0) program_->add_rows(rows);
}

// Long cuts slow every solve, so they may go sooner.
void CutProgram::drop_cuts_idle_for(int if_short, int if_long) {
  constexpr std::size_t longest_short = 20;
  std::vector<int> is_dropped(cuts_.size(), 0);
  std::size_t kept = constraints_;
  for (std::size_t c = constraints_; c < cuts_.size(); ++c) {
    if (rows_[c].idle > (cuts_[c].terms.size() > longest_short ? if_long : if_short)) {
      is_dropped[c] = 1;
      terms_ -= cuts_[c].terms.size();
    } else {
      std::swap(cuts_[kept], cuts_[c]);
      rows_[kept++] = rows_[c];
    }
  }
  if (kept == cuts_.size()) return;
  if (program_) program_->delete_rows(std::move(is_dropped));
  cuts_.resize(kept);
  rows_.resize(kept);
}

void CutProgram::solve(Sum enough, const Deadline& deadline, int most_iterations) {
  const double cutoff = (static_cast<double>(enough - uncosted_) - 0.99) / unit_ * (1 + 1e-9);
  Relaxed relaxed =
      program_ ? program_->solve(deadline, cutoff, most_iterations) : ascend_duals(costs_, cuts_, decisions_);
  x_ = std::move(relaxed.value);
  for (double& each : x_) each = each > 0 ? std::min(each, 1.0) : 0;
  multipliers_ = std::move(relaxed.dual);
  for (std::size_t c = 0; c < cuts_.size(); ++c) {
    Row& row = rows_[c];
    multipliers_[c] = multipliers_[c] > 0 ? multipliers_[c] * unit_ * (program_ ? row.scale : 1) : 0;
    const bool is_idle = multipliers_[c] == 0 && cuts_[c].violation(x_) * row.scale < -least_violation;
    row.idle = is_idle ? row.idle + 1 : 0;
  }
  find_bound();

  // Starting HiGHS again costs about as much as forty iterations.
  const auto passes = static_cast<std::uint64_t>(program_ ? (std::max(relaxed.iterations, 0) + 40) / 2 : 8);
  deadline.count((weights_.size() + terms_) * passes);
}

void CutProgram::find_bound() {
  std::ranges::transform(weights_, reduced_cost_.begin(), [this](Sum weight) { return shifted(weight, shift_); });
  bound_ = 0;
  for (std::size_t c = 0; c < cuts_.size(); ++c) {
    if (multipliers_[c] == 0) continue;
    const auto multiplier =
        static_cast<Sum>(std::min(std::ldexp(multipliers_[c], shift_), most_from_one_cut / (rows_[c].size + 1)));
    bound_ += multiplier * cuts_[c].at_least;
    for (const auto& [element, coefficient] : cuts_[c].terms) reduced_cost_[element] -= multiplier * coefficient;
  }
  for (Index element = 0; element < weights_.size(); ++element) {
    const Decision decision = decisions_[element];
    if (decision == Decision::removed || (decision == Decision::open && reduced_cost_[element] < 0))
      bound_ += reduced_cost_[element];
  }
}

double CutProgram::value() const { return std::ldexp(static_cast<double>(bound_), -shift_); }

Sum CutProgram::round_up(Sum scaled) const {
  scaled = std::clamp<Sum>(scaled, 0, Sum{2} << scaled_bits);
  return shift_ >= 0 ? -(-scaled >> shift_) : scaled << -shift_;
}

Decision CutProgram::decision_to_beat(Sum weight, Index element) const {
  const Sum cost = reduced_cost_[element];
  if (round_up(bound_ + (cost < 0 ? -cost : cost)) < weight) return Decision::open;
  return cost < 0 ? Decision::removed : Decision::kept;
}

}  // namespace ifvs::lp

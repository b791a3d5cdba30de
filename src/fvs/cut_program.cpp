#include "fvs/cut_program.hpp"

#include <algorithm>
#include <cmath>

namespace ifvs::fvs {
namespace {

// The total weight is scaled to so many bits, which leaves room for the sums over cuts.
constexpr int scaled_bits = 76;

Sum shifted(Sum value, int shift) { return shift >= 0 ? value << shift : value >> -shift; }

std::vector<double> costs_of(const Piece& graph, double unit) {
  std::vector<double> cost(graph.size());
  std::ranges::transform(graph.weight, cost.begin(), [unit](Sum weight) { return static_cast<double>(weight) / unit; });
  return cost;
}

}  // namespace

CutProgram::CutProgram(const Piece& graph)
    : graph_(graph),
      shift_(scaled_bits - std::ilogb(static_cast<double>(graph.total_weight() + 1))),
      scale_(std::ldexp(1.0, shift_)),
      unit_(std::max(1.0, static_cast<double>(std::ranges::max(graph.weight)) / 1e6)),
      program_(costs_of(graph, unit_), std::vector<double>(graph.size(), 1)),
      fates_(graph.size(), Fate::open),
      x_(graph.size(), 0),
      reduced_cost_(graph.size()) {}

void CutProgram::set_fates(const std::vector<Fate>& fates) {
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (fates[v] != fates_[v])
      program_.set_bounds(v, fates[v] == Fate::removed ? 1 : 0, fates[v] == Fate::kept ? 0 : 1);
  }
  fates_ = fates;
}

std::size_t CutProgram::add(std::vector<Cut> cuts) {
  std::ranges::sort(cuts);
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  if (cuts.empty()) return 0;
  drop_idle_cuts();
  SparseRows rows;
  for (Cut& cut : cuts) {
    for (const auto& [v, coefficient] : cut.terms) rows.add_term(v, coefficient);
    rows.end_row(cut.at_least, unbounded);
    cuts_.push_back(std::move(cut));
  }
  idle_.resize(cuts_.size(), 0);
  program_.add_rows(rows);
  return rows.size();
}

// Long cuts slow every solve, so they go sooner.
void CutProgram::drop_idle_cuts() {
  std::vector<int> is_dropped(cuts_.size());
  std::size_t kept = 0;
  for (std::size_t c = 0; c < cuts_.size(); ++c) {
    is_dropped[c] = int{idle_[c] > (cuts_[c].terms.size() > 20 ? 2 : 8)};
    if (is_dropped[c] != 0) continue;
    std::swap(cuts_[kept], cuts_[c]);
    idle_[kept++] = idle_[c];
  }
  if (kept < cuts_.size()) program_.delete_rows(std::move(is_dropped));
  cuts_.resize(kept);
  idle_.resize(kept);
}

std::uint64_t CutProgram::solve(Sum enough, const Deadline& deadline) {
  LinearProgram::Relaxed relaxed = program_.solve(deadline, (static_cast<double>(enough) - 0.99) / unit_ * (1 + 1e-9));
  x_ = std::move(relaxed.value);
  find_bound(relaxed.dual);
  std::uint64_t terms = graph_.size();
  for (std::size_t c = 0; c < cuts_.size(); ++c) {
    idle_[c] = cuts_[c].violation(x_) < -least_violation ? idle_[c] + 1 : 0;
    terms += cuts_[c].terms.size();
  }
  return terms * (static_cast<std::uint64_t>(std::max(relaxed.iterations, 0)) + 40) / 2;
}

void CutProgram::find_bound(std::span<const double> dual) {
  const double highest = std::ldexp(1.0, scaled_bits);
  std::ranges::transform(graph_.weight, reduced_cost_.begin(), [this](Sum weight) { return shifted(weight, shift_); });
  bound_ = 0;
  for (std::size_t c = 0; c < cuts_.size(); ++c) {
    if (!(dual[c] > 0)) continue;
    const auto multiplier = static_cast<Sum>(std::min(dual[c] * unit_ * scale_, highest));
    bound_ += multiplier * cuts_[c].at_least;
    for (const auto& [v, coefficient] : cuts_[c].terms) reduced_cost_[v] -= multiplier * coefficient;
  }
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (fates_[v] == Fate::removed || (fates_[v] == Fate::open && reduced_cost_[v] < 0)) bound_ += reduced_cost_[v];
  }
}

Sum CutProgram::round_up(Sum scaled) const {
  scaled = std::clamp<Sum>(scaled, 0, Sum{2} << scaled_bits);
  return shift_ >= 0 ? -(-scaled >> shift_) : scaled << -shift_;
}

Fate CutProgram::fate_to_beat(Sum weight, Vertex v) const {
  const Sum cost = reduced_cost_[v];
  if (round_up(bound_ + (cost < 0 ? -cost : cost)) < weight) return Fate::open;
  return cost < 0 ? Fate::removed : Fate::kept;
}

}  // namespace ifvs::fvs

#include "fvs/proof.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <optional>
#include <utility>

#include "base/gcd.hpp"
#include "base/turns.hpp"
#include "fvs/cuts.hpp"
#include "fvs/quick_bounds.hpp"
#include "fvs/reduce.hpp"
#include "lp/cut_program.hpp"

namespace ifvs::fvs {
namespace {

constexpr Vertex largest_program_for_a_proof = 100'000;

// Fine enough that rounding the multipliers costs far less than a unit of weight, if the sums can hold it.
Sum choose_scale(Sum total_weight) {
  constexpr Sum finest = 1'000'000'000;
  Sum scale = 1;
  while (scale < finest && total_weight < (max_total_weight >> 32) / scale) scale *= 10;
  return scale;
}

Subgraph all_edges(const Piece& graph) {
  Subgraph dense{SubgraphKind::dense};
  for (Vertex v = 0; v < graph.size(); ++v) {
    for (const Vertex u : graph.out[v]) {
      if (u > v) dense.cliques.push_back({v, u});
    }
  }
  return dense;
}

// For one component, in rounds of growing work.
class ProofSearch {
 public:
  ProofSearch(const Piece& graph, const Removal& of_outer, Sum scale)
      : graph_(graph), scale_(scale), packer_(graph, &packed_) {
    Removal answer(graph.size());
    for (Vertex v = 0; v < graph.size(); ++v) answer[v] = of_outer[graph.outer[v]];
    Sum unit = 0;
    for (const Sum weight : graph.weight) unit = weight == lp::pinned ? unit : greatest_common_divisor(unit, weight);
    answer_weight_ = graph.weight_of(answer);
    needed_ = answer_weight_ - unit + 1;
    is_done_ = unit == 0 || needed_ <= 0;
  }

  [[nodiscard]] std::size_t size() const { return graph_.out.total(); }
  [[nodiscard]] bool is_done() const { return is_done_; }

  void step(const Deadline& deadline) {
    const std::uint64_t steps = std::max<std::uint64_t>(1 << 20, 20 * size()) << std::min(round_, 24);
    const bool may_relax = graph_.size() <= largest_program_for_a_proof;
    if (round_ == 0 && !graph_.is_directed) by_degrees_ = bound_by_degrees(graph_);
    if (round_++ == 0 || !may_relax) by_packing_ = packer_.pack(steps, deadline);
    is_done_ = std::max(by_packing_, by_degrees_.bound) >= needed_ || (!may_relax && packer_.is_done());
    if (is_done_ || !may_relax || deadline.passed()) return;
    if (!program_) start_program();
    for (const std::uint64_t until = deadline.steps() + steps; !is_done_ && deadline.steps() < until;)
      is_done_ = !tighten(deadline);
    if (is_done_) program_.reset();
  }

  // In the vertices of the outer graph.
  void write(std::vector<Multiplier>& multipliers) && {
    const auto add = [&](Subgraph subgraph, Sum amount) {
      for (Vertex& v : subgraph.vertices) v = graph_.outer[v];
      for (std::vector<Vertex>& clique : subgraph.cliques) {
        for (Vertex& v : clique) v = graph_.outer[v];
      }
      if (amount > 0) multipliers.push_back({std::move(subgraph), amount});
    };
    const auto scaled = [this](double amount) {
      return static_cast<Sum>(std::round(amount * static_cast<double>(scale_)));
    };
    if (by_packing_ >= std::max(by_degrees_.bound, by_program_)) {
      for (auto& [cycle, amount] : packed_) add(std::move(cycle), amount * scale_);
    } else if (by_degrees_.bound > by_program_) {
      add(all_edges(graph_), scaled(by_degrees_.multiplier));
    } else {
      for (const auto& [origin, amount] : best_) add(std::move(subgraphs_[origin]), scaled(amount));
    }
  }

 private:
  void start_program() {
    using Proposer = lp::CutProgram::Proposer;
    std::vector<Sum> weight = graph_.weight;  // no proof needs more of one, and the rest would drown beside it
    for (Sum& each : weight) each = each == lp::pinned ? each : std::min(each, answer_weight_);
    program_.emplace(weight, std::vector<Cut>(),
                     lp::LinearProgram::is_available() ? Proposer::highs : Proposer::dual_ascent);
    FoundCuts found{.subgraphs = &subgraphs_};
    for (const Multiplier& each : packed_) found.add_cycle(each.subgraph.vertices);
    program_->add(std::move(found.cuts));
  }

  // One round of cuts. False if there is no use in another.
  bool tighten(const Deadline& deadline) {
    program_->solve(max_total_weight, deadline);
    if (values_.empty() || program_->value() > values_.back()) keep_multipliers();
    values_.push_back(std::max(program_->value(), values_.empty() ? 0 : values_.back()));
    if (by_program_ >= needed_ || deadline.passed()) return false;
    forget_subgraphs();
    return !has_stalled() && add_cuts(deadline);
  }

  void keep_multipliers() {
    constexpr double margin = 1e-3;  // for rounding them to the scale
    const double value = program_->value();
    by_program_ = std::min(program_->bound(), static_cast<Sum>(std::ceil(std::max(value - margin, 0.0))));
    best_.clear();
    for (std::size_t c = 0; c < program_->cuts().size(); ++c) {
      if (const double amount = program_->multipliers()[c]; amount > 0)
        best_.emplace_back(program_->cuts()[c].origin, amount);
    }
  }

  // Those whose cuts are no longer in use.
  void forget_subgraphs() {
    std::vector<bool> is_used(subgraphs_.size());
    for (const Cut& cut : program_->cuts()) is_used[cut.origin] = true;
    for (const auto& [origin, amount] : best_) is_used[origin] = true;
    for (std::size_t i = 0; i < subgraphs_.size(); ++i) {
      if (!is_used[i]) subgraphs_[i] = {};
    }
  }

  [[nodiscard]] bool has_stalled() const {
    constexpr std::size_t rounds = 10;
    constexpr double least_share = 0.03;  // of the gap
    if (values_.size() <= rounds) return false;
    const double gap = static_cast<double>(needed_ - 1) - values_.back();
    return values_.back() - values_[values_.size() - 1 - rounds] <= least_share * std::max(gap, 0.0);
  }

  bool add_cuts(const Deadline& deadline) {
    FoundCuts found{.subgraphs = &subgraphs_};
    if (!graph_.is_directed) find_density_cuts(graph_, program_->x(), values_.size(), deadline, found);
    find_cycle_cuts(graph_, program_->x(), deadline, found);
    find_clique_cuts(graph_, program_->x(), deadline, found);
    return program_->add(std::move(found.cuts)) > 0;
  }

  const Piece& graph_;
  Sum scale_;
  Sum answer_weight_;
  Sum needed_;  // the least bound that rounds up to the answer's weight
  bool is_done_;
  int round_ = 0;

  DegreeBound by_degrees_;

  std::vector<Multiplier> packed_;
  CyclePacker packer_;
  Sum by_packing_ = 0;

  std::optional<lp::CutProgram> program_;
  std::vector<Subgraph> subgraphs_;             // by the origins of the cuts
  std::vector<std::pair<Index, double>> best_;  // origins and their multipliers
  std::vector<double> values_;                  // the best so far, after each round of cuts
  Sum by_program_ = 0;
};

}  // namespace

Proof find_proof(const Piece& graph, const Removal& forced, const Removal& answer, std::size_t threads,
                 const Deadline& deadline) {
  Proof proof{.multipliers = {}, .scale = choose_scale(graph.total_weight())};
  const std::vector<Piece> components = split(graph, forced).pieces;
  std::deque<ProofSearch> searches;
  for (const Piece& component : components) searches.emplace_back(component, answer, proof.scale);
  search_in_turns(searches, threads, deadline);
  for (ProofSearch& search : searches) std::move(search).write(proof.multipliers);

  const auto ends_in_zero = [](const Multiplier& each) { return each.amount % 10 == 0; };
  for (; proof.scale > 1 && std::ranges::all_of(proof.multipliers, ends_in_zero); proof.scale /= 10) {
    for (Multiplier& each : proof.multipliers) each.amount /= 10;
  }
  return proof;
}

}  // namespace ifvs::fvs

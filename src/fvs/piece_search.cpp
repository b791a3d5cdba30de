#include "fvs/piece_search.hpp"

#include <algorithm>

#include "fvs/anneal.hpp"
#include "fvs/put_back.hpp"
#include "fvs/quick_bounds.hpp"
#include "fvs/tree_dp.hpp"

namespace ifvs::fvs {
namespace {

constexpr Vertex largest_linear_program = 30'000;
constexpr Vertex largest_for_forest_moves = 30'000;  // beyond it the trees are too deep to walk
constexpr std::uint64_t a_moment = 1 << 22;          // in steps

// A hundred steps for each edge, but on a large piece fewer, so that even a short time limit sees an annealing through.
std::uint64_t work_of_first_round(std::uint64_t size) { return std::clamp(a_moment, 4 * size, 100 * size); }

}  // namespace

PieceSearch::PieceSearch(const Piece& graph, SearchMonitor& monitor)
    : graph_(graph), problem_(graph), best_(problem_, &monitor) {
  if (graph.is_subdivided()) pin_order_.emplace(graph);
  best_.offer(pin_order_ ? pin_order_->greedy_removal() : greedy_removal(graph));
  if (!graph.is_directed) best_.raise_bound(bound_by_degrees(graph).bound);
}

void PieceSearch::step(const Deadline& deadline) {
  const bool may_branch = graph_.size() <= largest_linear_program;
  const std::uint64_t work = work_of_first_round(size()) << std::min(round_, 24);
  const auto goes_on = [&] { return !is_done() && !deadline.passed(); };
  improve(work, deadline);
  if (goes_on() && !may_branch) {
    if (!packer_) packer_ = std::make_unique<CyclePacker>(graph_);
    best_.raise_bound(packer_->pack(work / 4, deadline));
  }
  if (goes_on() && !graph_.is_directed) try_decomposition(work, deadline);
  if (goes_on() && may_branch) {
    if (!branch_and_cut_)
      branch_and_cut_ = std::make_unique<lp::BranchAndCut>(problem_, best_, lp::choose_proposer(graph_.size()));
    branch_and_cut_->run(4 * work, deadline);
  }
  ++round_;
  if (!is_done()) return;
  branch_and_cut_.reset();
  elimination_.reset();
}

void PieceSearch::improve(std::uint64_t work, const Deadline& deadline) {
  const bool walks = !graph_.is_directed && graph_.size() <= largest_for_forest_moves && round_ % 3 != 2;
  const auto seed = static_cast<std::uint64_t>(round_);
  Removal removed =
      pin_order_ ? pin_order_->anneal(best_.removed(), work, seed, deadline)
                 : anneal(graph_, best_.removed(), walks ? Moves::in_forest : Moves::in_order, work, seed, deadline);
  if (!graph_.is_directed || graph_.size() <= largest_linear_program) put_back(graph_, removed, deadline);
  best_.offer(std::move(removed));
}

void PieceSearch::try_decomposition(std::uint64_t work, const Deadline& deadline) {
  constexpr std::uint64_t most_states = 30'000'000;  // each may leave a trace of 12 bytes
  const std::size_t widest =
      elimination_ ? elimination_->width : std::min(10 + 2 * static_cast<std::size_t>(round_), widest_decomposition);
  std::optional<Elimination> other = eliminate_by_least_fill(graph_, widest, static_cast<std::uint64_t>(round_),
                                                             std::max(2 * work, a_moment), deadline);
  if (other && (!elimination_ || other->cost < elimination_->cost)) elimination_ = std::move(other);

  const std::uint64_t states = std::min(std::max(work / 16, 50 * size() + 5000), most_states);
  if (!elimination_ || elimination_->cost > 30 * static_cast<double>(states)) return;
  if (std::optional<Removal> optimum = solve_over_decomposition(graph_, *elimination_, states, deadline)) {
    best_.offer(*std::move(optimum));
    best_.raise_bound(best_.weight());
  }
}

}  // namespace ifvs::fvs

// While some cycle of ties exists, one of its arcs splits the optima in two: those that differ from the present
// solution in that arc, and those that agree. Going round the cycle gives a new optimum in the first half. That half is
// searched with the arc locked; then the cycle is undone, and the second half is searched.
#include <algorithm>
#include <ifvs/enumerate.hpp>
#include <utility>

#include "analysis/ties.hpp"
#include "flow/optimal_flow.hpp"
#include "network/sorted_problem.hpp"

namespace ifvs {

class Optima::Search {
 public:
  Search(const SortedProblem& problem, const Options& options)
      : arc_of_(problem.intervals.size), is_cover_(options.is_cover()) {
    const SortedSolution solution = solve_by_position(problem, problem.limits, options.progress);
    const auto size = static_cast<Index>(problem.intervals.size);
    flow_.load(problem, {.begin = 0, .end = size}, solution, problem.limits);
    for (Index position = 0; position < size; ++position) arc_of_[problem.timeline.order[position]] = position;
    removed_weight_ = problem.removed_weight(solution.removed_weight);
  }

  [[nodiscard]] bool has_next() const { return has_next_; }
  [[nodiscard]] Sum removed_weight() const { return removed_weight_; }

  // The network always holds the optimum that is to be given next.
  std::vector<std::size_t> take() {
    std::vector<std::size_t> removed;
    for (std::size_t interval = 0; interval < arc_of_.size(); ++interval) {
      if (flow_.kept[arc_of_[interval]] == is_cover_) removed.push_back(interval);
    }
    while (has_next_ && !branch()) has_next_ = backtrack();
    return removed;
  }

 private:
  struct Split {
    Index arc;
    std::vector<Move> cycle;  // to undo; empty during the second half
  };

  bool branch() {
    ties_.build(flow_);
    const std::span<const Move> choices = ties_.moves_on_cycles();
    if (choices.empty()) return false;
    const Move choice = choices.front();
    std::vector<Move> cycle = ties_.shortest_path(choice.head, choice.tail);
    cycle.push_back(choice);
    for (const Move move : cycle) flow_.make(move);
    flow_.locked[choice.arc] = true;
    splits_.push_back({.arc = choice.arc, .cycle = std::move(cycle)});
    return true;
  }

  bool backtrack() {
    for (; !splits_.empty() && splits_.back().cycle.empty(); splits_.pop_back()) {
      flow_.locked[splits_.back().arc] = false;
    }
    if (splits_.empty()) return false;
    for (const Move move : std::exchange(splits_.back().cycle, {})) flow_.make(move.reversed());
    return true;
  }

  std::vector<Index> arc_of_;
  bool is_cover_;
  Sum removed_weight_ = 0;
  OptimalFlow flow_;
  Ties ties_;
  std::vector<Split> splits_;
  bool has_next_ = true;
};

Optima::Optima(const Intervals& intervals, const Options& options)
    : search_(std::make_unique<Search>(SortedProblem(intervals, options), options)) {}

Optima::Optima(Optima&& other) noexcept = default;
Optima& Optima::operator=(Optima&& other) noexcept = default;
Optima::~Optima() = default;

std::optional<std::vector<std::size_t>> Optima::next() {
  if (!has_next()) return std::nullopt;
  return search_->take();
}

bool Optima::has_next() const { return search_->has_next(); }

Sum Optima::removed_weight() const { return search_->removed_weight(); }

}  // namespace ifvs

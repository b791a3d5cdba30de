#include "flow/stream_solver.hpp"

#include <algorithm>
#include <compare>
#include <ifvs/error.hpp>

#include "model/weights.hpp"

namespace ifvs {

bool StreamSolver::EndsEarlier::operator()(const Open& a, const Open& b) const {
  const std::strong_ordering order = a.end <=> b.end;
  return order != 0 ? order < 0 : a.position < b.position;
}

void StreamSolver::push(const StreamRow& row) {
  const bool closed = options_.ends == Ends::closed;
  while (!open_.empty()) {
    const std::strong_ordering order = open_.top().end <=> row.start;
    touches_ = touches_ || order == 0;
    if (closed ? order >= 0 : order > 0) break;
    close_earliest();
  }

  const Open open{row.end, next_position()};
  Held& held = held_.emplace_back(Held{.weight = row.weight, .pinned = row.pinned});
  if (!closed && row.start == row.end) {
    held.reach = open.position;
  } else {
    open_.push(open);
    if (greedy_) keep_or_remove_latest(open);
  }
  const auto overlap = static_cast<std::int64_t>(open_.size());
  held.overloaded = overlap > options_.max_overlap;
  peak_overlap_ = std::max(peak_overlap_, overlap);
}

void StreamSolver::end_group() {
  while (!open_.empty()) close_earliest();
  kept_.clear();
}

void StreamSolver::close_earliest() {
  if (const Position row = open_.top().position; row >= first_) {  // a removed row may have been taken already
    Held& held = held_[row - first_];
    held.reach = next_position();
    if (greedy_ && !held.removed) --kept_and_open_;
  }
  open_.pop();
}

void StreamSolver::keep_or_remove_latest(const Open& row) {
  if (kept_.size() > 2 * kept_and_open_ + 4) {
    std::erase_if(kept_, [&](const Open& kept) { return !is_open(kept.position); });
    std::ranges::make_heap(kept_, EndsEarlier());
  }
  kept_.push_back(row);
  std::ranges::push_heap(kept_, EndsEarlier());
  if (std::cmp_less(kept_and_open_, options_.max_overlap)) {
    ++kept_and_open_;
    return;
  }
  std::ranges::pop_heap(kept_, EndsEarlier());
  held_[kept_.back().position - first_].removed = true;
  kept_.pop_back();
}

// The most rows that have all ended, and lie on no overloaded point at or after the first row left.
std::size_t StreamSolver::closed_prefix() const {
  std::size_t prefix = 0;
  Position reach = 0;
  std::size_t overloaded = 0;  // the first such row from `count` on
  for (std::size_t count = 1; count <= held_.size() && held_[count - 1].reach != still_open; ++count) {
    reach = std::max(reach, held_[count - 1].reach);
    overloaded = std::max(overloaded, count);
    while (overloaded < held_.size() && !held_[overloaded].overloaded) ++overloaded;
    if (first_ + overloaded >= reach) prefix = count;
  }
  return prefix;
}

void StreamSolver::solve_prefix(std::size_t count) {
  std::vector<Interval> prefix;
  prefix.reserve(count);
  DecimalColumn column;
  for (std::size_t i = 0; i < count; ++i) {
    const Held& held = held_[i];
    prefix.push_back({.start = static_cast<Coordinate>(i),
                      .end = static_cast<Coordinate>(held.reach - first_),
                      .pinned = held.pinned});
    column.push_back(held.weight);
  }
  const Weights weights = to_weights(std::move(column), 0);
  if (weights.error_bound) throw InvalidInput(std::string(weights_too_wide));
  Intervals intervals(prefix);
  weights.lend_to(intervals);

  Options options = options_;
  options.ends = Ends::half_open;
  const Solution solution = solve(intervals, options);
  for (const std::size_t i : solution.removed) held_[i].removed = true;
  for (const Price& price : solution.prices) held_[price.interval].price = {price.amount, weights.exponent};
  solved_up_to_ = first_ + count;
}

void StreamSolver::settle() {
  if (!greedy_) solve_prefix(closed_prefix());
}

std::optional<DecidedRow> StreamSolver::take() {
  if (held_.empty()) return std::nullopt;
  const Held& held = held_.front();
  if (greedy_ ? !held.removed && held.reach == still_open : first_ >= solved_up_to_) return std::nullopt;
  const DecidedRow decision{.removed = held.removed,
                            .lane = held.removed || options_.max_overlap == 0 ? no_lane : free_lane(held.reach),
                            .weight = held.weight,
                            .price = held.price};
  held_.pop_front();
  ++first_;
  return decision;
}

Lane StreamSolver::free_lane(Position reach) {
  if (reach == first_) return 1;  // an empty interval overlaps nothing
  auto lane = static_cast<Lane>(lanes_.size() + 1);
  if (!lanes_.empty() && lanes_.top().first <= first_) {
    lane = lanes_.top().second;
    lanes_.pop();
  }
  lanes_.emplace(reach, lane);
  return lane;
}

}  // namespace ifvs

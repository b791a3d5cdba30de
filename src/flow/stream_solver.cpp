#include "flow/stream_solver.hpp"

#include <algorithm>
#include <compare>
#include <ifvs/error.hpp>

#include "base/random.hpp"
#include "model/limits.hpp"
#include "model/weights.hpp"

namespace ifvs {

bool StreamSolver::Candidate::operator<(const Candidate& other) const {
  const std::strong_ordering order = end <=> other.end;
  return order != 0 ? order < 0 : tie_break < other.tie_break;
}

StreamSolver::StreamSolver(Options options, SweepRules rules, bool greedy)
    : options_(std::move(options)),
      greedy_(greedy),
      has_lanes_(options_.is_cover() || Limits(options_).greatest() > 0),
      sweep_(
          std::move(rules), [this](const SweptPoint& point) { visit(point); }, [this](Position row) { close(row); }) {}

void StreamSolver::push(const StreamRow& row, Group group) {
  const Position position = first_ + held_.size();
  const bool covers_a_point = sweep_.add(group, row.start, row.end, row.number, position);
  held_.push_back({.weight = row.weight,
                   .from = next_point_,
                   .to = covers_a_point ? still_open : next_point_,
                   .pinned = row.pinned});
  if (!greedy_ || !covers_a_point) return;
  if (std::ssize(carried_) > 2 * carried_and_open_ + 4) {
    std::erase_if(carried_, [&](const Candidate& candidate) { return !is_open(candidate.position); });
    std::make_heap(carried_.begin(), carried_.end());
  }
  carried_.push_back({row.end, options_.seed ? random_bits(*options_.seed, position) : position, position});
  std::push_heap(carried_.begin(), carried_.end());
  ++carried_and_open_;
}

void StreamSolver::end_group() {
  sweep_.end_group();
  carried_.clear();
}

void StreamSolver::close(Position row) {
  if (row < first_) return;  // a removed row may have been taken already
  Held& held = held_[row - first_];
  held.to = next_point_;
  if (greedy_ && held.carried) --carried_and_open_;
}

void StreamSolver::visit(const SweptPoint& point) {
  ++next_point_;
  const std::int64_t room = options_.is_cover() ? std::max<std::int64_t>(point.overlap - point.limit, 0) : point.limit;
  if (!greedy_) points_.push_back({point.name, point.limit, point.overlap > point.limit && point.overlap > room});
  for (; carried_and_open_ > room; --carried_and_open_) {
    std::pop_heap(carried_.begin(), carried_.end());
    held_[carried_.back().position - first_].carried = false;
    carried_.pop_back();
  }
}

// The most rows that have all ended, and lie on no point that binds from the start of the first row left.
std::size_t StreamSolver::closed_prefix() const {
  const Position first_point = next_point_ - points_.size();
  std::size_t prefix = 0;
  Position reach = 0;
  Position binding = first_point;
  for (std::size_t count = 1; count <= held_.size() && held_[count - 1].to != still_open; ++count) {
    reach = std::max(reach, held_[count - 1].to);
    binding = std::max(binding, count < held_.size() ? held_[count].from : next_point_);
    while (binding < next_point_ && !points_[binding - first_point].binds) ++binding;
    if (binding >= reach) prefix = count;
  }
  return prefix;
}

// Its coordinates are the numbers of the points.
Options StreamSolver::question_for(Position points_end) const {
  Options question = options_;
  question.ends = Ends::half_open;
  if (question.seed) question.seed = random_bits(*question.seed, first_);
  if (uniform_cap(options_)) return question;
  std::vector<Limit>& lines = question.is_cover() ? question.floors : question.caps;
  if (question.is_cover()) question.min_overlap = 0;
  lines.clear();
  const Position first_point = next_point_ - points_.size();
  for (Position point = first_point; point < points_end; ++point) {
    const std::int64_t limit = points_[point - first_point].limit;
    if (lines.empty() || lines.back().count != limit)
      lines.push_back({.count = limit, .start = static_cast<Coordinate>(point)});
    lines.back().end = static_cast<Coordinate>(point + 1);
  }
  return question;
}

std::vector<StreamPrice> StreamSolver::solve_prefix(std::size_t count) {
  std::vector<Interval> prefix;
  prefix.reserve(count);
  DecimalColumn column;
  Position points_end = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const Held& held = held_[i];
    prefix.push_back(
        {.start = static_cast<Coordinate>(held.from), .end = static_cast<Coordinate>(held.to), .pinned = held.pinned});
    column.push_back(held.weight);
    points_end = std::max(points_end, held.to);
  }
  const Weights weights = to_weights(std::move(column), 0);
  if (weights.error_bound) throw InvalidInput(std::string(weights_too_wide));
  Intervals intervals(prefix);
  weights.lend_to(intervals);

  const Options question = question_for(points_end);
  const Solution solution = question.is_cover() ? cover(intervals, question) : solve(intervals, question);
  for (std::size_t i = 0; i < count; ++i) held_[i].carried = !question.is_cover();
  for (const std::size_t i : solution.removed) held_[i].carried = question.is_cover();
  solved_up_to_ = first_ + count;

  std::vector<StreamPrice> prices;
  const auto add = [&](const PointPrice& price) {
    const auto point = static_cast<Position>(point_of(price, intervals, question));
    prices.push_back({points_[point - (next_point_ - points_.size())].name, weights.value(price.amount)});
  };
  for (const Price& price : solution.prices) add({.interval = price.interval, .amount = price.amount});
  std::ranges::for_each(solution.point_prices, add);
  const Position still_needed = count < held_.size() ? held_[count].from : next_point_;
  points_.erase(points_.begin(), points_.end() - static_cast<std::ptrdiff_t>(next_point_ - still_needed));
  return prices;
}

std::vector<StreamPrice> StreamSolver::settle() {
  return greedy_ ? std::vector<StreamPrice>() : solve_prefix(closed_prefix());
}

std::optional<DecidedRow> StreamSolver::take() {
  if (held_.empty()) return std::nullopt;
  const Held& held = held_.front();
  const bool removed = held.carried == options_.is_cover();
  if (greedy_ ? held.to == still_open && (held.carried || !removed) : first_ >= solved_up_to_) return std::nullopt;
  const DecidedRow decision{
      .removed = removed, .lane = removed || !has_lanes_ ? no_lane : free_lane(held), .weight = held.weight};
  held_.pop_front();
  ++first_;
  return decision;
}

Lane StreamSolver::free_lane(const Held& row) {
  if (row.from == row.to) return 1;  // an empty interval overlaps nothing
  auto lane = static_cast<Lane>(lanes_.size() + 1);
  if (!lanes_.empty() && lanes_.top().first <= row.from) {
    lane = lanes_.top().second;
    lanes_.pop();
  }
  lanes_.emplace(row.to, lane);
  return lane;
}

}  // namespace ifvs

#include "flow/stream_sweep.hpp"

#include <algorithm>
#include <utility>

namespace ifvs {
namespace {

// No cell can hold these.
constexpr StreamPoint before_all{{-1, 2001}};
constexpr StreamPoint after_all{{1, 2001}};

}  // namespace

bool is_on_grid(const Decimal& value, const Decimal& spacing) {
  if (value.exponent >= 0 && spacing.mantissa == 1) return true;
  if (normalized(value).exponent < 0) return false;
  return in_units(value, 0).value_or(0) % spacing.mantissa == 0;
}

StreamSweep::StreamSweep(SweepRules rules, std::function<void(const SweptPoint&)> on_point,
                         std::function<void(std::size_t)> on_close)
    : rules_(std::move(rules)), on_point_(std::move(on_point)), on_close_(std::move(on_close)) {}

bool StreamSweep::add(Group group, const Decimal& start, const Decimal& end, std::size_t number, std::size_t position) {
  check_spacing(start);
  check_spacing(end);
  const bool is_empty = rules_.ends == Ends::half_open && start == end;
  if (!group_ && !is_empty) {
    group_ = group;
    now_ = rules_.are_floors ? before_all : StreamPoint{start};
    step_ = rules_.schedule->at(group, now_);
    latest_end_ = end;
    advance({start}, true);
  } else if (group_) {
    advance({is_empty ? std::min(start, latest_end_) : start}, false);
  }
  touches_ =
      touches_ || (last_end_ && (*last_end_ <=> start) == 0) || (!open_.empty() && (open_.top().end <=> start) == 0);
  if (is_empty) return false;
  open_.push({end, number, position});
  name_ = {.row = number};
  latest_end_ = std::max(latest_end_, end);
  peak_overlap_ = std::max(peak_overlap_, std::ssize(open_));
  return true;
}

void StreamSweep::end_group() {
  if (!group_) return;
  advance({latest_end_, rules_.ends == Ends::closed}, false);
  if (rules_.are_floors) advance(after_all, true);
  group_.reset();
  last_end_.reset();
}

void StreamSweep::check_spacing(const Decimal& value) {
  if (!rules_.spacing || is_on_grid(value, *rules_.spacing)) return;
  if (relied_on_spacing_) {
    throw InvalidInput(
        "with closed ends, a fraction after many whole numbers changes what counts as a point, and --sorted cannot go "
        "back; leave it out");
  }
  rules_.spacing.reset();
}

Decimal StreamSweep::value_of(const StreamPoint& point) const {
  return point.after && rules_.spacing ? ifvs::add(point.value, *rules_.spacing).value_or(point.value) : point.value;
}

void StreamSweep::advance(const StreamPoint& to, bool outside) {
  while (now_ < to) {
    StreamPoint next = to;
    PointName name;
    const bool is_idle = open_.empty() && !rules_.are_floors;  // no cap matters there
    if (!is_idle && step_.next != nullptr && step_.next->at <= next) {
      next = step_.next->at;
      name = {name_.row, step_.next->anchor, step_.next->line};
    }
    if (!rules_.one_cap && !open_.empty() && point_after(open_.top()) < next) {
      next = point_after(open_.top());
      name = {open_.top().number, Anchor::after_end};
    }
    if (!is_idle) tell_of_point(next, outside);

    now_ = next;
    if (name.row != 0) name_ = name;
    if (step_.next != nullptr && step_.next->at <= now_) step_ = rules_.schedule->at(group_.value_or(0), now_);
    for (; !open_.empty() && point_after(open_.top()) <= now_; open_.pop()) {
      if (name.row == 0) name_ = {open_.top().number, Anchor::after_end};
      last_end_ = open_.top().end;
      on_close_(open_.top().position);
    }
  }
}

void StreamSweep::tell_of_point(const StreamPoint& past, bool outside) {
  if (now_.after && !past.after && rules_.spacing && value_of(now_) == past.value) {  // nothing lies between 4 and 5
    relied_on_spacing_ = true;
    return;
  }
  if (!open_.empty() && !step_.bound) throw StreamHasNoLimit(open_.top().number, value_of(now_));
  if (!step_.bound) return;
  if (!open_.empty()) on_point_({name_, std::ssize(open_), step_.bound->count});
  if (rules_.on_segment) rules_.on_segment({value_of(now_), value_of(past), std::ssize(open_), *step_.bound}, outside);
}

}  // namespace ifvs

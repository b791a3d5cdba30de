#include "base/deadline.hpp"

#include <algorithm>
#include <ifvs/error.hpp>

namespace ifvs {
namespace {

using Seconds = std::chrono::duration<double>;

SearchMonitor::Clock::duration as_duration(double seconds) {
  constexpr double a_lifetime = 3e9;  // the clock overflows at three times this
  return std::chrono::duration_cast<SearchMonitor::Clock::duration>(Seconds(std::min(seconds, a_lifetime)));
}

double limit_of(const Options& options) {
  const double seconds = options.time_limit.value_or(default_time_limit);
  if (seconds >= 0) return seconds;
  throw InvalidInput("time_limit must be 0 seconds or more");
}

}  // namespace

SearchMonitor::SearchMonitor(const Options& options)
    : options_(options), end_(begin_ + as_duration(limit_of(options))) {}

double SearchMonitor::seconds_used() const { return Seconds(Clock::now() - begin_).count(); }

double SearchMonitor::seconds_left() const { return Seconds(end_ - Clock::now()).count(); }

void SearchMonitor::add(Sum to_best, Sum to_bound) {
  const std::lock_guard lock(mutex_);
  best_ += to_best;
  bound_ += to_bound;
}

void SearchMonitor::start_telling_bounds() {
  const std::lock_guard lock(mutex_);
  tells_bounds_ = true;
  next_report_ = begin_;
}

void SearchMonitor::poll(Clock::time_point now) {
  if (!options_.progress && !options_.on_bounds) return;
  const std::lock_guard lock(mutex_);
  if (!cancelled_ && now >= next_report_) {
    next_report_ = now + std::chrono::milliseconds(50);
    if (options_.on_bounds && tells_bounds_) options_.on_bounds(best_, bound_);
    const double used = now < end_ ? Seconds(now - begin_) / Seconds(end_ - begin_) : 1.0;
    cancelled_ = options_.progress && !options_.progress(used);
  }
  if (cancelled_) throw Cancelled();
}

bool Deadline::passed() const {
  constexpr std::uint64_t steps_between_looks = 1 << 15;
  const auto now = SearchMonitor::Clock::now();
  monitor_->poll(now);
  if (now >= end_) {
    overtime_ -= std::min(overtime_, steps_ - last_look_);
    has_passed_ = overtime_ == 0;
  }
  last_look_ = steps_;
  next_look_ = steps_ + steps_between_looks;
  return has_passed_;
}

Deadline Deadline::with_overtime(std::uint64_t steps) const {
  Deadline later(*monitor_);
  later.end_ = end_;
  later.overtime_ = steps;
  return later;
}

Deadline Deadline::leaving(double seconds) const {
  Deadline sooner = *this;
  sooner.end_ -= as_duration(std::max(0.0, seconds - 0.5));
  return sooner;
}

}  // namespace ifvs

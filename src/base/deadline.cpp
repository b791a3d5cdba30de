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

void SearchMonitor::add(Sum to_best, Sum to_bound) {
  const std::lock_guard lock(mutex_);
  best_ += to_best;
  bound_ += to_bound;
}

void SearchMonitor::poll(Clock::time_point now) {
  if (!options_.progress && !options_.on_bounds) return;
  const std::lock_guard lock(mutex_);
  if (!cancelled_ && now >= next_report_) {
    next_report_ = now + std::chrono::milliseconds(50);
    if (options_.on_bounds) options_.on_bounds(best_, bound_);
    const double used = now < end_ ? Seconds(now - begin_) / Seconds(end_ - begin_) : 1.0;
    cancelled_ = options_.progress && !options_.progress(used);
  }
  if (cancelled_) throw Cancelled();
}

bool Deadline::passed() const {
  const auto now = SearchMonitor::Clock::now();
  monitor_->poll(now);
  return now >= end_;
}

double Deadline::seconds_left() const { return std::max(0.0, Seconds(end_ - SearchMonitor::Clock::now()).count()); }

Deadline Deadline::share(double fraction) const {
  Deadline earlier = *this;
  earlier.end_ -= as_duration(seconds_left() * (1 - std::min(fraction, 1.0)));
  return earlier;
}

}  // namespace ifvs

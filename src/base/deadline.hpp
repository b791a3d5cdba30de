// The time limit of a search, its parts, and what the caller is told meanwhile.
#pragma once

#include <chrono>
#include <functional>
#include <ifvs/solve.hpp>
#include <mutex>

namespace ifvs {

// One for each call of the library. Any thread may use it.
class SearchMonitor {
 public:
  using Clock = std::chrono::steady_clock;

  // The time starts now. The options must outlive it.
  explicit SearchMonitor(const Options& options);

  [[nodiscard]] Clock::time_point end() const { return end_; }

  // Changes the weight of the best answer, and the lower bound on it, by so much.
  void add(Sum to_best, Sum to_bound);

  // Calls Options::progress and Options::on_bounds, a few times a second at most. Throws Cancelled.
  void poll(Clock::time_point now);

 private:
  const Options& options_;
  const Clock::time_point begin_ = Clock::now();
  const Clock::time_point end_;
  std::mutex mutex_;
  Clock::time_point next_report_ = begin_;
  Sum best_ = 0;
  Sum bound_ = 0;
  bool cancelled_ = false;
};

class Deadline {
 public:
  explicit Deadline(SearchMonitor& monitor) : monitor_(&monitor), end_(monitor.end()) {}

  // Ask every millisecond or so. Throws Cancelled.
  [[nodiscard]] bool passed() const;

  [[nodiscard]] double seconds_left() const;

  // An earlier one, after this fraction of the time that is left.
  [[nodiscard]] Deadline share(double fraction) const;

  [[nodiscard]] SearchMonitor& monitor() const { return *monitor_; }

 private:
  SearchMonitor* monitor_;
  SearchMonitor::Clock::time_point end_;
};

}  // namespace ifvs

// The time limit of a search, and what the caller is told meanwhile.
//
// The clock only ever ends a search. What a search does before that is decided by counting work, so one that ends in
// time gives the same answer whatever the limit, the load on the machine and the threads.
#pragma once

#include <chrono>
#include <cstdint>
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
  [[nodiscard]] double seconds_used() const;
  [[nodiscard]] double seconds_left() const;

  // Changes the weight of the best answer, and the lower bound on it, by so much.
  void add(Sum to_best, Sum to_bound);

  // Every part now has an answer, so the weights add up to that of a whole one, and may be told.
  void start_telling_bounds();

  // Calls Options::progress and Options::on_bounds, a few times a second at most. Throws Cancelled.
  void poll(Clock::time_point now = Clock::now());

 private:
  const Options& options_;
  const Clock::time_point begin_ = Clock::now();
  const Clock::time_point end_;
  std::mutex mutex_;
  Clock::time_point next_report_ = begin_;
  Sum best_ = 0;
  Sum bound_ = 0;
  bool tells_bounds_ = false;
  bool cancelled_ = false;
};

// Each thread needs its own copy. Every question throws Cancelled if the caller wants to stop.
class Deadline {
 public:
  explicit Deadline(SearchMonitor& monitor) : monitor_(&monitor), end_(monitor.end()) {}

  [[nodiscard]] bool passed() const;

  // For any loop whose length the input decides. It counts the steps since the last call, each of a few nanoseconds,
  // and looks at the clock only when they add up.
  [[nodiscard]] bool passed_after(std::uint64_t steps) const {
    steps_ += steps;
    return steps_ >= next_look_ ? passed() : has_passed_;
  }

  // Only counts them.
  void count(std::uint64_t steps) const { steps_ += steps; }

  // All that were counted: a measure of the work done.
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

  // For finishing an answer: one that passes only so many steps after this one is seen to.
  [[nodiscard]] Deadline with_overtime(std::uint64_t steps) const;

  // For a search that has so many seconds of work to do when it stops. Half a second of that may come after the limit,
  // so only large inputs lose any time.
  [[nodiscard]] Deadline leaving(double seconds) const;

 private:
  SearchMonitor* monitor_;
  SearchMonitor::Clock::time_point end_;
  mutable std::uint64_t overtime_ = 0;
  mutable std::uint64_t steps_ = 0;
  mutable std::uint64_t last_look_ = 0;
  mutable std::uint64_t next_look_ = 0;
  mutable bool has_passed_ = false;
};

}  // namespace ifvs

// Adds up work from any thread, tells the caller's callback, and turns its refusal into Cancelled.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <ifvs/error.hpp>
#include <mutex>
#include <utility>

namespace ifvs {

class Progress {
 public:
  Progress(std::function<bool(double)> callback, double total) : callback_(std::move(callback)), total_(total) {}

  // Takes a lock, so call it after some thousands of steps rather than after each.
  void advance(double work) {
    if (!callback_) return;
    const std::lock_guard lock(mutex_);
    done_ += work;
    cancelled_ = cancelled_ || !callback_(done_ < total_ ? done_ / total_ : 1.0);
    if (cancelled_) throw Cancelled();
  }

  // Only asks whether to go on.
  void poll() { advance(0); }

 private:
  std::function<bool(double)> callback_;
  std::mutex mutex_;
  double total_;
  double done_ = 0;
  bool cancelled_ = false;
};

// One thread's view of a Progress, cheap enough to tell about every small step: it passes on the position only once
// some milliseconds' worth of steps have been taken.
class Meter {
 public:
  explicit Meter(Progress& progress) : progress_(&progress) {}

  // For one task, worth `work`, that will take about so many steps.
  Meter(Progress& progress, double work, std::size_t steps)
      : progress_(&progress), work_a_step_(work / static_cast<double>(steps + 1)) {}

  // For another thread that shares the task in hand. It only asks whether to go on.
  [[nodiscard]] Meter for_helper() const { return Meter(*progress_); }

  // The task in hand is done, and the next is worth `work`.
  void next_task(double work) {
    task_begin_ = position_ = task_end_;
    task_end_ += work;
  }

  void reach(double fraction_of_task) { position_ = task_begin_ + fraction_of_task * (task_end_ - task_begin_); }

  // Throws Cancelled if the caller wants to stop.
  void count(std::size_t steps) {
    steps_ += steps;
    if (steps_ >= steps_between_reports) report();
  }

  // Everything is done, and was worth `work` in all.
  void finish(double work) {
    position_ = work;
    steps_ = 0;
    report();
  }

 private:
  static constexpr std::size_t steps_between_reports = std::size_t{1} << 14;

  void report() {
    position_ += work_a_step_ * static_cast<double>(steps_);
    progress_->advance(std::max(0.0, position_ - reported_));
    reported_ = std::max(reported_, position_);
    steps_ = 0;
  }

  Progress* progress_;
  double work_a_step_ = 0;
  double task_begin_ = 0;
  double task_end_ = 0;
  double position_ = 0;
  double reported_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace ifvs

// Runs a call of the library without the GIL, and stops it when a signal handler raises, as that of Ctrl-C does.
#pragma once

#include <nanobind/nanobind.h>

#include <atomic>
#include <chrono>
#include <future>
#include <ifvs/error.hpp>
#include <ifvs/solve.hpp>

#include "gil.hpp"

namespace ifvs::python {

// Taking the GIL can mean waiting for another thread, so it is done rarely.
inline constexpr std::chrono::milliseconds signal_period{50};

template <class Work>
auto run_here(Options options, const Work& work, WithoutGil& gil) {
  using Clock = std::chrono::steady_clock;
  options.progress = [&gil, due = Clock::now() + signal_period](double) mutable {
    if (Clock::now() < due) return true;
    due = Clock::now() + signal_period;
    return !gil.signal_raised();
  };
  return work(options);
}

// Only Python's main thread sees signals. Were it one of several workers, it might be left waiting for the others.
template <class Work>
auto run_and_watch(Options options, const Work& work, WithoutGil& gil) {
  std::atomic<bool> stop = false;
  options.progress = [&](double) { return !stop; };
  auto result = std::async(std::launch::async, [&] { return work(options); });
  while (!stop && result.wait_for(signal_period) == std::future_status::timeout) stop = gil.signal_raised();
  if (stop) throw Cancelled();  // the future's destructor waits for the work
  return result.get();
}

template <class Work>
auto interruptible(const Options& options, const Work& work) {
  try {
    WithoutGil gil;
    return options.threads == 1 ? run_here(options, work, gil) : run_and_watch(options, work, gil);
  } catch (const Cancelled&) {
    throw nanobind::python_error();
  }
}

}  // namespace ifvs::python

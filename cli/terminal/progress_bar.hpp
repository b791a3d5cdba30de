// Shows a stage of the work on standard error, if that is a terminal, once the program has run for a second.
#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <string>
#include <thread>

#include "io/output/output_file.hpp"

namespace ifvs::cli {

// It is wiped when it goes out of scope, so let it go before printing.
class ProgressBar {
 public:
  ProgressBar(std::string label, bool wanted);

  // For work that writes as it goes: no bar is drawn among rows that go to the terminal.
  ProgressBar(std::string label, bool wanted, const io::Outputs& outputs);

  // For Options::progress; null where nothing is shown. Until it is first called, the bar only shows signs of life.
  [[nodiscard]] std::function<bool(double)> callback();

  // Shows this after the bar from now on. Any thread may call it.
  void show_detail(std::string detail);

 private:
  void start(bool wanted);
  void draw_until(const std::stop_token& stop) const;

  std::string label_;
  std::atomic<double> fraction_ = -1;
  mutable std::mutex mutex_;  // for the detail
  std::string detail_;
  std::jthread painter_;  // a thread of its own, as a long sort or a slow pipe reports nothing
};

}  // namespace ifvs::cli

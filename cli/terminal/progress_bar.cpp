#include "terminal/progress_bar.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <utility>

namespace ifvs::cli {
namespace {

using namespace std::chrono_literals;
const auto program_start = std::chrono::steady_clock::now();

std::string bar(double fraction, std::size_t tick, std::size_t bar_width) {
  if (fraction < 0) return fmt::format("[{:<{}}]     ", std::string(tick % (bar_width - 2), ' ') + "###", bar_width);
  fraction = std::min(fraction, 1.0);
  return fmt::format("[{:<{}}] {:3.0f}%",
                     std::string(static_cast<std::size_t>(fraction * static_cast<double>(bar_width)), '#'), bar_width,
                     100 * fraction);
}

}  // namespace

ProgressBar::ProgressBar(std::string label, bool wanted) : label_(std::move(label)) { start(wanted); }

ProgressBar::ProgressBar(std::string label, bool wanted, const io::Outputs& outputs) : label_(std::move(label)) {
  if (!outputs.takes_standard_output() || isatty(STDOUT_FILENO) == 0) start(wanted);
}

void ProgressBar::start(bool wanted) {
  if (!wanted || isatty(STDERR_FILENO) == 0) return;
  painter_ = std::jthread([this](const std::stop_token& stop) { draw_until(stop); });
}

std::function<bool(double)> ProgressBar::callback() {
  if (!painter_.joinable()) return nullptr;
  return [this](double fraction) {
    fraction_ = fraction;
    return true;
  };
}

void ProgressBar::show_detail(std::string detail) {
  const std::lock_guard lock(mutex_);
  detail_ = std::move(detail);
}

void ProgressBar::draw_until(const std::stop_token& stop) const {
  std::unique_lock lock(mutex_);
  std::condition_variable_any timer;
  std::size_t drawn = 0;
  for (std::size_t tick = 0; !timer.wait_for(lock, stop, 100ms, [&] { return stop.stop_requested(); }); ++tick) {
    const auto seconds = (std::chrono::steady_clock::now() - program_start) / 1s;
    if (seconds < 1) continue;
    const std::string line =
        fmt::format("{} {} {} s{}", label_, bar(fraction_, tick, detail_.empty() ? 30 : 10), seconds, detail_);
    drawn = std::max(drawn, line.size());
    std::fprintf(stderr, "\r%-*s", static_cast<int>(drawn), line.c_str());
  }
  if (drawn > 0) std::fprintf(stderr, "\r%s\r", std::string(drawn, ' ').c_str());
}

}  // namespace ifvs::cli

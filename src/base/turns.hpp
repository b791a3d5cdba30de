// Shares a time limit among independent searches.
#pragma once

#include <algorithm>
#include <deque>
#include <utility>
#include <vector>

#include "base/deadline.hpp"
#include "base/parallel.hpp"

namespace ifvs {

// Each search takes a step(deadline), round after round, until it is_proved(). A step may use that search's share, by
// size(), of the time that is left. Small ones go first, so that what they do not need passes to the large ones.
template <class Search>
void search_in_turns(std::deque<Search>& searches, std::size_t threads, const Deadline& deadline) {
  constexpr double least_share = 1e-3;  // or a short step would end whenever the system paused the thread
  std::vector<std::pair<std::size_t, std::size_t>> open(searches.size());  // sizes and indices
  for (std::size_t i = 0; i < open.size(); ++i) open[i] = {searches[i].size(), i};
  std::ranges::sort(open);
  for (;;) {
    std::erase_if(open, [&](const auto& entry) { return searches[entry.second].is_proved(); });
    if (open.empty() || deadline.passed()) return;
    double total = 0;
    for (const auto& entry : open) total += static_cast<double>(entry.first);
    for_each_task(open.size(), threads, [&](std::size_t task, std::size_t /*worker*/) {
      const double share = static_cast<double>(threads * open[task].first) / total;
      if (!deadline.passed()) searches[open[task].second].step(deadline.share(std::max(share, least_share)));
    });
  }
}

}  // namespace ifvs

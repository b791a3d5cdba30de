// Shares a time limit among independent searches.
#pragma once

#include <algorithm>
#include <deque>
#include <numeric>
#include <utility>
#include <vector>

#include "base/deadline.hpp"
#include "base/parallel.hpp"

namespace ifvs {

// Each search takes a step(deadline), round after round, until it is_done(). The work of a step should follow the
// search's size(), and grow from round to round. Small ones go first, as they are the likeliest to end.
template <class Search>
void search_in_turns(std::deque<Search>& searches, std::size_t threads, const Deadline& deadline) {
  std::vector<std::size_t> open(searches.size());
  std::iota(open.begin(), open.end(), std::size_t{0});
  std::ranges::sort(open, {}, [&](std::size_t i) { return std::pair(searches[i].size(), i); });
  for (;;) {
    std::erase_if(open, [&](std::size_t i) { return searches[i].is_done(); });
    if (open.empty() || deadline.passed()) return;
    for_each_task(open.size(), threads, [&](std::size_t task, std::size_t /*worker*/) {
      if (const Deadline own = deadline; !own.passed()) searches[open[task]].step(own);
    });
  }
}

}  // namespace ifvs

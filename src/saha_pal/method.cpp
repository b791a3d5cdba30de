#include "saha_pal/method.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/saha_pal.hpp>

#include "saha_pal/starts.hpp"

namespace ifvs {
namespace saha_pal {
namespace {

std::int64_t peak_overlap(const Graph& graph, const Starts& starts) {
  std::int64_t started = 0;
  std::int64_t peak = 0;
  for (Vertex ended = 0; ended < graph.n(); ++ended) {
    started += std::ssize(starts.after(ended));
    peak = std::max(peak, started - ended);
  }
  return peak;
}

// A certificate prices starts, so move each price from its right endpoint back to the latest start before it. Only
// more vertices lie over that point, and they are all removed, as a priced endpoint already holds two that are kept.
std::vector<Price> prices_on_starts(const Intervals& intervals, const Graph& graph, const Starts& starts,
                                    std::span<const Sum> price) {
  std::vector<Price> prices;
  std::size_t latest = 0;
  for (Vertex p = 1; p <= graph.n(); ++p) {
    if (const std::span<const Vertex> started = starts.after(p - 1); !started.empty()) {
      const auto start = [&](Vertex i) { return intervals.start[graph.interval[i]]; };
      latest = graph.interval[std::ranges::max(started, {}, start)];
    }
    if (price[p] == 0) continue;
    if (prices.empty() || prices.back().interval != latest) prices.push_back({.interval = latest, .amount = 0});
    prices.back().amount += price[p];
  }
  return prices;
}

struct Answer {
  std::vector<Vertex> removed;
  TwoIndependentSets kept;
  std::vector<Sum> price;
};

Answer by_smfvs(const Graph& graph, const OnProgress& progress) {
  auto [removed, kept, price] = smfvs(graph, nullptr, progress);
  for (Vertex i = 1; i <= graph.n(); ++i) price[i] *= graph.weight[i];  // the weights are equal, but need not be 1
  return {.removed = std::move(removed), .kept = std::move(kept), .price = std::move(price)};
}

Answer by_mwfvs(const Graph& graph, const OnProgress& progress) {
  Mwfvs result = mwfvs(graph, progress);
  return {.removed = std::move(result.removed), .kept = std::move(result.mw2is), .price = std::move(result.price)};
}

Solution to_solution(const Intervals& intervals, const Graph& graph, const Answer& answer) {
  Solution solution;
  solution.lane.assign(intervals.size, 1);  // which also serves the empty intervals, that are not in the graph
  for (const Vertex i : answer.kept[1]) solution.lane[graph.interval[i]] = 2;
  for (const Vertex i : answer.removed) {
    solution.lane[graph.interval[i]] = no_lane;
    solution.removed_weight += graph.weight[i];
  }
  for (std::size_t i = 0; i < intervals.size; ++i) {
    if (solution.lane[i] == no_lane) solution.removed.push_back(i);
  }
  const Starts starts(graph.l);
  solution.prices = prices_on_starts(intervals, graph, starts, answer.price);
  solution.peak_overlap = peak_overlap(graph, starts);
  return solution;
}

}  // namespace
}  // namespace saha_pal

Solution solve_saha_pal(const Intervals& intervals, const Options& options, const InputStats& stats) {
  if (options.max_overlap != 2) {
    throw InvalidInput("Saha and Pal's method is for a maximum overlap of 2, not " + to_string(options.max_overlap) +
                       "; the default method takes any");
  }
  const saha_pal::Graph graph = saha_pal::normalize(intervals, options.ends);
  const auto algorithm = stats.equal_weights ? saha_pal::by_smfvs : saha_pal::by_mwfvs;
  Solution solution = saha_pal::to_solution(intervals, graph, algorithm(graph, options.progress));
  solution.kept_weight = stats.total_weight - solution.removed_weight;
  return solution;
}

}  // namespace ifvs

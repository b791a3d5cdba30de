#include "verify/overlaps.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace ifvs::graph {
namespace {

// With ends below twice the number of intervals. They are looked up at random, so their size matters.
struct Small {
  std::uint32_t start;
  std::uint32_t end;
};

// Keeps the order of all ends.
std::vector<Small> shrink(std::span<const Interval> model) {
  const auto is_small = [&](const Interval& i) { return i.start >= 0 && i.end < 2 * std::ssize(model); };
  std::vector<Coordinate> sorted;
  if (!std::ranges::all_of(model, is_small)) {
    for (const Interval& i : model) sorted.insert(sorted.end(), {i.start, i.end});
    std::ranges::sort(sorted);
  }
  const auto small = [&](Coordinate x) {
    return static_cast<std::uint32_t>(sorted.empty() ? x : std::ranges::lower_bound(sorted, x) - sorted.begin());
  };
  std::vector<Small> shrunk(model.size());
  std::ranges::transform(model, shrunk.begin(), [&](const Interval& i) { return Small{small(i.start), small(i.end)}; });
  return shrunk;
}

// All pairs, less those where one ends before the other starts.
std::size_t count_overlaps(const std::vector<Small>& model) {
  std::vector<std::uint32_t> ended_before(2 * model.size() + 1);
  for (const Small i : model) ++ended_before[i.end + 1];
  std::partial_sum(ended_before.begin(), ended_before.end(), ended_before.begin());
  std::size_t pairs = model.size() * (model.size() - 1) / 2;
  for (const Small i : model) pairs -= ended_before[i.start];
  return pairs;
}

std::size_t count_overlapping_edges(const Graph& graph, const std::vector<Small>& model) {
  std::size_t twice = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const Small own = model[v];
    for (const Vertex u : graph.neighbours(v)) {
      twice += static_cast<std::size_t>(std::max(own.start, model[u].start) <= std::min(own.end, model[u].end));
    }
  }
  return twice / 2;
}

}  // namespace

std::optional<std::size_t> count_true_overlaps(const Graph& graph, std::span<const Interval> model) {
  const auto is_plain = [](const Interval& i) { return i.start <= i.end && i.group == 0 && !i.pinned; };
  if (model.size() != graph.vertex_count() || !std::ranges::all_of(model, is_plain)) return std::nullopt;
  const std::vector<Small> shrunk = shrink(model);
  const std::size_t pairs = count_overlaps(shrunk);
  return pairs == count_overlapping_edges(graph, shrunk) ? std::optional(pairs) : std::nullopt;
}

}  // namespace ifvs::graph

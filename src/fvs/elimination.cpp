#include "fvs/elimination.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <queue>
#include <tuple>

#include "base/random.hpp"

namespace ifvs::fvs {
namespace {

class Eliminator {
 public:
  Eliminator(const Piece& graph, std::size_t widest, std::uint64_t seed)
      : widest_(widest), seed_(seed), around_(graph.size()), key_(graph.size(), no_key), marked_(graph.size(), 0) {
    for (Vertex v = 0; v < graph.size(); ++v) std::ranges::unique_copy(graph.out[v], std::back_inserter(around_[v]));
  }

  std::optional<Elimination> run(std::uint64_t most_steps, const Deadline& deadline) {
    const auto must_stop = [&, until = deadline.steps() + most_steps] {
      return deadline.passed_after(std::exchange(steps_, 0)) || deadline.steps() > until;
    };
    for (Vertex v = 0; v < around_.size(); ++v) {
      if (rate(v); must_stop()) return std::nullopt;
    }
    Elimination found;
    while (!queue_.empty()) {
      const auto [key, v] = queue_.top();
      queue_.pop();
      if (key != key_[v]) continue;
      found.order.push_back(v);
      found.width = std::max(found.width, around_[v].size());
      found.cost += std::pow(3.0, around_[v].size());
      eliminate(v);
      if (must_stop()) return std::nullopt;
    }
    return found.order.size() == around_.size() ? std::optional(std::move(found)) : std::nullopt;
  }

 private:
  static constexpr std::uint64_t no_key = ~std::uint64_t{0};

  void rate(Vertex v) {
    const std::vector<Vertex>& around = around_[v];
    key_[v] = no_key;
    if (around.size() > widest_) return;
    steps_ += 10 + 2 * around.size() * around.size();
    std::uint64_t fill = 0;
    for (std::size_t i = 0; i < around.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j)
        fill += std::uint64_t{!std::ranges::binary_search(around_[around[i]], around[j])};
    }
    key_[v] = (fill << 32) + (around.size() << 28) + (random_bits(seed_, v) >> (seed_ == 0 ? 36 : 31));
    queue_.emplace(key_[v], v);
  }

  // Only the neighbours, and vertices beside both ends of a new edge, have another fill afterwards.
  void eliminate(Vertex v) {
    const std::vector<Vertex> around = std::exchange(around_[v], {});
    key_[v] = no_key;
    std::vector<Vertex> changed = around;
    std::vector<Vertex> merged;
    for (const Vertex u : around) {
      steps_ += around_[u].size();
      merged.clear();
      std::ranges::set_union(around_[u], around, std::back_inserter(merged));
      std::erase_if(merged, [&](Vertex x) { return x == u || x == v; });
      if (merged.size() >= around_[u].size() && merged.size() <= 8 * widest_) {
        for (const Vertex x : merged) {
          if (std::exchange(marked_[x], v + 1) == v + 1) changed.push_back(x);
        }
      }
      std::swap(around_[u], merged);
    }
    std::ranges::sort(changed);
    changed.erase(std::unique(changed.begin(), changed.end()), changed.end());
    for (const Vertex u : changed) rate(u);
  }

  using Entry = std::pair<std::uint64_t, Vertex>;

  const std::size_t widest_;
  const std::uint64_t seed_;
  std::uint64_t steps_ = 0;  // that the deadline has not counted yet
  std::vector<std::vector<Vertex>> around_;
  std::vector<std::uint64_t> key_;
  std::vector<Vertex> marked_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

}  // namespace

std::optional<Elimination> eliminate_by_least_fill(const Piece& graph, std::size_t widest, std::uint64_t seed,
                                                   std::uint64_t most_steps, const Deadline& deadline) {
  return Eliminator(graph, widest, seed).run(most_steps, deadline);
}

}  // namespace ifvs::fvs

#include "fvs/anneal.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <vector>

#include "base/random.hpp"
#include "fvs/forest_moves.hpp"
#include "fvs/order_moves.hpp"

namespace ifvs::fvs {
namespace {

// Quantiles of the exponential distribution: by how many times the temperature a move may worsen the answer.
const std::array<float, 4096>& tolerances() {
  static const auto table = [] {
    std::array<float, 4096> values{};
    for (std::size_t i = 0; i < values.size(); ++i)
      values[i] = static_cast<float>(-std::log((static_cast<double>(i) + 0.5) / values.size()));
    return values;
  }();
  return table;
}

template <class MoveMaker>
class Annealer {
 public:
  Annealer(const Piece& graph, const Removal& start, std::uint64_t seed)
      : weight_(graph.weight.begin(), graph.weight.end()),
        moves_(graph, weight_, start),
        now_(start),
        best_(start),
        is_changed_(graph.size()),
        size_(graph.out.total()),
        seed_(seed) {
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (start[v] != 0) removed_.push_back(v);
      if (graph.is_pinned(v)) weight_[v] = std::numeric_limits<double>::infinity();
    }
  }

  Removal run(std::uint64_t work, const Deadline& deadline) && {
    if (removed_.empty()) return std::move(best_);
    const auto [hottest, coldest] = choose_temperatures(work);
    const std::uint64_t batch = std::min<std::uint64_t>(work / 32 + 1, 1 << 16);
    for (std::uint64_t counted = 0; move_.work < work;) {
      if (deadline.passed_after(move_.work - counted)) break;
      counted = move_.work;
      const double progress = static_cast<double>(move_.work) / static_cast<double>(work);
      const double temperature = hottest * std::pow(coldest / hottest, progress);
      for (const std::uint64_t until = move_.work + batch; move_.work < until;) try_move(temperature);
    }
    return std::move(best_);
  }

 private:
  // The first and the last. They follow the removed vertices' weights, which are those that moves trade. A run
  // that is too short to recover from the full heat starts cooler.
  [[nodiscard]] std::pair<double, double> choose_temperatures(std::uint64_t work) const {
    std::vector<double> weights(removed_.size());
    std::ranges::transform(removed_, weights.begin(), [this](Vertex v) { return std::max(1.0, weight_[v]); });
    std::ranges::sort(weights);
    const double median = weights[weights.size() / 2];
    const double coldest = 0.1 * std::max(weights[weights.size() / 10], median / 8);
    const double heat = std::min(1.0, std::sqrt(static_cast<double>(work) / static_cast<double>(100 * size_)));
    return {coldest + heat * (0.3 * median - coldest), coldest};
  }

  void try_move(double temperature) {
    const std::uint64_t bits = random_bits(seed_, ++tries_);
    const std::size_t slot = (bits >> 32) * removed_.size() >> 32;
    const Vertex v = move_.entering = removed_[slot];
    move_.random = bits >> 12;
    move_.allowance = weight_[v] + temperature * tolerances_[bits % tolerances_.size()];
    move_.evicted.clear();
    move_.work += 4;
    if (!moves_.plan(move_)) return;

    moves_.make(move_);
    removed_[slot] = removed_.back();
    removed_.pop_back();
    removed_.insert(removed_.end(), move_.evicted.begin(), move_.evicted.end());
    flip(v);
    for (const Vertex u : move_.evicted) flip(u);
    if (above_best_ <= 0) save_best();
  }

  void flip(Vertex v) {
    now_[v] ^= 1U;
    above_best_ += now_[v] != 0 ? weight_[v] : -weight_[v];
    if (!is_changed_[v]) changed_.push_back(v);
    is_changed_[v] = true;
  }

  void save_best() {
    for (const Vertex v : changed_) {
      best_[v] = now_[v];
      is_changed_[v] = false;
    }
    changed_.clear();
    above_best_ = 0;
  }

  const std::array<float, 4096>& tolerances_ = tolerances();
  std::vector<double> weight_;
  MoveMaker moves_;
  Move move_;
  std::vector<Vertex> removed_;  // never empty, as the graph has a cycle
  Removal now_;

  Removal best_;
  std::vector<Vertex> changed_;  // since then
  std::vector<bool> is_changed_;
  double above_best_ = 0;

  std::size_t size_;
  std::uint64_t seed_;
  std::uint64_t tries_ = 0;
};

}  // namespace

Removal anneal(const Piece& graph, const Removal& start, Moves moves, std::uint64_t work, std::uint64_t seed,
               const Deadline& deadline) {
  if (moves == Moves::in_forest) return Annealer<ForestMoves>(graph, start, seed).run(work, deadline);
  return Annealer<OrderMoves>(graph, start, seed).run(work, deadline);
}

}  // namespace ifvs::fvs

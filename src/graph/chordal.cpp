#include "graph/chordal.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "base/buffer.hpp"
#include "base/progress.hpp"

namespace ifvs::graph {
namespace {

// Each best() is at most the weight of the clique's newcomers, so no sum of terms passes three times the total weight.
constexpr Sum narrow_limit = Sum{1} << 61;

template <class W>
class ChordalSolver {
 public:
  ChordalSolver(const CliqueTree& tree, std::span<const Sum> weight, Index cap)
      : tree_(tree),
        weight_(weight),
        cap_(cap),
        best_(tree.size()),
        best_beside_(tree.all_members.size()),
        partner_(tree.all_members.size()),
        gain_(tree.vertex.size()),
        pair_gain_(tree.vertex.size()),
        load_(tree.size()),
        kept_(tree.vertex.size()) {}

  void solve(CliqueRange component, std::vector<bool>& kept, Meter& meter) {
    const Rank first = tree_.first_newcomer[component.begin];
    const Rank end = tree_.first_newcomer[component.end];
    for (Rank r = first; r < end; ++r) gain_[r] = static_cast<W>(weight_[tree_.vertex[r]]);
    for (Clique c = component.end; c-- > component.begin;) {
      evaluate(c);
      meter.count(tree_.members(c).size());
    }
    for (Clique c = component.begin; c < component.end; ++c) choose(c);
    for (Rank r = first; r < end; ++r) {
      if (!kept_[r] && has_room_for(r)) keep(r);  // it weighs nothing
      kept[tree_.vertex[r]] = kept_[r];
    }
  }

 private:
  // The newcomers to keep when none of the separator is kept.
  struct Best {
    W gain;
    std::array<Rank, 2> kept;
    bool matters;  // are any of the clique's terms other than 0?
  };

  // Needs the cliques below to be done.
  void evaluate(Clique c) {
    const std::span<const Rank> separator = tree_.separator(c);
    const std::span<W> beside = best_beside_.span().subspan(tree_.first_member[c], separator.size());
    std::ranges::fill(beside, W{0});
    best_[c] = {.gain = 0, .kept = {no_index, no_index}, .matters = false};
    for (const Rank v : tree_.newcomers(c)) {
      offer(c, gain_[v], {v, no_index});
      if (cap_ == 2) try_pairs_with(v);
    }
    for (std::size_t i = 0; i < separator.size(); ++i) gain_[separator[i]] += beside[i] - best_[c].gain;
  }

  void offer(Clique c, W gain, std::array<Rank, 2> kept) {
    if (gain > best_[c].gain) best_[c] = {.gain = gain, .kept = kept, .matters = true};
  }

  void try_pairs_with(Rank v) {
    const Clique c = tree_.home[v];
    gather_pair_gains(v);
    std::size_t slot = tree_.first_member[c];
    for (const Rank u : tree_.separator(c)) {
      if (const W gain = gain_[v] + pair_gain_[u]; gain > best_beside_[slot]) {
        best_beside_[slot] = gain;
        partner_[slot] = v;
        best_[c].matters = true;
      }
      ++slot;
    }
    for (Rank u = tree_.first_newcomer[c]; u < v; ++u) offer(c, gain_[v] + pair_gain_[u] + gain_[u], {u, v});
  }

  // For each earlier neighbour u of v, the sum of the terms for the pair u, v.
  void gather_pair_gains(Rank v) {
    for (const Rank u : tree_.members(tree_.home[v])) pair_gain_[u] = 0;
    for (const Clique c : tree_.visits(v)) {
      if (!best_[c].matters) continue;
      const std::span<const Rank> separator = tree_.separator(c);
      const std::span<const W> beside = best_beside_.span().subspan(tree_.first_member[c]);
      const auto earlier = static_cast<std::size_t>(std::ranges::lower_bound(separator, v) - separator.begin());
      const W common = best_[c].gain - beside[earlier];
      for (std::size_t i = 0; i < earlier; ++i) pair_gain_[separator[i]] += common - beside[i];
    }
  }

  // Needs the cliques above to be done.
  void choose(Clique c) {
    const std::span<const Rank> separator = tree_.separator(c);
    if (load_[c] == 0) {
      for (const Rank v : best_[c].kept) {
        if (v != no_index) keep(v);
      }
    } else if (load_[c] < cap_) {
      const auto u = std::ranges::find_if(separator, [&](Rank r) { return kept_[r]; });
      const std::size_t slot = tree_.first_member[c] + static_cast<std::size_t>(u - separator.begin());
      if (best_beside_[slot] > 0) keep(partner_[slot]);
    }
  }

  [[nodiscard]] bool has_room_for(Rank r) const {
    const auto has_room = [&](Clique c) { return load_[c] < cap_; };
    return has_room(tree_.home[r]) && std::ranges::all_of(tree_.visits(r), has_room);
  }

  void keep(Rank r) {
    kept_[r] = true;
    ++load_[tree_.home[r]];
    for (const Clique c : tree_.visits(r)) ++load_[c];
  }

  const CliqueTree& tree_;
  std::span<const Sum> weight_;
  Index cap_;
  Buffer<Best> best_;
  Buffer<W> best_beside_;  // best(u), laid out as the members are
  Buffer<Rank> partner_;   // the newcomer that achieves it
  Buffer<W> gain_;         // a vertex's weight, plus its terms so far
  Buffer<W> pair_gain_;
  std::vector<Index> load_;  // how many of a clique are kept
  std::vector<bool> kept_;
};

}  // namespace

void solve_chordal(const CliqueTree& tree, std::span<const CliqueRange> components, std::span<const Sum> weight,
                   Index cap, std::vector<bool>& kept, Progress& progress, double share) {
  Meter meter(progress, share, tree.all_members.size());
  const auto solve_with = [&](auto solver) {
    for (const CliqueRange component : components) solver.solve(component, kept, meter);
  };
  if (std::accumulate(weight.begin(), weight.end(), Sum{0}) <= narrow_limit) {
    solve_with(ChordalSolver<Weight>(tree, weight, cap));
  } else {
    solve_with(ChordalSolver<Sum>(tree, weight, cap));
  }
}

}  // namespace ifvs::graph

// Whether a vertex closes a directed cycle is a question of reachability, which has no quick general answer. Most are
// settled by a short search from both sides. The rest go in batches, with a bit for each, through one pass over the
// kept vertices in topological order. Between batches, two such passes for some landmarks settle many at once.
#include <algorithm>
#include <array>
#include <bitset>
#include <optional>
#include <vector>

#include "base/random.hpp"
#include "fvs/put_back.hpp"
#include "fvs/ranks.hpp"

namespace ifvs::fvs {
namespace {

class CycleProbe {
 public:
  CycleProbe(const Piece& graph, const Removal& removed) : graph_(graph), removed_(removed), seen_(graph.size(), 0) {}

  // The search ends as soon as the two sides meet, or either has nowhere left to go. Nothing if that takes too long.
  std::optional<bool> closes_cycle(Vertex v) {
    constexpr std::size_t most_vertices = 100;
    const std::size_t most_arcs = arcs_ + 2000 + graph_.out[v].size() + graph_.in[v].size();  // for hubs
    mark_ += 2;
    std::array<std::size_t, 2> done{0, 0};
    for (std::vector<Vertex>& queue : queues_) queue.assign(1, v);
    while (done[0] < queues_[0].size() && done[1] < queues_[1].size()) {
      if (queues_[0].size() + queues_[1].size() > most_vertices) return std::nullopt;
      const std::size_t side = queues_[0].size() <= queues_[1].size() ? 0 : 1;
      for (const Vertex u : (side == 0 ? graph_.out : graph_.in)[queues_[side][done[side]++]]) {
        if (++arcs_ > most_arcs) return std::nullopt;
        if (u == v || seen_[u] == mark_ + 1 - side) return true;
        if (removed_[u] != 0 || seen_[u] == mark_ + side) continue;
        seen_[u] = mark_ + side;
        queues_[side].push_back(u);
      }
    }
    return false;
  }

  // How many it has looked at since the last call.
  std::size_t take_arcs() { return std::exchange(arcs_, 0); }

 private:
  const Piece& graph_;
  const Removal& removed_;
  std::vector<std::size_t> seen_;
  std::size_t mark_ = 0;
  std::size_t arcs_ = 0;
  std::array<std::vector<Vertex>, 2> queues_;  // forwards and backwards
};

constexpr std::size_t batch_size = 512;
using Batch = std::bitset<batch_size>;

// The kept graph, numbered in topological order.
class Reachability {
 public:
  Reachability(const Piece& graph, const Removal& removed) : graph_(graph), place_(graph.size(), no_index) {
    const std::vector<Vertex> order = order_kept(graph, removed);
    for (Index p = 0; p < order.size(); ++p) place_[order[p]] = p;
    for (const Vertex v : order) {
      for (const Vertex u : graph.in[v]) {
        if (removed[u] == 0) before_.add(place_[u]);
      }
      before_.end_list();
    }
    reached_by_.resize(order.size());
  }

  // For each of the batch, those of it that reach it by an arc or through kept vertices.
  std::vector<Batch> among(std::span<const Vertex> batch) {
    std::ranges::fill(reached_by_, Batch());
    std::vector<Batch> sources(batch.size());
    for (std::size_t i = 0; i < batch.size(); ++i) {
      for (const Vertex u : graph_.out[batch[i]]) {
        if (place_[u] != no_index) reached_by_[place_[u]].set(i);
      }
    }
    spread_forwards();
    std::vector<Index> in_batch(graph_.size(), no_index);
    for (Index i = 0; i < batch.size(); ++i) in_batch[batch[i]] = i;
    for (std::size_t i = 0; i < batch.size(); ++i) {
      for (const Vertex u : graph_.in[batch[i]]) {
        if (in_batch[u] != no_index) sources[i].set(in_batch[u]);
        if (place_[u] != no_index) sources[i] |= reached_by_[place_[u]];
      }
    }
    return sources;
  }

  // Takes out those that reach one of a batch of landmarks, and are reached by the same: they surely close a cycle.
  void drop_those_through_landmarks(std::vector<Vertex>& doubtful, std::uint64_t seed) {
    std::ranges::fill(reached_by_, Batch());
    const auto has_fewer_arcs = [this](Index a, Index b) { return before_[a].size() < before_[b].size(); };
    for (std::size_t i = 0; i < batch_size && !reached_by_.empty(); ++i) {
      const auto any = [&](std::size_t draw) {
        return static_cast<Index>(random_bits(seed, 4 * i + draw) % reached_by_.size());
      };
      reached_by_[std::max({any(0), any(1), any(2), any(3)}, has_fewer_arcs)].set(i);
    }
    std::vector<Batch> reaches = reached_by_;
    spread_forwards();
    for (std::size_t p = reaches.size(); p-- > 0;) {
      for (const Index earlier : before_[static_cast<Index>(p)]) reaches[earlier] |= reaches[p];
    }
    const auto gather = [this](std::span<const Vertex> neighbours, const std::vector<Batch>& of) {
      Batch all;
      for (const Vertex u : neighbours) {
        if (place_[u] != no_index) all |= of[place_[u]];
      }
      return all;
    };
    std::erase_if(doubtful,
                  [&](Vertex v) { return (gather(graph_.out[v], reaches) & gather(graph_.in[v], reached_by_)).any(); });
  }

 private:
  void spread_forwards() {
    for (Index p = 0; p < reached_by_.size(); ++p) {
      for (const Index earlier : before_[p]) reached_by_[p] |= reached_by_[earlier];
    }
  }

  const Piece& graph_;
  std::vector<Index> place_;
  Adjacency before_;
  std::vector<Batch> reached_by_;
};

// Is any put back? `kept` is then out of date.
bool put_back_batch(Reachability& kept, std::span<const Vertex> batch, Removal& removed) {
  std::vector<Batch> sources = kept.among(batch);
  bool any = false;
  for (std::size_t i = 0; i < batch.size(); ++i) {
    if (sources[i][i]) continue;
    removed[batch[i]] = 0;
    any = true;
    for (Batch& of_another : sources) {
      if (of_another[i]) of_another |= sources[i];
    }
  }
  return any;
}

}  // namespace

void put_back_directed(const Piece& graph, std::span<const Vertex> order, Removal& removed, const Deadline& deadline) {
  CycleProbe probe(graph, removed);
  std::vector<Vertex> doubtful;
  for (const Vertex v : order) {
    const std::optional<bool> closes_cycle = probe.closes_cycle(v);
    if (closes_cycle) {
      removed[v] = std::uint8_t{*closes_cycle};
    } else {
      doubtful.push_back(v);
    }
    if (deadline.passed_after(25 * probe.take_arcs())) return;  // each is a cache miss
  }
  std::optional<Reachability> kept;
  for (std::size_t batch = 0, next_landmarks = 2; !doubtful.empty(); ++batch) {
    if (deadline.passed_after(12 * (graph.out.total() + graph.size()))) return;
    if (!kept) kept.emplace(graph, removed);
    if (batch == next_landmarks) {  // what is put back joins short paths into long ones, so they work better later
      const std::size_t before = doubtful.size();
      kept->drop_those_through_landmarks(doubtful, batch);
      next_landmarks += before - doubtful.size() > batch_size ? 2 : batch;
    }
    const auto end = doubtful.begin() + std::min<std::ptrdiff_t>(batch_size, std::ssize(doubtful));
    if (put_back_batch(*kept, {doubtful.begin(), end}, removed)) kept.reset();
    doubtful.erase(doubtful.begin(), end);
  }
}

}  // namespace ifvs::fvs

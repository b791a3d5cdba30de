// Whether a vertex closes a directed cycle is a question of reachability, which has no quick general answer. Most are
// settled by a short search from both sides. The rest go in batches, with a bit for each, through one pass over the
// kept vertices in topological order.
#include <algorithm>
#include <array>
#include <bitset>
#include <optional>
#include <vector>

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
    mark_ += 2;
    std::array<std::size_t, 2> done{0, 0};
    for (std::vector<Vertex>& queue : queues_) queue.assign(1, v);
    while (done[0] < queues_[0].size() && done[1] < queues_[1].size()) {
      if (queues_[0].size() + queues_[1].size() > most_vertices) return std::nullopt;
      const std::size_t side = queues_[0].size() <= queues_[1].size() ? 0 : 1;
      for (const Vertex u : (side == 0 ? graph_.out : graph_.in)[queues_[side][done[side]++]]) {
        if (u == v || seen_[u] == mark_ + 1 - side) return true;
        if (removed_[u] != 0 || seen_[u] == mark_ + side) continue;
        seen_[u] = mark_ + side;
        queues_[side].push_back(u);
      }
    }
    return false;
  }

 private:
  const Piece& graph_;
  const Removal& removed_;
  std::vector<std::size_t> seen_;
  std::size_t mark_ = 0;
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
    for (Index p = 0; p < reached_by_.size(); ++p) {
      for (const Index earlier : before_[p]) reached_by_[p] |= reached_by_[earlier];
    }
    for (std::size_t i = 0; i < batch.size(); ++i) {
      for (const Vertex u : graph_.in[batch[i]]) {
        const auto other = place_[u] == no_index ? std::ranges::find(batch, u) : batch.end();
        if (other != batch.end()) sources[i].set(static_cast<std::size_t>(other - batch.begin()));
        if (place_[u] != no_index) sources[i] |= reached_by_[place_[u]];
      }
    }
    return sources;
  }

 private:
  const Piece& graph_;
  std::vector<Index> place_;
  Adjacency before_;
  std::vector<Batch> reached_by_;
};

// Most close a cycle even before any other is put back, and for those the order need not be found again.
std::vector<Vertex> without_those_on_cycles(const Piece& graph, std::span<const Vertex> doubtful,
                                            const Removal& removed) {
  Reachability kept(graph, removed);
  std::vector<Vertex> rest;
  for (std::size_t first = 0; first < doubtful.size(); first += batch_size) {
    const std::vector<Batch> sources =
        kept.among(doubtful.subspan(first, std::min(batch_size, doubtful.size() - first)));
    for (std::size_t i = 0; i < sources.size(); ++i) {
      if (!sources[i][i]) rest.push_back(doubtful[first + i]);
    }
  }
  return rest;
}

void put_back_batch(const Piece& graph, std::span<const Vertex> batch, Removal& removed) {
  std::vector<Batch> sources = Reachability(graph, removed).among(batch);
  for (std::size_t i = 0; i < batch.size(); ++i) {
    if (sources[i][i]) continue;
    removed[batch[i]] = 0;
    for (Batch& of_another : sources) {
      if (of_another[i]) of_another |= sources[i];
    }
  }
}

}  // namespace

void put_back_directed(const Piece& graph, std::span<const Vertex> order, Removal& removed) {
  CycleProbe probe(graph, removed);
  std::vector<Vertex> doubtful;
  for (const Vertex v : order) {
    const std::optional<bool> closes_cycle = probe.closes_cycle(v);
    closes_cycle ? void(removed[v] = std::uint8_t{*closes_cycle}) : doubtful.push_back(v);
  }
  for (std::size_t batches = 1; !doubtful.empty(); batches *= 4) {
    if (doubtful.size() > batch_size) doubtful = without_those_on_cycles(graph, doubtful, removed);
    std::span<const Vertex> rest = doubtful;
    for (std::size_t done = 0; done < 4 * batches && !rest.empty(); ++done) {
      const std::size_t size = std::min(batch_size, rest.size());
      put_back_batch(graph, rest.first(size), removed);
      rest = rest.subspan(size);
    }
    doubtful.erase(doubtful.begin(), doubtful.end() - std::ssize(rest));
  }
}

}  // namespace ifvs::fvs

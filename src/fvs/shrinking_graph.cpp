#include "fvs/shrinking_graph.hpp"

namespace ifvs::fvs {
namespace {

auto& empty_lists(std::size_t count, std::pmr::memory_resource& memory) {
  return *std::pmr::polymorphic_allocator<>(&memory).new_object<std::pmr::vector<ShrinkingGraph::Neighbours>>(count);
}

}  // namespace

ShrinkingGraph::ShrinkingGraph(const Piece& graph, Kernel& kernel)
    : is_directed_(graph.is_directed),
      was_subdivided_(graph.is_subdivided()),
      outer_(graph.outer),
      kernel_(kernel),
      out_(empty_lists(graph.size(), memory_)),
      in_(empty_lists(is_directed_ ? graph.size() : 0, memory_)),
      weight_(graph.weight),
      is_gone_(graph.size()),
      is_queued_(graph.size()) {
  for (Vertex v = 0; v < graph.size(); ++v) {
    out_[v].insert(graph.out[v].begin(), graph.out[v].end());
    if (is_directed_) in_[v].insert(graph.in[v].begin(), graph.in[v].end());
    enqueue(v);
  }
}

bool ShrinkingGraph::are_doubly_joined(Vertex a, Vertex b) const {
  steps_ += 20;
  return is_directed_ ? out_[a].contains(b) && in_[a].contains(b) : out_[a].count(b) > 1;
}

void ShrinkingGraph::enqueue(Vertex v) {
  steps_ += 40;
  if (!is_queued_[v]) queue_.push_back(v);
  is_queued_[v] = true;
}

std::optional<Vertex> ShrinkingGraph::next_changed() {
  while (!queue_.empty()) {
    const Vertex v = queue_.front();
    queue_.pop_front();
    is_queued_[v] = false;
    if (!is_gone_[v]) return v;
  }
  return std::nullopt;
}

void ShrinkingGraph::keep(Vertex v) {
  const auto detach = [&](Neighbours& own, std::pmr::vector<Neighbours>& theirs) {
    for (const Vertex u : own) {
      theirs[u].erase(v);
      enqueue(u);
    }
    own.clear();
  };
  detach(out_[v], is_directed_ ? in_ : out_);
  if (is_directed_) detach(in_[v], out_);
  is_gone_[v] = true;
}

void ShrinkingGraph::remove(Vertex v) {
  kernel_.removed[outer_[v]] = 1;
  kernel_.weight += weight_[v];
  keep(v);
}

void ShrinkingGraph::fold_into(Vertex v, Vertex other) {
  if (is_pinned(other)) return remove(v);
  kernel_.unless.emplace_back(outer_[v], outer_[other]);
  kernel_.weight += weight_[v];
  weight_[other] -= weight_[v];
  keep(v);
}

void ShrinkingGraph::join(Vertex from, Vertex to) {
  if (is_gone_[from] || is_gone_[to]) return;
  if (from == to) return remove(from);
  if (out_[from].count(to) >= (is_directed_ ? 1U : 2U)) return;
  out_[from].insert(to);
  (is_directed_ ? in_ : out_)[to].insert(from);
}

Piece ShrinkingGraph::remainder() const {
  Piece rest{.is_directed = is_directed_, .weight = {}, .out = {}, .in = {}, .outer = {}};
  std::vector<Vertex> number(weight_.size());
  for (Vertex v = 0; v < weight_.size(); ++v) {
    if (is_gone_[v]) continue;
    number[v] = rest.size();
    rest.weight.push_back(weight_[v]);
    rest.outer.push_back(outer_[v]);
  }
  const auto copy_list = [&](const Neighbours& from, Adjacency& to) {
    for (const Vertex u : from) to.add(number[u]);
    to.end_list();
  };
  for (Vertex v = 0; v < weight_.size(); ++v) {
    if (!is_gone_[v]) copy_list(out_[v], rest.out);
    if (!is_gone_[v] && is_directed_) copy_list(in_[v], rest.in);
  }
  return rest;
}

}  // namespace ifvs::fvs

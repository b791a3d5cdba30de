#include "fvs/branch_and_cut.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "fvs/put_back.hpp"

namespace ifvs::fvs {
namespace {

template <class Test>
Removal where(const std::vector<Fate>& fates, const Test& is_removed) {
  Removal removed(fates.size());
  std::ranges::transform(fates, removed.begin(), is_removed);
  return removed;
}

}  // namespace

BranchAndCut::BranchAndCut(const Piece& graph, Incumbent& best)
    : graph_(graph),
      best_(best),
      program_(graph),
      open_{{std::vector(graph.size(), Fate::open), 0}},
      by_density_alone_(!graph.is_directed) {}

void BranchAndCut::run(std::uint64_t work, const Deadline& deadline) {
  work_left_ += static_cast<std::int64_t>(work);
  while (!best_.is_proved() && (open_.back().bound >= best_.weight() || tighten(open_.back(), deadline))) {
    Node node = std::move(open_.back());
    open_.pop_back();
    if (node.bound < best_.weight()) branch(std::move(node));
    is_at_root_ = false;
    values_.clear();
    best_.raise_bound(open_.empty() ? best_.weight() : open_.front().bound);  // bounds rise along the stack
  }
}

std::size_t BranchAndCut::add_cuts(const Deadline& deadline) {
  const Fractions x = program_.x();
  std::vector<Cut> cuts;
  if (!graph_.is_directed) find_density_cuts(graph_, x, solves_, cuts);
  if (!by_density_alone_) {
    find_cycle_cuts(graph_, x, deadline, cuts);
    find_clique_cuts(graph_, x, deadline, cuts);
    find_parity_cuts(program_.cuts(), x, cuts);
  }
  work_left_ -= static_cast<std::int64_t>(30 * graph_.out.total());
  return program_.add(std::move(cuts));
}

// Have the last rounds of cuts closed too little of the gap?
bool BranchAndCut::has_stalled() const {
  const std::size_t rounds = is_at_root_ && !by_density_alone_ ? 10 : 1;
  if (values_.size() <= rounds) return false;
  const double gap = static_cast<double>(best_.weight() - 1) - values_.back();
  return values_.back() - values_[values_.size() - 1 - rounds] < (is_at_root_ ? 0.03 : 0.2) * gap + 1e-6;
}

bool BranchAndCut::tighten(Node& node, const Deadline& deadline) {
  if (!leaves_no_cycle(graph_, where(node.fates, [](Fate fate) { return fate != Fate::kept; }))) {
    node.bound = best_.weight();
    return true;
  }
  program_.set_fates(node.fates);
  while (work_left_ > 0 && !deadline.passed()) {
    ++solves_;
    work_left_ -= static_cast<std::int64_t>(program_.solve(best_.weight(), deadline));
    node.bound = std::max(node.bound, program_.bound());
    if (is_at_root_) best_.raise_bound(node.bound);
    if (node.bound >= best_.weight()) return true;
    values_.push_back(program_.value());
    if (deadline.passed() || (!has_stalled() && add_cuts(deadline) > 0)) continue;
    if (!std::exchange(by_density_alone_, false)) {
      round();
      return true;
    }
    values_.clear();
  }
  return false;
}

void BranchAndCut::round() {
  std::vector<Vertex> order(graph_.size());
  std::iota(order.begin(), order.end(), Vertex{0});
  std::ranges::sort(order, {}, [this](Vertex v) { return std::tuple(program_.x()[v], graph_.out[v].size(), v); });
  best_.offer(keep_in_order(graph_, order));
}

// One that is fractional, heavy, and has many neighbours that are mostly kept.
std::optional<Vertex> BranchAndCut::choose_vertex(const Node& node) const {
  const Fractions x = program_.x();
  std::optional<Vertex> chosen;
  double highest = -1;
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (node.fates[v] != Fate::open) continue;
    const auto edges = [&](const Adjacency& lists) {
      double sum = 0;
      for (const Vertex u : lists[v]) sum += node.fates[u] == Fate::removed ? 0 : 1.3 - x[u];
      return sum;
    };
    const double degree = graph_.is_directed ? std::sqrt(edges(graph_.out) * edges(graph_.in)) : edges(graph_.out);
    const double score =
        std::cbrt(std::max(x[v] * (1 - x[v]), 1e-6)) * degree * std::sqrt(static_cast<double>(graph_.weight[v]));
    if (score > highest) chosen = v;
    highest = std::max(highest, score);
  }
  return chosen;
}

void BranchAndCut::branch(Node node) {
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (node.fates[v] == Fate::open) node.fates[v] = program_.fate_to_beat(best_.weight(), v);
  }
  const std::optional<Vertex> v = choose_vertex(node);
  if (!v) {
    Removal removed = where(node.fates, [](Fate fate) { return fate == Fate::removed; });
    if (leaves_no_cycle(graph_, removed)) best_.offer(std::move(removed));
    return;
  }
  for (const Fate fate : {Fate::kept, Fate::removed}) {
    node.fates[*v] = fate;
    open_.push_back(node);
  }
}

}  // namespace ifvs::fvs

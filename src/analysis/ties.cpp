#include "analysis/ties.hpp"

#include <algorithm>
#include <deque>
#include <numeric>

#include "base/choose.hpp"

namespace ifvs {

void Ties::build(const OptimalFlow& flow) {
  const std::span<const Sum> potential = flow.potential.span();
  const std::span<Index> tied = tied_arcs_.reset(flow.size());
  const std::span<Arc> ends = tied_ends_.reset(flow.size());
  std::size_t count = 0;
  for (Index arc = 0; arc < flow.size(); ++arc) {  // without a branch, which would be a coin toss
    const auto [from, to] = ends[count] = flow.arcs[arc];
    tied[count] = arc;
    count += static_cast<std::size_t>(both(!flow.locked[arc], potential[to] - potential[from] == flow.weight[arc]));
  }
  tied_arcs_.truncate(count);
  tied_ends_.truncate(count);
  network_.build(
      tied_ends_.span(), flow.nodes(), [](Index /*arc*/) { return 0; },
      [&](Index arc) { return flow.kept[tied[arc]]; });
  network_.list_arcs_of_exits(tied_arc_of_);

  idle_moves_.assign(flow.nodes(), {false, false});
  for (Index clique = 0; clique + 1 < flow.nodes(); ++clique) {
    idle_moves_[clique].forward = potential[clique] == potential[clique + 1];
    idle_moves_[clique + 1].backward = flow.spare_lanes[clique] > 0;  // it cannot have a price
  }
}

inline Move Ties::move_of(Index node, Index number) const {
  if (number == first_move(node)) return {.tail = node, .head = node + static_cast<Index>(idle_moves_[node].forward)};
  if (number == first_move(node) + 1)
    return {.tail = node, .head = node - static_cast<Index>(idle_moves_[node].backward)};
  const Index exit = number - 2 * node - 2;
  return {.tail = node,
          .head = network_.open[exit] ? network_.exits[exit].head : node,
          .arc = tied_arcs_[tied_arc_of_[exit]]};
}

std::span<const Move> Ties::moves_on_cycles() {
  find_components();
  on_cycles_.clear();
  for (Index tie = 0; tie < tied_arcs_.size(); ++tie) {
    const Move forward{.tail = tied_ends_[tie].from, .head = tied_ends_[tie].to, .arc = tied_arcs_[tie]};
    if (component_[forward.tail] == component_[forward.head])
      on_cycles_.push_back(network_.is_kept(tie) ? forward.reversed() : forward);
  }
  return on_cycles_;
}

// Tarjan's strongly connected components, in one array. A node's label is 0 before its visit, then the least visit
// number that it is known to reach, and at last its component's, which is above every visit number.
void Ties::find_components() {
  const std::span<Index> label = component_.assign(nodes(), 0);
  Index visited = 0;
  const auto enter = [&](Index node) {
    label[node] = ++visited;
    unplaced_.push_back(node);
    return Visit{.node = node, .next_move = first_move(node), .number = visited};
  };
  const auto place_component = [&](Index root) {
    for (; unplaced_.back() != root; unplaced_.pop_back()) label[unplaced_.back()] = no_index - root;
    unplaced_.pop_back();
    label[root] = no_index - root;
  };

  for (Index root = 0; root < nodes(); ++root) {
    if (label[root] == 0) visits_.push_back(enter(root));
    while (!visits_.empty()) {
      Visit& visit = visits_.back();
      if (visit.next_move == first_move(visit.node + 1)) {
        if (label[visit.node] == visit.number) place_component(visit.node);
        visits_.pop_back();
      } else if (const Index head = move_of(visit.node, visit.next_move).head; label[head] == 0) {
        visits_.push_back(enter(head));  // and look at this move again afterwards
      } else {
        label[visit.node] = std::min(label[visit.node], label[head]);
        ++visit.next_move;
      }
    }
  }
}

// Breadth first, where crossing a clique is free and so jumps the queue.
std::vector<Move> Ties::shortest_path(Index origin, Index goal) const {
  std::vector<Move> entered_by(nodes(), {.tail = no_index});
  std::deque<Move> queue{{.tail = origin, .head = origin}};
  while (entered_by[goal].tail == no_index) {
    const Move move = queue.front();
    queue.pop_front();
    if (entered_by[move.head].tail != no_index) continue;
    entered_by[move.head] = move;
    for (Index number = first_move(move.head); number < first_move(move.head + 1); ++number) {
      const Move next = move_of(move.head, number);
      if (next.head != next.tail) next.arc == no_index ? queue.push_front(next) : queue.push_back(next);
    }
  }
  std::vector<Move> path;
  for (Index node = goal; node != origin; node = entered_by[node].tail) path.push_back(entered_by[node]);
  std::ranges::reverse(path);
  return path;
}

}  // namespace ifvs

#include "pieces.hpp"

#include <algorithm>
#include <numeric>

#include "model/validate.hpp"
#include "network/timeline.hpp"

namespace ifvs::bench {
namespace {

FlowProblem make_flow_problem(const Piece& piece) {
  std::vector<Arc> arcs;
  for (const BlockRange& block : piece.network.blocks()) {
    for (const auto [from, to] : piece.network.arcs().subspan(block.first_arc, block.arcs)) {
      arcs.push_back({.from = block.first_clique + from, .to = block.first_clique + to});
    }
  }

  std::vector<Weight> to_sink(piece.network.room().size() + 1);
  Weight best = 0;
  for (std::size_t arc = arcs.size(), node = to_sink.size() - 1; node-- > 0; to_sink[node] = best) {
    for (; arc > 0 && arcs[arc - 1].from == node; --arc)
      best = std::max(best, piece.weight[arc - 1] + to_sink[arcs[arc - 1].to]);
  }

  const std::span<const Index> room = piece.network.room();
  const auto cap = static_cast<int>(std::ranges::max(room));
  FlowProblem problem{.supply = {room.begin(), room.end()},
                      .arcs = {},
                      .offset = std::reduce(piece.weight.begin(), piece.weight.end())};
  problem.supply.push_back(0);
  std::adjacent_difference(problem.supply.begin(), problem.supply.end(), problem.supply.begin());
  for (std::size_t node = 0; node < to_sink.size(); ++node) problem.offset -= problem.supply[node] * to_sink[node];
  const auto add = [&](Index from, Index to, int capacity, Weight weight) {
    const Weight cost = to_sink[from] - to_sink[to] - weight;
    problem.arcs.push_back({static_cast<int>(from), static_cast<int>(to), capacity, cost});
  };
  for (Index node = 0, arc = 0; node + 1 < to_sink.size(); ++node) {
    add(node, node + 1, cap, 0);
    for (; arc < arcs.size() && arcs[arc].from == node; ++arc) add(node, arcs[arc].to, 1, piece.weight[arc]);
  }
  return problem;
}

}  // namespace

std::vector<Piece> make_pieces(const Case& input) {
  const Timeline timeline =
      make_timeline(input.intervals, input.options, validate(input.intervals, input.options), Limits(input.options));
  std::vector<Piece> pieces;
  for (const Stretch stretch : cut_into_stretches(timeline)) {
    Piece piece;
    piece.network.build(timeline, stretch, Limits(input.options));
    for (const Index p : piece.network.arc_positions())
      piece.weight.push_back(input.intervals[timeline.order[p]].weight);
    if (!piece.weight.empty()) pieces.push_back(std::move(piece));
  }
  return pieces;
}

std::vector<FlowProblem> make_flow_problems(const Case& input) {
  std::vector<FlowProblem> problems;
  for (const Piece& piece : make_pieces(input)) {
    problems.push_back(make_flow_problem(piece));
  }
  return problems;
}

}  // namespace ifvs::bench

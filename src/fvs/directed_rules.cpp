// After Levy and Low (1988) and Lin and Jou (2000), with conditions on the weights. For a vertex v:
//
//   - With no arc in, or none out, it is kept. If it weighs nothing, it is removed.
//   - If its only arc in, or its only arc out, has at its other end a vertex u that weighs no more, then u lies on all
//     its cycles. So v is kept, and arcs from each vertex before it to each after it take its place.
//   - If its only arc in and its only arc out join it to one heavier vertex, it is folded into that.
//   - Let u be doubly joined to v, and weigh no more. If all the others before v, or all after it, are doubly joined to
//     u, then u is removed: an answer that keeps u removes v and those vertices, and may swap v for u.
//   - A pin with few arcs is bypassed too. Where pins are the ends of subdivided arcs they stay, as pin_order.hpp needs
//     them, unless they lie on a plain path or can merge with another pin.
//
// And for an arc that has no arc back: a cycle through it needs no breaking of its own if it holds a shorter one.
//
//   - The arc goes if every cycle through it uses an arc that does have one back.
//   - The arc from u to v goes if each vertex before u is doubly joined to u, or is also before v; or likewise after v.
#include <algorithm>
#include <vector>

#include "fvs/components.hpp"
#include "fvs/shrinking_graph.hpp"

namespace ifvs::fvs {
namespace {

using Neighbours = ShrinkingGraph::Neighbours;

void bypass(ShrinkingGraph& graph, Vertex v) {
  const std::vector<Vertex> before(graph.in(v).begin(), graph.in(v).end());
  const std::vector<Vertex> after(graph.out(v).begin(), graph.out(v).end());
  graph.keep(v);
  for (const Vertex from : before) {
    for (const Vertex to : after) graph.join(from, to);
  }
}

bool may_bypass(const ShrinkingGraph& graph, Vertex v) {
  constexpr std::size_t most_new_arcs = 64;
  const std::size_t new_arcs = graph.in(v).size() * graph.out(v).size();
  const bool stays = graph.is_pinned(v) && graph.was_subdivided();
  const auto lies_on_all_cycles = [&](const Neighbours& side) {
    return side.size() == 1 &&
           (stays ? graph.is_pinned(*side.begin()) : graph.weight(*side.begin()) <= graph.weight(v));
  };
  return lies_on_all_cycles(graph.in(v)) || lies_on_all_cycles(graph.out(v)) ||
         (graph.is_pinned(v) && new_arcs <= (stays ? 1 : most_new_arcs));
}

bool dominates_one_side(const ShrinkingGraph& graph, Vertex u, Vertex v) {
  if (graph.weight(u) > graph.weight(v) || !graph.are_doubly_joined(u, v)) return false;
  const auto goes_if_kept = [&](Vertex x) { return x == u || graph.are_doubly_joined(u, x); };
  return std::ranges::all_of(graph.in(v), goes_if_kept) || std::ranges::all_of(graph.out(v), goes_if_kept);
}

// The arcs that pass the test.
template <class Test>
Piece with_arcs(const Piece& graph, const Test& stays) {
  Piece rest{.is_directed = true, .weight = graph.weight, .out = {}, .in = {}, .outer = graph.outer};
  for (Vertex v = 0; v < graph.size(); ++v) {
    for (const Vertex u : graph.out[v]) {
      if (stays(v, u)) rest.out.add(u);
    }
    rest.out.end_list();
  }
  rest.in = list_tails(graph.size(), [&](Vertex v, const auto& visit) { std::ranges::for_each(rest.out[v], visit); });
  return rest;
}

}  // namespace

void apply_directed_rules(ShrinkingGraph& graph, Vertex v) {
  constexpr std::size_t most_arcs_to_compare = 32;
  const Neighbours& in = graph.in(v);
  const Neighbours& out = graph.out(v);
  if (in.empty() || out.empty()) return graph.keep(v);
  if (graph.weight(v) == 0) return graph.remove(v);
  if (may_bypass(graph, v)) return bypass(graph, v);
  if (in.size() == 1 && in == out) return graph.fold_into(v, *in.begin());
  const Neighbours& fewer = in.size() < out.size() ? in : out;
  if (fewer.size() > most_arcs_to_compare) return;
  const auto dominant = std::ranges::find_if(fewer, [&](Vertex u) { return dominates_one_side(graph, u, v); });
  if (dominant != fewer.end()) graph.remove(*dominant);
}

// A cycle that holds no shorter one has no chord, so none of these arcs is on one, and they can all go at once.
Piece without_needless_arcs(const Piece& graph, const Deadline& deadline) {
  const Piece one_way = with_arcs(graph, [&](Vertex from, Vertex to) { return !graph.are_doubly_joined(from, to); });
  if (deadline.passed()) return graph;
  const std::vector<Index> component = label_cyclic_components(one_way.out, graph.size(), true);
  if (deadline.passed()) return graph;
  const auto all_among = [&](std::span<const Vertex> some, std::span<const Vertex> others) {
    return some.size() <= others.size() && std::ranges::all_of(some, [&](Vertex x) {
             return !deadline.passed_after(4) && std::ranges::binary_search(others, x);
           });
  };
  return with_arcs(graph, [&](Vertex from, Vertex to) {
    if (deadline.passed_after(20) || !std::ranges::binary_search(one_way.out[from], to)) return true;
    return component[from] == component[to] && component[from] != no_index &&
           !all_among(one_way.in[from], graph.in[to]) && !all_among(one_way.out[to], graph.out[from]);
  });
}

}  // namespace ifvs::fvs

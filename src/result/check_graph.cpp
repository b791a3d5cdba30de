#include <algorithm>
#include <ifvs/recognize.hpp>
#include <ifvs/verify_graph.hpp>
#include <numeric>
#include <tuple>

#include "base/printable.hpp"
#include "result/claims.hpp"
#include "verify/largest_clique.hpp"

namespace ifvs {
namespace claims {
namespace {

Vertex vertex_of(const std::string& id, const VertexLabels& labels) {
  if (const std::optional<Vertex> v = labels.names.find(id)) return *v;
  if (const std::optional<Vertex> v = labels.ids != nullptr ? labels.ids->find(id) : std::nullopt) return *v;
  throw FalseClaim("it names vertex " + in_quotes(id) + ", which is not in the graph");
}

std::vector<Multiplier> multipliers_of(const Certificate& certificate, const CommonUnit& unit,
                                       const VertexLabels& labels) {
  std::vector<Multiplier> multipliers;
  for (const auto& [kind, lists, amount] : certificate.multipliers) {
    Subgraph& subgraph = multipliers.emplace_back(Multiplier{{kind}, unit.units_of(amount)}).subgraph;
    for (const std::vector<std::string>& ids : lists) {
      std::vector<Vertex>& vertices = kind == SubgraphKind::dense ? subgraph.cliques.emplace_back() : subgraph.vertices;
      for (const std::string& id : ids) vertices.push_back(vertex_of(id, labels));
    }
  }
  return multipliers;
}

template <class AnyGraph>
void expect_same_graph(const Certificate& certificate, const AnyGraph& graph, std::int64_t cap) {
  expect_limit(certificate, {.max_overlap = cap});
  if ((certificate.graph_kind == GraphKind::directed) != graph.is_directed() &&
      certificate.numbers.contains("edge_count"))
    throw FalseClaim(graph.is_directed() ? "it is for an undirected graph" : "it is for a directed graph");
  if (certificate.has_pins && !graph.has_pins()) throw FalseClaim("it was made with pins, and none are given");
  expect_count(certificate, "count", graph.vertex_count());
}

Finding check_graph(const Certificate& certificate, const Graph& graph, const VertexWeights& weights, std::int64_t cap,
                    const VertexLabels& labels) {
  if (certificate.removed_arcs) throw FalseClaim("it removes arcs, and not vertices");
  const std::vector<std::string>& removed_ids = required(certificate.removed_ids, "removed_ids");
  expect_same_graph(certificate, graph, cap);
  const std::vector<Certificate::Price> prices = certificate.prices.value_or(std::vector<Certificate::Price>());
  const CommonUnit unit(
      graph.vertex_count(), [&](std::size_t v) { return weights[v]; }, labels.unit, prices, certificate.multipliers);
  GraphSolution solution;
  for (const std::string& id : removed_ids) solution.removed.push_back(vertex_of(id, labels));
  for (const Certificate::Price& price : prices) {
    if (!price.id || price.anchor != Anchor::start)
      refuse_certificate("each of its prices must have an id and a price");
    solution.prices.push_back({vertex_of(*price.id, labels), unit.units_of(price.amount)});
  }
  solution.multipliers = multipliers_of(certificate, unit, labels);
  if (certificate.model || certificate.prices) {
    constexpr Interval missing{.start = 0, .end = -1};  // which verify_graph() rejects
    std::vector<Interval>& model = solution.model.emplace(graph.vertex_count(), missing);
    for (const auto& [id, start, end] : certificate.model.value_or(std::vector<Certificate::ModelInterval>()))
      model[vertex_of(id, labels)] = {start, end};
  }
  unit.weigh(solution);

  const GraphVerdict verdict = verify_graph(graph, unit.weights(), solution, {.max_overlap = cap});
  if (!verdict) {
    throw FalseClaim(
        describe(verdict, {.interval = [&](std::size_t v) { return "vertex " + in_quotes(labels.names[v]); },
                           .weight = [&](Sum units) { return unit.text(units); }}));
  }
  expect_count(certificate, "edge_count", graph.edge_count());
  expect_count(certificate, "removed_count", solution.removed.size());
  if (certificate.numbers.contains("peak_overlap")) {
    const std::optional<std::size_t> peak = largest_clique(graph);
    if (!peak) throw FalseClaim("its peak_overlap should be null, as the graph is not chordal");
    expect_count(certificate, "peak_overlap", *peak);
  }
  unit.expect_bound(certificate, solution.removed_weight, !solution.model || graph.is_directed());
  unit.expect_totals(certificate, solution, labels.unit);
  if (!verdict.proven_optimal && !graph.is_directed() && graph.double_edges().empty() &&
      recognize(graph).graph_class == GraphClass::interval) {
    throw FalseClaim("not proven optimal: this is an interval graph, but the certificate has no model and no prices");
  }
  return unit.finding(verdict.lower_bound, verdict.gap);
}

// Of parallel edges, a pair of ids means the lightest that is not pinned and not yet named.
std::vector<std::size_t> find_arcs(const std::vector<std::vector<std::string>>& pairs, const ArcGraph& graph,
                                   const VertexLabels& labels) {
  const auto key = [&](Vertex a, Vertex b) { return graph.is_directed() || a < b ? std::pair(a, b) : std::pair(b, a); };
  const std::span<const WeightedArc> arcs = graph.arcs();
  const auto ends_of = [&](std::size_t i) { return key(arcs[i].from, arcs[i].to); };
  std::vector<std::size_t> sorted(arcs.size());
  std::iota(sorted.begin(), sorted.end(), std::size_t{0});
  std::ranges::sort(sorted, {}, [&](std::size_t i) { return std::tuple(ends_of(i), arcs[i].pinned, arcs[i].weight); });
  std::vector<std::ptrdiff_t> named(sorted.size());
  std::vector<std::size_t> found;
  for (const std::vector<std::string>& ids : pairs) {
    const std::pair ends = key(vertex_of(ids[0], labels), vertex_of(ids[1], labels));
    auto entry = std::ranges::lower_bound(sorted, ends, {}, ends_of);
    if (entry != sorted.end()) entry += named[static_cast<std::size_t>(entry - sorted.begin())]++;
    if (entry == sorted.end() || ends_of(*entry) != ends)
      throw FalseClaim("it names " + in_quotes(ids[0]) + " to " + in_quotes(ids[1]) +
                       " more often than the graph has it");
    found.push_back(*entry);
  }
  return found;
}

Finding check_arcs(const Certificate& certificate, const ArcGraph& graph, const VertexLabels& labels) {
  if (certificate.removed_ids) throw FalseClaim("it removes vertices or rows, and not arcs");
  expect_same_graph(certificate, graph, 2);
  std::vector<WeightedArc> arcs(graph.arcs().begin(), graph.arcs().end());
  const CommonUnit unit(
      arcs.size(), [&](std::size_t i) { return arcs[i].weight; }, labels.unit, {}, certificate.multipliers);
  for (std::size_t i = 0; i < arcs.size(); ++i) arcs[i].weight = unit.weights()[i];
  GraphSolution solution;
  solution.removed = find_arcs(required(certificate.removed_arcs, "removed_arcs"), graph, labels);
  solution.multipliers = multipliers_of(certificate, unit, labels);
  unit.weigh(solution);

  const GraphVerdict verdict = verify_arcs(ArcGraph(graph.vertex_count(), arcs, graph.kind()), solution);
  if (!verdict) {
    const auto name = [&](std::size_t i) {
      if (!verdict.detail.interval) return "vertex " + in_quotes(labels.names[i]);
      return in_quotes(labels.names[arcs[i].from]) + (graph.is_directed() ? " -> " : " - ") +
             in_quotes(labels.names[arcs[i].to]);
    };
    throw FalseClaim(describe(verdict, {.interval = name, .weight = [&](Sum units) { return unit.text(units); }}));
  }
  expect_count(certificate, "edge_count", arcs.size());
  expect_count(certificate, "removed_count", solution.removed.size());
  if (certificate.numbers.contains("peak_overlap")) throw FalseClaim("its peak_overlap should be null");
  unit.expect_bound(certificate, solution.removed_weight, graph.is_directed());
  unit.expect_totals(certificate, solution, labels.unit);
  return unit.finding(verdict.lower_bound, verdict.gap);
}

}  // namespace
}  // namespace claims

Finding check_certificate(const Certificate& certificate, const Graph& graph, const VertexWeights& weights,
                          std::int64_t max_overlap, const VertexLabels& labels) {
  return claims::finding_of([&] { return claims::check_graph(certificate, graph, weights, max_overlap, labels); });
}

Finding check_certificate(const Certificate& certificate, const ArcGraph& graph, const VertexLabels& labels) {
  return claims::finding_of([&] { return claims::check_arcs(certificate, graph, labels); });
}

}  // namespace ifvs

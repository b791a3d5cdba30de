#include "report/tangle_scene.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "base/index.hpp"

namespace ifvs::report {
namespace {

// Beyond these a picture is a ball of lines.
constexpr std::size_t most_arcs_of_tangles = 120;
constexpr std::size_t most_arcs_of_cycles = 140;
constexpr std::size_t most_removals_listed = 500;

using Status = TangleScene::Status;

Status status_of(const Solution& solution, std::size_t index, bool is_pinned) {
  if (is_pinned) return Status::pinned;
  return std::ranges::binary_search(solution.removed, index) ? Status::removed : Status::kept;
}

// `removals` has all of them, without their cycles.
void explain_heaviest(TangleScene& scene, RemovalCycles& cycles) {
  std::vector<std::size_t> places(scene.removals.size());
  std::iota(places.begin(), places.end(), std::size_t{0});
  std::ranges::sort(places, {}, [&](std::size_t place) { return std::pair(-scene.removals[place].weight, place); });
  places.resize(std::min(places.size(), most_removals_listed));
  std::vector<TangleScene::Removal> heaviest;
  for (const std::size_t place : places) heaviest.emplace_back(scene.removals[place]).cycle = cycles.cycle_of(place);
  scene.removals = std::move(heaviest);
}

void keep_cycles_of_removals(TangleScene& scene) {
  const auto key = [&](Vertex a, Vertex b) { return scene.is_directed || a < b ? std::pair(a, b) : std::pair(b, a); };
  std::set<std::pair<Vertex, Vertex>> wanted;
  for (const TangleScene::Removal& removal : scene.removals) {
    const Cycle& cycle = removal.cycle;
    if (wanted.size() + cycle.size() > most_arcs_of_cycles) break;
    for (std::size_t i = 0; i < cycle.size(); ++i) wanted.insert(key(cycle[i], cycle[(i + 1) % cycle.size()]));
    ++scene.cycles_drawn;
  }
  std::map<std::pair<Vertex, Vertex>, int> drawn;  // two parallel edges show a cycle as well as any number
  std::erase_if(scene.arcs, [&](const TangleScene::DrawnArc& arc) {
    const std::pair ends = key(arc.ends.u, arc.ends.v);
    return !wanted.contains(ends) || ++drawn[ends] > 2;
  });
  scene.is_cut_down = true;
}

// `arcs` has all of them.
void choose_arcs(TangleScene& scene, const Graph& graph) {
  std::vector<Index> tangle_of(graph.vertex_count(), no_index);
  for (const Tangle& tangle : find_tangles(graph)) {
    for (const Vertex v : tangle.vertices) tangle_of[v] = static_cast<Index>(scene.tangles);
    ++scene.tangles;
    scene.tangled_vertices += tangle.vertices.size();
  }
  std::erase_if(scene.arcs, [&](const TangleScene::DrawnArc& arc) {
    return tangle_of[arc.ends.u] == no_index || tangle_of[arc.ends.u] != tangle_of[arc.ends.v];
  });
  if (scene.arcs.size() > most_arcs_of_tangles) keep_cycles_of_removals(scene);
  for (const TangleScene::DrawnArc& arc : scene.arcs) scene.vertices[arc.ends.u] = scene.vertices[arc.ends.v] = {};
}

}  // namespace

TangleScene make_scene(const Graph& graph, const VertexWeights& weights, const Solution& solution) {
  TangleScene scene{.is_directed = graph.is_directed()};
  const auto add = [&](Vertex u, Vertex v) {
    if (graph.is_directed() || u <= v) scene.arcs.push_back({{u, v}, {}});
  };
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    scene.is_weighted = scene.is_weighted || weights[u] != 1;
    for (const Vertex v : graph.neighbours(u)) add(u, v);
  }
  for (const Vertex v : graph.loops()) add(v, v);
  for (const auto [u, v] : graph.double_edges()) add(u, v);
  for (const std::size_t v : solution.removed)
    scene.removals.push_back({{static_cast<Vertex>(v), static_cast<Vertex>(v)}, weights[v]});
  RemovalCycles cycles(graph, solution);
  explain_heaviest(scene, cycles);
  choose_arcs(scene, graph);
  for (auto& [v, part] : scene.vertices) part = {status_of(solution, v, graph.is_pinned(v)), weights[v]};
  return scene;
}

TangleScene make_scene(const ArcGraph& graph, const Solution& solution) {
  TangleScene scene{.is_directed = graph.is_directed(), .removes_arcs = true};
  for (const auto& [from, to, weight, is_pinned] : graph.arcs()) {
    const Status status = status_of(solution, scene.arcs.size(), is_pinned);
    scene.is_weighted = scene.is_weighted || weight != 1;
    scene.arcs.push_back({{from, to}, {status, weight}});
    if (status == Status::removed) scene.removals.push_back({{from, to}, weight});
  }
  RemovalCycles cycles(graph, solution);
  explain_heaviest(scene, cycles);
  choose_arcs(scene, graph.without({}));
  return scene;
}

}  // namespace ifvs::report

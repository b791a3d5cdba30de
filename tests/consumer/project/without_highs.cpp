// A build that never saw HiGHS still proves small searches, and says what it lacks.
#include <ifvs/ifvs.hpp>
#include <vector>

int main() {
  // Each of five vertices has arcs to the next two. Removing one leaves a cycle, and two in a row leave none.
  std::vector<ifvs::Edge> arcs;
  for (ifvs::Vertex v = 0; v < 5; ++v) arcs.insert(arcs.end(), {{v, (v + 1) % 5}, {v, (v + 2) % 5}});
  const ifvs::Graph graph(5, arcs, ifvs::GraphKind::directed);
  ifvs::GraphSolution best = ifvs::solve_graph(graph);
  ifvs::add_proof(graph, {}, best);
  const ifvs::GraphVerdict verdict = ifvs::verify_graph(graph, {}, best);
  const bool is_right = best.optimal && best.removed_weight == 2 && verdict && verdict.lower_bound > 0;
  return is_right && ifvs::highs_version().empty() ? 0 : 1;
}

#include "fvs/piece_problem.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "fvs/cuts.hpp"
#include "fvs/put_back.hpp"

namespace ifvs::fvs {

bool PieceProblem::is_feasible(const Removal& removed) const { return leaves_no_cycle(graph_, removed); }

Removal PieceProblem::round(Fractions x, const Deadline& deadline) const {
  std::vector<Vertex> order(graph_.size());
  std::iota(order.begin(), order.end(), Vertex{0});
  std::ranges::sort(order, {}, [&](Vertex v) { return std::tuple(x[v], graph_.out[v].size(), v); });
  return keep_in_order(graph_, std::move(order), deadline);
}

// Density comes first: where those cuts suffice, cycles would only swell the program.
std::vector<Cut> PieceProblem::find_cuts(const lp::CutProgram& program, Effort effort, const Deadline& deadline) {
  FoundCuts found;
  if (!graph_.is_directed) find_density_cuts(graph_, program.x(), ++rounds_of_cuts_, deadline, found);
  if (effort != Effort::first) {
    find_cycle_cuts(graph_, program.x(), deadline, found);
    find_clique_cuts(graph_, program.x(), deadline, found);
    find_parity_cuts(program.cuts(), program.x(), deadline, found.cuts);
  }
  return std::move(found.cuts);
}

// The best vertex is fractional, heavy, and has many neighbours that are mostly kept. The powers were tuned on PACE
// 2016's graphs.
std::vector<double> PieceProblem::rate_branches(Fractions x, std::span<const lp::Decision> decisions) const {
  std::vector<double> rating(graph_.size());
  for (Vertex v = 0; v < graph_.size(); ++v) {
    if (decisions[v] != lp::Decision::open) continue;
    const auto edges = [&](const Adjacency& lists) {
      double sum = 0;
      for (const Vertex u : lists[v]) sum += decisions[u] == lp::Decision::removed ? 0 : 1.3 - x[u];
      return sum;
    };
    const double degree = graph_.is_directed ? std::sqrt(edges(graph_.out) * edges(graph_.in)) : edges(graph_.out);
    rating[v] =
        std::cbrt(std::max(x[v] * (1 - x[v]), 1e-6)) * degree * std::sqrt(static_cast<double>(graph_.weight[v]));
  }
  return rating;
}

}  // namespace ifvs::fvs

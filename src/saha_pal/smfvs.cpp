// Section 3: Algorithms MARK and SMFVS.
#include <ifvs/saha_pal.hpp>

#include "base/progress.hpp"
#include "saha_pal/independent_sets.hpp"

namespace ifvs::saha_pal {
namespace {

// A clique B_p in which MARK marked something new.
struct Overload {
  Vertex p;
  Vertex first_mark;
};

// Not in the paper, which argues from an example that F is minimum. Going back from the last, price an overload when
// one of its new marks ends short of the last priced one. Its two unmarked vertices end sooner still, and neither was
// marked afterwards, or that overload would have been priced instead. So a priced point holds two kept vertices, a
// kept vertex holds at most one price, and a marked vertex at least one.
std::vector<Sum> prices(std::span<const Overload> overloads, Vertex n) {
  std::vector<Sum> price(n + 1, 0);
  Vertex last_priced = n + 1;
  for (std::size_t j = overloads.size(); j-- > 0;) {
    if (overloads[j].first_mark >= last_priced) continue;
    last_priced = overloads[j].p;
    price[last_priced] = 1;
  }
  return price;
}

}  // namespace

std::vector<Vertex> mark(std::span<const Vertex> clique, std::vector<bool>& marked) {
  std::vector<Vertex> new_marks;
  int count = 0;
  for (const Vertex i : clique) {
    if (marked[i]) continue;
    if (count == 2) {
      marked[i] = true;  // printed as mark(j), which is the place in the clique and not the vertex S_i(j)
      new_marks.push_back(i);
    } else {
      ++count;
    }
  }
  return new_marks;
}

Smfvs smfvs(const Graph& graph, const OnClique& watch, const OnProgress& progress) {
  std::vector<bool> marked(graph.n() + 1, false);
  std::vector<Overload> overloads;
  Progress whole(progress, 1);
  Meter meter(whole);
  meter.next_task(1);

  // Steps 1 to 4, a clique at a time.
  for_each_clique(graph, [&](std::span<const Vertex> clique) {
    const std::vector<Vertex> new_marks = mark(clique, marked);
    if (!new_marks.empty()) overloads.push_back({.p = clique.front(), .first_mark = new_marks.front()});
    if (watch) watch(clique, new_marks);
    meter.reach(static_cast<double>(clique.front()) / graph.n());
    meter.count(clique.size());
  });

  // Step 5.
  Smfvs result;
  for (Vertex i = 1; i <= graph.n(); ++i) {
    if (marked[i]) result.removed.push_back(i);
  }
  result.kept = split_the_rest(graph, result.removed);
  result.price = prices(overloads, graph.n());
  meter.finish(1);
  return result;
}

}  // namespace ifvs::saha_pal

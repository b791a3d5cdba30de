// Graphs from files, with their vertices' names and weights.
#pragma once

#include <cstddef>
#include <functional>
#include <ifvs/arcs.hpp>
#include <ifvs/graph.hpp>
#include <optional>
#include <span>
#include <string>

#include "base/name_table.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/source/errors.hpp"
#include "io/source/text.hpp"
#include "io/table/problem.hpp"
#include "io/table/read_options.hpp"
#include "model/weights.hpp"

namespace ifvs::io {

// Vertices are in the order of their numbers, or else of their first mention.
struct NamedGraph {
  Graph graph;
  NameTable names;  // in UTF-8, but not yet printable
  Weights weights;
  NameTable ids{};  // as in PartialGraph

  // Under --arcs these have the weights and the pins, and of `weights` only the unit counts. The lines view the text.
  std::optional<ArcGraph> arcs{};
  std::optional<ListedLines> lines{};

  // Of a vertex or an arc, whichever are removed.
  [[nodiscard]] Sum weight_of(std::size_t part) const {
    return arcs ? arcs->arcs()[part].weight : vertex_weights()[part];
  }
  [[nodiscard]] std::size_t part_count() const { return arcs ? arcs->arcs().size() : names.size(); }
  [[nodiscard]] bool is_weighted() const;

  [[nodiscard]] VertexLabels labels() const { return {names, weights, &ids}; }

  [[nodiscard]] VertexWeights vertex_weights() const {
    return weights.wide.empty() ? VertexWeights(weights.narrow) : VertexWeights(weights.wide);
  }
};

// Calls `take` on each graph of a text that is read whole, after adding that graph's notes. Throws BadInput, also for
// an option that only tables have.
void read_graphs(const Text& text, Format format, const ReadOptions& options, Notes& notes,
                 const std::function<void(NamedGraph)>& take);

// The problem that a table of the model would give: a row for each vertex, with its name as the id.
[[nodiscard]] Problem to_problem(NamedGraph graph, std::span<const Interval> model, std::string name);

}  // namespace ifvs::io

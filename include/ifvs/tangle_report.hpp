// Draws the tangles of a graph, with the removals of an answer at a cap of 2 marked. See cycles.hpp for the words.
//
// A graph that is too large to read is cut down to the cycles of its heaviest removals, and the picture says so.
#pragma once

#include <cstdint>
#include <functional>
#include <ifvs/arcs.hpp>
#include <ifvs/graph.hpp>
#include <stdexcept>
#include <string>

namespace ifvs {

enum class Picture : std::uint8_t {
  dot,   // for Graphviz
  svg,   // laid out by its program `dot`, which is looked for on the PATH
  html,  // a page with that figure, and a list of the removals with their cycles; it has no script
};

// Any bytes will do: they are shown as text, and cut short after 120 characters.
struct GraphLabels {
  std::string title{};
  std::function<std::string(Vertex)> name = [](Vertex v) { return std::to_string(v); };
  int weight_exponent = 0;  // a weight counts units of 10^weight_exponent
};

// Graphviz is missing or has failed. The message says what to install.
class GraphvizFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The solution must be that of this graph.
[[nodiscard]] std::string draw_tangles(const Graph& graph, const VertexWeights& weights, const Solution& solution,
                                       Picture picture, const GraphLabels& labels = {});
[[nodiscard]] std::string draw_tangles(const ArcGraph& graph, const Solution& solution, Picture picture,
                                       const GraphLabels& labels = {});

}  // namespace ifvs

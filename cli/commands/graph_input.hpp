// How commands get graphs, and speak of them.
#pragma once

#include <cstddef>
#include <functional>
#include <ifvs/recognize.hpp>
#include <string>
#include <string_view>

#include "commands/arguments.hpp"
#include "commands/input.hpp"
#include "io/graph/read_graphs.hpp"

namespace ifvs::cli {

// Stands for a graph's number where the file has no other.
inline constexpr std::size_t only_graph = 0;

// Calls take(graph, number), with numbers from 1, and prints the notes as it goes.
void for_each_graph(const OpenFile& file, const Arguments& arguments,
                    const std::function<void(const io::NamedGraph&, std::size_t)>& take);

// Throws BadInput, saying that `needed_by` needs one graph, if the file has more.
[[nodiscard]] io::NamedGraph read_one_graph(const OpenFile& file, const Arguments& arguments,
                                            std::string_view needed_by);

// The model of an interval graph, as if it were a table. Throws AnswerIsNo, with the evidence, for any other graph.
[[nodiscard]] io::Problem to_interval_problem(io::NamedGraph graph, const OpenFile& file, const Arguments& arguments);

// Throws BadInput.
void require_undirected(const io::NamedGraph& graph, const OpenFile& file);

// "1 vertex", "6 vertices".
[[nodiscard]] std::string count_vertices(std::size_t count);

// "arc" or "edge", and what stands between its ends.
[[nodiscard]] inline std::string_view edge_noun(const Graph& graph) { return graph.is_directed() ? "arc" : "edge"; }
[[nodiscard]] inline std::string_view arrow_of(const Graph& graph) { return graph.is_directed() ? " -> " : " - "; }

// "a -> b -> a". A very long one is cut short, and `lister` is what gives all of it.
[[nodiscard]] std::string describe_cycle(const io::NamedGraph& graph, std::span<const Vertex> cycle,
                                         std::string_view lister = "");

// "a, b and 7 more".
[[nodiscard]] std::string list_names(const io::NamedGraph& graph, std::span<const Vertex> vertices, std::size_t most);

// "6 vertices and 9 edges".
[[nodiscard]] std::string describe_size(const Graph& graph);

// The first line of a summary.
[[nodiscard]] std::string describe_reading(const OpenFile& file, const io::NamedGraph& graph);

// Why it is no interval graph, by the names of vertices: "has the chordless cycle a - b - c - d - a".
[[nodiscard]] std::string describe_obstacle(const io::NamedGraph& graph, const Recognition& recognition);

}  // namespace ifvs::cli

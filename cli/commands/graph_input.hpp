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
[[nodiscard]] io::Problem read_interval_graph(const OpenFile& file, const Arguments& arguments);

// Throws BadInput.
void require_undirected(const io::NamedGraph& graph, const OpenFile& file);

// "1 vertex", "6 vertices".
[[nodiscard]] std::string count_vertices(std::size_t count);

// "6 vertices and 9 edges".
[[nodiscard]] std::string describe_size(const Graph& graph);

// Why it is no interval graph, by the names of vertices: "has the chordless cycle a - b - c - d - a".
[[nodiscard]] std::string describe_obstacle(const io::NamedGraph& graph, const Recognition& recognition);

}  // namespace ifvs::cli

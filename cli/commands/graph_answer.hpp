// Solves a graph for the commands that need an answer, and speaks of that: of vertices or, under --arcs, of arcs.
#pragma once

#include <ifvs/solve_graph.hpp>
#include <span>
#include <string>

#include "commands/graph_input.hpp"
#include "io/output/output_file.hpp"

namespace ifvs::cli {

// Throws UnsupportedGraph, and AnswerIsNo if the pins leave no answer.
[[nodiscard]] GraphSolution solve_named_graph(const OpenFile& file, const io::NamedGraph& graph,
                                              const Options& options);

// With a progress bar, and with a proof if a certificate is to be written. Throws AnswerIsNo if there is no answer.
[[nodiscard]] GraphSolution solve_only_graph(const OpenFile& file, const io::NamedGraph& graph,
                                             const Arguments& arguments);

void write_json(io::OutputFile& out, const io::NamedGraph& graph, const GraphSolution& solution,
                const Arguments& arguments, Proof proof);

// The JSON result, or the summary unless --quiet.
void print_result(io::OutputFile& out, const OpenFile& file, const io::NamedGraph& graph, const GraphSolution& solution,
                  const Arguments& arguments);

// "3 vertices" or "3 arcs", whichever are removed.
[[nodiscard]] std::string count_parts(const io::NamedGraph& graph, std::size_t count);

// A vertex's name, or an arc such as "a -> b".
[[nodiscard]] std::string name_of_part(const io::NamedGraph& graph, std::size_t part);

// For a search that fell short, to follow the graph's name.
[[nodiscard]] std::string describe_bounds(const io::NamedGraph& graph, const UnsupportedGraph::Bounds& bounds);

}  // namespace ifvs::cli

// Results about graphs, as JSON and as CSV. docs/graphs.md defines them.
#pragma once

#include <cstdint>
#include <ifvs/recognize.hpp>
#include <ifvs/solve_graph.hpp>
#include <span>

#include "io/graph/read_graphs.hpp"
#include "io/output/output_file.hpp"
#include "io/output/row_writer.hpp"

namespace ifvs::io {

void write_recognition(OutputFile& out, const NamedGraph& graph, const Recognition& recognition);

// A table that solve reads as the same problem.
void write_model(OutputFile& out, const NamedGraph& graph, std::span<const Interval> model);

// The removed and the kept vertices a name a line, and a table of all. Arcs are the lines of an edge list, or else a
// table of source, target and weight. `encoding` is that of the graph's file.
void write_removal(const NamedGraph& graph, const Solution& solution, const Encoding& encoding, RowFiles files);

}  // namespace ifvs::io

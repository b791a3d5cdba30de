// ifvs explain, for a graph that has no interval model: the cycle that makes each removal needed.
#pragma once

#include "commands/graph_input.hpp"

namespace ifvs::cli {

void explain_cycles(const OpenFile& file, const io::NamedGraph& graph, const Arguments& arguments);

}  // namespace ifvs::cli
